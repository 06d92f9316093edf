import { orient } from '../../core/geometry/predicates.ts';
import type { Points } from '../../core/surface/tin.ts';
import type { Xyz } from '../dataset.ts';

/** NaN heights are passed over, so the heights of points that have none run from ∞ to −∞. */
export function boxOf(sets: Iterable<Points>): { min: Xyz; max: Xyz } {
  const min: Xyz = [Infinity, Infinity, Infinity];
  const max: Xyz = [-Infinity, -Infinity, -Infinity];
  const take = (axis: number, value: number): void => {
    if (value < min[axis]) min[axis] = value;
    if (value > max[axis]) max[axis] = value;
  };
  for (const { xy, z } of sets) {
    for (let i = 0; i < z.length; i++) {
      take(0, xy[2 * i]);
      take(1, xy[2 * i + 1]);
      take(2, z[i]);
    }
  }
  return { min, max };
}

/** Fills `normal` with that of a triangle, as long as twice its area, and returns the length. */
export function faceNormal({ xy, z }: Points, a: number, b: number, c: number, normal: Float64Array): number {
  const ux = xy[2 * b] - xy[2 * a];
  const uy = xy[2 * b + 1] - xy[2 * a + 1];
  const uz = z[b] - z[a];
  const vx = xy[2 * c] - xy[2 * a];
  const vy = xy[2 * c + 1] - xy[2 * a + 1];
  const vz = z[c] - z[a];
  normal[0] = uy * vz - uz * vy;
  normal[1] = uz * vx - ux * vz;
  normal[2] = ux * vy - uy * vx;
  return Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
}

export function areasOf(points: Points, triangles: Uint32Array): { area2d: number; area3d: number } {
  const normal = new Float64Array(3);
  let area2d = 0;
  let area3d = 0;
  for (let t = 0; t < triangles.length; t += 3) {
    area3d += faceNormal(points, triangles[t], triangles[t + 1], triangles[t + 2], normal) / 2;
    area2d += Math.abs(normal[2]) / 2;
  }
  return { area2d, area3d };
}

/** The triangles that are not counter-clockwise at these positions: how many, and a corner of the first. */
export function findFolds(xy: Float64Array, triangles: Uint32Array): { count: number; vertex: number } {
  let count = 0;
  let vertex = -1;
  for (let t = 0; t < triangles.length; t += 3) {
    if (orient(xy, triangles[t], triangles[t + 1], triangles[t + 2]) > 0) continue;
    if (count++ === 0) vertex = triangles[t];
  }
  return { count, vertex };
}
