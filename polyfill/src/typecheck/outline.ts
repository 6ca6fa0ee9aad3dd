import type { JSXLiteral } from "../syntax/nodes.ts";
import type { Token } from "./tokens.ts";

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

  constructor(tokens: Token[]) {
    this.tokens = tokens;
    const open: number[] = [];
    tokens.forEach((_, index) => {
      if (opening.has(this.at(index))) open.push(index);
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
