import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { repository, writeFiles } from "../support/project.js";
import { latest, tsconfig } from "../typecheck/support.js";
import { command, folderWith } from "./command.js";

const eventually = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 20 });

async function watching(files, input = "src", options = [], prepare = () => {}) {
  const folder = folderWith(files);
  prepare(folder);
  const args = [command, "build", input, "-d", "out", "--watch", "--source-maps", "none"];
  const child = spawn(process.execPath, [...args, ...options], { cwd: folder.cwd });
  const exit = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await exit;
  });
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const logs = (text) => eventually(() => expect(log).toContain(text));
  await logs("Watching");
  return {
    logs,
    path: (name) => join(folder.cwd, name),
    write: (name, text) => writeFiles(folder.cwd, { [name]: text }),
    holds: (name, text) => eventually(() => expect(folder.read(name)).toContain(text)),
    lists: (...names) => eventually(() => expect(folder.list("out")).toEqual(names)),
  };
}

test("follows edits, however an editor saves, and builds only what changed", async () => {
  const { write, path, holds, logs } = await watching({
    "src/a.jsx": "<a />",
    "src/b.jsx": "<b />",
  });
  write("src/a.jsx", "<in-place />");
  await holds("out/a.js", '"in-place"');
  await logs("Built 1 file into");
  for (const tag of ["replaced", "again"]) {
    write("src/.a.jsx.swp", `<${tag} />`);
    renameSync(path("src/.a.jsx.swp"), path("src/a.jsx"));
    await holds("out/a.js", `"${tag}"`);
  }
});

test("follows files and folders that come, move and go", async () => {
  const { write, path, lists } = await watching({ "src/a.jsx": "<a />" });
  write("src/new/deep/b.tsx", "<b />");
  await lists("a.js", "new/deep/b.js");
  renameSync(path("src/a.jsx"), path("src/a.tsx"));
  renameSync(path("src/new"), path("src/moved"));
  await lists("a.js", "moved/deep/b.js");
  rmSync(path("src"), { recursive: true });
  await lists();
  write("src/c.jsx", "<c />");
  await lists("c.js");
});

test("outlives a bad file and a clash of names, and recovers from both", async () => {
  const { write, path, holds, logs } = await watching({ "src/a.jsx": "<a>" });
  await logs("a.jsx:1:");
  write("src/a.jsx", "<mended />");
  await holds("out/a.js", '"mended"');
  write("src/a.tsx", "<rival />");
  await logs("Both this file and");
  rmSync(path("src/a.jsx"));
  await holds("out/a.js", '"rival"');
});

test("follows the target of a linked file", async () => {
  const { write, path, holds } = await watching({ "src/a.txt": "", "shared/b.jsx": "<first />" });
  symlinkSync(path("shared/b.jsx"), path("src/b.jsx"));
  await holds("out/b.js", '"first"');
  write("shared/b.jsx", "<second />");
  await holds("out/b.js", '"second"');
});

test("restores an output folder that was removed from among the sources", async () => {
  const { write, path, lists } = await watching({ "a.jsx": "<a />" }, ".");
  renameSync(path("out"), path(".trash"));
  write("b.jsx", "<b />");
  await lists(".native-jsx-output", "a.js", "b.js", "package.json");
});

const json = JSON.stringify;
const aliasTo = (target) => json({ compilerOptions: { paths: { "@x": [target] } } });
const twoModules = { "src/a.ts": "export default 1;", "src/b.ts": "export default 2;" };

test("follows package.json, and configurations that are extended, new or gone", async () => {
  const { write, path, holds, logs } = await watching({
    ...twoModules,
    "package.json": json({ type: "module", imports: { "#x": "./src/a.ts" } }),
    "tsconfig.json": json({ extends: "./config/base.json" }),
    "config/base.json": aliasTo("../src/a.ts"),
    "src/hash.ts": 'export { default } from "#x";',
    "src/at.ts": 'export { default } from "@x";',
  });
  write("package.json", json({ type: "module", imports: { "#x": "./src/b.ts" } }));
  await holds("out/hash.js", '"./b.js"');
  write("config/base.json", aliasTo("../src/b.ts"));
  await holds("out/at.js", '"./b.js"');
  write("package.json", json({ type: "commonjs" }));
  await holds("out/a.js", "exports");
  rmSync(path("config"), { recursive: true });
  await logs("failed");
  write("config/base.json", aliasTo("../src/a.ts"));
  await holds("out/at.js", '"./a.js"');
});

test("follows what no watch covers: a new package, and a new file that an alias leads to", async () => {
  const { write, holds } = await watching({
    "tsconfig.json": aliasTo("./vendor/x"),
    "src/a.ts": 'import "@x"; import "old/get";',
  });
  write("vendor/x.js", "");
  write("node_modules/old/package.json", "{}");
  write("node_modules/old/get.js", "");
  await holds("out/a.js", '"../vendor/x.js"');
  await holds("out/a.js", '"old/get.js"');
});

test("follows the types in a decorator's metadata, whose file may come later", async () => {
  const options = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const { write, holds } = await watching({
    "tsconfig.json": json({ compilerOptions: options }),
    "src/a.ts": 'import { Db } from "./db"; @inject export class A { constructor(db: Db) {} }',
  });
  write("src/db.ts", "export class Db {}");
  await holds("out/a.js", '"./db.js"');
});

test("keeps building where the system allows no more watches", async () => {
  const files = {
    "src/a.jsx": "<a />",
    "full.cjs": 'require("node:fs").watch = () => { throw new Error("ENOSPC"); };',
  };
  vi.stubEnv("NODE_OPTIONS", "--require ./full.cjs");
  onTestFinished(() => vi.unstubAllEnvs());
  const { write, lists } = await watching(files);
  write("src/new/b.jsx", "<b />");
  await lists("a.js", "new/b.js");
});

test("lets a folder become a file, and a file a folder", async () => {
  const { write, path, lists } = await watching({ "src/q/deep/i.ts": "1" });
  rmSync(path("src/q"), { recursive: true });
  write("src/q", "text");
  await lists("q");
  rmSync(path("src/q"));
  write("src/q/i.ts", "1");
  await lists("q/i.js");
});

test("keeps declarations up to date with what their types come from", async () => {
  const files = { "tsconfig.json": tsconfig(), "outside.d.ts": "declare const size: 1;" };
  const { write, path, holds, lists } = await watching(
    {
      ...files,
      "src/a.tsx": "export default <a size={[size]} />;",
      "src/b.ts": 'export const b = (await import("./a.js")).default;',
    },
    "src",
    ["--declaration"],
    ({ cwd }) => {
      mkdirSync(join(cwd, "types/empty"), { recursive: true });
      mkdirSync(join(cwd, "node_modules"));
      symlinkSync(repository, join(cwd, "node_modules/native-jsx"), "junction");
      symlinkSync(latest, join(cwd, "node_modules/typescript"), "junction");
    },
  );
  await holds("out/b.d.ts", "size: 1[]");
  write("outside.d.ts", "declare const size: 2;");
  await holds("out/b.d.ts", "size: 2[]");
  write("src/a.tsx", "export default <other late={[late]} />;");
  await holds("out/b.d.ts", '"other"');
  write("types/empty/late.d.ts", "declare const late: 3 | undefined;");
  await holds("out/b.d.ts", "late: (3 | undefined)[]");
  write("tsconfig.json", tsconfig({ strict: false }));
  await holds("out/b.d.ts", "late: 3[]");
  rmSync(path("src/b.ts"));
  await lists("a.d.ts", "a.js");
});
