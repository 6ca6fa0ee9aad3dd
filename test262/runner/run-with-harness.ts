import { fileURLToPath } from "node:url";
import { runInBatch } from "./batch.ts";
import { shellEngine } from "./engine.ts";
import type { RunTests } from "./host.ts";
import { compileEach } from "./in-engine/protocol.ts";
import { runInHarness } from "./test262-harness.ts";

const withLoader = ["--import", import.meta.resolve("native-jsx/register")];
const preprocessor = fileURLToPath(new URL("preprocessor.ts", import.meta.url));

const runScripts = runInHarness([`--preprocessor=${preprocessor}`], withLoader);

// test262-harness cannot run modules on Node, so their source goes to the loader as it is.
const runModule = runInBatch(
  compileEach(({ text }) => text),
  shellEngine("node.ts", process.execPath, withLoader),
);

/** Runs the built package on this Node, with a process for each test and mode. */
export const runWithHarness: RunTests = async (tests) => {
  const modules = tests.filter(({ flags }) => flags.includes("module"));
  const verdicts = await runScripts(tests.filter((test) => !modules.includes(test)));
  for (const test of modules) verdicts.push(...(await runModule([test])));
  return verdicts;
};
