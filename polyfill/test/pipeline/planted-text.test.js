// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source text
/** Text that looks like code is planted in strings, templates, regular expressions and comments. */
import { join } from "node:path";
import { build } from "esbuild";
import fc from "fast-check";
import nativeJsx from "native-jsx/esbuild";
import { describe, expect, test } from "vitest";
import { createProject, repository, run } from "../support/project.js";

const codeLike = [
  'import data from "./data.json" with { type: "json" };',
  'export { n } from "./data.json" assert { type: "json" };',
  'import { gone } from "./gone.tsx";',
  'import old = require("./old.cjs");',
  'export * from "./gone";',
  "export {};",
  "export default 1;",
  "export const Props = 1, value = 2;",
  "export interface value {}",
  "const Props = 1; class Props {}",
  "@log class A { @log accessor b = 1 }",
  "Ask @support",
  "using file = open();",
  "accessor name;",
  'module.exports = require("x"); exports.a = __dirname;',
  'typeof require === "undefined"',
  "require.main === module",
  "const __dirname = 1, __filename = 2;",
  "import.meta.url; await import('./a.ts');",
  'import.meta.resolve(".")',
  "dependency.default(); new dependency(); <dependency />",
  "/* @__PURE__ */ __name(f, 'f');",
  "  __name(f, 'f');",
  "module.exports = __toCommonJS(a);",
  "0 && (module.exports = { gone });",
  'babelHelpers.decorateMetadata("design:type", typeof A === "undefined" ? Object : A)',
  "var $jsx, $Module, $meta, $free$require, Symbol; with (a) eval(b);",
  '"use strict";',
  "<a>{1}</a> </script>",
  "= /(/;",
];

/** Each snippet starts a line, as a statement would. */
const text = fc
  .shuffledSubarray(codeLike, { minLength: 4 })
  .map((lines) => `\n${lines.join("\n")}\n`);

const asRegExp = (value) => value.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replaceAll("\n", " ");

/** A comment of each kind, and an export of the text in the three kinds of literal. */
function plant(value) {
  const comments = `/*${value.replaceAll("*/", "")}*/${value.replaceAll("\n", "\n// ")}\n`;
  const literals = `[${JSON.stringify(value)}, \`${value}\`, /${asRegExp(value)}/.source]`;
  return { comments, literals };
}

const decoratorSettings = {
  standard: {},
  assigned: { useDefineForClassFields: false },
  legacy: { experimentalDecorators: true },
  metadata: { experimentalDecorators: true, emitDecoratorMetadata: true },
};

/** What would show a wrong decision: the module type, strictness, and whether code was reprinted. */
const probes = `typeof this, (function () { return typeof this })(), String(function  ( ) { })`;

function filesOfCase(extension, isDecorated, value) {
  const { comments, literals } = plant(value);
  const isTyped = extension.startsWith("t");
  const element = extension === "ts" ? '{ b: "c" }' : '<a b="c" />';
  const field = isTyped ? "field: Local = 'a'" : "field = 'a'";
  const decorated = `const seen = []; const log = (_, key) => { seen.push(key.name ?? key) };
    ${isTyped ? "type Local = 'a' | 'b';" : ""} class A { ${comments} @log ${field} }`;
  return {
    "old.cjs": `${comments} Object.assign(exports, { __esModule: true, default: () => 1, texts: ${literals} })`,
    "script.js": `${comments} globalThis.script = [${literals}, ${probes}]`,
    [`lib.${extension}`]: `${comments} ${isTyped ? "export interface Props {}" : ""}
      export const value = [${literals}, ${probes}]; ${comments}`,
    [`main.${extension}`]: `${comments} import { value } from "./lib.${extension}"; import dependency from "./old.cjs";
      import "./script.js"; ${isDecorated ? decorated : "const seen = [];"} ${comments}
      console.log(JSON.stringify([value, globalThis.script, dependency.texts, typeof dependency, seen,
        ${literals}, (${element}).b, ${probes}]))`,
  };
}

const cases = Object.keys(decoratorSettings).flatMap((setting) =>
  ["js", "jsx", "ts", "tsx"].flatMap((extension) =>
    [false, true].map((isDecorated) => ({ setting, extension, isDecorated })),
  ),
);
const planted = fc.sample(text, { seed: 262, numRuns: cases.length });
const harmless = "\nharmless\n";
const folderOf = ({ setting }, index, twin) => `src/${setting}/${index}-${twin}`;

/** Each case twice: with harmless text, and then with the planted one. */
function project(type, selected) {
  const files = { "package.json": JSON.stringify({ type }) };
  for (const [setting, compilerOptions] of Object.entries(decoratorSettings)) {
    files[`src/${setting}/tsconfig.json`] = JSON.stringify({ compilerOptions });
  }
  const entries = selected.flatMap((each) =>
    [harmless, planted[cases.indexOf(each)]].map((value, twin) => {
      const folder = folderOf(each, cases.indexOf(each), twin);
      for (const [name, code] of Object.entries(
        filesOfCase(each.extension, each.isDecorated, value),
      )) {
        files[`${folder}/${name}`] = code;
      }
      return `.${folder.slice(3)}/main.${each.extension}`;
    }),
  );
  files["src/all.mjs"] = `Reflect.metadata = (key, value) => () => {};
    (async () => { ${entries.map((entry) => `await import("${entry}");`).join("\n")} })()`;
  return createProject(files);
}

async function expectTwinsAlike(selected, cwd, args) {
  const { status, stdout, stderr } = await run(process.execPath, args, { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const lines = stdout.trimEnd().split("\n");
  expect(lines).toHaveLength(selected.length * 2);
  const literalsOf = (value) => JSON.stringify([value, value, asRegExp(value)]);
  selected.forEach((each, index) => {
    const parts = lines[index * 2].split(literalsOf(harmless));
    expect(parts.length, JSON.stringify(each)).toBeGreaterThan(3);
    const expected = parts.join(literalsOf(planted[cases.indexOf(each)]));
    expect(lines[index * 2 + 1], JSON.stringify(each)).toBe(expected);
  });
}

test("every snippet is planted somewhere", () => {
  expect(codeLike.filter((line) => !planted.some((value) => value.includes(line)))).toEqual([]);
});

describe.each(["module", "commonjs", undefined])(
  "with the type %s, the text changes nothing",
  (type) => {
    test("in the loader", async () => {
      const args = ["--no-warnings", "--import", "native-jsx/register", "src/all.mjs"];
      await expectTwinsAlike(cases, project(type, cases), args);
    });

    test("in build", async () => {
      const cwd = project(type, cases);
      const command = [join(repository, "polyfill/dist/cli/main.js"), "build", "src", "-d", "out"];
      expect((await run(process.execPath, command, { cwd })).status).toBe(0);
      await expectTwinsAlike(cases, cwd, ["--no-warnings", "out/all.mjs"]);
    });

    test("in a plugin", async () => {
      // A plugin leaves .ts files to the bundler.
      const selected = cases.filter(({ extension }) => extension !== "ts");
      const cwd = project(type, selected);
      const options = { bundle: true, platform: "node", logLevel: "silent", absWorkingDir: cwd };
      await build({
        ...options,
        entryPoints: ["src/all.mjs"],
        outfile: "out.cjs",
        plugins: [nativeJsx()],
      });
      await expectTwinsAlike(selected, cwd, ["out.cjs"]);
    });
  },
);
