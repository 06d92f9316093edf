/** A square matrix of bits. */
export class BitMatrix {
  private readonly rows: Int32Array[];

  constructor(size: number) {
    this.rows = Array.from({ length: size }, () => new Int32Array((size + 31) >> 5));
  }

  has(row: number, column: number): boolean {
    return (this.rows[row][column >> 5] & (1 << column)) !== 0;
  }

  toggle(row: number, column: number): void {
    this.rows[row][column >> 5] ^= 1 << column;
  }

  /** Visits the set columns of a row in order. `visit` may clear the one that it is given. */
  forEach(row: number, visit: (column: number) => void): void {
    const words = this.rows[row];
    for (let index = 0; index < words.length; index++) {
      for (let word = words[index]; word !== 0; word &= word - 1) {
        visit(32 * index + 31 - Math.clz32(word & -word));
      }
    }
  }
}
