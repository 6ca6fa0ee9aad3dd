/** Where each kind of token ends. Every function takes the offset at which the token starts. */
import { isLineTerminator } from "../../text/lines.ts";

export const enum Kind {
  /** Part of a name. Whatever is neither ASCII nor blank counts, as only an engine could object. */
  Word,
  Digit,
  Blank,
  Opener,
  Closer,
  Separator,
  Quote,
  Backtick,
  Backslash,
  GreaterThan,
  Dot,
  Bang,
  At,
  /** An operator that groups to the right. */
  RightOperator,
  Operator,
  // These may start a comment.
  Slash,
  LessThan,
  Sign,
}

/** Comparing numbers is faster than comparing strings of one character. */
export const enum Code {
  Dot = 0x2e,
  Slash = 0x2f,
  Colon = 0x3a,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
}

export const kinds = new Uint8Array(0x10000);
for (const [kind, characters] of [
  [Kind.Digit, "0123456789"],
  [Kind.Blank, " \t\n\v\f\r\xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff"],
  [Kind.Opener, "([{"],
  [Kind.Closer, ")]}"],
  [Kind.Separator, ",;"],
  [Kind.Quote, "'\""],
  [Kind.Backtick, "`"],
  [Kind.Backslash, "\\"],
  [Kind.Slash, "/"],
  [Kind.LessThan, "<"],
  [Kind.GreaterThan, ">"],
  [Kind.Dot, "."],
  [Kind.Sign, "+-"],
  [Kind.Bang, "!"],
  [Kind.At, "@"],
  [Kind.RightOperator, "=?:"],
  [Kind.Operator, "*%&|^~"],
] as const) {
  for (const character of characters) kinds[character.charCodeAt(0)] = kind;
}
kinds.fill(Kind.Blank, 0x2000, 0x200b);

/** Where a match of the sticky `pattern` ends, or -1. */
export function matchEnd(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : -1;
}

export const number = /[\w.]+/y;
export const escapedName = /(?:\\u\{\w*\}|[\w$\\]|[^\0-\x7f\s])+/y;

const restOfLine = /.*/y;

export const lineEnd = (source: string, start: number): number =>
  matchEnd(restOfLine, source, start);

export function holdsLineEnd(source: string, start: number, end: number): boolean {
  for (let index = start; index < end; index++) {
    if (isLineTerminator(source.charCodeAt(index))) return true;
  }
  return false;
}

/** Skips blanks and comments. */
export function triviaEnd(source: string, start: number): number {
  const { length } = source;
  let index = start;
  while (index < length) {
    const code = source.charCodeAt(index);
    if (code === 0x20 || kinds[code] === Kind.Blank) index++;
    else if (code !== 0x2f) break;
    else if (source[index + 1] === "/") index = lineEnd(source, index);
    else if (source[index + 1] !== "*") break;
    else index = (source.indexOf("*/", index + 2) + 1 || length - 1) + 1;
  }
  return index;
}

/** Skips spaces, tabs and line ends, but only if there is a line end among them. */
export function indentationEnd(source: string, start: number): number {
  let hasLineEnd = false;
  for (let index = start; index < source.length; index++) {
    const code = source.charCodeAt(index);
    if (code === 0x20 || code === 0x09) continue;
    if (!isLineTerminator(code)) return hasLineEnd ? index : start;
    hasLineEnd = true;
  }
  return start;
}

export function wordEnd(source: string, start: number): number {
  const { length } = source;
  let index = start + 1;
  while (index < length && (kinds[source.charCodeAt(index)] as Kind) <= Kind.Digit) index++;
  return index;
}

/** -1 if the line ends first. */
export function stringEnd(source: string, start: number): number {
  const quote = source.charCodeAt(start);
  for (let index = start + 1; index < source.length; index++) {
    const code = source.charCodeAt(index);
    if (code === quote) return index + 1;
    if (code === 0x5c) index += source.startsWith("\r\n", index + 1) ? 2 : 1;
    else if (code === 0x0a || code === 0x0d) break;
  }
  return -1;
}

/** -1 if the line ends first. */
export function regularExpressionEnd(source: string, start: number): number {
  let inClass = false;
  for (let index = start + 1; index < source.length; index++) {
    const character = source[index];
    if (isLineTerminator(source.charCodeAt(index))) break;
    if (character === "\\") index++;
    else if (character === "[" || character === "]") inClass = character === "[";
    else if (character === "/" && !inClass) return wordEnd(source, index);
  }
  return -1;
}

/** From a `` ` `` or `}` to just after the next `` ` `` or `${`, or to the end of the file. */
export function templateTextEnd(source: string, start: number): number {
  for (let index = start + 1; index < source.length; index++) {
    const code = source.charCodeAt(index);
    if (code === 0x60) return index + 1;
    if (code === 0x24 && source[index + 1] === "{") return index + 2;
    if (code === 0x5c) index++;
  }
  return source.length;
}

const jsxIdentifier = /[\p{ID_Start}$_][\p{ID_Continue}$\p{Join_Control}-]*/uy;

/** Whether the `<` at `start` is followed by a `/` that starts no comment. */
export function startsClosingTag(source: string, start: number): boolean {
  return source[start + 1] === "/" && source[start + 2] !== "*" && source[start + 2] !== "/";
}

/** -1 if no JSXIdentifier starts here. */
export function jsxIdentifierEnd(source: string, start: number): number {
  // Nearly all are ASCII, for which a loop is faster.
  for (let index = start; index < source.length; index++) {
    const code = source.charCodeAt(index);
    const letter = code | 0x20;
    if (letter >= 0x61 && letter <= 0x7a) continue;
    if (code === 0x2d || (kinds[code] as Kind) <= Kind.Digit) break;
    return index > start ? index : -1;
  }
  return matchEnd(jsxIdentifier, source, start);
}

// What only the first line may hold: a byte-order mark, a hashbang, or Annex B's `-->` comment.
const firstLineOnly = /\uFEFF?(?:(?:#!|[ \t]*-->).*(?:\r\n|[\s\S])?)?/y;
const continuesExpression =
  /[([`*/%,?=<>&|^]|!=|\.(?!\d)|\+(?!\+)|-(?!-)|in(?:stanceof)?(?![\w$])/y;

export const firstLineEnd = (source: string): number => matchEnd(firstLineOnly, source, 0);

/** The end of the last directive, such as `"use strict"`, or 0. */
export function directivesEnd(source: string): number {
  let end = 0;
  let start = triviaEnd(source, firstLineEnd(source));
  while (kinds[source.charCodeAt(start)] === Kind.Quote) {
    const quoteEnd = stringEnd(source, start);
    if (quoteEnd < 0) break;
    const next = triviaEnd(source, quoteEnd);
    const endsLine = holdsLineEnd(source, quoteEnd, next);
    if (source[next] === ";") end = next + 1;
    else if (endsLine && matchEnd(continuesExpression, source, next) < 0) end = quoteEnd;
    else break;
    start = triviaEnd(source, end);
  }
  return end;
}
