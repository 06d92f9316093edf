import { findTwins } from '../mesh/twins.ts';
import type { Tin } from '../surface/tin.ts';
import { angleAt, lengthOf } from './triangles.ts';

const BINS = 36;

/** Bin `i` runs from `bounds[i]` up to `bounds[i + 1]`. `counts` has a row for each surface. */
export interface Histogram {
  scale: 'linear' | 'log';
  bounds: number[];
  counts: number[][];
}

/** Every corner of every triangle, in steps of 5°. */
export function angleHistogram(tins: Tin[]): Histogram {
  const step = 180 / BINS;
  const counts = tins.map((tin) => {
    const row = emptyRow();
    for (let edge = 0; edge < tin.triangles.length; edge++) row[binAt(angleAt(tin, edge) / step)]++;
    return row;
  });
  return { scale: 'linear', bounds: boundsBy((bin) => bin * step), counts };
}

/** Every edge once. The bins grow by a constant ratio, since the longest edges dwarf the usual ones. */
export function lengthHistogram(tins: Tin[]): Histogram {
  let [shortest, longest] = [Infinity, 0];
  for (const tin of tins) {
    for (let edge = 0; edge < tin.triangles.length; edge++) {
      const length = lengthOf(tin, edge);
      if (length > 0) shortest = Math.min(shortest, length);
      longest = Math.max(longest, length);
    }
  }
  const step = Math.log(Math.max(longest / shortest, 2)) / BINS;
  const counts = tins.map((tin) => {
    const row = emptyRow();
    findTwins(tin.triangles, tin.z.length).forEach((twin, edge) => {
      if (twin < edge) row[binAt(Math.log(lengthOf(tin, edge) / shortest) / step)]++;
    });
    return row;
  });
  return { scale: 'log', bounds: boundsBy((bin) => shortest * Math.exp(bin * step)), counts };
}

const emptyRow = (): number[] => Array.from({ length: BINS }, () => 0);

const boundsBy = (bound: (bin: number) => number): number[] =>
  Array.from({ length: BINS + 1 }, (_, bin) => bound(bin));

/** The nudge keeps the 45° and 90° of a grid in one bin each, however they were rounded. */
const binAt = (position: number): number => Math.max(0, Math.min(BINS - 1, Math.floor(position + 1e-6)));
