import { describe } from "vitest";
import { nodeOf } from "../../tools/install-node.ts";
import { resolvingProjects } from "../loader/resolving.js";
import { testProjects } from "../loader/suite.js";

// The unit tests meet Node 20, whose hooks run in a thread.
describe.each(["node24", "node26"])("%s", (name) => testProjects(nodeOf(name), resolvingProjects));
