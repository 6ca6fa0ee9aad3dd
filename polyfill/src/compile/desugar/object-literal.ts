import type { ParsedSource } from "../../syntax/nodes.ts";
import { flat } from "../../text/splicer.ts";
import type { ElementFacts, ElementForm, ElementFrame } from "./element-form.ts";
import { JSXSymbol } from "./symbol.ts";

/**
 * The form that runs. With `treeShakable`, top-level elements become calls marked as pure, since
 * bundlers keep an unused object literal that has a computed key.
 */
export function objectLiteralForm(parsed: ParsedSource, treeShakable = false): ElementForm {
  const { prelude, expression } = JSXSymbol(parsed);
  const key = `[${expression}]`;
  // Holds the tag while the properties are evaluated. A variable would not survive recursion.
  const defineTagLast = `((tag, props) => ({ ...props, ${key}: tag }))`;

  // Made once, as each part of a string costs time when the output is joined.
  const beforeStringTag = flat(` ${key}: `);
  const beforeReference = flat(`{ ${key}: `);

  function JSXTagEvaluation(element: ElementFacts): ElementFrame {
    const { stringTag, hasSpreadAttribute, hasProperties, isExpression } = element;
    const left = isExpression ? "(" : "";
    const right = isExpression ? ")" : "";
    const comma = hasProperties ? "," : "";
    const isPureCall = treeShakable && element.isTopLevel;
    if (isPureCall || (hasSpreadAttribute && !stringTag)) {
      const open = `${left}${isPureCall ? "/*#__PURE__*/ " : ""}${defineTagLast}(${stringTag ?? ""}`;
      return { open, afterTag: ", {", close: ` })${right}` };
    }
    const end = isExpression ? " })" : " }";
    // Evaluating a string cannot be observed, and without a spread neither can defining first.
    return stringTag
      ? {
          open: isExpression ? "({" : "{",
          afterTag: "",
          close: comma + beforeStringTag + stringTag + end,
        }
      : { open: left + beforeReference, afterTag: comma, close: end };
  }

  return { prelude, frame: JSXTagEvaluation };
}
