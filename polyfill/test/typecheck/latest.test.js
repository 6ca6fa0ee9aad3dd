import { describe } from "vitest";
import { commandSuite } from "./command-suite.js";
import { declarationSuite } from "./declaration-suite.js";
import { editorSuite } from "./editor-suite.js";
import { languageSuite } from "./language-suite.js";
import { manualSuite } from "./manual-suite.js";
import { latest } from "./support.js";

describe("the types of JSX", () => languageSuite(latest));
describe("native-jsx check", () => commandSuite(latest));
describe("native-jsx build --declaration", () => declarationSuite(latest));
describe("docs/typescript.md", () => manualSuite(latest));
describe("native-jsx lsp", () => editorSuite(latest));
