/**
 * The first reduction of a file too big to hold. What it keeps depends on the set of points alone, and not on
 * their order, nor on how often it ran as they came in: the extremes of a bin are among those of its parts.
 */
import { extentOf } from '../../core/geometry/extent.ts';
import { orient } from '../../core/geometry/predicates.ts';
import type { Points } from '../../core/surface/tin.ts';

/** Bins are 2^(level / 2) wide, and no coordinate is beyond 2^40. */
const [FINEST, COARSEST] = [-40, 84];
const HULL_STRIPS = 1 << 16;
const EMPTY = -1;

/** The lowest and highest point of each cell, or the two ends of each column or row. */
type Binning = 'cells' | 'columns' | 'rows';

export class Reducer {
  readonly #cells: Extremes;
  /** Without a finely drawn rim, the slivers along the hull would bridge whole hills. */
  readonly #rim: Extremes[];

  /** It leaves at most `most` points, and the corners of their hull. */
  constructor(most: number) {
    const strips = Math.floor(most / 64);
    this.#cells = new Extremes('cells', Math.floor(most / 2) - 2 * strips);
    this.#rim = [new Extremes('columns', strips), new Extremes('rows', strips)];
  }

  /** Moves the points that stay to the front, and returns their number. */
  reduce(points: Points): number {
    const { xy, z } = points;
    const stays = new Uint8Array(z.length);
    for (const extremes of [this.#cells, ...this.#rim]) extremes.mark(points, stays);
    markHull(points, stays);
    let count = 0;
    for (let i = 0; i < z.length; i++) {
      if (!stays[i]) continue;
      xy[2 * count] = xy[2 * i];
      xy[2 * count + 1] = xy[2 * i + 1];
      z[count++] = z[i];
    }
    return count;
  }
}

/** A hash table of the finest bins that are few enough. Each level's bins are pairs of the last level's. */
class Extremes {
  #level = FINEST;
  readonly #binning: Binning;
  readonly #mostBins: number;
  /** Two to a slot: its bin's column and row, and the indices of its least and greatest points. */
  readonly #bins: Float64Array;
  readonly #points: Int32Array;

  constructor(binning: Binning, mostBins: number) {
    this.#binning = binning;
    this.#mostBins = Math.max(4, mostBins);
    const slots = 2 ** Math.ceil(Math.log2(2 * this.#mostBins));
    this.#bins = new Float64Array(2 * slots);
    this.#points = new Int32Array(2 * slots);
  }

  mark(points: Points, stays: Uint8Array): void {
    if (!this.#fill(points, this.#level)) {
      let [tooFine, enough] = [this.#level, COARSEST];
      while (enough - tooFine > 1) {
        // After the first search, the very next level nearly always serves.
        const level = this.#level === FINEST ? (tooFine + enough) >> 1 : tooFine + 1;
        if (this.#fill(points, level)) enough = level;
        else tooFine = level;
      }
      this.#fill(points, (this.#level = enough));
    }
    for (const point of this.#points) if (point !== EMPTY) stays[point] = 1;
  }

  /** False if there are too many bins. */
  #fill(points: Points, level: number): boolean {
    const { xy, z } = points;
    const [bins, ends, binning] = [this.#bins, this.#points.fill(EMPTY), this.#binning];
    const perX = binning === 'rows' ? 0 : 2 ** -(level >> 1);
    const perY = binning === 'columns' ? 0 : 2 ** -((level + 1) >> 1);
    const [values, stride, offset] = binning === 'cells' ? [z, 1, 0] : [xy, 2, binning === 'rows' ? 0 : 1];
    const compare = (p: number, q: number): number =>
      values[stride * p + offset] - values[stride * q + offset] || comparePoints(points, p, q);
    const shift = Math.clz32(ends.length / 2) + 1;
    let room = this.#mostBins;
    for (let i = 0; i < z.length; i++) {
      const column = Math.floor(xy[2 * i] * perX);
      const row = Math.floor(xy[2 * i + 1] * perY);
      let at = 2 * (Math.imul(Math.imul(column, 0x85ebca6b) ^ row, 0x9e3779b1) >>> shift);
      while (ends[at] !== EMPTY && (bins[at] !== column || bins[at + 1] !== row))
        at = (at + 2) & (ends.length - 1);
      if (ends[at] === EMPTY) {
        if (room-- === 0) return false;
        bins[at] = column;
        bins[at + 1] = row;
        ends[at] = ends[at + 1] = i;
      } else if (compare(i, ends[at]) < 0) ends[at] = i;
      else if (compare(i, ends[at + 1]) > 0) ends[at + 1] = i;
    }
    return true;
  }
}

function comparePoints({ xy, z }: Points, p: number, q: number): number {
  return xy[2 * p] - xy[2 * q] || xy[2 * p + 1] - xy[2 * q + 1] || z[p] - z[q];
}

/** Andrew's monotone chain, with exact turns. Of several points at a corner, the lowest stays. */
function markHull(points: Points, stays: Uint8Array): void {
  const { xy } = points;
  const isApart = (p: number, q: number): boolean =>
    xy[2 * p] !== xy[2 * q] || xy[2 * p + 1] !== xy[2 * q + 1];
  for (const side of [1, -1]) {
    const chain: number[] = [];
    for (const point of exposed(xy, side).sort((p, q) => comparePoints(points, p, q))) {
      if (chain.length > 0 && !isApart(chain.at(-1)!, point)) continue;
      while (chain.length >= 2 && side * orient(xy, chain.at(-2)!, chain.at(-1)!, point) >= 0) chain.pop();
      chain.push(point);
    }
    for (const corner of chain) stays[corner] = 1;
  }
}

/** A point is no corner of the upper hull (`side` 1) if strips to its left and right both reach as high. */
function exposed(xy: Float64Array, side: number): number[] {
  const { minX, maxX } = extentOf(xy);
  const perX = maxX > minX ? (HULL_STRIPS - 1) / (maxX - minX) : 0;
  const stripOf = (at: number): number => 1 + (((xy[at] - minX) * perX) | 0);
  const leftward = new Float64Array(HULL_STRIPS + 2).fill(-Infinity);
  for (let at = 0; at < xy.length; at += 2)
    leftward[stripOf(at)] = Math.max(leftward[stripOf(at)], side * xy[at + 1]);
  const rightward = leftward.slice();
  for (let s = 1; s <= HULL_STRIPS; s++) leftward[s] = Math.max(leftward[s], leftward[s - 1]);
  for (let s = HULL_STRIPS; s >= 1; s--) rightward[s] = Math.max(rightward[s], rightward[s + 1]);
  const found = [];
  for (let at = 0; at < xy.length; at += 2) {
    const strip = stripOf(at);
    if (side * xy[at + 1] > Math.min(leftward[strip - 1], rightward[strip + 1])) found.push(at / 2);
  }
  return found;
}
