/** Reads a type from tokens, as far as decorator metadata depends on it. Oxc checks the syntax later. */
import type { Tokens } from "../../syntax/tokens.ts";

export type TypeNode =
  /** A literal counts as its keyword, such as `string`. */
  | { kind: "keyword"; name: string; isLiteral?: boolean }
  /** Without an element if it is a tuple, or `readonly`. */
  | { kind: "array"; element?: TypeNode }
  | { kind: "function" | "constructor" | "callable object" }
  /** The members of a conditional type are its two results. */
  | { kind: "union" | "intersection" | "conditional"; members: TypeNode[] }
  | Reference
  | { kind: "typeof" | "keyof"; of: TypeNode }
  | { kind: "indexed"; of: TypeNode; index: TypeNode }
  | { kind: "other" };

export interface Reference {
  kind: "reference";
  at: number;
  path: string[];
  typeArguments: TypeNode[];
}

const other: TypeNode = { kind: "other" };
const keyword = (name: string): TypeNode => ({ kind: "keyword", name });
const keywords =
  /^(?:string|number|bigint|boolean|symbol|void|undefined|null|never|any|unknown|object)$/;
const angles: Record<string, number> = { "<": 1, "<<": 2, ">": -1, ">=": -1 };

/** The token after the `<…>` at `open`. */
export function afterAngles(tokens: Tokens, open: number): number {
  let at = open;
  for (let depth = 0; tokens.at(at); at = tokens.after(at)) {
    depth += Object.hasOwn(angles, tokens.at(at)) ? (angles[tokens.at(at)] as number) : 0;
    if (depth <= 0) return at + 1;
  }
  return at;
}

/** The keyword for the type of a literal, if the token at `at` is one. */
export function literalType(tokens: Tokens, at: number): string | undefined {
  const text = tokens.at(at);
  if (tokens.isString(at) || text.startsWith("`")) return "string";
  if (/^\d/.test(text)) return text.endsWith("n") ? "bigint" : "number";
  return text === "true" || text === "false" ? "boolean" : undefined;
}

/** Whether the members in the braces at `open` include a call signature. */
export function hasCallSignature(tokens: Tokens, open: number): boolean {
  for (let at = open + 1; at < tokens.after(open) - 1; ) {
    const startsMember = /^[{;,]$/.test(tokens.at(at - 1)) || tokens.startsLine(at);
    if (startsMember && (tokens.is(at, "(") || tokens.is(at, "<"))) return true;
    if (tokens.is(at, ":")) at = new TypeReader(tokens, at + 1).skip();
    else at = tokens.is(at, "<") ? afterAngles(tokens, at) : tokens.after(at);
  }
  return false;
}

/** The names in the `<…>` at `open`, and the token at which they end. */
export function typeParameters(tokens: Tokens, open: number): { names: number[]; end: number } {
  const names: number[] = [];
  let at = open;
  while (tokens.is(at, at === open ? "<" : ",") && tokens.isName(at + 1)) {
    at++;
    while (tokens.isName(at + 1) && !tokens.is(at + 1, "extends")) at++;
    names.push(at++);
    if (tokens.is(at, "extends")) at = new TypeReader(tokens, at + 1).skip();
    if (tokens.is(at, "=")) at = new TypeReader(tokens, at + 1).skip();
  }
  return { names, end: at > open && tokens.is(at, ",") ? at + 1 : at };
}

/** In an expression: the token after the type arguments or parameters at `open`, or after a mere `<`. */
export function afterLessThan(tokens: Tokens, open: number): number {
  let at = open;
  do at = new TypeReader(tokens, at + 1).skip();
  while (tokens.is(at, ","));
  if (tokens.is(at, ">")) return at + 1;
  // Only an arrow function has parameters, and no operand stands before it.
  const { end } = typeParameters(tokens, open);
  return /^(?:[=?:]|=>|async|function)$/.test(tokens.at(open - 1)) ? end + 1 : open + 1;
}

export class TypeReader {
  /** The next token. */
  at: number;
  private readonly tokens: Tokens;

  constructor(tokens: Tokens, at: number) {
    this.tokens = tokens;
    this.at = at;
  }

  private eat(text: string): boolean {
    const isThere = this.tokens.is(this.at, text);
    if (isThere) this.at++;
    return isThere;
  }

  private goesOnWith(text: string): boolean {
    return this.tokens.is(this.at, text) && !this.tokens.startsLine(this.at);
  }

  /** Returns the token after the type. */
  skip(): number {
    this.type();
    return this.at;
  }

  type(): TypeNode {
    const { tokens } = this;
    const special = this.predicate() ?? this.signature();
    if (special) return special;
    const type = this.list("union", "|", () =>
      this.list("intersection", "&", () => this.operand()),
    );
    if (!this.goesOnWith("extends")) return type;
    while (tokens.at(this.at) && !this.eat("?")) {
      this.at = tokens.is(this.at, "<") ? afterAngles(tokens, this.at) : tokens.after(this.at);
    }
    const whenTrue = this.type();
    this.eat(":");
    return { kind: "conditional", members: [whenTrue, this.type()] };
  }

  /** `x is T`, `asserts x` or `asserts x is T`. */
  private predicate(): TypeNode | undefined {
    const { tokens, at } = this;
    if (!tokens.isName(at) || !tokens.isName(at + 1) || tokens.startsLine(at + 1)) return undefined;
    const asserts = tokens.is(at, "asserts") && !tokens.is(at + 1, "is");
    if (!asserts && !tokens.is(at + 1, "is")) return undefined;
    this.at += asserts ? 2 : 1;
    if (this.goesOnWith("is") && this.eat("is")) this.type();
    return keyword(asserts ? "void" : "boolean");
  }

  private signature(): TypeNode | undefined {
    const { tokens } = this;
    let at = tokens.is(this.at, "abstract", "new") ? this.at + 1 : this.at;
    const kind = tokens.is(at, "new") ? "constructor" : "function";
    if (kind === "constructor") at++;
    if (tokens.is(at, "<")) at = afterAngles(tokens, at);
    if (!tokens.is(at, "(") || !tokens.is(tokens.after(at), "=>")) return undefined;
    this.at = tokens.after(at) + 1;
    this.type();
    return { kind };
  }

  private list(kind: "union" | "intersection", operator: string, read: () => TypeNode): TypeNode {
    this.eat(operator);
    const members = [read()];
    while (this.eat(operator)) members.push(read());
    return members.length > 1 ? { kind, members } : (members[0] as TypeNode);
  }

  private operand(): TypeNode {
    const { tokens } = this;
    if (this.eat("readonly")) return this.operand() && { kind: "array" };
    if (this.eat("keyof")) return { kind: "keyof", of: this.operand() };
    if (this.eat("unique")) return this.operand() && other;
    let type = this.primary();
    while (this.goesOnWith("[")) {
      type = tokens.is(this.at + 1, "]")
        ? { kind: "array", element: type }
        : { kind: "indexed", of: type, index: new TypeReader(tokens, this.at + 1).type() };
      this.at = tokens.after(this.at);
    }
    return type;
  }

  private primary(): TypeNode {
    const { tokens } = this;
    if (this.eat("typeof")) return { kind: "typeof", of: this.primary() };
    // As in `-.5`.
    this.eat("-");
    this.eat(".");
    const { at } = this;
    const text = tokens.at(at);
    this.at = tokens.after(at);
    if (text === "(") return new TypeReader(tokens, at + 1).type();
    if (text === "[") return { kind: "array" };
    if (text === "{") return hasCallSignature(tokens, at) ? { kind: "callable object" } : other;
    const literal = literalType(tokens, at);
    if (literal) return { kind: "keyword", name: literal, isLiteral: true };
    if (keywords.test(text) && !tokens.is(this.at, ".")) return keyword(text);
    if (text === "import") this.at = tokens.after(this.at);
    const path = [text];
    while (this.eat(".")) path.push(tokens.at(this.at++));
    const typeArguments = this.typeArguments();
    return text === "import" || text === "this"
      ? other
      : { kind: "reference", at, path, typeArguments };
  }

  private typeArguments(): TypeNode[] {
    const { tokens, at } = this;
    if (!this.goesOnWith("<") && !this.goesOnWith("<<")) return [];
    const found: TypeNode[] = [];
    if (this.eat("<")) {
      do found.push(this.type());
      while (this.eat(","));
    }
    this.at = afterAngles(tokens, at);
    return found;
  }
}
