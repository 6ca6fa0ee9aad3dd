import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nodeOf } from "../../tools/install-node.ts";
import { createProject, run } from "../support/project.js";
import { installed } from "./runtimes.js";

// `«JSX|its twin»`
const program = `export function used(flag) {
  if (flag) {
    return «<i>never</i>|({ children: "never" })»;
  }
  return «<b>yes</b>|({ children: "yes" })»;
}
export function unused() {
  const n = 1;
  return «<i>{n}</i>|({ children: n })»;
}
export const List = (items) => {
  return (
    «<ul>|{ children:»
      «{|(»items.map((item) => {
        const text = item + 1;
        return «<li>{text}</li>|({ children: text })»;
      })«}|)»
    «</ul>|}»
  );
};
export class Never {
  render() {
    return «<hr />|({})»;
  }
}
`;
const side = (group) => program.replace(/«(.*?)\|(.*?)»/g, group);
const sources = { "twin.js": side("$2"), "a.jsx": side("$1"), "b.tsx": side("$1") };
const names = Object.keys(sources);

function project(type, runner, more = {}) {
  const calls = names.map(
    (name, index) =>
      `import * as m${index} from "./${name}"; m${index}.used(); m${index}.List([]);`,
  );
  return createProject({
    "package.json": JSON.stringify({ type }),
    ...sources,
    "all.test.mjs": `import { test } from "${runner}"; ${calls.join("")} test("runs", () => {});`,
    ...more,
  });
}

/** The lines that never ran, and those with a branch that did not, for each file. */
function uncovered(cwd) {
  const records = readFileSync(join(cwd, "coverage/lcov.info"), "utf8").split("end_of_record");
  return names.map((name) => {
    const record = records.find((text) => text.includes(`SF:${name}`));
    const linesOf = (pattern) => Array.from(record.matchAll(pattern), ([, line]) => Number(line));
    return { lines: linesOf(/^DA:(\d+),0$/gm), branches: linesOf(/^BRDA:(\d+),.*,0$/gm) };
  });
}

async function expectSameAsTwin(cwd, node, ...args) {
  expect(await run(node, args, { cwd })).toMatchObject({ status: 0 });
  const [twin, ...others] = uncovered(cwd);
  expect(twin.lines).toEqual(expect.arrayContaining([3, 8, 9, 15, 16, 23]));
  expect(others).toEqual([twin, twin]);
}

const loader = ["--import", "native-jsx/register"];

test.each([
  ["node20", "module"],
  ["node24", "module"],
  ["node24", "commonjs"],
])("c8 on %s, with the type %s", async (name, type) => {
  const node = nodeOf(name);
  const c8 = [installed("c8/bin/c8.js"), "-r", "lcovonly"];
  await expectSameAsTwin(
    project(type, "node:test"),
    nodeOf("node24"),
    ...c8,
    node,
    ...loader,
    "all.test.mjs",
  );
});

test.each(["node22", "node24", "node26"])("the test runner of %s", async (name) => {
  const cwd = project("module", "node:test", { "coverage/lcov.info": "" });
  const report = ["--test-reporter=lcov", "--test-reporter-destination=coverage/lcov.info"];
  const flags = ["--enable-source-maps", "--test", "--experimental-test-coverage", ...report];
  await expectSameAsTwin(cwd, nodeOf(name), ...loader, ...flags, "all.test.mjs");
});

test("Vitest", async () => {
  const config = `import nativeJSX from "native-jsx/vite";
    export default { plugins: [nativeJSX()], test: { coverage: { enabled: true, reporter: "lcovonly" } } }`;
  const cwd = project("module", "vitest", { "vitest.config.js": config });
  symlinkSync(installed("vitest"), join(cwd, "node_modules/vitest"));
  await expectSameAsTwin(cwd, process.execPath, installed("vitest/vitest.mjs"), "run");
});
