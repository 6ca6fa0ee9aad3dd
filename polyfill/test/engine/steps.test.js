import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { addHooks, engineCommit } from "../../../test262/engine/hooks.ts";
import { specOperations } from "../spec/documents.js";
import { repository } from "../support/project.js";

const folder = join(repository, "test262/engine/jsx");
const source = readdirSync(folder)
  .filter((name) => name !== "ecma262.ts")
  .map((name) => readFileSync(join(folder, name), "utf8"))
  .join("\n");

/** The `?` and `!` calls, and those of the proposal's own operations. A loop may stand for a run. */
function callsIn(text) {
  const calls = text.match(/[?!] \w+|\b\w*JSX\w+(?=\(| of\b)/g) ?? [];
  const isOperation = (call) =>
    /^[?!]/.test(call) || specOperations.some(({ name }) => name === call);
  return calls.filter(isOperation).filter((call, index, all) => call !== all[index - 1]);
}

test.each(specOperations)(
  "$name is a function that makes the calls of its steps, in order",
  ({ name, steps }) => {
    const [, body] = new RegExp(`function\\*? ${name}\\((.*?)^}`, "ms").exec(source);
    const inSpecNotation = body
      .replaceAll(" ? ", " then ")
      .replace(/\bQ\((?:yield\* )?/g, "? ")
      .replace(/\bX\(/g, "! ");
    expect(callsIn(inSpecNotation)).toEqual(callsIn(steps));
  },
);

test("the calls of a step are found", () => {
  const steps = "Let _a_ be ? JSXTagEvaluation of |JSXElementName|. Perform ! F(JSXSymbol()).";
  expect(callsIn(steps)).toEqual(["? JSXTagEvaluation", "! F", "JSXSymbol"]);
});

test("the extension imports nothing but the engine and itself", () => {
  const imported = [...source.matchAll(/ from "(.*)"/g)].map(([, specifier]) => specifier);
  const outside = new Set(imported.filter((specifier) => !specifier.startsWith("./")));
  expect([...outside].sort()).toEqual(["../hooks.ts", "@engine262/engine262"]);
});

const engine = readFileSync(
  join(repository, "node_modules/@engine262/engine262/lib/engine262.mjs"),
  "utf8",
);

test.each([
  ["another commit", engineCommit, "abc123", /has changed: it is at abc123, not at d553e7b/],
  ["a place gone", "  nextToken() {", "  readToken() {", /"HTML-like comments" fits in 0 places/],
  ["a place twice", "  skipSpace() {", "  nextToken() {", /"HTML-like comments" fits in 2 places/],
])("an engine with %s is refused", (_, find, replace, message) => {
  expect(() => addHooks(engine.replace(find, replace))).toThrow(message);
});
