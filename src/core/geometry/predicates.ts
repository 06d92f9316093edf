/**
 * The three exact questions that every method is built from. Points are indices into `xy`.
 * Each tries plain floating point first, and turns to exact arithmetic only within its error bound
 * (Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric Predicates").
 */
import { incircle, orient2d } from 'robust-predicates';

const EPSILON = 2 ** -53;
const ORIENT_ERROR = 4 * EPSILON;
const CIRCLE_ERROR = 11 * EPSILON;

/** Two rounded squared lengths whose ratio exceeds this are certainly in that order. */
export const LENGTH_MARGIN = 1 + 16 * EPSILON;

/** Between these sizes, and at zero, no product of four coordinate differences overflows or underflows. */
export const COORDINATE_RANGE = { smallest: 1e-60, largest: 1e60 };

export function isExactlyComparable(coordinate: number): boolean {
  const size = Math.abs(coordinate);
  return size <= COORDINATE_RANGE.largest && (size >= COORDINATE_RANGE.smallest || size === 0);
}

/** Positive if c is left of a → b with north up, negative if right, zero if on the line. */
export function orient(xy: Float64Array, a: number, b: number, c: number): number {
  const cx = xy[2 * c];
  const cy = xy[2 * c + 1];
  const left = (xy[2 * a] - cx) * (xy[2 * b + 1] - cy);
  const right = (xy[2 * a + 1] - cy) * (xy[2 * b] - cx);
  const area = left - right;
  return Math.abs(area) > ORIENT_ERROR * Math.abs(left + right) ? area : orientExactly(xy, a, b, c);
}

function orientExactly(xy: Float64Array, a: number, b: number, c: number): number {
  // The library's y axis points down.
  return 0 - orient2d(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
}

/** Positive if d is inside the circle through the counter-clockwise a, b, c; zero if on it. */
export function inCircle(xy: Float64Array, a: number, b: number, c: number, d: number): number {
  const dx = xy[2 * d];
  const dy = xy[2 * d + 1];
  const ax = xy[2 * a] - dx;
  const ay = xy[2 * a + 1] - dy;
  const bx = xy[2 * b] - dx;
  const by = xy[2 * b + 1] - dy;
  const cx = xy[2 * c] - dx;
  const cy = xy[2 * c + 1] - dy;
  const aLift = ax * ax + ay * ay;
  const bLift = bx * bx + by * by;
  const cLift = cx * cx + cy * cy;
  const volume = aLift * (bx * cy - cx * by) + bLift * (cx * ay - ax * cy) + cLift * (ax * by - bx * ay);
  // |bx·cy| + |cx·by| ≤ (bLift + cLift) / 2, so this is at least Shewchuk's permanent, and cheaper.
  const error = CIRCLE_ERROR * (aLift * bLift + bLift * cLift + cLift * aLift);
  return Math.abs(volume) > error ? volume : inCircleExactly(xy, a, b, c, d, volume);
}

function inCircleExactly(
  xy: Float64Array,
  a: number,
  b: number,
  c: number,
  d: number,
  rounded: number,
): number {
  if (isRectangle(xy, a, b, c, d)) return 0;
  if (areFewStepsApart(xy, a, b, c, d)) return rounded;
  // oxfmt-ignore
  return incircle(
    xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1],
    xy[2 * c], xy[2 * c + 1], xy[2 * d], xy[2 * d + 1],
  );
}

/** Whether the points lie on two verticals and two horizontals, as most ties on a grid do. */
function isRectangle(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const first = xy[2 * a + axis];
    const second = xy[2 * b + axis];
    const third = xy[2 * c + axis];
    const fourth = xy[2 * d + axis];
    const isPaired =
      first === second
        ? third === fourth
        : first === third
          ? second === fourth
          : first === fourth && second === third;
    if (!isPaired) return false;
  }
  return true;
}

/**
 * Whether the offsets from d are all whole numbers up to 2¹² of one power of two, as on a grid of metres or
 * half metres. A product of four then fits in a double, so nothing was rounded.
 */
function areFewStepsApart(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const ax = exactGap(xy[2 * a], xy[2 * d]);
  const ay = exactGap(xy[2 * a + 1], xy[2 * d + 1]);
  const bx = exactGap(xy[2 * b], xy[2 * d]);
  const by = exactGap(xy[2 * b + 1], xy[2 * d + 1]);
  const cx = exactGap(xy[2 * c], xy[2 * d]);
  const cy = exactGap(xy[2 * c + 1], xy[2 * d + 1]);
  // Adding this and taking it away again rounds off all finer bits.
  const big = (ax + ay + bx + by + cx + cy) * 2 ** 41;
  // oxfmt-ignore
  return (
    ax + big - big === ax && ay + big - big === ay && bx + big - big === bx &&
    by + big - big === by && cx + big - big === cx && cy + big - big === cy
  );
}

/** Rounded, so good for bounds and figures but not for decisions. */
export function squaredLength(xy: Float64Array, a: number, b: number): number {
  const dx = xy[2 * a] - xy[2 * b];
  const dy = xy[2 * a + 1] - xy[2 * b + 1];
  return dx * dx + dy * dy;
}

/** Negative if ab is shorter than cd, positive if longer, zero if they are exactly as long. */
export function compareLengths(xy: Float64Array, a: number, b: number, c: number, d: number): number {
  const first = squaredLength(xy, a, b);
  const second = squaredLength(xy, c, d);
  if (first > second * LENGTH_MARGIN) return 1;
  if (second > first * LENGTH_MARGIN) return -1;
  return compareLengthsExactly(xy, a, b, c, d);
}

// robust-predicates has no length comparison and does not export its arithmetic, so here is the little
// that it takes: a running sum held as non-overlapping doubles, smallest first, none of them zero.
const parts = new Float64Array(25);
let partCount = 0;

function compareLengthsExactly(xy: Float64Array, a: number, b: number, c: number, d: number): number {
  if (haveEqualSides(xy, a, b, c, d)) return 0;
  partCount = 0;
  // Like terms come together, so that on a grid they cancel at once and the sum stays short.
  for (let axis = 0; axis < 2; axis++) {
    addSquaredDifference(xy[2 * a + axis], xy[2 * b + axis], 1);
    addSquaredDifference(xy[2 * c + axis], xy[2 * d + axis], -1);
  }
  return partCount === 0 ? 0 : Math.sign(parts[partCount - 1]);
}

/** Whether the two segments span the same box, upright or on its side, as most ties on a grid do. */
function haveEqualSides(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const width = exactGap(xy[2 * a], xy[2 * b]);
  const height = exactGap(xy[2 * a + 1], xy[2 * b + 1]);
  const otherWidth = exactGap(xy[2 * c], xy[2 * d]);
  const otherHeight = exactGap(xy[2 * c + 1], xy[2 * d + 1]);
  return (width === otherWidth && height === otherHeight) || (width === otherHeight && height === otherWidth);
}

/** |p − q|, or NaN if that would be rounded. */
function exactGap(p: number, q: number): number {
  const gap = p - q;
  return roundingError(p, -q, gap) === 0 ? Math.abs(gap) : NaN;
}

function addSquaredDifference(p: number, q: number, sign: number): void {
  const head = p - q;
  const tail = roundingError(p, -q, head);
  if (head !== 0) addProduct(sign * head, head);
  if (tail === 0) return;
  addProduct(2 * sign * head, tail);
  addProduct(sign * tail, tail);
}

function addProduct(p: number, q: number): void {
  const product = p * q;
  const pHigh = highBits(p);
  const qHigh = highBits(q);
  const pLow = p - pHigh;
  const qLow = q - qHigh;
  const lost = pLow * qLow - (product - pHigh * qHigh - pLow * qHigh - pHigh * qLow);
  if (lost !== 0) add(lost);
  add(product);
}

function add(term: number): void {
  let kept = 0;
  let carry = term;
  for (let i = 0; i < partCount; i++) {
    const sum = carry + parts[i];
    const lost = roundingError(carry, parts[i], sum);
    if (lost !== 0) parts[kept++] = lost;
    carry = sum;
  }
  if (carry !== 0) parts[kept++] = carry;
  partCount = kept;
}

/** Knuth: exactly what `sum`, the rounded p + q, is short of. */
function roundingError(p: number, q: number, sum: number): number {
  const qRounded = sum - p;
  return p - (sum - qRounded) + (q - qRounded);
}

/** Dekker: the upper 26 bits, whose products are exact. */
function highBits(value: number): number {
  const spread = (2 ** 27 + 1) * value;
  return spread - (spread - value);
}
