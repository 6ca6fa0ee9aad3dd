/** Oxc takes up to 3 kB of stack for a level, and a tenth of that for each link of `a + b.c`. */
export const enum Weight {
  Link = 1,
  Word = 5,
  Level = 10,
  Suspicious = 800 * Level,
}

/**
 * A pair of brackets, an element, or the file. It also bounds the height of its syntax tree, in
 * which every operator and word up to the next separator may nest. Oxc would crash on a tall one.
 */
export class Bracket {
  readonly outer: Bracket | undefined;
  readonly depth: number;
  readonly start: number;
  /** The `Next` that follows its closer. */
  readonly after: number;
  /** What nests even across separators, as `else` and the `<` of type arguments do. */
  floor: number;
  /** The operators and words since the last separator. */
  chain = 0;
  /** The tallest pair of brackets since the last separator. */
  private inner = 0;
  private tallest = 0;
  private tallestAt = 0;

  constructor(outer: Bracket | undefined, start: number, after: number, levels: number) {
    this.outer = outer;
    this.depth = outer ? outer.depth + 1 : 0;
    this.start = start;
    this.after = after;
    this.floor = levels * Weight.Level;
  }

  private measure(offset: number): void {
    const height = this.floor + this.chain + this.inner;
    if (height <= this.tallest) return;
    if (this.tallest <= Weight.Suspicious) this.tallestAt = offset;
    this.tallest = height;
  }

  separate(offset: number): void {
    this.measure(offset);
    this.chain = this.inner = 0;
  }

  /** Returns the bracket around it. */
  close(): Bracket {
    const { outer = this } = this;
    this.measure(this.start);
    outer.chain += Weight.Link;
    if (this.tallest > outer.inner) outer.inner = this.tallest;
    return outer;
  }

  /** Where the tree of the tokens up to `offset` may be too tall, if anywhere. */
  suspiciousAt(offset: number): number | undefined {
    let height = 0;
    for (let bracket: Bracket | undefined = this; bracket; bracket = bracket.outer) {
      bracket.measure(offset);
      height = Math.max(bracket.tallest, bracket.floor + bracket.chain + height);
      if (height > Weight.Suspicious) return bracket.tallestAt;
    }
    return undefined;
  }
}
