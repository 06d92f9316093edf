import { NONE } from '../../mesh/mesh.ts';

/**
 * Items filed under vertices, in square cells that are hashed so that empty ground costs nothing. It stands in
 * for one level of the paper's threaded quadtree. An item that has died is dropped when a search meets it.
 */
export class HashGrid {
  /** What the last search found. */
  readonly found: number[] = [];

  private readonly xy: Float64Array;
  private readonly isLive: (item: number) => boolean;
  private cellsPerUnit = 1;
  private bits = 0;
  private heads = new Int32Array(0);
  /** Three numbers an entry: the item, its vertex, and the next entry in its bucket. */
  private entries = new Int32Array(3 * 64);
  private size = 0;

  constructor(xy: Float64Array, isLive: (item: number) => boolean) {
    this.xy = xy;
    this.isLive = isLive;
  }

  reset(cellSize: number, expectedCount: number): void {
    this.cellsPerUnit = 1 / cellSize;
    this.bits = 32 - Math.clz32(2 * expectedCount + 16);
    if (this.heads.length < 1 << this.bits) this.heads = new Int32Array(1 << this.bits);
    this.heads.fill(NONE, 0, 1 << this.bits);
    this.size = 0;
  }

  add(item: number, vertex: number): void {
    if (this.size === this.entries.length) {
      const roomier = new Int32Array(2 * this.size);
      roomier.set(this.entries);
      this.entries = roomier;
    }
    const bucket = this.bucketOf(this.cellOf(this.xy[2 * vertex]), this.cellOf(this.xy[2 * vertex + 1]));
    this.entries[this.size] = item;
    this.entries[this.size + 1] = vertex;
    this.entries[this.size + 2] = this.heads[bucket];
    this.heads[bucket] = this.size;
    this.size += 3;
  }

  /**
   * Puts into `found` the live items within `reach` of the box about vertices a and b, and returns how many.
   * Rounding is monotonic, so it loses none. Where two cells share a bucket, an item may come twice.
   */
  search(a: number, b: number, reach: number): number {
    const { xy, entries, heads, found } = this;
    const west = Math.min(xy[2 * a], xy[2 * b]) - reach;
    const east = Math.max(xy[2 * a], xy[2 * b]) + reach;
    const south = Math.min(xy[2 * a + 1], xy[2 * b + 1]) - reach;
    const north = Math.max(xy[2 * a + 1], xy[2 * b + 1]) + reach;
    const firstColumn = this.cellOf(west);
    const firstRow = this.cellOf(south);
    // Cells are counted off from the first, because their own numbers can be too large to step by one.
    const columns = this.cellOf(east) - firstColumn;
    const rows = this.cellOf(north) - firstRow;
    let count = 0;
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const bucket = this.bucketOf(firstColumn + column, firstRow + row);
        for (let entry = heads[bucket], before = NONE; entry !== NONE; entry = entries[entry + 2]) {
          const x = xy[2 * entries[entry + 1]];
          const y = xy[2 * entries[entry + 1] + 1];
          if (x < west || x > east || y < south || y > north) {
            before = entry;
          } else if (this.isLive(entries[entry])) {
            found[count++] = entries[entry];
            before = entry;
          } else if (before === NONE) heads[bucket] = entries[entry + 2];
          else entries[before + 2] = entries[entry + 2];
        }
      }
    }
    return count;
  }

  private cellOf(coordinate: number): number {
    return Math.floor(coordinate * this.cellsPerUnit);
  }

  /** Rows are scattered, but the cells of a row stay together in memory. */
  private bucketOf(column: number, row: number): number {
    return ((Math.imul(row, 0x9e3779b1) >>> (32 - this.bits)) + (column | 0)) & ((1 << this.bits) - 1);
  }
}
