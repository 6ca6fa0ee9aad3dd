/** What the scanner builds. A file may hold millions, so they are fewer and flatter than ESTree's. */
import type { Integers } from "../text/integers.ts";
import type { Span } from "../text/splicer.ts";
import type { Tokens } from "./tokens.ts";

export type { Span };

/** Its span has the quotes or braces. Text that is only indentation gets no node. */
export interface Leaf<Type extends string> extends Span {
  type: Type;
}

export interface JSXAttribute extends Span {
  type: "JSXAttribute";
  /** A JSXNameString, as is an element's. */
  name: string;
  nameEnd: number;
  value: JSXAttributeValue | undefined;
}

export type JSXAttributeValue = Leaf<"JSXString" | "JSXBraces"> | JSXLiteral;

export type JSXChild = Leaf<"JSXText" | "JSXBraces" | "JSXEmptyBraces" | "JSXSpread"> | JSXLiteral;

/** An element, or a fragment, whose name is "". */
export interface JSXLiteral extends Span {
  type: "JSXLiteral";
  name: string;
  nameStart: number;
  nameEnd: number;
  /** Where the name starts in the closing tag, or -1. */
  closingNameStart: number;
  /** Only in TSX. */
  typeArguments: Span | undefined;
  attributes: readonly (JSXAttribute | Leaf<"JSXSpread">)[];
  children: readonly JSXChild[];
}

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
  tokenStarts?: Integers | undefined;
  /** Those tokens. It may cost a second scan. */
  readTokens(): Tokens;
}
