import type { JSXLiteral, ParsedSource, Span } from "../syntax/nodes.ts";
import { IsJSXStringTag } from "../syntax/static-semantics.ts";

/** A word, a punctuator, a component's tag as `<Name`, or a literal that stands as an expression. */
export type Token = string | JSXLiteral;

const comment = /\/\/.*|\/\*[\s\S]*?\*\//;
const string = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`/;
const other = /[#$\p{ID_Continue}]+|=>|[!=]==?|[<>]=|(?:\?\?|\|\||&&)=|\S/u;
const substitution = /\$\{([^{}]*)\}/g;
const token = new RegExp(`${comment.source}|(${string.source}|${other.source})`, "gu");

/**
 * The code around and inside a file's JSX, with what each pair of braces holds in parentheses.
 * It is rough: a regular expression comes out as its characters, and a template in a template is lost.
 */
export function tokensOf({ source, literals }: ParsedSource): Token[] {
  const tokens: Token[] = [];
  let next = 0;

  function words(code: string): void {
    for (const [, text] of code.matchAll(token)) {
      if (!text) continue;
      tokens.push(text);
      if (text[0] !== "`") continue;
      for (const [, inner] of text.matchAll(substitution)) words(`(${inner})`);
    }
  }

  function code({ start, end }: Span): void {
    let position = start;
    tokens.push("(");
    for (let literal = literals[next]; literal && literal.start < end; literal = literals[next]) {
      next++;
      words(source.slice(position, literal.start));
      tokens.push(literal);
      element(literal);
      position = literal.end;
    }
    words(source.slice(position, end));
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
