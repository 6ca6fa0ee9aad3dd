/** The code around and inside a file's JSX as one row of tokens, for finding what holds an element. */
import type { JSXLiteral, ParsedSource, Span } from "../syntax/nodes.ts";
import { IsJSXStringTag } from "../syntax/static-semantics.ts";

/** A word, a punctuator, a component's tag as `<Name`, or a literal that stands as an expression. */
type Token = string | JSXLiteral;

/** What braces hold, in JSX or in a template, comes out in parentheses. */
function tokensOf({ source, literals, readTokens }: ParsedSource): Token[] {
  const scanned = readTokens();
  const tokens: Token[] = [];
  let nextLiteral = 0;
  let next = 0;

  function words(start: number, end: number): void {
    for (; next < scanned.texts.length && scanned.start(next) < end; next++) {
      if (scanned.start(next) < start) continue;
      const text = scanned.at(next);
      const resumesTemplate = text.length > 1 && text[0] === "}";
      tokens.push(resumesTemplate ? ")" : text);
      if (text.endsWith("${")) tokens.push("(");
    }
  }

  function code({ start, end }: Span): void {
    let position = start;
    tokens.push("(");
    for (
      let literal = literals[nextLiteral];
      literal && literal.start < end;
      literal = literals[nextLiteral]
    ) {
      nextLiteral++;
      words(position, literal.start);
      tokens.push(literal);
      element(literal);
      position = literal.end;
    }
    words(position, end);
    tokens.push(")");
  }

  function element(node: JSXLiteral): void {
    if (!IsJSXStringTag(node.name)) tokens.push(`<${node.name}`);
    for (const item of [...node.attributes, ...node.children]) {
      const part = item.type === "JSXAttribute" ? item.value : item;
      if (!part || part.type === "JSXString" || part.type === "JSXText") continue;
      if (part.type === "JSXLiteral") element(part);
      else code({ start: part.start + 1, end: part.end - 1 });
    }
  }

  code({ start: 0, end: source.length });
  return tokens;
}

export const words = (list: string): Set<string> => new Set(list.split(" "));
export const isName = (text: string): boolean => /^[#$_\p{ID_Start}]/u.test(text);
export const isAssignment = (text: string): boolean => /^(?:\?\?|\|\||&&)?=$/.test(text);
export const opening = words("( [ {");
export const closing = words(") ] }");
const notInType = words("; ) ] } const let var return");

/** A file's tokens with their brackets matched. Places are indices of tokens. */
export class Outline {
  readonly tokens: Token[];
  /** For each bracket, the other of its pair. */
  private readonly partners = new Map<number, number>();
  /** What the file calls `toDOM`. */
  private readonly toDOM = words("toDOM");

  constructor(parsed: ParsedSource) {
    this.tokens = tokensOf(parsed);
    const open: number[] = [];
    this.tokens.forEach((_, index) => {
      if (opening.has(this.at(index))) open.push(index);
      if (this.at(index) === "toDOM" && this.at(index + 1) === "as")
        this.toDOM.add(this.at(index + 2));
      const start = closing.has(this.at(index)) ? open.pop() : undefined;
      if (start !== undefined) this.partners.set(start, index).set(index, start);
    });
  }

  /** Empty for a literal. */
  at(index: number): string {
    const token = this.tokens[index];
    return typeof token === "string" ? token : "";
  }

  literals(start: number, end: number): JSXLiteral[] {
    return this.tokens.slice(start, end).filter((token) => typeof token !== "string");
  }

  /** The element in `toDOM(<a />)`, if such a call starts at `index`. */
  nodeAt(index: number): JSXLiteral | undefined {
    if (this.at(index + 1) === "." && this.at(index + 2) === "toDOM") return this.nodeAt(index + 2);
    if (!this.toDOM.has(this.at(index)) || this.at(index + 1) !== "(") return undefined;
    let argument = index + 2;
    while (this.at(argument) === "(") argument++;
    return this.literals(argument, argument + 1)[0];
  }

  afterBrackets(index: number): number {
    return (this.partners.get(index) ?? this.tokens.length) + 1;
  }

  /** Where the brackets that close at `index` open, or `index` if none do. */
  bracketsStart(index: number): number {
    return Math.min(index, this.partners.get(index) ?? index);
  }

  afterTypeParameters(index: number): number {
    if (this.at(index) !== "<") return index;
    // A comparison soon meets what no type holds.
    for (let depth = 0, end = index; this.at(end) && !notInType.has(this.at(end)); end++) {
      if (opening.has(this.at(end))) end = this.afterBrackets(end) - 1;
      else if (this.at(end) === "<") depth++;
      else if (this.at(end) === ">" && --depth === 0) return end + 1;
    }
    return index;
  }

  /** What follows the parameters, if some start at `index`. */
  afterParameters(index: number): string {
    const start = this.afterTypeParameters(index);
    return this.at(start) === "(" ? this.at(this.afterBrackets(start)) : "";
  }
}
