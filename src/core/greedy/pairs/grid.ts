import { type Extent, extentOf } from '../../geometry/extent.ts';
import { sortByDigit } from './pair-list.ts';

/** Points in squares, row by row, with about one square for each point. */
export class Grid {
  readonly xy: Float64Array;
  readonly side: number;
  readonly diagonal: number;
  readonly columns: number;
  readonly rows: number;
  /** Square s holds `points[starts[s]]` up to `points[starts[s + 1]]`. */
  readonly points: Int32Array;
  readonly starts: Int32Array;
  private readonly extent: Extent;

  constructor(xy: Float64Array, points?: Int32Array, leastSide = 0) {
    const members = points ?? new Int32Array(xy.length / 2).map((_, point) => point);
    this.xy = xy;
    this.extent = extentOf(xy);
    const { minX, minY, maxX, maxY } = this.extent;
    this.diagonal = Math.hypot(maxX - minX, maxY - minY);
    const spacing = Math.sqrt(((maxX - minX) * (maxY - minY)) / members.length);
    this.side = Math.max(leastSide, spacing, this.diagonal / members.length);
    this.columns = this.columnOf(maxX) + 1;
    this.rows = this.rowOf(maxY) + 1;
    const squareOf = (point: number): number =>
      this.rowOf(xy[2 * point + 1]) * this.columns + this.columnOf(xy[2 * point]);
    const { sorted, starts } = sortByDigit(members, this.columns * this.rows, squareOf);
    this.points = sorted;
    this.starts = starts;
  }

  columnOf(x: number): number {
    return Math.floor((x - this.extent.minX) / this.side);
  }

  rowOf(y: number): number {
    return Math.floor((y - this.extent.minY) / this.side);
  }

  /** Where in `points` a square starts. A column beyond the grid stands for that end of the row. */
  startOf(column: number, row: number): number {
    if (row < 0 || row >= this.rows) return 0;
    return this.starts[row * this.columns + Math.max(0, Math.min(column, this.columns))];
  }
}
