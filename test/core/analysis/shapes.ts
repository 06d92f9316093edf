import type { Tin } from '../../../src/core/surface/tin.ts';
import { type Height, heightsOf, lattice, surfaceOf } from '../../support/site.ts';

/** Far from the origin, as real sites are. */
export const [EAST, NORTH] = [500_000, 5_400_000];

export const placed = (xy: ArrayLike<number>) =>
  Float64Array.from(xy, (value, i) => value + (i % 2 ? NORTH : EAST));

const local =
  (height: Height): Height =>
  (x, y) =>
    height(x - EAST, y - NORTH);

/** The corners of a square of side 100, and seeded points within it. */
export function scattered(count: number, seed: number) {
  let state = seed;
  const inside = Array.from(
    { length: 2 * count },
    () => (100 * (state = (state * 48271) % 2147483647)) / 2147483647,
  );
  return placed([0, 0, 100, 0, 100, 100, 0, 100, ...inside]);
}

export const meshed: typeof surfaceOf = (xy, height, ...rest) => surfaceOf(xy, local(height), ...rest);

export const gridded = (side: number, height: Height) =>
  meshed(placed(lattice(side)), height, 'delaunay').tin;

export function tinOf(corners: number[], height: Height, triangles: number[]): Tin {
  const xy = placed(corners);
  return { xy, z: heightsOf(xy, local(height)), triangles: Uint32Array.from(triangles), breaklines: [] };
}

/** 100 square and 30 high. */
export const pyramid = tinOf(
  [0, 0, 100, 0, 100, 100, 0, 100, 50, 50],
  (x) => (x === 50 ? 30 : 0),
  [0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4],
);

export const ring = (role: 'boundary' | 'hole', ...xy: number[]) => ({
  role,
  label: role,
  xy: placed([...xy, xy[0], xy[1]]),
  z: new Float64Array(xy.length / 2 + 1).fill(NaN),
});

export const hills: Height = (x, y) => 5 * Math.sin(x / 9) * Math.cos(y / 13);
