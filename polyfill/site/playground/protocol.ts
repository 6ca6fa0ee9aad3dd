// What the page and its sandboxed frame both know.
import * as core from "../../src/index.ts";
import * as dom from "../../src/render/dom.ts";
import * as html from "../../src/render/html.ts";

export const filename = "playground.jsx";

/** The global function that the frame offers to the loops of a program. */
export const loopGuard = "__checkLoop";

/** What runs the code. Each has a frame, in the script of that name. */
export type Implementation = "polyfill" | "native";

export interface CodeError {
  message: string;
  line?: number;
  column?: number;
}

/** From the frame to the page. A run ends with one value or error; more errors may follow. */
export type Report = { started: true } | { value: string } | { error: CodeError } | { log: string };

/** What a program can import, by specifier. */
export const offeredModules = new Map<string, object>([
  ["native-jsx", core],
  ["native-jsx/dom", dom],
  ["native-jsx/html", html],
]);

export function cannotImport(specifier: string): string {
  return `Cannot import "${specifier}". The playground offers ${[...offeredModules.keys()].join(", ")}.`;
}
