import type { Span } from "../nodes.ts";

/**
 * The code from `start` to `end` without its JSX, and with the same syntax around it.
 * `openLiterals` has two offsets for each literal that holds `end`: its start, and that of the code
 * in its braces. `literals` are sorted by start, and may have gaps.
 */
export function withoutJsx(
  source: string,
  start: number,
  end: number,
  literals: readonly (Span | undefined)[],
  openLiterals: readonly number[] = [],
): string {
  let text = "";
  let position = start;
  let open = 0;
  function replace(from: number, to: number, standIn: string): void {
    if (from < position) return;
    text += source.slice(position, from) + standIn;
    position = to;
  }
  function replaceOpenBefore(offset: number): void {
    while ((openLiterals[open] ?? offset) < offset) {
      replace(openLiterals[open++] as number, openLiterals[open++] as number, "[");
    }
  }
  for (const literal of literals) {
    if (!literal || literal.end > end) continue;
    replaceOpenBefore(literal.start);
    replace(literal.start, literal.end, " 0 ");
  }
  replaceOpenBefore(end);
  return text + source.slice(position, end);
}
