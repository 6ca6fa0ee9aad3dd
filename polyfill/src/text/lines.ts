export const lineTerminatorSequence = /\r\n|[\n\r\u2028\u2029]/g;

export function isLineTerminator(code: number): boolean {
  return code === 0x0a || code === 0x0d || code === 0x2028 || code === 0x2029;
}

/** The offset at which each line starts. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  // Nearly all text has LF alone, which is found several times as fast.
  if (!text.includes("\r") && !text.includes("\u2028") && !text.includes("\u2029")) {
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
      starts.push(end + 1);
    }
    return starts;
  }
  const lineEnd = new RegExp(lineTerminatorSequence);
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

/** Both count from 1, the column in UTF-16 code units, as in editors and stack traces. */
export interface Position {
  line: number;
  column: number;
}

export function positionAt(text: string, offset: number): Position {
  const starts = lineStarts(text.slice(0, offset));
  const byteOrderMark = starts.length === 1 && offset > 0 && text.startsWith("\uFEFF") ? 1 : 0;
  return { line: starts.length, column: offset - (starts.at(-1) ?? 0) - byteOrderMark + 1 };
}
