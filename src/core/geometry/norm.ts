import { UsageError } from '../errors.ts';
import { comparePowerSums, sidesOf } from './norm-exact.ts';
import { compareLengths, LENGTH_MARGIN, squaredLength } from './predicates.ts';

const LARGEST_EXPONENT = 50;

/** A way to measure length (Edelsbrunner and Tan, section 7). */
export interface Norm {
  /** Grows with the length, but is rounded. Two values whose ratio exceeds `margin` are certainly in order. */
  estimate(xy: Float64Array, a: number, b: number): number;
  margin: number;
  /** The sign of |ab| − |cd|. Euclidean length breaks ties, which makes the unit disk strictly convex. */
  compare(xy: Float64Array, a: number, b: number, c: number, d: number): number;
}

export const EUCLIDEAN: Norm = { estimate: squaredLength, margin: LENGTH_MARGIN, compare: compareLengths };

/** `l2`, `l1`, `linf` or `lp:P`. */
export function normNamed(name = 'l2'): Norm {
  const match = /^(?:l([12])|linf|lp:(\d+(?:\.\d\d?)?))$/.exec(name.toLowerCase());
  const exponent = match ? Number(match[1] ?? match[2] ?? Infinity) : NaN;
  if (exponent === Infinity || (exponent >= 1 && exponent <= LARGEST_EXPONENT)) {
    return exponent === 2 ? EUCLIDEAN : minkowski(exponent);
  }
  throw new UsageError(
    `There is no norm "${name}". Use l2, l1, linf, or lp:P with P from 1 to ${LARGEST_EXPONENT} and at most two decimals.`,
  );
}

function minkowski(exponent: number): Norm {
  const margin = 1 + 1e-13;
  const estimate = (xy: Float64Array, a: number, b: number): number => {
    const dx = Math.abs(xy[2 * a] - xy[2 * b]);
    const dy = Math.abs(xy[2 * a + 1] - xy[2 * b + 1]);
    const long = Math.max(dx, dy);
    if (exponent === 1) return dx + dy;
    if (exponent === Infinity || long === 0) return long;
    return long * (1 + (Math.min(dx, dy) / long) ** exponent) ** (1 / exponent);
  };
  return {
    estimate,
    margin,
    compare(xy, a, b, c, d) {
      const first = estimate(xy, a, b);
      const second = estimate(xy, c, d);
      if (first > second * margin) return 1;
      if (second > first * margin) return -1;
      if ((a === c && b === d) || (a === d && b === c)) return 0;
      const [ab, cd] = sidesOf(xy, a, b, c, d);
      const order =
        exponent === Infinity ? Math.sign(Number(ab[0] - cd[0])) : comparePowerSums(ab, cd, exponent);
      return order || compareLengths(xy, a, b, c, d);
    },
  };
}
