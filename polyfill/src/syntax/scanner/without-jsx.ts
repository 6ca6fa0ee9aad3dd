import { type Edit, type Span, splice } from "../../text/splicer.ts";

/**
 * The code from `start` to `end` without its JSX, and with the same syntax around it.
 * `openLiterals` has two offsets for each literal that holds `end`: its start, and that of the code
 * in its braces. `literals` may have gaps.
 */
export function withoutJsx(
  source: string,
  start: number,
  end: number,
  literals: readonly (Span | undefined)[],
  openLiterals: readonly number[] = [],
): string {
  const edits: Edit[] = [];
  const replace = (from: number, to: number, text: string): void => {
    if (from >= start && to <= end) edits.push({ start: from - start, end: to - start, text });
  };
  for (let index = 0; index < openLiterals.length; index += 2) {
    replace(openLiterals[index] as number, openLiterals[index + 1] as number, "[");
  }
  for (const literal of literals) if (literal) replace(literal.start, literal.end, " 0 ");
  return splice({ code: source.slice(start, end) }, edits).code;
}
