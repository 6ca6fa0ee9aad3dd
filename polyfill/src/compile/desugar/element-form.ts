import type { JSXLiteral } from "../../syntax/nodes.ts";

export interface ElementFacts {
  node: JSXLiteral;
  /** The tag as a string literal, or undefined where the tag is a reference. */
  stringTag: string | undefined;
  hasSpreadAttribute: boolean;
  /** Whether there is an attribute or a child that counts. */
  hasProperties: boolean;
  /** Whether it stands as an expression, not directly as a child or an attribute's value. */
  isExpression: boolean;
  /** Whether it seems to stand outside every function. False unless the scanner was asked. */
  isTopLevel: boolean;
}

/**
 * The text around an element's parts, none of it with a line end. The desugarer writes
 * `open`, a tag that is a reference, the type arguments, `afterTag`, the properties, `close`.
 */
export interface ElementFrame {
  open: string;
  /** Follows `open`, but maps to the tag's name rather than to the `<`. */
  beforeTag?: string;
  /** If given, it and the type arguments are written. Otherwise they are dropped. */
  beforeTypeArguments?: string;
  afterTag: string;
  close: string;
}

/** What an element is written as: an object literal to run it, or a typed call to check it. */
export interface ElementForm {
  /** Statements for the top of a file that holds JSX, on one line. */
  prelude: string;
  frame(element: ElementFacts): ElementFrame;
  /** Text to write before and after the property of a named attribute. */
  aroundAttribute?(name: string): readonly [string, string] | undefined;
  /** Moves the `children` key of a list from the opening tag's line to the first child's. */
  childrenKeyAtFirstChild?: boolean;
}
