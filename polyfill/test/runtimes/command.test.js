import { describe, expect, test } from "vitest";
import { nodeOf } from "../../tools/install-node.ts";
import { command } from "../cli/command.js";
import { testProcess } from "../cli/process-suite.js";
import { testPrompt } from "../cli/prompt-suite.js";
import { run } from "../support/project.js";

// The command leans on how Node starts its REPL and its test runner. The unit tests meet Node 20.
describe.each(["node22-early", "node26"])("the prompt on %s", (name) => testPrompt(nodeOf(name)));

// On the first the command starts a child, and on the second it becomes the program.
describe.each(["node20", "node26"])("the process on %s", (name) => testProcess(nodeOf(name)));

test("the descriptors that Node opens for itself do not make the command start a child", async () => {
  const { stdout } = await run(nodeOf("node26"), [command, "-p", "process.ppid"]);
  expect(Number(stdout)).toBe(process.pid);
});
