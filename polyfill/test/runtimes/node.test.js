import { describe } from "vitest";
import { nodeOf } from "../../tools/install-node.ts";
import { testRunCommand } from "../cli/run-suite.js";
import { hookProjects } from "../loader/projects.js";
import { testLoader, testProjects } from "../loader/suite.js";

// 22.13 has a `require` that fails in the hooks thread.
describe.each(["node20", "node22-early", "node22", "node24", "node26"])("%s", (name) => {
  testLoader(nodeOf(name), Number(/\d+/.exec(name)[0]));
});

// Each side of the release from which the loader uses `registerHooks`, and of that in which
// Node first gave the real `require` to CommonJS from such a hook.
describe.each(["node24.10", "node24.11.1", "node26.1", "node26.2"])("%s", (name) => {
  testProjects(nodeOf(name), hookProjects);
});

// The unit tests meet Node 20, where the command starts a child. Here it becomes the program.
describe("the command on node24", () => testRunCommand(nodeOf("node24")));
