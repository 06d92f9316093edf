import { orient, squaredLength } from './predicates.ts';

/** How far along a → b the foot of p is, from 0 at a to 1 at b. */
export function fractionAlong(xy: Float64Array, a: number, b: number, p: number): number {
  const alongX = (xy[2 * p] - xy[2 * a]) * (xy[2 * b] - xy[2 * a]);
  const alongY = (xy[2 * p + 1] - xy[2 * a + 1]) * (xy[2 * b + 1] - xy[2 * a + 1]);
  return (alongX + alongY) / squaredLength(xy, a, b);
}

/** How far along a → b it meets the line cd, which it must cross. */
export function fractionAtCrossing(xy: Float64Array, a: number, b: number, c: number, d: number): number {
  const before = orient(xy, c, d, a);
  return before / (before - orient(xy, c, d, b));
}

/** Exact at both ends, and where the two are equal. */
export function between(from: number, to: number, fraction: number): number {
  return fraction === 1 ? to : from + fraction * (to - from);
}

/**
 * The height at p of the triangle abc that holds it. The weights have exact signs, so even in a sliver
 * the result lies between the corners' heights.
 */
export function heightIn(
  xy: Float64Array,
  z: ArrayLike<number>,
  a: number,
  b: number,
  c: number,
  p: number,
): number {
  const weightA = orient(xy, b, c, p);
  const weightB = orient(xy, c, a, p);
  const weightC = orient(xy, a, b, p);
  return z[a] + (weightB * (z[b] - z[a]) + weightC * (z[c] - z[a])) / (weightA + weightB + weightC);
}
