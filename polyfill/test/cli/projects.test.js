import { spawn } from "node:child_process";
import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { projects } from "../loader/projects.js";
import { writeFiles } from "../support/project.js";
import { command, folderWith } from "./command.js";

const aliases = { "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }' };

test.each(
  Object.keys(projects).filter((name) =>
    /^(?:JSON|each file|a CommonJS project runs|standard|experimental)/.test(name),
  ),
)("the output prints what the loader does: %s", async (name) => {
  const { files, prints } = projects[name];
  const { build, node } = folderWith(files);
  expect(await build([".", "-d", "out"])).toMatchObject({ status: 0 });
  const result = await node("--no-warnings", "out/main.js");
  expect(result).toEqual({ status: 0, stdout: `${prints}\n`, stderr: "" });
});

test("aliases, folders, package maps and package paths lead to files", async () => {
  const { build, node } = folderWith({
    ...aliases,
    "package.json": '{ "type": "module", "imports": { "#a": "./src/a #/index.tsx" } }',
    "node_modules/dep/get.js": "module.exports = 'get'",
    "src/a #/index.tsx": "export default <a b='a' />.b",
    "src/data.json": '{ "n": 1 }',
    "src/again.ts": "export { n as m, default } from '@/data.json'",
    "src/main.ts": `import a from "./a%20%23"; import b from "#a"; import get from "dep/get"; import data, { m } from "@/again";
      console.log(a, b, get, data.n, m, (await import(\`@/again?v=1\`)).m)`,
  });
  expect((await build(["src", "-d", "out"])).status).toBe(0);
  expect((await node("out/main.js")).stdout).toBe("a a get 1 1 1\n");
});

test("in CommonJS, a link to a source and a URL from import.meta lead to the outputs", async () => {
  const { cwd, build, node } = folderWith({
    "package.json": '{ "type": "commonjs" }',
    "src/lib/a.ts": "export default 'a'",
    "src/lib/main.ts": `import a from "./a"; import fs from "node:fs";
      console.log(a, fs.existsSync(new URL("./a.ts", import.meta.url)))`,
  });
  symlinkSync("lib/main.ts", join(cwd, "src/bin.ts"));
  expect((await build(["src", "-d", "out"])).status).toBe(0);
  expect((await node("out/lib/main.js")).stdout).toBe("a true\n");
  expect((await node("out/bin.js")).stdout).toMatch(/^a /);
});

test.each([
  [{ ...aliases, "src/b.ts": "", "app/a.ts": "import '@/b'" }, "which is not among the inputs"],
  [{ "tsconfig.json": "{\n;}", "app/a.ts": "import '@/b'" }, "tsconfig.json:2:1"],
  [{ "package.json": '{ "type": "commonjs" }', "app/a.ts": "await 1; export {}" }, "top level"],
])("output that could not run is refused", async (files, message) => {
  const result = await folderWith(files).build(["app", "-d", "out"]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test("--watch follows tsconfig.json, and a specifier that comes to mean another file", async () => {
  const { cwd, read } = folderWith({
    "tsconfig.json": "{}",
    "src/main.ts": "import './a'; export class A { field!: 1 }",
    "src/a/index.ts": "",
  });
  const child = spawn(process.execPath, [command, "build", "src", "-d", "out", "-w"], { cwd });
  onTestFinished(() => child.kill() && once(child, "exit"));
  const output = () => expect.poll(() => read("out/main.js"), { timeout: 60_000 });
  await output().toMatch(/a\/index\.js[\s\S]*field/);
  writeFiles(cwd, { "src/a.ts": "" });
  await output().toContain('"./a.js"');
  writeFiles(cwd, { "tsconfig.json": '{ "compilerOptions": { "target": "es2020" } }' });
  await output().not.toContain("field");
});
