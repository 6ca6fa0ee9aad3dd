/**
 * No semicolon is inserted before a line that starts with `<`, so an element there is read as a
 * comparison, and a parser fails somewhere in its tags or text. This finds the real cause.
 */
import { isLineTerminator } from "../text/lines.ts";

/** What is known of a text after the scanner and a parser have read it. */
export interface Reading {
  source: string;
  /** Where the first syntax error from `offset` on is. Infinity if there is none. */
  errorFrom(offset: number): number;
  hasElementAt(offset: number): boolean;
}

/** Each trial costs a parse of the file. The error is seldom more than two such lines away. */
const maxTrials = 10;

/** Whether only blanks, or a comment, stand before `offset` in its line. */
export function startsLine(source: string, offset: number): boolean {
  let before = offset - 1;
  while (source[before] === " " || source[before] === "\t") before--;
  return isLineTerminator(source.charCodeAt(before)) || source.endsWith("*/", before + 1);
}

/**
 * Of the `<` at `operators`, the one that needs a semicolon before it: a syntax error follows it,
 * and with the semicolon it starts an element, and that error is gone.
 */
export function findMissingSemicolon(
  file: Reading,
  operators: number[],
  read: (source: string) => Reading,
): number | undefined {
  const { source } = file;
  const error = operators[0] === undefined ? Infinity : file.errorFrom(operators[0]);
  if (error === Infinity) return undefined;
  const candidates = operators.filter((offset) => offset <= error).slice(-maxTrials);
  return candidates.find((offset) => {
    const mended = read(`${source.slice(0, offset)};${source.slice(offset)}`);
    return mended.hasElementAt(offset + 1) && mended.errorFrom(offset) > error + 1;
  });
}
