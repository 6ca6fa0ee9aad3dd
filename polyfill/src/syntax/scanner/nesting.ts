/** Oxc takes up to 3 kB of stack for a level, and a tenth of that for each link of `a + b.c`. */
export const level = 10;
export const link = 1;
const suspicious = 800 * level;

/**
 * Bounds the height of a file's syntax tree from its tokens. Brackets nest, and so may every
 * operator and word up to the next separator. Oxc has no limit of its own, and would crash.
 */
export class Nesting {
  /** What nests even across separators, as `else` and the `<` of type arguments do. */
  floor = 0;
  /** The operators and words since the last separator. */
  chain = 0;
  /** The tallest pair of brackets since the last separator. */
  private inner = 0;
  /** The tallest stretch before it, within the same brackets. */
  private tallest = 0;
  private readonly outer: number[] = [];
  private heightOutside = 0;
  private firstSuspicious: number | undefined;

  get depth(): number {
    return this.outer.length;
  }

  /** Where the tree may first have grown too tall, once the tokens up to `offset` are counted. */
  suspiciousAt(offset: number): number | undefined {
    this.tallest = Math.max(this.tallest, this.floor + this.chain + this.inner);
    if (this.heightOutside + this.tallest > suspicious) this.firstSuspicious ??= offset;
    return this.firstSuspicious;
  }

  separate(offset: number): void {
    this.suspiciousAt(offset);
    this.chain = this.inner = 0;
  }

  open(offset: number, levels: number): void {
    this.chain += link;
    this.outer.push(this.floor, this.chain, this.inner, this.tallest, this.heightOutside);
    this.heightOutside += this.floor + this.chain;
    this.floor = levels * level;
    this.chain = this.inner = this.tallest = 0;
    this.suspiciousAt(offset);
  }

  close(offset: number): void {
    this.separate(offset);
    const { outer, tallest } = this;
    this.heightOutside = outer.pop() ?? 0;
    this.tallest = outer.pop() ?? 0;
    this.inner = Math.max(outer.pop() ?? 0, tallest);
    this.chain = outer.pop() ?? 0;
    this.floor = outer.pop() ?? 0;
  }
}
