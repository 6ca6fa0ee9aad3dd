import { fileURLToPath } from "node:url";
import { runInBatch } from "../runner/batch.ts";
import { shellEngine } from "../runner/engine.ts";
import type { Host, RunTests } from "../runner/host.ts";
import { compileEach } from "../runner/in-engine/protocol.ts";
import { runInHarness } from "../runner/test262-harness.ts";

const withLoader = ["--import", import.meta.resolve("native-jsx/register")];
const preprocessor = fileURLToPath(new URL("support/preprocessor.ts", import.meta.url));

const runScripts = runInHarness([`--preprocessor=${preprocessor}`], withLoader);

// test262-harness cannot run modules on Node, so their source goes to the loader as it is.
const runModule = runInBatch(
  compileEach(({ text }) => text),
  shellEngine("node.ts", process.execPath, withLoader),
);

/** Runs the built package on this Node, with a process for each test and mode. */
const run: RunTests = async (tests) => {
  const modules = tests.filter(({ flags }) => flags.includes("module"));
  const verdicts = await runScripts(tests.filter((test) => !modules.includes(test)));
  for (const test of modules) verdicts.push(...(await runModule([test])));
  return verdicts;
};

export default {
  title: "Polyfill in test262-harness",
  kind: "polyfill",
  version: `Node ${process.versions.node}`,
  options: "transform() with classicScript as the preprocessor; native-jsx/register for modules",
  run,
} satisfies Host;
