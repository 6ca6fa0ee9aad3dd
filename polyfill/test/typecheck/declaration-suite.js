import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../support/project.js";
import { components } from "./components.js";
import { build, check, markedPlaces, places, tsconfig, typedProject } from "./support.js";

const library = {
  "tsconfig.json": tsconfig(
    {
      noEmit: true,
      allowImportingTsExtensions: true,
      module: "preserve",
      paths: { "@/*": ["./src/*"] },
    },
    { include: ["src"] },
  ),
  "src/index.ts": `export * from "@/elements";
export * from "./common.tsx";
export * from "./loose";
export type { Size } from "@/types";
export type Again = import("@/deep").Depth;
/** Not from "@/elements". */
export const text = "@/elements";
import { Spread } from "./elements";
export const called = Spread({ id: "a" });`,
  "src/common.tsx": components,
  "src/elements.tsx": `import * as native from "native-jsx";
import { Button } from "./common";
export const icon = <svg width={1}><path />text</svg>, second = <Button size="s" />;
export const Spread = (props: { id: string }) => <b {...props} />;
export function Generic<Props extends object>(props: Props) { return <b {...props} />; }
export const retagged = <p {...(<a id="a" />)} />;
export function Tree(props: { depth: number }) { return <li><Tree depth={1} /></li>; }
export type Any = native.Element;`,
  // TypeScript writes a type by the name that the file has for it.
  "src/named.tsx": `import type { Element as El } from "native-jsx";
export const Rest = <Props extends object>(props: Props) => <p {...props}><b {...props} /></p>;
declare function propsOf<Props>(element: El<"b", Props>): Props;
export const props = propsOf(<b jsx="" {...{ n: 1 }} />);
export { jsx } from "native-jsx";`,
  "src/tagged.tsx": `import { jsx } from "native-jsx";
export interface Tagged { [jsx]: unknown }
export const spread = <b {...{ n: 1 }} />;`,
  "src/own.ts": "const jsx: unique symbol = Symbol(); export type Own = { [jsx]: unknown };",
  "src/loose.jsx":
    "/** @param {{ href: string }} props */\nexport const Link = (props) => <a {...props} />;",
  "src/types.d.ts": 'export type Size = import("@/deep").Depth | "s";',
  "src/deep/index.ts": "export type Depth = 1;",
  "src/plain.js": "export const plain = 1;",
  "src/plain.d.ts": "export declare const plain: 1 | 2;",
  "src/index.test.tsx": 'import "a-test-runner";',
};

const consumer = {
  "tsconfig.json": tsconfig({}, { include: ["main.tsx"] }),
  "main.tsx": `import { type Element, jsx } from "native-jsx";
import { is, Button, Link, Generic, called, icon, retagged, second, text } from "./out/index.js";
import type { Again, Size } from "./out/index.js";
import { Rest, props } from "./out/named.js";
import type { Own } from "./out/own.js";
import { type Tagged, spread } from "./out/tagged.js";
import { plain } from "./out/plain.js";
is<Element<"svg", { width: number; children: [Element<"path", {}>, string] }>>()(icon);
is<"s">()(second.size);
is<Element<"b", { id: string }>>()(called);
is<Element<"b", { n: number }>>()(Generic({ n: 1 }));
is<Element<"p", { id: string }>>()(retagged);
is<Element<"a", { href: string }>>()(Link({ href: "/" }));
is<Element<"b", { n: number }>>()(Rest({ n: 1 }).children);
is<{ jsx: string; n: number }>()(props);
is<"b">()(spread[jsx]);
  const own: Own = {};
//      ^
is<1 | 2>()(plain);
is<"@/elements">()<typeof text>(text);
declare const types: [Size, Again, keyof Tagged];
is<[1 | "s", 1, typeof jsx]>()(types);
<Button size="xl" />;
//      ^`,
};

/** What `build --declaration` writes, with the TypeScript in the folder `compiler`. */
export function declarationSuite(compiler) {
  const declare = (directory, ...more) =>
    build(directory, "src", "-d", "out", "--declaration", ...more);

  test("declarations keep exact types under public names, and lead to each other", async () => {
    const directory = typedProject(library, compiler);
    const built = await declare(directory, "--exclude", "*.test.*");
    expect(built).toMatchObject({ status: 0, stderr: "Built 11 files into out.\n" });
    const out = join(directory, "out");
    const names = readdirSync(out).filter((name) => name.endsWith(".d.ts"));
    expect(names.map((name) => name.replace(".d.ts", "")).join(" ")).toBe(
      "common elements index loose named own plain tagged types",
    );
    const texts = names.map((name) => readFileSync(join(out, name), "utf8")).join("");
    expect(texts).not.toMatch(/Single|__nativeJsx|node_modules|polyfill|reference/);
    expect(texts).toContain('/** Not from "@/elements". */');

    rmSync(join(directory, "src"), { recursive: true });
    writeFiles(directory, consumer);
    const result = await check(directory);
    expect(places(result), result.stdout).toEqual(markedPlaces(consumer));
  });

  test("a file whose declarations cannot be written fails at its place, and the others are built", async () => {
    const directory = typedProject(
      {
        "src/bad.tsx": "const a = <a><b /></a>; export const Hidden = class { private b = a; };",
        "src/broken.tsx": "export const a = <a></b>;",
        "src/deep.tsx": `export const deep = ${"<a>".repeat(150)}${"</a>".repeat(150)};`,
        "src/hidden.ts":
          "interface Options { n: 1 }\nexport declare const options: Options;\nexport {};",
        "src/nameless.tsx":
          'import { options } from "./hidden.js";\nexport const a = <a with={options} />;',
        "src/script.cjs": "module.exports = { rule: <hr /> };",
        "src/wrong.ts": 'export const count: number = "not checked";',
      },
      compiler,
    );
    const { status, stderr } = await declare(directory, "--source-maps", "none");
    expect(stderr).toMatch(/^src\/bad\.tsx\(1,38\): error TS4094.*broken\.tsx:1:21/s);
    expect(stderr).toMatch(/nameless\.tsx\(2,14\).*'Options'.*\n.*annotate this with ': Element'/);
    expect(status).toBe(1);
    expect(readFileSync(join(directory, "out/script.d.cts"), "utf8")).toMatch(
      /import\("native-jsx".*\)\.Element<"hr"/,
    );
    expect(readdirSync(join(directory, "out"))).toEqual([
      "deep.d.ts",
      "deep.js",
      "hidden.d.ts",
      "hidden.js",
      "script.cjs",
      "script.d.cts",
      "wrong.d.ts",
      "wrong.js",
    ]);
  });
}
