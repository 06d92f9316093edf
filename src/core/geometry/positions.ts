import { InputError } from '../errors.ts';
import { allocate } from '../parallel/crew.ts';
import { gatherPoints, hilbertOrder } from './hilbert.ts';
import { COORDINATE_RANGE, isExactlyComparable, orient } from './predicates.ts';
import { leaveRoom, withSpare } from './room.ts';
import { comparePoints } from './ties.ts';

/** The distinct plan positions of some points, in Hilbert order. */
export interface Positions {
  xy: Float64Array;
  /** The points at position i are `order[starts[i]]` up to `order[starts[i + 1]]`, in input order. */
  order: Int32Array;
  starts: Int32Array;
}

export function distinctPositions(points: Float64Array): Positions {
  requireExactRange(points);
  const memory = allocate(16 * withSpare(points.length / 2));
  const order = hilbertOrder(points, new Int32Array(memory));
  const xy = gatherPoints(points, order, new Float64Array(memory));
  const starts = new Int32Array(order.length + 1);
  let count = 0;
  for (let i = 0; i < order.length; i++) {
    if (count > 0 && comparePoints(xy, count - 1, i) === 0) continue;
    // Adding zero turns −0 into 0, so that it cannot matter which of the two came first.
    xy[2 * count] = xy[2 * i] + 0;
    xy[2 * count + 1] = xy[2 * i + 1] + 0;
    starts[count++] = i;
  }
  starts[count] = order.length;
  return { xy: leaveRoom(memory, count), order, starts: starts.subarray(0, count + 1) };
}

export function requireExactRange(xy: Float64Array): void {
  for (let i = 0; i < xy.length; i++) {
    if (isExactlyComparable(xy[i])) continue;
    throw new InputError(
      `The point at index ${i >> 1} has the coordinate ${xy[i]}. A coordinate must be zero, ` +
        `or between ${COORDINATE_RANGE.smallest} and ${COORDINATE_RANGE.largest} in size.`,
    );
  }
}

/** Refuses distinct positions that span no triangle. */
export function requireTriangle(xy: Float64Array): void {
  const count = xy.length / 2;
  if (count < 3) {
    throw new InputError(
      `A surface needs at least three points at different plan positions, but there ${count === 1 ? 'is' : 'are'} ${count}.`,
    );
  }
  for (let point = 2; point < count; point++) if (orient(xy, 0, 1, point) !== 0) return;
  throw new InputError(`All ${count} points lie on one line (they are collinear), so no triangle exists.`);
}
