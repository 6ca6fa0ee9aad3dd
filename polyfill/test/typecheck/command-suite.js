import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, places, tsc, tsconfig, typedProject } from "./support.js";

/** Fails at 1:25 under `check` alone, and so shows that a file was desugared. */
const probe = "export const n = (<a/>).href;\n";

/** How `check` treats a project, with the TypeScript in the folder `compiler`. */
export function commandSuite(compiler) {
  const project = (files, packages) => typedProject(files, compiler, packages);

  test("passes a sound project in silence, and writes nothing", async () => {
    const emitting = { composite: true, outDir: "out", rootDir: "src", sourceMap: true };
    const strictest = { noUnusedLocals: true, exactOptionalPropertyTypes: true };
    const directory = project({
      "tsconfig.json": tsconfig({ ...emitting, ...strictest }),
      "src/a.tsx": "const B = (props: { n?: number }) => <b {...props} />;\nexport default <B />;",
    });
    const list = () => [directory, join(directory, "src")].map((folder) => readdirSync(folder));
    const before = list();
    expect(await check(directory)).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(list()).toEqual(before);
  });

  test("prints what tsc prints where JSX makes no difference", async () => {
    const directory = project({
      "tsconfig.json": tsconfig({ noUnusedLocals: true }),
      "b.ts": "export const f: (a: string) => void = (a: number) => {};",
      "a/é.tsx": "export const a = <p>😀 {missing}</p>;\nconst unused = <b />;",
    });
    const { stdout } = await tsc(directory);
    expect(places({ stdout })).toEqual(["a/é.tsx:1:25", "a/é.tsx:2:7", "b.ts:1:14"]);
    expect(await check(directory)).toEqual({ status: 1, stdout, stderr: "" });
  });

  test("speaks in public names, and names the annotation where inference is too exact", async () => {
    const { stdout } = await check(
      project({
        "a.tsx": `import type { Element } from "native-jsx";
import { other } from "./b.js";
declare function state<T>(first: T): (next: T) => void;
state(<a />)(<b />);
declare const Menu: (props: { children: Element<"li"> }) => null;
<Menu><p /></Menu>;
(<a {...{ id: 1 }} />).href;
<Menu />;
export const one = () => <p>{other()}</p>;
declare const Pick: (<V>(p: { value: V; show: (v: V) => string }) => null) & { a: 1; b: 1 } & { c: 1; d: 1 };
<Pick value={1} show={(n) => n.toFixed()} />;`,
        "b.tsx": 'import { one } from "./a.js";\nexport const other = () => <p>{one()}</p>;',
      }),
    );
    const [inferred, declared, spread, missing, circular, generic] = stdout.split(/^(?=\S)/m);
    expect(inferred).toMatch(/^a\.tsx\(4,14\).*'pair<Element>/s);
    expect(declared).toMatch(/^a\.tsx\(6,7\)/);
    expect(declared).not.toContain("inferred");
    expect(spread).toContain(`type 'Element<"a", { id: number; }>'`);
    expect(missing).toContain("& IntrinsicAttributes'");
    expect(circular).toMatch(/^a\.tsx\(9,14\).*Annotate the function with ': Element'/s);
    expect(generic).toMatch(/^a\.tsx\(11,30\).*type argument/s);
    expect(stdout).not.toMatch(/Single|__nativeJsx/);
  });

  test("honours extends, include, paths and types, and follows imports", async () => {
    const directory = project({
      "base.json": tsconfig({ strict: false, types: ["mine"], paths: { "~/*": ["./lib/*"] } }),
      "app/tsconfig.json": '{ "extends": "../base.json", /* a comment */ "include": ["src"] }',
      "app/src/main.tsx": 'import "~/used.js";\nexport const f = (loose) => <a id={mine} />;',
      "app/left-out.tsx": probe,
      "lib/used.tsx": probe,
      "node_modules/@types/mine/index.d.ts": "declare const mine: string;",
    });
    expect(places(await check(directory, "-p", "app"))).toEqual(["lib/used.tsx:1:25"]);
    expect(places(await check(join(directory, "app/src")))).toEqual(["../../lib/used.tsx:1:25"]);
  });

  test("checks JavaScript under checkJs, scripts and CommonJS too", async () => {
    const directory = project({
      "tsconfig.json": tsconfig({ allowJs: true, checkJs: true }),
      "a.js": probe,
      "b.jsx": probe,
      "c.cjs": probe.replace("export const", "/*ab*/ const"),
      "script.tsx": probe.replace("export const n", "/*ab*/ const m"),
    });
    const names = ["a.js", "b.jsx", "c.cjs", "script.tsx"];
    expect(places(await check(directory))).toEqual(names.map((name) => `${name}:1:25`));
  });

  test("leaves the JSX of another import source to TypeScript", async () => {
    const reactOnly = 'export const n = <a class="x" />;';
    const directory = project(
      {
        "tsconfig.json": tsconfig({
          jsx: "react-jsx",
          jsxImportSource: undefined,
          skipLibCheck: true,
        }),
        "native.tsx": `/** @jsxImportSource native-jsx */\n${probe}`,
        "react.tsx": reactOnly,
      },
      ["@types/react"],
    );
    expect(places(await check(directory))).toEqual(["native.tsx:2:25", "react.tsx:1:21"]);
  });

  test("checks each project of a configuration that only lists references", async () => {
    const directory = project({
      "tsconfig.json": '{ "files": [], "references": [{ "path": "a" }, { "path": "b.json" }] }',
      "a/tsconfig.json": tsconfig(),
      "a/a.tsx": probe,
      "b.json": tsconfig({}, { files: ["b.tsx"] }),
      "b.tsx": probe,
    });
    expect(places(await check(directory))).toEqual(["a/a.tsx:1:25", "b.tsx:1:25"]);
  });

  test("checks referenced projects from their sources, each by its own options", async () => {
    const references = [{ path: "../ui" }, { path: "../classic" }];
    const built = { composite: true, outDir: "out" };
    const classic = { ...built, jsx: "react", jsxImportSource: undefined };
    const directory = project({
      "app/tsconfig.json": tsconfig(built, { references }),
      "app/main.tsx": `import { link } from "../ui/link.js";
import { old } from "../classic/old.js";
link.title;
old.title;`,
      "ui/tsconfig.json": tsconfig(built),
      "ui/link.tsx": `${probe}export const link = <a href="x" />;`,
      "classic/tsconfig.json": tsconfig({ ...classic, strict: false }),
      "classic/old.tsx": "declare const React: any;\nexport const old = <a />;",
    });
    const expected = ["app/main.tsx:3:6", "ui/link.tsx:1:25"];
    expect(places(await check(directory, "-p", "app"))).toEqual(expected);
  });

  test("gives the same places for any encoding and line end", async () => {
    const text = "export const é = <p>\n  😀\n  {(<a />).href}\n</p>;";
    const files = {
      "bom.tsx": `\uFEFF${text}`,
      "cr.tsx": text.replaceAll("\n", "\r"),
      "crlf.tsx": text.replaceAll("\n", "\r\n"),
      "utf16.tsx": Buffer.from(`\uFEFF${text}`, "utf16le"),
    };
    const expected = Object.keys(files).map((name) => `${name}:3:12`);
    expect(places(await check(project(files)))).toEqual(expected);
  });

  test("reports syntax errors of every file, and then no type errors", async () => {
    const { status, stdout } = await check(
      project({
        "a.tsx": "export default <a>\n</b>;",
        "b.ts": "let = = 1;",
        "c.tsx": Buffer.from("export default <a>caf\xe9</a>;", "latin1"),
        "d.tsx": probe,
      }),
    );
    expect(places({ stdout })).toEqual(["a.tsx:2:1", "b.ts:1:7", "c.tsx:1:22"]);
    expect(stdout).toMatch(/a\.tsx.*<\/b>.*\n.*\n.*not valid UTF-8/);
    expect(status).toBe(1);
  });

  test.each([
    ["an unknown option", tsconfig({ stricter: true }), /^tsconfig\.json\(1,\d+\).*'stricter'/],
    ["options in conflict", tsconfig({ inlineSourceMap: true, sourceMap: true }), /TS5053/],
    ["broken JSON", '{ "compilerOptions": ', /^tsconfig\.json\(1,\d+\): error TS/],
    [
      "a missing comma",
      '{ "include": ["*"] "exclude": [] }',
      /^tsconfig\.json\(1,20\): error TS1005/,
    ],
    ["no input", tsconfig({}, { include: ["nothing"] }), /TS18003/],
    ["a missing file", tsconfig({}, { files: ["nothing.tsx"] }), /TS6053.*nothing\.tsx/],
  ])("reports a configuration with %s", async (_, config, message) => {
    const { status, stdout } = await check(project({ "tsconfig.json": config, "a.ts": "" }));
    expect(stdout).toMatch(message);
    expect(status).toBe(1);
  });
}
