import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Marked } from "marked";
import { parse } from "parse5";
import { repository } from "../support/project.js";

const read = (name) => readFileSync(join(repository, name), "utf8");

export const spec = parse(read("spec.emu"));

/** The elements named `tagName` below a parse5 node, in document order. */
export function elements(node, tagName) {
  return (node.childNodes ?? []).flatMap((child) => [
    ...(child.tagName === tagName ? [child] : []),
    ...elements(child, tagName),
  ]);
}

export const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join("");

export const attribute = (node, name) => node.attrs.find((item) => item.name === name)?.value;

/** The operations that the proposal adds, each with the text of its steps. */
export const specOperations = elements(spec, "emu-clause")
  .filter((clause) => attribute(clause, "type") && attribute(clause, "id").startsWith("sec-jsx-"))
  .map((clause) => ({
    name: /(\w+)\s*(?:\(|$)/.exec(textOf(elements(clause, "h1")[0]))[1],
    steps: elements(clause, "emu-alg").map(textOf).join(""),
  }));

/** As ecmarkup shows it: without the indentation of the first line. */
function dedent(text) {
  const [, indent] = /^\n( *)/.exec(text);
  return text.replaceAll(`\n${indent}`, "\n").trim();
}

export const specBlocks = elements(spec, "pre")
  .flatMap((pre) => elements(pre, "code"))
  .map((code) => dedent(textOf(code)));

export const explainerBlocks = [];
const marked = new Marked();
marked.walkTokens(marked.lexer(read("explainer.md")), (token) => {
  if (token.type === "code") explainerBlocks.push(token.text);
});
