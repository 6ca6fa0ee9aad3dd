import { join } from "node:path";
import { describe } from "vitest";
import { commandSuite } from "../typecheck/command-suite.js";
import { declarationSuite } from "../typecheck/declaration-suite.js";
import { editorSuite } from "../typecheck/editor-suite.js";
import { languageSuite } from "../typecheck/language-suite.js";
import { manualSuite } from "../typecheck/manual-suite.js";
import { neovimSuite } from "../typecheck/neovim-suite.js";
import { pluginSuite } from "../typecheck/plugin-suite.js";
import { latest } from "../typecheck/support.js";

// The oldest version that is supported, and the last that runs in process.
describe.each(["typescript5", "typescript6"])("with %s", (name) => {
  const compiler = join(import.meta.dirname, "node_modules", name);
  languageSuite(compiler);
  commandSuite(compiler);
  declarationSuite(compiler);
  manualSuite(compiler);
  describe("the plugin", () => {
    editorSuite(compiler);
    pluginSuite(compiler);
    neovimSuite(compiler);
  });
});

describe("with the latest", () => neovimSuite(latest));
