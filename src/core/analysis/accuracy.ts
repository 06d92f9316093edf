import type { Points, Tin } from '../surface/tin.ts';
import { heightAt } from './sampler.ts';

/** Fewer points than this say little about a surface. */
export const ENOUGH_POINTS = 30;

/** Of surface minus point, in the unit of height. A figure that there are too few points for is null. */
export interface Statistics {
  count: number;
  mean: number | null;
  median: number | null;
  /** Of a sample: over `count` − 1. */
  standardDeviation: number | null;
  rmse: number | null;
  /** Of the sizes of the residuals, interpolated between ranks. */
  p95: number | null;
  min: number | null;
  max: number | null;
}

/** Surface minus point, and NaN for a point off the surface. */
export function residualsOf(tin: Tin, { xy, z }: Points): Float64Array {
  return z.map((height, point) => heightAt(tin, xy[2 * point], xy[2 * point + 1]) - height);
}

export function statisticsOf(residuals: Float64Array): Statistics {
  // Sorted first, so that not even the rounding of the sums depends on the order of the points.
  const sorted = residuals.filter((value) => !Number.isNaN(value)).sort();
  const count = sorted.length;
  const sumOf = (term: (value: number) => number): number =>
    sorted.reduce((sum, value) => sum + term(value), 0);
  const given = (least: number, value: number): number | null => (count >= least ? value : null);
  const mean = sumOf((value) => value) / count;
  return {
    count,
    mean: given(1, mean),
    median: given(1, quantile(sorted, 0.5)),
    standardDeviation: given(2, Math.sqrt(sumOf((value) => (value - mean) ** 2) / (count - 1))),
    rmse: given(1, Math.sqrt(sumOf((value) => value ** 2) / count)),
    p95: given(1, quantile(sorted.map(Math.abs).sort(), 0.95)),
    min: given(1, sorted[0]),
    max: given(1, sorted[count - 1]),
  };
}

function quantile(sorted: Float64Array, share: number): number {
  const rank = share * (sorted.length - 1);
  const below = sorted[Math.floor(rank)];
  return below + (rank % 1) * (sorted[Math.ceil(rank)] - below);
}

/** Draws `count` of the candidates by a seeded hash of their positions, which no order of input can change. */
export function drawPoints(
  xy: Float64Array,
  candidates: Int32Array,
  count: number,
  seed: number,
): Int32Array {
  const words = new Uint32Array(xy.buffer, xy.byteOffset, 2 * xy.length);
  const tickets = Uint32Array.from(candidates, (point) => {
    let hash = seed;
    for (let word = 4 * point; word < 4 * point + 4; word++) hash = mix(hash ^ words[word]);
    return hash;
  });
  const last = tickets.toSorted()[count - 1];
  return candidates.filter((_, i) => tickets[i] <= last);
}

/** The finaliser of MurmurHash3. */
function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
