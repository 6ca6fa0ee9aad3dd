/** Each row of "Coming from tsx" in docs/node.md: the difference, and that its remedies work. */
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { nodeOf } from "../../tools/install-node.ts";
import { createProject, run } from "../support/project.js";
import { installed } from "./runtimes.js";

const ours = ["--import", "native-jsx/register"];
const tsx = ["--import", "tsx"];

async function outputOf(node, flags, files, type) {
  const cwd = createProject({ "package.json": JSON.stringify({ type }), ...files });
  symlinkSync(installed("tsx"), join(cwd, "node_modules/tsx"));
  const { status, stdout, stderr } = await run(node, [...flags, "main.tsx"], { cwd });
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

const differences = {
  "tsconfig.json": '{ "compilerOptions": { "paths": { "dep": ["./dep.ts"] } } }',
  "node_modules/dep/index.js": "exports.dep = 'package'",
  "dep.ts": "export const dep = 'alias'",
  "a.js": "exports.a = 'leftover'",
  "a.ts": "export const a = 'source'",
  // As `mocha --watch` does.
  "runs.ts": "export const runs = (globalThis.runs = (globalThis.runs ?? 0) + 1)",
  "rerun.cjs": `require("./runs.ts"); delete require.cache[require.resolve("./runs.ts")];
    exports.reruns = require("./runs.ts").runs > 1 ? "reruns" : "stale"`,
  // As OpenTelemetry does.
  "watch.cjs": `const { prototype } = require("node:module"), next = prototype.require;
    prototype.require = function (name) { if (name === "server") globalThis.seen = "seen"; return next.call(this, name) }`,
  "node_modules/server/index.js": "",
  "app.ts": "import 'server'",
  "plain.js": "export const kind = typeof require",
  "main.tsx": `import { dep } from "dep"; import { a } from "./a.js"; import { reruns } from "./rerun.cjs";
    import { kind } from "./plain.js"; import "./watch.cjs";
    const report = () => console.log(dep, a, reruns, globalThis.seen ?? "missed", kind);
    import("./app.ts").then(report);`,
};

const withJsx = {
  "a.jsx": "export default <a />",
  "b.js": "export default <b />",
  "c.cjs": "module.exports = <c />",
  "d.mjs": "export default <d />",
  "e.tsx": "export const e = <e /> as object",
  "main.tsx": `import a from "./a"; import b from "./b.js"; import c from "./c.cjs"; import d from "./d.mjs";
    import("./e.tsx").then(({ e }) =>
      console.log([a, b, c, d, e, <f />].map((element) => element[Symbol.for("jsx")]).join("")));`,
};

describe.each(["node20", "node24"])("on %s", (name) => {
  const asUnderTsx = "alias source reruns seen function";

  test.each([
    ["tsx", tsx, undefined, asUnderTsx],
    ["the loader", ours, undefined, "package leftover stale missed undefined"],
    [
      'the loader, with "type": "commonjs"',
      ours,
      "commonjs",
      "package leftover reruns seen function",
    ],
    ["both", [...ours, ...tsx], undefined, asUnderTsx],
  ])("under %s", async (_, flags, type, expected) => {
    expect(await outputOf(nodeOf(name), flags, differences, type)).toBe(expected);
  });

  test.each([undefined, "commonjs", "module"])(
    "under both, JSX is native in type %s",
    async (type) => {
      expect(await outputOf(nodeOf(name), [...ours, ...tsx], withJsx, type)).toBe("abcdef");
    },
  );
});
