import type { JSXChild } from "../../syntax/nodes.ts";
import { DecodeJSXCharacterReferences } from "../../syntax/static-semantics.ts";
import { isLineTerminator } from "../../text/lines.ts";

const isBlank = (code: number): boolean => code === 0x20 || code === 0x09;

/** One pass, since a regular expression for trailing blanks takes quadratic time. */
export function TrimJSXText(text: string): string {
  let result = "";
  let start = 0;
  for (let index = 0; index <= text.length; index++) {
    const isLastLine = index === text.length;
    if (!isLastLine && !isLineTerminator(text.charCodeAt(index))) continue;
    let end = index;
    if (start > 0) while (start < end && isBlank(text.charCodeAt(start))) start++;
    if (!isLastLine) while (start < end && isBlank(text.charCodeAt(end - 1))) end--;
    if (start < end) result += (result && " ") + text.slice(start, end);
    start = index + 1;
  }
  return result;
}

export function JSXTextValue(raw: string): string {
  return DecodeJSXCharacterReferences(TrimJSXText(raw));
}

const isSignificant = ({ type }: JSXChild): boolean => type !== "JSXEmptyBraces";

/** The scanner has left out the text that does not count. */
export function SignificantJSXChildren(children: readonly JSXChild[]): readonly JSXChild[] {
  return children.every(isSignificant) ? children : children.filter(isSignificant);
}

const mayNeedEscaping = /[^ !#-[\]-~]/;

/** A string literal on one line: U+2028 and U+2029 are valid in one, but count as line ends. */
export function stringLiteral(value: string): string {
  if (!mayNeedEscaping.test(value)) return `"${value}"`;
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, (end) =>
    end === "\u2028" ? "\\u2028" : "\\u2029",
  );
}
