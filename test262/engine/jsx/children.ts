// sec-jsx-children
import {
  ArrayAccumulation,
  ArrayCreate,
  CreateDataPropertyOrThrow,
  type Evaluator,
  F,
  GetValue,
  type ObjectValue,
  ToString,
  type Value,
  X,
} from "@engine262/engine262";
import { Q } from "./completions.ts";
import { Evaluation, IsAnonymousFunctionDefinition, NamedEvaluation } from "./ecma262.ts";
import type { AnyNode, JSXChild } from "./nodes.ts";
import { JSXTextValue } from "./text.ts";

export function SignificantJSXChildren(node: JSXChild[] | JSXChild): AnyNode[] {
  if (Array.isArray(node)) return node.flatMap((child) => SignificantJSXChildren(child));
  switch (node.type) {
    case "JSXText":
      if (JSXTextValue(node) === "") return [];
      return [node];
    case "JSXSelfClosingElement":
    case "JSXElement":
      return [node];
    case "JSXFragment":
      return [node];
    case "{ }":
      return [];
    case "{ AssignmentExpression }":
      return [node.AssignmentExpression];
    case "{ SpreadElement }":
      return [node.SpreadElement];
  }
}

export function* JSXChildrenEvaluation(element: ObjectValue, children: AnyNode[]): Evaluator<void> {
  if (children[0] === undefined) return;
  let value: Value;
  if (children.length === 1 && children[0].type !== "SpreadElement") {
    const onlyChild = children[0];
    if (IsAnonymousFunctionDefinition(onlyChild)) {
      value = Q(yield* NamedEvaluation(onlyChild, "children"));
    } else {
      const valueRef = Q(yield* Evaluation(onlyChild));
      value = Q(yield* GetValue(valueRef));
    }
  } else {
    value = X(ArrayCreate(0));
    let nextIndex = 0;
    for (const child of children) {
      if (child.type === "SpreadElement") {
        nextIndex = Q(yield* ArrayAccumulation(child, value, nextIndex));
      } else {
        const childRef = Q(yield* Evaluation(child));
        const childValue = Q(yield* GetValue(childRef));
        X(CreateDataPropertyOrThrow(value, X(ToString(F(nextIndex))), childValue));
        nextIndex += 1;
      }
    }
  }
  X(CreateDataPropertyOrThrow(element, "children", value));
}
