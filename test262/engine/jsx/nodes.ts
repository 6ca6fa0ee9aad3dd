// The Parse Nodes of JSX. As in the engine, a chain production has no node of its own, and a
// left-recursive list is an array.
import type { ParseNode } from "@engine262/engine262";

interface Node<Type extends string> extends Omit<ParseNode.BaseParseNode, "type"> {
  type: Type;
}

export type AssignmentExpression = ParseNode.AssignmentExpressionOrHigher;
export type SpreadElement = ParseNode.SpreadElement;

export type JSXIdentifier = Node<"JSXIdentifier">;
export type JSXString = Node<"JSXString">;
export type JSXText = Node<"JSXText">;

export interface JSXSelfClosingElement extends Node<"JSXSelfClosingElement"> {
  JSXElementName: JSXElementName;
  JSXAttributes: JSXAttribute[];
}

export interface JSXOpeningElement extends Node<"JSXOpeningElement"> {
  JSXElementName: JSXElementName;
  JSXAttributes: JSXAttribute[];
}

export interface JSXClosingElement extends Node<"JSXClosingElement"> {
  JSXElementName: JSXElementName;
}

export interface JSXElement extends Node<"JSXElement"> {
  JSXOpeningElement: JSXOpeningElement;
  JSXChildren: JSXChild[];
  JSXClosingElement: JSXClosingElement;
}

export interface JSXFragment extends Node<"JSXFragment"> {
  JSXChildren: JSXChild[];
}

export type JSXInitializer = JSXSelfClosingElement | JSXElement | JSXFragment;

export type JSXElementName = JSXIdentifier | JSXNamespacedName | JSXMemberExpression;

export interface JSXNamespacedName extends Node<"JSXNamespacedName"> {
  first: JSXIdentifier;
  second: JSXIdentifier;
}

export interface JSXMemberExpression extends Node<"JSXMemberExpression"> {
  base: JSXMemberBase | JSXMemberExpression;
  JSXIdentifier: JSXIdentifier;
}

export interface JSXMemberBase extends Node<"JSXMemberBase"> {
  JSXIdentifier: JSXIdentifier;
}

export type JSXAttribute = BareAttribute | AttributeWithValue | SpreadAttribute;

export type JSXAttributeName = JSXIdentifier | JSXNamespacedName;

interface BareAttribute extends Node<"JSXAttribute : name"> {
  JSXAttributeName: JSXAttributeName;
}

interface AttributeWithValue extends Node<"JSXAttribute : name = value"> {
  JSXAttributeName: JSXAttributeName;
  JSXAttributeValue: JSXAttributeValue;
}

interface SpreadAttribute extends Node<"JSXAttribute : { ... }"> {
  AssignmentExpression: AssignmentExpression;
}

export type JSXAttributeValue = JSXString | BracedExpression | JSXInitializer;

export type JSXChild = JSXText | JSXInitializer | Node<"{ }"> | BracedExpression | BracedSpread;

export interface BracedExpression extends Node<"{ AssignmentExpression }"> {
  AssignmentExpression: AssignmentExpression;
}

interface BracedSpread extends Node<"{ SpreadElement }"> {
  SpreadElement: SpreadElement;
}

export type JSXName = JSXElementName | JSXMemberBase | JSXOpeningElement | JSXClosingElement;

export type JSXNode = JSXName | JSXAttribute | JSXAttributeValue | JSXChild;

export type AnyNode = JSXNode | ParseNode;
