import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { declaredFormat } from "../../dist/project/files.js";
import { Project } from "../../dist/project/project.js";
import { temporaryDirectory, writeFiles } from "../support/project.js";

function folderWith(files) {
  const folder = temporaryDirectory();
  writeFiles(folder, files);
  return folder;
}

const configFiles = (folder, file) =>
  new Project()
    .configFilesFor(join(folder, file))
    .map((path) => relative(folder, path))
    .filter((path) => !path.startsWith(".."))
    .sort();

test("a file depends on its package.json, and on all that its configurations extend or reference", () => {
  const folder = folderWith({
    "package.json": "{}",
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./app.json" }] }',
    "app.json": '{ "extends": "./shared/base" }',
    "shared/base.json": "{}",
    "other/tsconfig.json": "{}",
  });
  const expected = ["app.json", "package.json", "shared/base.json", "tsconfig.json"];
  expect(configFiles(folder, "src/a.ts")).toEqual(expected);
});

test("a broken file is listed, so that a watcher sees it mended", () => {
  const files = { "package.json": "{", "tsconfig.json": '{ "extends": "./b" }', "b.json": "{" };
  expect(configFiles(folderWith(files), "a.ts")).toEqual(Object.keys(files).sort());
});

test("compiler options are merged", () => {
  const folder = folderWith({
    "tsconfig.json": '{ "extends": "./b", "compilerOptions": { "jsx": "preserve" } }',
    "b.json": '{ "compilerOptions": { "jsx": "react", "jsxImportSource": "preact" } }',
  });
  const [{ options }] = new Project().configsFor(join(folder, "a.tsx"));
  expect(options).toMatchObject({ jsx: "preserve", jsxImportSource: "preact" });
});

test("a new project sees a change to package.json", () => {
  const folder = folderWith({ "package.json": '{ "type": "module" }' });
  expect(declaredFormat(join(folder, "src/a.ts"))).toBe("module");
  writeFiles(folder, { "package.json": '{ "type": "commonjs" }' });
  new Project();
  expect(declaredFormat(join(folder, "src/a.ts"))).toBe("commonjs");
});
