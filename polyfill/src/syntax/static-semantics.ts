/** The operations of the spec that give names and text their values. */
import html4AndApos from "acorn-jsx/xhtml.js";
import { isLineTerminator } from "../text/lines.ts";
import type { JSXChild } from "./nodes.ts";

const named = new Map(Object.entries(html4AndApos));
const reference = /&(?:#([0-9]+)|#x([0-9a-fA-F]+)|([a-zA-Z0-9]+));/g;

/** The character for one match of `reference`, or the match itself if it stands for none. */
function JSXReferencedCodePoint(
  text: string,
  decimal?: string,
  hex?: string,
  name?: string,
): string {
  if (name) return named.get(name) ?? text;
  const codePoint = Number(decimal ?? `0x${hex}`);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : text;
}

export function DecodeJSXCharacterReferences(text: string): string {
  return text.includes("&") ? text.replace(reference, JSXReferencedCodePoint) : text;
}

/** The value of a quoted attribute value, given its source text with the quotes. */
export function JSXStringValue(raw: string): string {
  const text = raw.slice(1, -1);
  return DecodeJSXCharacterReferences(text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);
}

/**
 * Whether the tag is its name as a string, as opposed to the value that the name refers to.
 * `name` is a JSXNameString, which for a fragment is "".
 */
export function IsJSXStringTag(name: string): boolean {
  if (name === "") return true;
  const first = name.charAt(0);
  const isLowercase = first >= "a" && first <= "z" && name !== "this";
  return isLowercase ? !name.includes(".") : name.includes("-") || name.includes(":");
}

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
