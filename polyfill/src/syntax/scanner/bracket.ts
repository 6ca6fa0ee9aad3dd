/** Oxc takes up to 3 kB of stack for a level, and a tenth of that for each link of `a + b.c`. */
export const enum Weight {
  Link = 1,
  Word = 5,
  Level = 10,
  Deep = 800 * Level,
}

/** How the last line began, if it is not yet known whether it goes on with the one before. */
export const enum LineStart {
  None,
  Name,
  /** As `[key]: T` does. Unlike a name, it may be assigned to in a long chain. */
  Bracket,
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
  /** What nests even across statements, as `else` does. */
  floor: number;
  /** Each `<` that may have opened type arguments, which nest across commas. */
  openAngles = 0;
  /** Each `?` that waits for its `:`. */
  openConditionals = 0;
  lineStart = LineStart.None;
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

  private get ownHeight(): number {
    return this.floor + this.openAngles * Weight.Level + this.chain;
  }

  private measure(offset: number): void {
    const height = this.ownHeight + this.inner;
    if (height <= this.tallest) return;
    if (this.tallest <= Weight.Deep) this.tallestAt = offset;
    this.tallest = height;
  }

  separate(offset: number): void {
    this.measure(offset);
    this.chain = this.inner = this.openConditionals = 0;
    this.lineStart = LineStart.None;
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
  deepNestingAt(offset: number): number | undefined {
    let height = 0;
    for (let bracket: Bracket | undefined = this; bracket; bracket = bracket.outer) {
      bracket.measure(offset);
      height = Math.max(bracket.tallest, bracket.ownHeight + height);
      if (height > Weight.Deep) return bracket.tallestAt;
    }
    return undefined;
  }
}
