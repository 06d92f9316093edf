import { TRIANGLE_MEASURES, type TriangleMeasure } from '../../core/analysis/triangles.ts';
import type { Points, Tin } from '../../core/surface/tin.ts';
import type { Xyz } from '../../formats/dataset.ts';
import type { Box, Range } from './drawing.ts';

const SAMPLE_SIZE = 10_000;

export const emptyBox = (): Box => ({
  min: [Infinity, Infinity, Infinity],
  max: [-Infinity, -Infinity, -Infinity],
});

export function include({ min, max }: Box, { xy, z }: Points, point: number, origin: Xyz): void {
  for (let axis = 0; axis < 3; axis++) {
    const value = (axis < 2 ? xy[2 * point + axis] : z[point]) - origin[axis];
    if (value < min[axis]) min[axis] = value;
    if (value > max[axis]) max[axis] = value;
  }
}

export function boxOf(points: Points, origin: Xyz = [0, 0, 0]): Box {
  const box = emptyBox();
  for (let point = 0; point < points.z.length; point++) include(box, points, point, origin);
  return box;
}

/**
 * A whole-numbered place amid the points. Float32 cannot hold grid coordinates, but offsets from here fit. It is
 * their median, since one stray point at 0, 0 would put the middle of their box thousands of kilometres off.
 */
export function localOrigin({ xy, z }: Points): Xyz {
  const median = (valueOf: (point: number) => number): number =>
    Math.round(usualRange(z.length, valueOf, 0.5)[0]);
  return [
    median((point) => xy[2 * point]),
    median((point) => xy[2 * point + 1]),
    median((point) => z[point]),
  ];
}

/** All but the outer share at each end, of an even sample. */
export function usualRange(count: number, valueOf: (index: number) => number, share = 0.01): Range {
  const step = Math.ceil(count / SAMPLE_SIZE);
  const sample = Float64Array.from({ length: Math.floor(count / step) }, (_, i) => valueOf(i * step)).sort();
  const tail = Math.floor(sample.length * share);
  return [sample[tail], sample[sample.length - 1 - tail]];
}

/** All heights, unless a few spikes would take most of the ramp. */
export function heightRange(z: Float64Array, { min, max }: Box, origin: Xyz): Range {
  const [low, high] = usualRange(z.length, (point) => z[point] - origin[2]);
  return low < high && high - low < (max[2] - min[2]) / 2 ? [low, high] : [min[2], max[2]];
}

/** Slivers are few but extreme, and must not take the colours from the ground. */
export function measureRange(tin: Tin, measure: TriangleMeasure, zScale: number): Range {
  const valueOf = (triangle: number): number => TRIANGLE_MEASURES[measure](tin, triangle, zScale);
  return usualRange(tin.triangles.length / 3, valueOf, 0.03);
}
