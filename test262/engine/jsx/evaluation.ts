// sec-jsx-runtime-semantics-evaluation and sec-jsx-jsxsymbol
import {
  Call,
  CreateDataPropertyOrThrow,
  type Evaluator,
  intrinsics,
  OrdinaryObjectCreate,
  type SymbolValue,
  Value,
  X,
} from "@engine262/engine262";
import { JSXAttributeEvaluation } from "./attributes.ts";
import { JSXChildrenEvaluation, SignificantJSXChildren } from "./children.ts";
import { Q } from "./completions.ts";
import type { JSXInitializer, JSXText } from "./nodes.ts";
import { JSXTagEvaluation } from "./tags.ts";
import { JSXTextValue } from "./text.ts";

export function* Evaluation(node: JSXInitializer | JSXText): Evaluator<Value> {
  switch (node.type) {
    case "JSXSelfClosingElement": {
      const tag = Q(yield* JSXTagEvaluation(node.JSXElementName));
      const element = OrdinaryObjectCreate(intrinsics()["%Object.prototype%"]);
      if (node.JSXAttributes.length > 0) {
        Q(yield* JSXAttributeEvaluation(node.JSXAttributes, element));
      }
      X(CreateDataPropertyOrThrow(element, JSXSymbol(), tag));
      return element;
    }
    case "JSXElement": {
      const tag = Q(yield* JSXTagEvaluation(node.JSXOpeningElement));
      const element = OrdinaryObjectCreate(intrinsics()["%Object.prototype%"]);
      Q(yield* JSXAttributeEvaluation(node.JSXOpeningElement, element));
      if (node.JSXChildren.length > 0) {
        const children = SignificantJSXChildren(node.JSXChildren);
        Q(yield* JSXChildrenEvaluation(element, children));
      }
      X(CreateDataPropertyOrThrow(element, JSXSymbol(), tag));
      return element;
    }
    case "JSXFragment": {
      const element = OrdinaryObjectCreate(intrinsics()["%Object.prototype%"]);
      if (node.JSXChildren.length > 0) {
        const children = SignificantJSXChildren(node.JSXChildren);
        Q(yield* JSXChildrenEvaluation(element, children));
      }
      X(CreateDataPropertyOrThrow(element, JSXSymbol(), Value("")));
      return element;
    }
    case "JSXText":
      return Value(JSXTextValue(node));
  }
}

function JSXSymbol(): SymbolValue {
  return X(Call(intrinsics()["%Symbol.for%"], Value.undefined, [Value("jsx")])) as SymbolValue;
}
