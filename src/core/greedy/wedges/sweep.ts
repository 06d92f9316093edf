/** Section 4 of Drysdale, Rote and Aichholzer: the search from one point for its candidate pairs. */
import { orient, squaredLength } from '../../geometry/predicates.ts';
import { IntList } from '../../int-list.ts';
import { NONE } from '../../mesh/mesh.ts';
import type { Grid } from '../pairs/grid.ts';
import { Border } from './border.ts';
import { ALL_WEDGES, angleOf, bearingOf, WEDGES, wedgesMeeting, withNeighbours } from './compass.ts';

/** Far more than the rounding of a bearing, or of a distance as a share of itself. */
const SLACK = 1e-7;

/** One side of every wedge. */
class Flank {
  /** The point found so far that is farthest to this side: the paper's l or r. */
  readonly outermost = new Int32Array(WEDGES);
  /** How far the region reaches between that point's ray and the wedge's edge; NaN until it is needed. */
  readonly reaches = new Float64Array(WEDGES);
  /** The distance to a point that is on this side of all the rest of the wedge: t_l or t_r. */
  readonly thresholds = new Float64Array(WEDGES);
  /** 1 for the left, −1 for the right. */
  readonly side: number;

  constructor(side: number) {
    this.side = side;
  }
}

/**
 * By Corollary 1, pq is not greedy if there is a point on each side of it within 24° and half its length of p.
 * So a wedge is closed at twice the larger of its two thresholds.
 */
export class WedgeSweep {
  /** The squares and points looked at so far. */
  steps = 0;

  private readonly grid: Grid;
  private readonly border: Border;
  private readonly flanks = [new Flank(1), new Flank(-1)];
  /** By wedge: how far the region reaches in it; NaN until it is needed. */
  private readonly reaches = new Float64Array(WEDGES);
  /** Each point that was found in an active wedge, and then that wedge. */
  private readonly found = new IntList();
  private centre = 0;
  private active = 0;
  /** The wedges in which no point has been found, though there may be one. */
  private empty = 0;

  constructor(grid: Grid) {
    this.grid = grid;
    this.border = new Border(grid);
  }

  /** Visits every q for which pq may be greedy. */
  from(p: number, visit: (q: number) => void): void {
    const { grid, found } = this;
    this.reset(p);
    for (let ring = 0; this.active !== 0; ring++) {
      this.searchRing(ring);
      this.closeWedges(ring * grid.side * (1 - SLACK));
    }
    for (let i = 0; i < found.length; i += 2) {
      const q = found.items[i];
      if (squaredLength(grid.xy, p, q) <= this.limitOf(found.items[i + 1]) ** 2) visit(q);
    }
  }

  private reset(p: number): void {
    this.centre = p;
    this.active = this.empty = ALL_WEDGES;
    this.found.length = 0;
    this.border.standAt(p);
    this.reaches.fill(NaN);
    for (const flank of this.flanks) {
      flank.outermost.fill(NONE);
      flank.thresholds.fill(Infinity);
    }
  }

  private limitOf(wedge: number): number {
    return (2 + SLACK) * Math.max(this.flanks[0].thresholds[wedge], this.flanks[1].thresholds[wedge]);
  }

  private searchRing(ring: number): void {
    const { xy, columns, rows, starts, points } = this.grid;
    const column = this.grid.columnOf(xy[2 * this.centre]);
    const row = this.grid.rowOf(xy[2 * this.centre + 1]);
    // An empty wedge is searched for as long as its nearest point could bound a neighbour.
    const wanted = this.active | (withNeighbours(this.active) & this.empty);
    for (let y = Math.max(row - ring, 0); y <= Math.min(row + ring, rows - 1); y++) {
      const isWholeRow = Math.abs(y - row) === ring;
      const west = isWholeRow ? Math.max(column - ring, 0) : column - ring;
      for (let x = west; x <= Math.min(column + ring, columns - 1); x += isWholeRow ? 1 : 2 * ring) {
        if (x < 0) continue;
        this.steps++;
        const start = starts[y * columns + x];
        const end = starts[y * columns + x + 1];
        if (start === end || (wedgesMeeting(x - column, y - row) & wanted) === 0) continue;
        this.steps += end - start;
        for (let place = start; place < end; place++)
          if (points[place] !== this.centre) this.meet(points[place]);
      }
    }
  }

  private meet(q: number): void {
    const { xy } = this.grid;
    const { centre } = this;
    const bearing = this.bearingTo(q);
    const wedge = Math.floor(bearing);
    // A point that rounding may have put in the wrong wedge bounds no neighbour.
    if (Math.abs(bearing - wedge - 0.5) < 0.5 - SLACK) {
      this.empty &= ~(1 << wedge);
      const distance = Math.sqrt(squaredLength(xy, centre, q));
      for (const { thresholds, side } of this.flanks) {
        const bounded = (wedge - side + WEDGES) % WEDGES;
        if (distance < thresholds[bounded]) thresholds[bounded] = distance;
      }
    }
    if ((this.active & (1 << wedge)) === 0) return;
    this.found.push(q);
    this.found.push(wedge);
    for (const { outermost, reaches, side } of this.flanks) {
      if (outermost[wedge] !== NONE && side * orient(xy, centre, outermost[wedge], q) <= 0) continue;
      outermost[wedge] = q;
      reaches[wedge] = NaN;
    }
  }

  /** Every point of an active wedge within `swept` has been found. */
  private closeWedges(swept: number): void {
    const isAtBorder = swept > this.border.clearance;
    for (let wedge = 0; wedge < WEDGES; wedge++) {
      if ((this.active & (1 << wedge)) === 0) continue;
      if (isAtBorder) for (const flank of this.flanks) this.boundByOutermost(flank, wedge, swept);
      if (swept > this.limitOf(wedge) || (isAtBorder && swept > this.reachOf(wedge)))
        this.active &= ~(1 << wedge);
    }
  }

  private reachOf(wedge: number): number {
    return (this.reaches[wedge] ||= this.border.reach(angleOf(wedge), angleOf(wedge + 1)));
  }

  /** Once the region has no room for a point farther to this side, the outermost stands in for the neighbour's. */
  private boundByOutermost(
    { outermost, reaches, thresholds, side }: Flank,
    wedge: number,
    swept: number,
  ): void {
    const point = outermost[wedge];
    if (point === NONE) return;
    const distance = Math.sqrt(squaredLength(this.grid.xy, this.centre, point));
    if (distance >= thresholds[wedge]) return;
    reaches[wedge] ||= this.border.reach(
      angleOf(this.bearingTo(point)),
      angleOf(side > 0 ? wedge + 1 : wedge),
    );
    if (swept > reaches[wedge]) thresholds[wedge] = distance;
  }

  private bearingTo(q: number): number {
    const { xy } = this.grid;
    return bearingOf(xy[2 * q] - xy[2 * this.centre], xy[2 * q + 1] - xy[2 * this.centre + 1]);
  }
}
