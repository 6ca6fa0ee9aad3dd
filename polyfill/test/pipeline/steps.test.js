import { join } from "node:path";
import { expect, test } from "vitest";
import { transformFile } from "../../dist/compile/pipeline.js";
import { testProjects } from "../loader/suite.js";
import { createProject, repository, run } from "../support/project.js";

const json = JSON.stringify;
const typed = (type) => ({ "package.json": json({ type }) });
const options = (compilerOptions, folder = ".") => ({
  [`${folder}/tsconfig.json`]: json({ compilerOptions }),
});
const register = ["--import", "native-jsx/register"];

const mode = "console.log((function () { return this ? 'sloppy' : 'strict' })())";
const strictness = [
  ["strict", { strict: true }, "a.ts", mode],
  [
    "strict",
    { alwaysStrict: true },
    "a.jsx",
    `#!/usr/bin/env node\n"use client"\nvoid <a />; ${mode}`,
  ],
  ["sloppy", { strict: true, alwaysStrict: false }, "a.ts", mode],
  ["sloppy", { strict: true }, "a.js", `<a />; ${mode}`],
  ["sloppy", {}, "a.ts", mode],
  ["strict", {}, "a.cts", mode],
  ["strict", {}, "a.ts", `import type { A } from "a"; ${mode}`],
  ["strict", {}, "a.ts", `import os = require("node:os"); os.EOL; ${mode}`],
  ["strict", {}, "a.ts", `${mode}; export = 1`],
  ["strict", { module: "NodeNext" }, "a.ts", mode],
  ["strict", { moduleDetection: "force" }, "a.ts", mode],
  ["sloppy", { module: "node16", moduleDetection: "legacy" }, "a.ts", mode],
  ["strict", { jsx: "react-jsx" }, "a.tsx", `<a />; ${mode}`],
];

testProjects(process.execPath, {
  "CommonJS is strict where tsc makes it so": {
    files: Object.assign(
      {
        "main.cjs": strictness
          .map(([, , name], index) => `require("./${index}/${name}")`)
          .join(";"),
      },
      ...strictness.map(([, compilerOptions, name, code], index) => ({
        ...options(compilerOptions, index),
        [`${index}/${name}`]: code,
      })),
    ),
    args: ["main.cjs"],
    prints: strictness.map(([expected]) => expected).join("\n"),
  },

  "import = require works in a module, which gains no require": {
    files: {
      ...typed("module"),
      "old.cjs": "module.exports = () => 42",
      "lib.mts": "export import answer = require('./old.cjs')",
      "main.ts": `import old = require("./old.cjs"); import types = require("not-installed"); import { answer } from "./lib.mts";
        const n: types.N = old(); console.log(n, answer(), typeof require)`,
    },
    prints: "42 42 undefined",
  },

  "a type is re-exported, whatever its form and the comments around it": {
    files: {
      ...typed(),
      "t.ts": `// const Props
        export interface Props {} /* enum Id */ export type Id = 1; interface Hidden {} export { Hidden as Shown };
        export declare const ambient: 1; export namespace Only { export type A = 1 } export default interface Main {}
        export const User = "value"; export type User = 1; function f() { const Props = 1 }`,
      "i.ts": `export { Props, /* } */ Id, Shown, ambient, Only, default as Main, User } from "./t"`,
      "main.ts": "import { User } from './i'; console.log(User)",
    },
    prints: "value",
  },

  "a variable that shares a type's name stays live, wherever it is declared": {
    files: {
      ...typed(),
      "t.ts": `export let first = ({} as any).const, Second = 0, { a: [Third = 0], ...Rest }: any = { a: [] };
        export type Second = 1; export type Third = 1; export type Rest = 1;
        export const change = () => { Second = Third = Rest = 1 }`,
      "main.ts": `import { Second, Third, Rest, change } from "./t"; change(); console.log(Second, Third, Rest)`,
    },
    prints: "1 1 1",
  },

  "for await makes a module of TypeScript in a package without a type": {
    files: { ...typed(), "main.ts": "for await (const a of [1]) console.log(a as 1\n < 2, this)" },
    prints: "true undefined",
  },

  "a decorator is found wherever it stands": {
    files: {
      ...typed("module"),
      "log.js": "globalThis.log = (_, { name }) => console.log(name)",
      "a.js": "class A { /** doc */ @log a() {} }",
      "b.js": "class A { m() {} @log b() {} }",
      "c.js": "void (@log class c {})",
      "d.js": "class A {\n  /**\n   * doc\n   */ @ /* */ log d() {} }",
      "e.js": "class A { static accessor /* */ ['e'] = 'e' } console.log(A.e)",
      "f.js": "{ using /* */ f\n = { [Symbol.dispose]() { console.log('f') } } }",
      "g.js": "1\n * @log class g {}",
      "h.js": "1\n * @ globalThis\n.log class h {}",
      "main.js": [..."abcdefgh"].reduce(
        (code, name) => `${code} import "./${name}.js";`,
        'import "./log.js";',
      ),
    },
    args: ["main.js"],
    prints: [..."abcdefgh"].join("\n"),
  },

  "a lowered file may have its own Object": {
    files: {
      ...typed("module"),
      "old.cjs": "const Object = 1; class A { @(() => {}) m() {} }",
      "main.jsx": `import("./old.cjs"); const Object = () => <a b="own" />; class A { @(() => {}) m() {} } console.log(Object().b, Object.name, A.name)`,
    },
    args: ["main.jsx"],
    prints: "own Object A",
  },

  "the decorators of abstract fields run, and the fields stay abstract": {
    files: {
      ...options({ experimentalDecorators: true }),
      "main.ts": `const log = (_: object, key: string) => console.log(key);
        abstract class A { @log protected abstract readonly a: string; abstract b: string }
        abstract class B extends A { @log abstract override b: string }
        class C extends B { get a() { return "getter" } get b() { return "too" } } console.log(new C().a, new C().b)`,
    },
    prints: "a\nb\ngetter too",
  },

  "a debugger gets the source with the map": {
    files: {
      ...typed("module"),
      "main.ts": `import { findSourceMap } from "node:module";
        console.log(findSourceMap(import.meta.url)?.payload.sourcesContent?.[0].slice(0, 6))`,
    },
    args: ["--inspect-port=0", "main.ts"],
    prints: "import",
  },
});

test.each([
  "const accessor = [1]; accessor [0]; for (const accessor of []) accessor in {}",
  "class A { accessor\n b; accessor() {} x = accessor[0] }",
  "let using; for (using of []) using instanceof Object",
  "import { accessor as a, using as b } from 'a'",
])("%s is not lowered", (code) => {
  expect(transformFile(code, "a.js", { format: "module" })).toBeUndefined();
});

test("build hoists what is imported from JSON by name", async () => {
  const cwd = createProject({
    ...typed("module"),
    "src/d.json": '{ "v": 1, "w": 2 }',
    "src/a.js": '#!/usr/bin/env node\nconsole.log(all.v)\nimport * as all from "./d.json"',
    "src/m.ts": `"use client"; import "./a.js"; console.log(v, d.w, x); export { w } from "./d.json";
      import d, { v } from "./d.json"; import { w as x } from "./d.json" with { type: "json" }`,
  });
  await run(
    process.execPath,
    [join(repository, "polyfill/dist/cli/main.js"), "build", "src", "-d", "out"],
    { cwd },
  );
  expect((await run(process.execPath, ["out/m.js"], { cwd })).stdout).toBe("1\n1 2 2\n");
});

async function warningsOf(files, flags = register) {
  const cwd = createProject(files, ["react"]);
  const start = () => run(process.execPath, [...flags, "main.jsx"], { cwd });
  const [cold, warm] = [await start(), await start()];
  const warningsIn = ({ stderr }) =>
    stderr.replaceAll(`${cwd}/`, "").match(/NativeJsxWarning: .*/g) ?? [];
  expect([cold.stdout, warm.stdout, warningsIn(warm)]).toEqual(["c\n", "c\n", warningsIn(cold)]);
  return warningsIn(cold);
}

const usesJsx = "console.log(<a b='c' />.b)";

test.each(["module", "commonjs"])(
  "another library's pragma gets one warning, with the type %s",
  async (type) => {
    const pragma = "/** @jsxImportSource @emotion/react */";
    const files = {
      "main.jsx": `"use client";\n${pragma} import "./b.jsx"; ${usesJsx}`,
      "b.jsx": `${pragma} <b />`,
    };
    expect(await warningsOf({ ...typed(type), ...files })).toEqual([
      expect.stringMatching(
        /main\.jsx:2:5: The pragma "@jsxImportSource @emotion\/react".*remove the pragma/,
      ),
    ]);
  },
);

test("--no-warnings silences it", async () => {
  const files = { "main.jsx": `/* @jsx h */ ${usesJsx}` };
  expect(await warningsOf(files, ["--no-warnings", ...register])).toEqual([]);
});

test.each([
  [{ jsxImportSource: "hono/jsx" }, "", register, /main\.jsx: "jsxImportSource": "hono\/jsx"/],
  [{ jsxImportSource: "react" }, "", register, /native-jsx\/react\/register/],
  [{}, "// @jsx h\n", register, /The pragma "@jsx h"/],
  [{ jsxImportSource: "react" }, "", ["--import", "native-jsx/react/register"]],
  [{ jsxImportSource: "hono/jsx" }, "// @jsxImportSource native-jsx\n", register],
  [{}, "'/* @jsx h */'; <p>/* @jsx h */</p>;", register],
])("the warning for %j and %j under %j", async (compilerOptions, start, flags, ...expected) => {
  const warnings = await warningsOf(
    { ...options(compilerOptions), "main.jsx": start + usesJsx },
    flags,
  );
  expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});
