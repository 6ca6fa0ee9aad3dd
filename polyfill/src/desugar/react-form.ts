import type { JSXLiteral, ParsedSource } from "../syntax/nodes.ts";
import type { ElementFacts, ElementForm, ElementFrame } from "./form.ts";
import { SignificantJSXChildren } from "./text.ts";

/** What a file with JSX imports under the React switch. */
export const reactRuntime = "native-jsx/react/runtime";

/** Children written one by one need no keys. */
function hasWrittenList(node: JSXLiteral): boolean {
  const children = SignificantJSXChildren(node.children);
  return children.length > 1 || children[0]?.type === "JSXSpreadChild";
}

/** The form of the React switch: each literal is a call that gives it a prototype for React. */
export function reactForm(
  { source, sourceType }: ParsedSource,
  { treeShakable = false }: { treeShakable?: boolean },
): ElementForm {
  let name = "$jsx";
  while (source.includes(name)) name += "_";
  // A file with neither kind of module syntax counts as CommonJS, but Vite and Rollup lack `require`.
  const isModule =
    sourceType === "module" || (treeShakable && !/\b(?:require|module|exports)\b/.test(source));
  const prelude = isModule
    ? `import { jsx as ${name}, jsxs as ${name}s } from "${reactRuntime}"; `
    : `var { jsx: ${name}, jsxs: ${name}s } = require("${reactRuntime}"); `;

  function frame({ node, stringTag, isExpression, isTopLevel }: ElementFacts): ElementFrame {
    const pure = treeShakable && isTopLevel ? "/*#__PURE__*/ " : "";
    const callee = hasWrittenList(node) ? `${name}s` : name;
    return {
      open: `${isExpression ? "(" : ""}${pure}${callee}(${stringTag ?? ""}`,
      afterTag: ", {",
      close: isExpression ? " }))" : " })",
    };
  }

  return { prelude, frame };
}
