import { createRequire } from "node:module";
import { join } from "node:path";
import { nodeOf } from "../../tools/install-node.ts";
import { repository } from "../support/project.js";

function version(major, node) {
  const folder = join(repository, "polyfill/test/babel", String(major));
  return { major, node, folder, require: createRequire(join(folder, "package.json")) };
}

/** Each Babel, and a Node that it supports. */
export const versions = [version(7, process.execPath), version(8, nodeOf("node24"))];
