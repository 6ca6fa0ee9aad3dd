/** What the scanner builds of ESTree's JSX nodes. acorn-jsx's nodes have more. */
import type { Integers } from "./integers.ts";

export interface Span {
  start: number;
  end: number;
}

export interface JSXIdentifier extends Span {
  type: "JSXIdentifier";
  name: string;
}

export interface JSXNamespacedName extends Span {
  type: "JSXNamespacedName";
  namespace: JSXIdentifier;
  name: JSXIdentifier;
}

export interface JSXMemberExpression extends Span {
  type: "JSXMemberExpression";
  object: JSXIdentifier | JSXMemberExpression;
  property: JSXIdentifier;
}

export type JSXName = JSXIdentifier | JSXNamespacedName | JSXMemberExpression;

export interface JSXExpressionContainer extends Span {
  type: "JSXExpressionContainer";
  expression: Span & { type: string };
}

export interface JSXSpreadChild extends Span {
  type: "JSXSpreadChild";
  expression: Span;
}

/** The scanner makes none for text that is only indentation, of which TrimJSXText leaves nothing. */
export interface JSXText extends Span {
  type: "JSXText";
}

export interface JSXString extends Span {
  type: "Literal";
}

export type JSXAttributeValue = JSXString | JSXExpressionContainer | JSXLiteral;

export interface JSXAttribute extends Span {
  type: "JSXAttribute";
  name: JSXIdentifier | JSXNamespacedName;
  value: JSXAttributeValue | null;
}

export interface JSXSpreadAttribute extends Span {
  type: "JSXSpreadAttribute";
  argument: Span;
}

export interface JSXOpeningElement extends Span {
  name: JSXName;
  /** Only in TSX. */
  typeArguments?: Span | null;
  attributes: (JSXAttribute | JSXSpreadAttribute)[];
  selfClosing: boolean;
}

export type JSXChild = JSXText | JSXExpressionContainer | JSXSpreadChild | JSXLiteral;

export interface JSXElement extends Span {
  type: "JSXElement";
  openingElement: JSXOpeningElement;
  children: JSXChild[];
  closingElement: { name: Span } | null;
}

export interface JSXFragment extends Span {
  type: "JSXFragment";
  children: JSXChild[];
}

export type JSXLiteral = JSXElement | JSXFragment;

export type SourceType = "module" | "script" | "commonjs";

/** What the desugarer needs to know of a file. */
export interface ParsedSource {
  source: string;
  sourceType: SourceType;
  /** The literals that stand as expressions, not directly as a child or attribute value, by start. */
  literals: JSXLiteral[];
  /** Those of them that seem to stand outside every function, if that was asked. */
  topLevelLiterals: Set<JSXLiteral>;
  /** The end of the last directive, such as `"use strict"`, or 0. */
  directivesEnd: number;
  /** Where each token outside JSX and each part of a tag's name starts, if that was asked. */
  tokens?: Integers | undefined;
}
