import { holdsLineEnd, Kind, kinds, matchEnd, stringEnd, triviaEnd } from "./characters.ts";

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
