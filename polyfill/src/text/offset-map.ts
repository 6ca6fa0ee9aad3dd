import { Integers, lastAtOrBefore } from "./integers.ts";

/** A stretch of the output, up to the start of the next piece. */
export interface Piece {
  outputStart: number;
  sourceStart: number;
  /** A copied piece matches the source character by character; a written one, only as a whole. */
  copied: boolean;
}

/** Where each part of an output comes from in the source. */
export class OffsetMap {
  /** Where each piece starts, in ascending order. */
  readonly outputs: Integers;
  /** Where each piece comes from. For a written one it holds `~offset`, which is negative. */
  readonly sources: Integers;
  /** If so, a piece starts at each token and never at a blank, as a source map wants it. */
  readonly isByToken: boolean;
  /** A source map is led through this one in order, so most offsets lie in the piece of the last. */
  private lastAsked = 0;

  private constructor(outputs: Integers, sources: Integers, isByToken: boolean) {
    this.outputs = outputs;
    this.sources = sources;
    this.isByToken = isByToken;
  }

  static empty(isByToken: boolean, capacity?: number): OffsetMap {
    return new OffsetMap(new Integers(capacity), new Integers(capacity), isByToken);
  }

  /** The map of a source that is still as it was. It is by token if their starts are given. */
  static identity(tokens?: Integers): OffsetMap {
    const starts = tokens ?? new Integers(1);
    if (!tokens) starts.push(0);
    return new OffsetMap(starts, starts, tokens !== undefined);
  }

  add(outputStart: number, sourceStart: number, copied: boolean): void {
    this.outputs.push(outputStart);
    this.sources.push(copied ? sourceStart : ~sourceStart);
  }

  private piece(index: number): Piece {
    const source = this.sources.items[index] ?? 0;
    const outputStart = this.outputs.items[index] ?? 0;
    return { outputStart, sourceStart: source < 0 ? ~source : source, copied: source >= 0 };
  }

  pieceAt(offset: number): Piece {
    return this.piece(lastAtOrBefore(this.outputs.items, offset, this.outputs.length));
  }

  /** Whether no piece ends between `start` and `end`. */
  isOnePiece(start: number, end: number): boolean {
    return this.pieceAt(start).outputStart === this.pieceAt(end - 1).outputStart;
  }

  /** Where the character at `offset` comes from. */
  toSource(offset: number): number {
    const { outputs, sources } = this;
    if (outputs === sources) return offset;
    const { items, length } = outputs;
    let index = this.lastAsked;
    if (
      offset < (items[index] as number) ||
      index + 1 >= length ||
      offset >= (items[index + 1] as number)
    ) {
      this.lastAsked = index = lastAtOrBefore(items, offset, length);
    }
    const source = sources.items[index] ?? 0;
    return source < 0 ? ~source : source + Math.max(0, offset - (outputs.items[index] ?? 0));
  }

  /** Where the source's character at `offset` went, if it was copied to an output of `length`. */
  toOutput(offset: number, length: number): number | undefined {
    for (let index = this.outputs.length - 1, end = length; index >= 0; index--) {
      const { outputStart, sourceStart, copied } = this.piece(index);
      const result = outputStart + offset - sourceStart;
      if (copied && sourceStart <= offset) return result < end ? result : undefined;
      end = outputStart;
    }
    return undefined;
  }
}
