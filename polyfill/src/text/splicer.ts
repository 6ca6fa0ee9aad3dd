/** The one way to edit code: the result comes with its offsets in the source. */
import { isLineTerminator } from "./lines.ts";
import { OffsetMap } from "./offset-map.ts";

export interface Span {
  start: number;
  end: number;
}

/** Code, and where its parts come from if anyone is going to ask. */
export interface MappedCode {
  code: string;
  offsets?: OffsetMap | undefined;
}

/** Replaces the code from `start` to `end` with `text`. */
export interface Edit extends Span {
  text: string;
}

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** V8 joins strings lazily, and a part costs more memory than its text. */
const maxUnjoined = 1 << 16;

/** Moves through its input once, keeping, dropping and inserting text. */
export class Splicer {
  private joined = "";
  private output = "";
  private position = 0;
  /** The first piece of the input's map that has not been passed. */
  private nextPiece = 0;
  private readonly input: string;
  private readonly inputOffsets: OffsetMap | undefined;
  private readonly offsets: OffsetMap | undefined;

  constructor({ code, offsets }: MappedCode) {
    this.input = code;
    this.inputOffsets = offsets;
    const capacity = offsets?.isByToken ? code.length >> 1 : undefined;
    this.offsets = offsets && OffsetMap.empty(offsets.isByToken, capacity);
  }

  get result(): MappedCode {
    return { code: flat(this.joined + this.output), offsets: this.offsets };
  }

  private append(text: string): void {
    this.output += text;
    if (this.output.length < maxUnjoined) return;
    this.joined += flat(this.output);
    this.output = "";
  }

  /** Inserts `text` on behalf of the input at `origin`. */
  write(text: string, origin: number = this.position): void {
    if (text.length === 0) return;
    const outputStart = this.joined.length + this.output.length;
    this.offsets?.add(outputStart, this.inputOffsets?.toSource(origin) ?? 0, false);
    this.append(text);
  }

  /** Ends what stands for `span`. Coverage tools ask where a function's last character came from. */
  writeEnd(text: string, { start, end }: Span): void {
    const outputStart = this.joined.length + this.output.length;
    const { offsets, inputOffsets } = this;
    offsets?.add(outputStart, inputOffsets?.toSource(start) ?? 0, false);
    offsets?.add(outputStart + text.length - 1, inputOffsets?.toSource(end - 1) ?? 0, false);
    this.output += text;
  }

  keepTo(end: number): void {
    if (end > this.position) {
      if (this.offsets && this.inputOffsets) this.keepPieces(this.inputOffsets, this.offsets, end);
      this.append(this.input.slice(this.position, end));
    }
    this.position = end;
  }

  private keepPieces(from: OffsetMap, to: OffsetMap, end: number): void {
    const { position } = this;
    const shift = this.joined.length + this.output.length - position;
    const { items: starts, length } = from.outputs;
    const sources = from.sources.items;
    let next = this.nextPiece;
    while (next < length && (starts[next] as number) < position) next++;
    if (!from.isByToken && (next === length || starts[next] !== position)) {
      to.add(position + shift, from.toSource(position), (sources[next - 1] as number) >= 0);
    }
    for (; next < length && (starts[next] as number) < end; next++) {
      to.outputs.push((starts[next] as number) + shift);
      to.sources.push(sources[next] as number);
    }
    this.nextPiece = next;
  }

  /** Drops the input up to `end`, but for its line ends and the indentation after the last. */
  dropTo(end: number): void {
    const { input } = this;
    for (let index = this.position; index < end; index++) {
      if (!isLineTerminator(input.charCodeAt(index))) continue;
      this.position = index;
      while (index < end && isLayout(input.charCodeAt(index))) index++;
      this.keepTo(index);
      // A CR must not meet the LF of a later line, or the two would count as one.
      if (input.charCodeAt(index - 1) === 0x0d) this.write(" ");
    }
    this.position = end;
  }

  /** Keeps the input up to the edit, and makes it. One that begins in an earlier edit is left out. */
  apply({ start, end, text }: Edit): void {
    if (start < this.position) return;
    this.keepTo(start);
    // A coverage tool would count an inserted helper that has a place in the source map.
    if (start === end && this.offsets?.isByToken) this.append(text);
    else this.write(text);
    this.position = end;
  }
}

/** Makes all `edits`. At one offset, insertions come first and keep their order. */
export function splice(input: MappedCode, edits: readonly Edit[]): MappedCode {
  if (edits.length === 0) return { code: input.code, offsets: input.offsets };
  const splicer = new Splicer(input);
  const replaces = ({ start, end }: Edit): number => Number(end > start);
  const inOrder = edits.toSorted((a, b) => a.start - b.start || replaces(a) - replaces(b));
  for (const edit of inOrder) splicer.apply(edit);
  splicer.keepTo(input.code.length);
  return splicer.result;
}

/** A match makes V8 join the string now and free its parts. That is faster than an array's join. */
export function flat(text: string): string {
  /^/.test(text);
  return text;
}

export function isLayout(code: number): boolean {
  return code === 0x20 || code === 0x09 || isLineTerminator(code);
}
