import { allocate } from '../parallel/crew.ts';
import { sortByKey } from '../radix-sort.ts';
import { extentOf } from './extent.ts';
import { comparePoints } from './ties.ts';

const CELLS = 1 << 16;

/** More points than this in one cell get a finer curve of their own. */
const CROWD = 64;

/**
 * The points' indices along a Hilbert curve, so that neighbours on the ground are neighbours in memory.
 * The sequence of positions depends on the positions alone. Equal ones are adjacent, in input order.
 * Fresh memory costs more than the sorting does, so a caller may lend three integers a point.
 */
export function hilbertOrder(
  xy: Float64Array,
  scratch: Int32Array = new Int32Array(1.5 * xy.length),
): Int32Array {
  const count = xy.length / 2;
  const [unsorted, keys, spare] = [0, 1, 2].map((part) => scratch.subarray(part * count, (part + 1) * count));
  writeKeys(xy, unsorted);
  const order = sortByKey(unsorted, keys, spare);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && keys[end] === keys[start]) end++;
    if (end - start === 1) continue;
    const cell = order.subarray(start, end);
    if (cell.length > CROWD && cell.length < order.length) {
      cell.set(hilbertOrder(gatherPoints(xy, cell)).map((i) => cell[i]));
    } else {
      cell.sort((a, b) => comparePoints(xy, a, b) || a - b);
    }
  }
  return order;
}

export function gatherPoints(
  xy: Float64Array,
  indices: Int32Array,
  gathered: Float64Array = new Float64Array(allocate(16 * indices.length)),
): Float64Array {
  for (let i = 0; i < indices.length; i++) {
    gathered[2 * i] = xy[2 * indices[i]];
    gathered[2 * i + 1] = xy[2 * indices[i] + 1];
  }
  return gathered;
}

/**
 * Four levels of the curve at a time. The index is the curve's pose (two bits: transposed, turned about),
 * four bits of x and four of y. The entry is the pose that follows, above eight bits of the key.
 */
const STEPS = Uint16Array.from({ length: 4 << 8 }, (_, index) => {
  let transposed = index >> 9;
  let turned = (index >> 8) & 1;
  let key = 0;
  for (let level = 3; level >= 0; level--) {
    const x = ((index >> (level + (transposed ? 0 : 4))) & 1) ^ turned;
    const y = ((index >> (level + (transposed ? 4 : 0))) & 1) ^ turned;
    key = (key << 2) | ((3 * x) ^ y);
    if (y === 0) {
      transposed ^= 1;
      turned ^= x;
    }
  }
  return (transposed << 9) | (turned << 8) | key;
});

function writeKeys(xy: Float64Array, keys: Int32Array): void {
  const { minX, minY, maxX, maxY } = extentOf(xy);
  const scale = (CELLS - 1) / (Math.max(maxX - minX, maxY - minY) || 1);
  for (let i = 0; i < keys.length; i++) {
    const x = ((xy[2 * i] - minX) * scale) | 0;
    const y = ((xy[2 * i + 1] - minY) * scale) | 0;
    let step = 0;
    let key = 0;
    for (let shift = 12; shift >= 0; shift -= 4) {
      step = STEPS[(step & 0x300) | (((x >> shift) & 15) << 4) | ((y >> shift) & 15)];
      key = (key << 8) | (step & 0xff);
    }
    keys[i] = key;
  }
}
