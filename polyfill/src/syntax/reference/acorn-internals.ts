/** Types for the members of acorn and acorn-jsx that plugins use but their typings leave out. */
import type * as acorn from "acorn";
import type { Span } from "../nodes.ts";
import type { JSXIdentifier, JSXName } from "./grammar.ts";

export type TokenType = acorn.TokenType;
export interface TokenContext {
  preserveSpace: boolean;
}
export type Location = acorn.Position | undefined;

/** A node under construction. */
export type Draft = Span & Record<string, unknown>;

/** A fragment's opening tag has no name. */
export type OpeningTag = Span & { name?: JSXName; selfClosing: boolean };

export interface Scope {
  flags: number;
  var: string[];
  lexical: string[];
  functions: string[];
}

export interface InternalParser {
  options: acorn.Options;
  input: string;
  pos: number;
  curLine: number;
  lineStart: number;
  type: TokenType;
  value: unknown;
  start: number;
  end: number;
  startLoc: Location;
  context: TokenContext[];
  exprAllowed: boolean;
  awaitIdentPos: number;

  parse(): acorn.Program;
  raise(offset: number, message: string): never;
  currentScope(): Scope;
  currentThisScope(): Scope;
  declareName(name: string, bindingType: number, offset: number): void;
  curContext(): TokenContext;
  readRegexp(): void;
  readToken_slash(): void;
  getToken(): unknown;
  readToken(code: number): void;
  finishToken(type: TokenType, value?: unknown): void;
  fullCharCodeAtPos(): number;
  next(): void;
  eat(type: TokenType): boolean;
  canInsertSemicolon(): boolean;
  startNode(): Draft;
  startNodeAt(offset: number, location: Location): Draft;
  finishNode(node: Span, type: string): Draft;
  checkUnreserved(identifier: JSXIdentifier): void;
  parseExprAtom(): Span;
  parseExprAtomDefault(): Span;
  parseIdent(isPropertyName: boolean): Span;
  parseMaybeAssign(forInit?: unknown, errors?: unknown, afterLeft?: unknown): Span;
  parseYield(forInit: unknown): Draft;

  jsx_parseElement(): Span;
  jsx_parseElementName(): JSXName | "";
  jsx_parseAttribute(): Span;
  jsx_parseAttributeValue(): Span;
  jsx_parseEmptyExpression(): Span;
  jsx_parseText(): Span;
  jsx_parseOpeningElementAt(offset: number, location: Location): OpeningTag;
  jsx_parseClosingElementAt(offset: number, location: Location): Span & { name?: JSXName };
}

export interface InternalParserClass<Parser = InternalParser> {
  new (options: acorn.Options, input: string, offset?: number): Parser;
  prototype: Parser;
  acorn: typeof acorn & {
    keywordTypes: Record<string, TokenType>;
    isIdentifierStart(code: number, astral: boolean): boolean;
    isIdentifierChar(code: number, astral: boolean): boolean;
  };
  acornJsx: {
    tokTypes: Record<"jsxName" | "jsxText" | "jsxTagStart" | "jsxTagEnd", TokenType>;
    tokContexts: Record<"tc_oTag" | "tc_cTag" | "tc_expr", TokenContext>;
  };
}
