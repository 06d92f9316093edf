/** A growing list of integers, at half the memory of an array and without its limit on length. */
export class IntList {
  /** Replaced as the list grows. */
  items = new Int32Array(1024);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const { items } = this;
      this.items = new Int32Array(2 * items.length);
      this.items.set(items);
    }
    this.items[this.length++] = item;
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
