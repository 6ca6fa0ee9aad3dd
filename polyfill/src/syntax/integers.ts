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
