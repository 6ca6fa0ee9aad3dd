import { lineTerminatorSequence, type Position, positionAt } from "./lines.ts";

/** What is wrong, and where. `syntaxError` makes an Error of it. */
export interface Diagnostic {
  offset: number;
  reason: string;
  /** Where the element that the error concerns was opened. */
  openedAt?: number;
}

export interface PositionedSyntaxError extends SyntaxError, Position {
  filename: string;
  offset: number;
  /** The cause alone, without the position and the code frame. */
  reason: string;
}

export function isPositioned(error: unknown): error is PositionedSyntaxError {
  return error instanceof SyntaxError && "reason" in error && "offset" in error;
}

const frameWidth = 100;

// They could drive the terminal that prints the message. `\p{Cc}` would slow each start of the loader.
const controls = /[^\t -~\xA0-\uFFFF]/g;

/** A line and the one before it, with a caret. Long lines are cut to the part near the caret. */
function codeFrame(source: string, { line, column }: Position): string {
  const lines = source.replace(/^\uFEFF/, "").split(lineTerminatorSequence, line);
  const left = column > frameWidth ? column - frameWidth / 2 : 0;
  const excerpt = (number: number): string =>
    (lines[number - 1] ?? "").slice(left, left + frameWidth).replace(controls, "\uFFFD");
  const gutter = (label: number | ""): string => `${String(label).padStart(String(line).length)} |`;
  const indent = excerpt(line)
    .slice(0, column - 1 - left)
    .replace(/[^\t]/g, " ");
  const before = line > 1 ? `  ${gutter(line - 1)} ${excerpt(line - 1)}\n` : "";
  return `${before}> ${gutter(line)} ${excerpt(line)}\n  ${gutter("")} ${indent}^`;
}

export function syntaxError(
  source: string,
  filename: string,
  { offset, reason, openedAt }: Diagnostic,
): PositionedSyntaxError {
  const position = positionAt(source, offset);
  const place = ({ line, column }: Position): string => `${filename}:${line}:${column}`;
  let message = `${place(position)}: ${reason}\n\n${codeFrame(source, position)}`;
  if (openedAt !== undefined) {
    const opened = positionAt(source, openedAt);
    message += `\n\nThe element was opened at ${place(opened)}\n\n${codeFrame(source, opened)}`;
  }
  return Object.assign(new SyntaxError(message), { filename, offset, reason, ...position });
}
