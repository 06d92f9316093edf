/** Fixed-radius near neighbours, by the buckets of Bentley, Stanat and Williams. */
import { compareLengths, LENGTH_MARGIN, squaredLength } from '../../geometry/predicates.ts';
import { Grid } from '../pairs/grid.ts';

/** The pairs of some points that are longer than one length and no longer than another. */
export class Band {
  private readonly grid: Grid;
  private readonly above: number;
  private readonly upTo: number;

  constructor(xy: Float64Array, points: Int32Array, above: number, upTo: number) {
    // The squares are a little too large, lest rounding put a pair two squares apart.
    this.grid = new Grid(xy, points, Math.min(upTo * (1 + 1e-6), Number.MAX_VALUE));
    this.above = above;
    this.upTo = upTo;
  }

  /** How many pairs `forEach` has to measure. About a third are within the longer length. */
  cost(): number {
    let pairs = 0;
    this.forEachRun((_, start, end) => (pairs += end - start));
    return pairs;
  }

  forEach(visit: (p: number, q: number) => void): void {
    const { xy, points } = this.grid;
    this.forEachRun((p, start, end) => {
      for (let place = start; place < end; place++) {
        const q = points[place];
        if (isWithin(xy, p, q, this.upTo) && !isWithin(xy, p, q, this.above)) visit(p, q);
      }
    });
  }

  /** Each point meets those after it in its square and the next, and those in the three squares above. */
  private forEachRun(visit: (p: number, start: number, end: number) => void): void {
    const { grid } = this;
    grid.points.forEach((p, place) => {
      const column = grid.columnOf(grid.xy[2 * p]);
      const row = grid.rowOf(grid.xy[2 * p + 1]);
      visit(p, place + 1, grid.startOf(column + 2, row));
      visit(p, grid.startOf(column - 1, row + 1), grid.startOf(column + 2, row + 1));
    });
  }
}

/** Exact, or two pairs of nearly one length could fall into two bands in the wrong order. */
function isWithin(xy: Float64Array, p: number, q: number, length: number): boolean {
  const squared = squaredLength(xy, p, q);
  if (squared > length * length * LENGTH_MARGIN) return false;
  if (squared * LENGTH_MARGIN < length * length) return true;
  const both = Float64Array.of(xy[2 * p], xy[2 * p + 1], xy[2 * q], xy[2 * q + 1], 0, 0, length, 0);
  return compareLengths(both, 0, 1, 2, 3) <= 0;
}
