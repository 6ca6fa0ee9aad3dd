import type { Span } from "../syntax/nodes.ts";
import { isLineTerminator } from "./lines.ts";

/**
 * Hears of each stretch of the output, in order. A copied one corresponds to the source character
 * by character; a written one, as a whole.
 */
export type PieceListener = (
  outputStart: number,
  sourceStart: number,
  length: number,
  copied: boolean,
) => void;

/** V8 joins strings lazily, and a part costs more memory than its text. */
const maxUnjoined = 1 << 16;

/** Moves through the source once, keeping, dropping and inserting text. No line end is lost. */
export class Editor {
  private joined = "";
  private output = "";
  private position = 0;
  private readonly source: string;
  private readonly listener: PieceListener | undefined;

  constructor(source: string, listener?: PieceListener) {
    this.source = source;
    this.listener = listener;
  }

  private append(text: string, sourceStart: number, copied: boolean): void {
    if (text.length === 0) return;
    this.listener?.(this.joined.length + this.output.length, sourceStart, text.length, copied);
    this.output += text;
    if (this.output.length < maxUnjoined) return;
    this.joined += flat(this.output);
    this.output = "";
  }

  get code(): string {
    return flat(this.joined + this.output);
  }

  /** Inserts `text`, which holds no line end, on behalf of the source at `origin`. */
  write(text: string, origin: number = this.position): void {
    this.append(text, origin, false);
  }

  /** Ends what stands for `span`. Coverage tools ask where a function's last character came from. */
  writeEnd(text: string, { start, end }: Span): void {
    const outputStart = this.joined.length + this.output.length;
    this.listener?.(outputStart, start, text.length - 1, false);
    this.listener?.(outputStart + text.length - 1, end - 1, 1, false);
    this.output += text;
  }

  keepTo(end: number): void {
    if (end > this.position)
      this.append(this.source.slice(this.position, end), this.position, true);
    this.position = end;
  }

  /** Drops the source up to `end`, but for its line ends and the indentation after the last. */
  dropTo(end: number): void {
    const { source } = this;
    for (let index = this.position; index < end; index++) {
      if (!isLineTerminator(source.charCodeAt(index))) continue;
      this.position = index;
      while (index < end && isLayout(source.charCodeAt(index))) index++;
      this.keepTo(index);
      // A CR must not meet the LF of a later line, or the two would count as one.
      if (source.charCodeAt(index - 1) === 0x0d) this.write(" ");
    }
    this.position = end;
  }
}

/** A match makes V8 join the string now and free its parts. That is faster than an array's join. */
export function flat(text: string): string {
  /^/.test(text);
  return text;
}

export function isLayout(code: number): boolean {
  return code === 0x20 || code === 0x09 || isLineTerminator(code);
}
