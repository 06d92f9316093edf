/** Lines bring more vertices. Room for them is free until it is written to, and saves copying all the others. */
import { allocate } from '../parallel/crew.ts';

export function withSpare(vertexCount: number): number {
  return Math.ceil(1.0625 * vertexCount) + 16;
}

const withUnclaimedRoom = new WeakSet<Float64Array>();

/** The first `count` points in some memory, whose remainder is left for `extend`. */
export function leaveRoom(memory: ArrayBufferLike, count: number): Float64Array {
  const xy = new Float64Array(memory, 0, 2 * count);
  withUnclaimedRoom.add(xy);
  return xy;
}

/** The same points in an array that holds `count`. Only the first caller gets their room; any other gets a copy. */
export function extend(xy: Float64Array, count: number): Float64Array {
  if (withUnclaimedRoom.delete(xy) && xy.buffer.byteLength >= 16 * count)
    return new Float64Array(xy.buffer, 0, 2 * count);
  const copy = new Float64Array(allocate(16 * count));
  copy.set(xy);
  return copy;
}
