import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { build, check } from "./support.js";

const withTypeScript = (version) => ({
  "tsconfig.json": "{}",
  "node_modules/typescript/package.json": JSON.stringify({ name: "typescript", version }),
});

test.each([
  ["no TypeScript", { "tsconfig.json": "{}" }, [], /TypeScript is not installed.*npm install/],
  ["TypeScript 4", withTypeScript("4.9.5"), [], /TypeScript 4\.9\.5 is not supported.*5\.5/],
  ["TypeScript 5.4", withTypeScript("5.4.5"), [], /TypeScript 5\.4\.5 is not supported/],
  ["TypeScript 7.0", withTypeScript("7.0.2"), [], /TypeScript 7\.0\.2 is not supported.*7\.1/],
  ["no configuration", {}, [], /no tsconfig\.json.*-p/],
  ["a wrong path", {}, ["-p", "other.json"], /There is no .*other\.json/],
  ["an unknown option", {}, ["--watch"], /Unknown option '--watch'.*Usage/s],
  ["a file as an argument", {}, ["a.tsx"], /Unexpected argument 'a\.tsx'.*Usage/s],
])("check explains that it cannot run with %s", async (_, files, args, message) => {
  const { status, stdout, stderr } = await check(createProject(files), ...args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});

test.each([
  ["no TypeScript", { "tsconfig.json": "{}" }, /TypeScript is not installed/],
  ["no configuration", {}, /--declaration needs a tsconfig\.json/],
  ["a broken configuration", { "tsconfig.json": "{ a" }, /tsconfig\.json:1:3/],
])("build --declaration explains that it cannot run with %s", async (_, files, message) => {
  const directory = createProject({ ...files, "src/a.tsx": "export default <a />;" });
  const result = await build(directory, "src", "-d", "out", "--declaration");
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(join(directory, "out"))).toBe(false);
});

test("check --help needs no project", async () => {
  const { status, stdout } = await check(createProject({}), "--help");
  expect(stdout).toMatch(/^Usage: native-jsx check/);
  expect(status).toBe(0);
});
