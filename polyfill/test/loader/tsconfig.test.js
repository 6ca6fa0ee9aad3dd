import { join } from "node:path";
import { expect, test } from "vitest";
import { Project } from "../../dist/project/project.js";
import { createProject, run, temporaryDirectory, writeFiles } from "../support/project.js";

function optionsFor(files, file = "src/a.ts") {
  const folder = temporaryDirectory();
  writeFiles(folder, files);
  return new Project().languageOptionsFor(join(folder, file));
}

test.each([
  [{}, true],
  [{ target: "ES5" }, false],
  [{ target: "es2015" }, false],
  [{ target: "ES2021" }, false],
  [{ target: "ES2022" }, true],
  [{ target: "es2025" }, true],
  [{ target: "es2020", useDefineForClassFields: true }, true],
  [{ target: "esnext", useDefineForClassFields: false }, false],
])("with %j, useDefineForClassFields is %s", (compilerOptions, expected) => {
  const options = optionsFor({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
  expect(options.useDefineForClassFields).toBe(expected);
});

test("a file has no options from a configuration that leaves it out, or across node_modules", () => {
  const config = (more) => ({
    "tsconfig.json": JSON.stringify({ compilerOptions: { verbatimModuleSyntax: true }, ...more }),
  });
  expect(optionsFor(config()).verbatimModuleSyntax).toBe(true);
  expect(optionsFor(config({ exclude: ["src"] }))).toBeUndefined();
  expect(
    optionsFor(config({ files: ["node_modules/p/a.ts"] }), "node_modules/p/a.ts"),
  ).toBeUndefined();
});

test("an empty configuration is none, and so is a dependency's broken one", () => {
  expect(optionsFor({ "tsconfig.json": "// nothing yet\n" }).useDefineForClassFields).toBe(true);
  const files = { "node_modules/p/tsconfig.json": '{ "extends": "gone" }' };
  expect(optionsFor(files, "node_modules/p/a.ts")).toBeUndefined();
});

test.each([
  ['{\n  "compilerOptions": {}\n  "include": []\n}', "tsconfig.json:3:3: Comma expected."],
  ['{\n  "compilerOptions": {', "tsconfig.json:2:23: Close brace expected."],
  ['{\n  "extends": "@org/gone"\n}', "tsconfig.json:2:14: File '@org/gone' not found."],
  ['{\n  "extends": "./tsconfig.json"\n}', "tsconfig.json:2:3: Circularity"],
  ['{ "extends": "./base" }', "base.json:2:1: Invalid symbol."],
  ['{ "compilerOptions": {\n"paths": { "a/*/*": ["./*"] } } }', "tsconfig.json:2:12: Pattern"],
  ['{ "compilerOptions": {\n"paths": { "@/*": "./*" } } }', "tsconfig.json:2:1: An option has"],
])("%j is refused with its place", (text, message) => {
  const error = optionsFor({ "tsconfig.json": text, "base.json": "{\n'a': 1 }" });
  expect(error.message).toContain(message);
});

const start = (cwd, entry, env) =>
  run(process.execPath, ["--import", "native-jsx/register", entry], { cwd, env });

test("a broken configuration is reported to a file that depends on it", async () => {
  const cwd = createProject({
    "tsconfig.json": "{\n  compilerOptions: {} }",
    "fields.ts": "class A { a!: string }",
    "alias.jsx": "import '@/a'",
  });
  for (const entry of ["fields.ts", "alias.jsx"]) {
    const stderr = expect.stringContaining("tsconfig.json:2:3: Invalid symbol.");
    expect(await start(cwd, entry)).toMatchObject({ status: 1, stderr });
  }
});

test("the cache follows the options, wherever they are written", async () => {
  const cwd = createProject({ "main.ts": "class A { a!: 1 }; console.log('a' in new A())" });
  const config = (useDefineForClassFields) =>
    JSON.stringify({ compilerOptions: { useDefineForClassFields } });
  const after = async (files, env) => {
    writeFiles(cwd, files);
    return (await start(cwd, "main.ts", env)).stdout;
  };
  expect(await after({ "tsconfig.json": config(true) })).toBe("true\n");
  expect(await after({ "tsconfig.json": config(false) })).toBe("false\n");
  expect(await after({ "tsconfig.json": '{ "extends": "./b" }', "b.json": config(true) })).toBe(
    "true\n",
  );
  expect(await after({ "b.json": config(false) })).toBe("false\n");
  expect(await after({ "c.json": config(true) }, { TSX_TSCONFIG_PATH: "c.json" })).toBe("true\n");
});
