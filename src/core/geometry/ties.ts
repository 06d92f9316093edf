/**
 * The one tie rule. Points are ordered west to east, then south to north. Of two segments that a method
 * finds equally good, it takes the one whose first end comes first, or failing that, whose other end does.
 * Only coordinates are consulted, so the order of the input cannot matter.
 */
import { compareLengths, inCircle } from './predicates.ts';

export function comparePoints(xy: Float64Array, a: number, b: number): number {
  return xy[2 * a] - xy[2 * b] || xy[2 * a + 1] - xy[2 * b + 1];
}

export function winsTie(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  if (comparePoints(xy, a, b) > 0) return winsTie(xy, b, a, c, d);
  if (comparePoints(xy, c, d) > 0) return winsTie(xy, a, b, d, c);
  return (comparePoints(xy, a, c) || comparePoints(xy, b, d)) < 0;
}

/** Whether ab comes before cd in the order of length, which the tie rule makes total. */
export function isShorter(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const order = compareLengths(xy, a, b, c, d);
  return order === 0 ? winsTie(xy, a, b, c, d) : order < 0;
}

/**
 * Whether Delaunay prefers cd to ab, where c is left of a → b and d is right of it. On a circle the rule
 * amounts to sinking each lifted point by far more than the next, so flipping ends, and in one way only.
 */
export function isIllegal(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const inside = inCircle(xy, a, b, c, d);
  return inside === 0 ? winsTie(xy, c, d, a, b) : inside > 0;
}
