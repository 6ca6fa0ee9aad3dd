import type { JSXLiteral, ParsedSource } from "../../syntax/nodes.ts";
import { SignificantJSXChildren } from "../../syntax/static-semantics.ts";
import type { ElementFacts, ElementForm, ElementFrame } from "./element-form.ts";
import { unusedName } from "./symbol.ts";

/** What a file with JSX imports under the React switch. */
export const reactRuntime = "native-jsx/react/runtime";

/** Children written one by one need no keys. */
function hasWrittenList(node: JSXLiteral): boolean {
  const children = SignificantJSXChildren(node.children);
  return children.length > 1 || children[0]?.type === "JSXSpread";
}

/**
 * A file with neither kind of module syntax counts as CommonJS. But Vite and Rollup lack `require`,
 * so for a bundler it imports the runtime.
 */
export function becomesModule({ sourceType, literals, readTokens }: ParsedSource): boolean {
  if (sourceType === "module" || literals.length === 0) return false;
  return ["require", "module", "exports"].every((name) => readTokens().find(name).length === 0);
}

/** The form of the React switch: each literal is a call that gives it a prototype for React. */
export function reactForm(
  parsed: ParsedSource,
  { treeShakable = false }: { treeShakable?: boolean },
): ElementForm {
  const name = unusedName(parsed);
  const isModule = parsed.sourceType === "module" || (treeShakable && becomesModule(parsed));
  const prelude = isModule
    ? `import * as ${name} from "${reactRuntime}"; `
    : `var ${name} = require("${reactRuntime}"); `;

  function frame(element: ElementFacts): ElementFrame {
    const { stringTag = "", isExpression } = element;
    const pure = treeShakable && element.isTopLevel ? "/*#__PURE__*/ " : "";
    // By these two names Fast Refresh knows that a value such as `styled.div` is a component.
    const callee = `${name}.${hasWrittenList(element.node) ? "jsxs" : "jsx"}`;
    return {
      open: `${isExpression ? "(" : ""}${pure}${callee}(${stringTag}`,
      afterTag: ", {",
      close: ` }${element.hasSpreadAttribute ? ", true" : ""})${isExpression ? ")" : ""}`,
    };
  }

  return { prelude, frame };
}
