import { join } from "node:path";
import { expect, test } from "vitest";
import { Project } from "../../dist/project/project.js";
import { createProject, run } from "../support/project.js";
import { resolvingProjects } from "./resolving.js";
import { testProjects } from "./suite.js";

testProjects(process.execPath, resolvingProjects);

function optionsWith(config) {
  const base = '{ "compilerOptions": { "experimentalDecorators": true } }';
  const folder = createProject({
    "package.json": JSON.stringify({
      name: "app",
      imports: {
        "#base": "./config/base.json",
        "#all/*": { node: "./config/*.json" },
        "#shared": "shared/strict",
      },
      exports: { "./base": "./config/base.json" },
    }),
    "config/base.json": base,
    "config/base/a-folder-of-the-same-name": "",
    "node_modules/shared/package.json": '{ "exports": { "./strict": { "node": "./a.json" } } }',
    "node_modules/shared/a.json": base,
    "src/tsconfig.json": JSON.stringify(config, null, 1),
  });
  const [found] = new Project().configsFor(join(folder, "src/a.ts"));
  return found.options ?? found;
}

test.each([
  "#base",
  "#all/base",
  "#shared",
  "app/base",
  "shared/strict",
  "../config/base",
  "..\\config\\base.json",
])("a configuration extends %j, as in TypeScript", (name) => {
  expect(optionsWith({ extends: [name] }).experimentalDecorators).toBe(true);
});

test.each([
  [{ extends: "#gone" }, "tsconfig.json:2:13: File '#gone' not found."],
  [{ compilerOptions: { moduleSuffixes: ".ios" } }, "json:3:3: 'moduleSuffixes' must be a list."],
])("%j is refused with its place", (config, message) => {
  expect(optionsWith(config).message).toContain(message);
});

test.each(["main.ts", "main.jsx"])("TSX_TSCONFIG_PATH must name a file, for %s", async (name) => {
  const options = { cwd: createProject({ [name]: "" }), env: { TSX_TSCONFIG_PATH: "gone.json" } };
  const stderr = expect.stringMatching(/TSX_TSCONFIG_PATH is "gone.json", but \S+ is not a file/);
  const result = await run(process.execPath, ["--import", "native-jsx/register", name], options);
  expect(result).toMatchObject({ status: 1, stderr });
});
