// sec-jsx-attributes
import {
  CopyDataProperties,
  CreateDataPropertyOrThrow,
  type Evaluator,
  GetValue,
  type ObjectValue,
  Value,
  X,
} from "@engine262/engine262";
import { Q } from "./completions.ts";
import { Evaluation, IsAnonymousFunctionDefinition, NamedEvaluation } from "./ecma262.ts";
import type { JSXAttribute, JSXAttributeValue, JSXOpeningElement } from "./nodes.ts";
import { JSXNameString } from "./tags.ts";
import { JSXStringValue } from "./text.ts";

export function* JSXAttributeEvaluation(
  node: JSXOpeningElement | JSXAttribute[] | JSXAttribute,
  element: ObjectValue,
): Evaluator<void> {
  if (Array.isArray(node)) {
    for (const attribute of node) Q(yield* JSXAttributeEvaluation(attribute, element));
    return;
  }
  switch (node.type) {
    case "JSXOpeningElement":
      if (node.JSXAttributes.length > 0) {
        Q(yield* JSXAttributeEvaluation(node.JSXAttributes, element));
      }
      return;
    case "JSXAttribute : name": {
      const name = JSXNameString(node.JSXAttributeName);
      X(CreateDataPropertyOrThrow(element, name, Value.true));
      return;
    }
    case "JSXAttribute : name = value": {
      const name = JSXNameString(node.JSXAttributeName);
      const value = Q(yield* JSXAttributeValueEvaluation(node.JSXAttributeValue, name));
      X(CreateDataPropertyOrThrow(element, name, value));
      return;
    }
    case "JSXAttribute : { ... }": {
      const sourceRef = Q(yield* Evaluation(node.AssignmentExpression));
      const source = Q(yield* GetValue(sourceRef));
      Q(yield* CopyDataProperties(element, source, []));
      return;
    }
  }
}

function* JSXAttributeValueEvaluation(node: JSXAttributeValue, name: string): Evaluator<Value> {
  switch (node.type) {
    case "JSXString":
      return Value(JSXStringValue(node));
    case "{ AssignmentExpression }": {
      if (IsAnonymousFunctionDefinition(node.AssignmentExpression)) {
        return Q(yield* NamedEvaluation(node.AssignmentExpression, name));
      }
      const valueRef = Q(yield* Evaluation(node.AssignmentExpression));
      return Q(yield* GetValue(valueRef));
    }
    case "JSXSelfClosingElement":
    case "JSXElement":
      return Q(yield* Evaluation(node)) as Value;
    case "JSXFragment":
      return Q(yield* Evaluation(node)) as Value;
  }
}
