import { orient } from '../../geometry/predicates.ts';

/** Whether ab and cd meet in one point that is an end of neither. */
export function cross(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  if (a === c || a === d || b === c || b === d) return false;
  return (
    Math.sign(orient(xy, a, b, c)) * Math.sign(orient(xy, a, b, d)) < 0 &&
    Math.sign(orient(xy, c, d, a)) * Math.sign(orient(xy, c, d, b)) < 0
  );
}
