import type { Points } from '../../core/surface/tin.ts';

const FEWEST_POINTS = 10;
/** More than this many are a tower or a pit, and no slip of the finger. */
const MOST_LONE = 50;
/** How far outside the band of ordinary heights one must lie, in widths of that band. */
const GAP = 1.5;

/**
 * The few points whose height lies far outside all the others', and which stand at more than 45° from their
 * nearest ordinary neighbour: 583 keyed for 683. `sample` holds some of the heights, in ascending order.
 */
export function loneHeights({ xy, z }: Points, sample: Float64Array, zScale: number): number[] {
  if (sample.length < FEWEST_POINTS) return [];
  const tail = Math.ceil(sample.length / 100);
  const [low, high] = [sample[tail], sample[sample.length - 1 - tail]];
  const margin = GAP * (high - low);
  const isOutside = (i: number): boolean => z[i] < low - margin || z[i] > high + margin;
  const outside: number[] = [];
  for (let i = 0; i < z.length; i++) if (isOutside(i) && outside.push(i) > MOST_LONE) return [];

  return outside.filter((point) => {
    let [nearest, least] = [point, Infinity];
    for (let i = 0; i < z.length; i++) {
      const squared = (xy[2 * i] - xy[2 * point]) ** 2 + (xy[2 * i + 1] - xy[2 * point + 1]) ** 2;
      if (squared < least && !isOutside(i)) [nearest, least] = [i, squared];
    }
    return Math.abs(z[point] - z[nearest]) * zScale > Math.sqrt(least);
  });
}
