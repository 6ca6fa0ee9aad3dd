import { lastAtOrBefore } from "../compile/desugar/search.ts";
import { Integers } from "../syntax/integers.ts";
import type { PieceListener } from "./splicer.ts";

/** Pairs of offsets, sorted by the one in the output. */
export class Mappings {
  readonly output: Integers;
  readonly source: Integers;

  constructor(capacity?: number) {
    this.output = new Integers(capacity);
    this.source = new Integers(capacity);
  }

  add(output: number, source: number): void {
    this.output.push(output);
    this.source.push(source);
  }

  /**
   * Adds a pair for each written piece, and for each of the `tokens` in a copied one. Stack traces
   * give a pair's own column, and coverage tools need a pair for the last token of a function too.
   */
  listener(tokens: Integers): PieceListener {
    const { items, length: count } = tokens;
    let next = 0;
    return (outputStart, sourceStart, length, copied) => {
      if (!copied) return this.add(outputStart, sourceStart);
      for (; next < count; next++) {
        const offset = items[next] as number;
        if (offset >= sourceStart + length) break;
        if (offset >= sourceStart) this.add(outputStart + offset - sourceStart, offset);
      }
    };
  }

  /** Where the token at `outputOffset` starts in the source. */
  originalOffset(outputOffset: number): number {
    const { items, length } = this.output;
    const index = lastAtOrBefore(items.subarray(0, length), outputOffset, Number);
    return length > 0 ? (this.source.items[index] as number) : 0;
  }
}
