/** A growing list of offsets. There may be millions, and an array would take twice the memory. */
export class Integers {
  length = 0;
  /** Valid up to `length`, and until the next `push`. */
  items: Int32Array;

  constructor(capacity = 16) {
    this.items = new Int32Array(capacity);
  }

  push(item: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(this.length * 2 + 16);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = item;
  }
}

/** The index of the last of the first `count` sorted `items` that is at most `target`, else 0. */
export function lastAtOrBefore(
  items: ArrayLike<number>,
  target: number,
  count: number = items.length,
): number {
  let low = 0;
  let high = count;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if ((items[middle] as number) <= target) low = middle;
    else high = middle;
  }
  return low;
}
