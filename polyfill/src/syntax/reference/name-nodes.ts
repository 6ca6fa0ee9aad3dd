/** The names in acorn-jsx's tree. */
import type { Span } from "../nodes.ts";

export interface JSXIdentifier extends Span {
  type: "JSXIdentifier";
  name: string;
}

interface JSXMemberExpression {
  type: "JSXMemberExpression";
  object: JSXIdentifier | JSXMemberExpression;
  property: JSXIdentifier;
}

export type JSXName =
  | JSXIdentifier
  | JSXMemberExpression
  | { type: "JSXNamespacedName"; namespace: JSXIdentifier; name: JSXIdentifier };

/** The parts of `a.b.c`, from the left. */
export function memberParts(name: JSXMemberExpression): [JSXIdentifier, ...JSXIdentifier[]] {
  const properties: JSXIdentifier[] = [];
  let object: JSXMemberExpression["object"] = name;
  for (; object.type === "JSXMemberExpression"; object = object.object) {
    properties.push(object.property);
  }
  return [object, ...properties.reverse()];
}

/** A name without the whitespace and comments between its tokens. A fragment has the name "". */
export function JSXNameString(name: JSXName | undefined): string {
  if (!name) return "";
  if (name.type === "JSXIdentifier") return name.name;
  if (name.type === "JSXNamespacedName") return `${name.namespace.name}:${name.name.name}`;
  return memberParts(name)
    .map((part) => part.name)
    .join(".");
}
