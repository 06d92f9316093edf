/** The half-disk pretest of Dickerson, Drysdale, McElfresh and Welzl, Lemma 3 and section 5.2. */
import type { Grid } from './grid.ts';

/** The disk's diameter, as a share of the pair's length. */
export const GAMMA = 1 / Math.sqrt(5);

/** A witness must be inside by this share of the pair's length, which is far more than rounding. */
const SLACK = 1e-9;
/** The search gives up beyond this many squares from its first, or this many points in a row of them. */
const MOST_RINGS = 2;
const MOST_POINTS = 128;

/** False only if both halves of the disk at the middle of pq certainly hold a point, so that pq is not greedy. */
export function isPlausible(grid: Grid, p: number, q: number): boolean {
  return !hasPointOnLeft(grid, p, q) || !hasPointOnLeft(grid, q, p);
}

function hasPointOnLeft(grid: Grid, p: number, q: number): boolean {
  const { xy } = grid;
  const dx = xy[2 * q] - xy[2 * p];
  const dy = xy[2 * q + 1] - xy[2 * p + 1];
  // The square in the thick of the half-disk comes first, and for a long pair it usually settles the matter.
  const column = grid.columnOf(xy[2 * p] + dx / 2 - (dy * GAMMA) / 4);
  const row = grid.rowOf(xy[2 * p + 1] + dy / 2 + (dx * GAMMA) / 4);
  if (holdsWitness(grid, p, dx, dy, row, column, column)) return true;
  const rings = Math.min(MOST_RINGS, Math.ceil((Math.sqrt(dx * dx + dy * dy) * GAMMA) / 2 / grid.side));
  for (let other = row - rings; other <= row + rings; other++) {
    if (holdsWitness(grid, p, dx, dy, other, column - rings, column + rings)) return true;
  }
  return false;
}

function holdsWitness(
  grid: Grid,
  p: number,
  dx: number,
  dy: number,
  row: number,
  west: number,
  east: number,
): boolean {
  const { xy, points } = grid;
  const squared = dx * dx + dy * dy;
  const start = grid.startOf(west, row);
  const end = Math.min(grid.startOf(east + 1, row), start + MOST_POINTS);
  for (let place = start; place < end; place++) {
    const x = xy[2 * points[place]] - xy[2 * p] - dx / 2;
    const y = xy[2 * points[place] + 1] - xy[2 * p + 1] - dy / 2;
    if (x * x + y * y < (GAMMA ** 2 / 4 - SLACK) * squared && dx * y - dy * x > SLACK * squared) return true;
  }
  return false;
}
