// sec-jsx-jsxnamestring and sec-jsx-tags
import {
  type Evaluator,
  GetV,
  GetValue,
  ResolveBinding,
  ResolveThisBinding,
  Value,
} from "@engine262/engine262";
import { Q } from "./completions.ts";
import type { JSXClosingElement, JSXName } from "./nodes.ts";

export function JSXNameString(node: JSXName): string {
  switch (node.type) {
    case "JSXIdentifier":
      return node.sourceText;
    case "JSXMemberBase":
      return JSXNameString(node.JSXIdentifier);
    case "JSXNamespacedName": {
      const namespace = JSXNameString(node.first);
      const name = JSXNameString(node.second);
      return `${namespace}:${name}`;
    }
    case "JSXMemberExpression": {
      const base = JSXNameString(node.base);
      const name = JSXNameString(node.JSXIdentifier);
      return `${base}.${name}`;
    }
    case "JSXOpeningElement":
    case "JSXClosingElement":
      return JSXNameString(node.JSXElementName);
  }
}

function IsJSXStringTag(name: string): boolean {
  if (name === "this") return false;
  if (name.includes("-")) return true;
  if (name.charCodeAt(0) >= 0x61 && name.charCodeAt(0) <= 0x7a) return true;
  return false;
}

export function* JSXTagEvaluation(node: Exclude<JSXName, JSXClosingElement>): Evaluator<Value> {
  switch (node.type) {
    case "JSXOpeningElement":
      return Q(yield* JSXTagEvaluation(node.JSXElementName));
    case "JSXIdentifier": {
      const name = JSXNameString(node);
      if (IsJSXStringTag(name)) return Value(name);
      return Q(yield* ResolveJSXName(name, node.strict));
    }
    case "JSXNamespacedName":
      return Value(JSXNameString(node));
    case "JSXMemberBase": {
      const name = JSXNameString(node.JSXIdentifier);
      return Q(yield* ResolveJSXName(name, node.strict));
    }
    case "JSXMemberExpression": {
      if (node.base.type === "JSXMemberBase") {
        const base = Q(yield* JSXTagEvaluation(node.base));
        const name = JSXNameString(node.JSXIdentifier);
        return Q(yield* GetV(base, name));
      }
      // The steps are the same, but the production is another, and needs tests of its own.
      const base = Q(yield* JSXTagEvaluation(node.base));
      const name = JSXNameString(node.JSXIdentifier);
      return Q(yield* GetV(base, name));
    }
  }
}

/** The engine's ResolveBinding has to be told whether the code is strict. */
function* ResolveJSXName(name: string, strict: boolean): Evaluator<Value> {
  if (name === "this") return Q(ResolveThisBinding());
  const reference = Q(yield* ResolveBinding(name, strict));
  return Q(yield* GetValue(reference));
}
