import Flatbush from 'flatbush';
import { gatherPoints } from '../geometry/hilbert.ts';
import { distinctPositions, type Positions } from '../geometry/positions.ts';
import { squaredLength } from '../geometry/predicates.ts';
import { comparePoints } from '../geometry/ties.ts';
import type { Points } from './tin.ts';

export const DUPLICATE_RULES = ['mean', 'low', 'high', 'first'] as const;

/** Which height stands when points share a plan position. */
export type DuplicateRule = (typeof DUPLICATE_RULES)[number];

/** Distinct points in Hilbert order. */
export interface MergedPoints extends Points {
  /** For each, the first input point at its position. */
  sources: Int32Array;
  /** The merge whose heights lay farthest apart. */
  widest: { spread: number; x: number; y: number };
}

/** One height from several, given in input order. */
export function settleHeight(heights: number[], rule: DuplicateRule): number {
  if (rule === 'first') return heights[0];
  // Sorted, so that not even the rounding of the mean depends on the order of the input.
  const sorted = heights.toSorted((a, b) => a - b);
  if (rule === 'low') return sorted[0];
  if (rule === 'high') return sorted[sorted.length - 1];
  return sorted[0] + sorted.reduce((sum, height) => sum + (height - sorted[0]), 0) / sorted.length;
}

/** Merges points at one plan position, or within `snap` of a point that stays. Those that stay do not move. */
export function mergePoints(points: Points, rule: DuplicateRule, snap: number): MergedPoints {
  const distinct = distinctPositions(points.xy);
  const { xy, order, starts } =
    snap > 0 && points.z.length > 0 ? snapTogether(distinct, points, rule, snap) : distinct;
  const z = new Float64Array(xy.length / 2);
  const sources = new Int32Array(z.length);
  let widest = { spread: 0, x: 0, y: 0 };
  for (let i = 0; i < z.length; i++) {
    sources[i] = order[starts[i]];
    z[i] = points.z[sources[i]];
    if (starts[i + 1] - starts[i] === 1) continue;
    const heights = Array.from(order.subarray(starts[i], starts[i + 1]), (point) => points.z[point]);
    z[i] = settleHeight(heights, rule);
    const spread = settleHeight(heights, 'high') - settleHeight(heights, 'low');
    if (spread > widest.spread) widest = { spread, x: xy[2 * i], y: xy[2 * i + 1] };
  }
  return { xy, z, sources, widest };
}

/**
 * Each position, in the order that the rule prefers them, takes in all free positions within reach.
 * So merges never chain along a dense line, and the positions that stay are more than `snap` apart.
 */
function snapTogether(
  { xy, order, starts }: Positions,
  points: Points,
  rule: DuplicateRule,
  snap: number,
): Positions {
  const pointsAt = (position: number): Int32Array => order.subarray(starts[position], starts[position + 1]);
  const preference = Float64Array.from({ length: xy.length / 2 }, (_, position) => {
    if (rule === 'mean') return 0;
    if (rule === 'first') return order[starts[position]];
    const height = settleHeight(
      Array.from(pointsAt(position), (point) => points.z[point]),
      rule,
    );
    return rule === 'low' ? height : -height;
  });
  const positions = Int32Array.from(preference.keys());
  const index = new Flatbush(positions.length);
  for (const position of positions) index.add(xy[2 * position], xy[2 * position + 1]);
  index.finish();

  const isTaken = new Uint8Array(positions.length);
  const taken = new Map<number, number[]>();
  for (const keeper of positions.toSorted(
    (a, b) => preference[a] - preference[b] || comparePoints(xy, a, b),
  )) {
    if (isTaken[keeper]) continue;
    const [x, y] = [xy[2 * keeper], xy[2 * keeper + 1]];
    const isFreeAndNear = (other: number): boolean =>
      other !== keeper && !isTaken[other] && squaredLength(xy, keeper, other) <= snap * snap;
    const near = index.search(x - snap, y - snap, x + snap, y + snap, isFreeAndNear);
    for (const other of near) isTaken[other] = 1;
    if (near.length > 0) taken.set(keeper, near);
  }

  const keepers = positions.filter((position) => !isTaken[position]);
  const merged = { order: new Int32Array(order.length), starts: new Int32Array(keepers.length + 1) };
  let filled = 0;
  keepers.forEach((keeper, i) => {
    for (const position of [keeper, ...(taken.get(keeper) ?? [])]) {
      for (const point of pointsAt(position)) merged.order[filled++] = point;
    }
    merged.starts[i + 1] = filled;
  });
  return { xy: gatherPoints(xy, keepers), ...merged };
}
