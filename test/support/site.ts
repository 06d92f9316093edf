import Flatbush from 'flatbush';
import { chooseAlgorithm } from '../../src/core/algorithms.ts';
import { buildTin, layGround, type Shaping } from '../../src/core/surface/build.ts';
import { type DuplicateRule, mergePoints } from '../../src/core/surface/duplicates.ts';
import { fillGaps } from '../../src/core/surface/fill-gaps.ts';
import type { Constraint, Tin } from '../../src/core/surface/tin.ts';
import type { Method } from '../../src/core/methods.ts';
import { type Claim, verify } from '../../src/core/verify/verify.ts';

export type Height = (x: number, y: number) => number;

const silent = { progress() {}, warn() {} };

export function heightsOf(xy: Float64Array, height: Height) {
  return Float64Array.from({ length: xy.length / 2 }, (_, i) => height(xy[2 * i], xy[2 * i + 1]));
}

export function lattice(side: number) {
  return Float64Array.from({ length: 2 * side * side }, (_, i) =>
    i % 2 ? Math.floor(i / 2 / side) : (i / 2) % side,
  );
}

/** Vertices as [x, y] or [x, y, z]. Rings are closed for you. */
export function line(role: Constraint['role'], ...vertices: number[][]): Constraint {
  const all = role === 'breakline' ? vertices : [...vertices, vertices[0]];
  return {
    role,
    label: role,
    xy: Float64Array.from(all.flatMap(([x, y]) => [x, y])),
    z: Float64Array.from(all, ([, , z]) => z ?? NaN),
  };
}

type Options = Partial<Shaping> & { lines?: Constraint[]; rule?: DuplicateRule };

export function surfaceOf(
  xy: Float64Array,
  height: Height,
  method: Method,
  { lines = [], rule = 'mean', ...shaping }: Options = {},
) {
  const points = mergePoints({ xy, z: heightsOf(xy, height) }, 'mean', 0);
  const algorithm = chooseAlgorithm(method);
  const ground = layGround(algorithm.start(points.xy), points.z, lines, rule, null);
  return { ...ground, ...buildTin(ground, algorithm, { trim: 'rim', ...shaping }, silent) };
}

export function prove(
  { xy, triangles }: Pick<Tin, 'xy' | 'triangles'>,
  method: Method,
  options: Partial<Claim> = {},
) {
  const claim: Claim = {
    xy,
    triangles,
    method,
    lines: [],
    trim: 'rim',
    isCutToRaster: false,
    isThinned: false,
    ...options,
  };
  return verify(claim, (rim) => fillGaps(xy, rim, chooseAlgorithm(method)));
}

export function cornersOf({ xy, z, triangles }: Tin) {
  return Array.from({ length: triangles.length / 3 }, (_, t) =>
    Array.from(triangles.subarray(3 * t, 3 * t + 3), (v) => [xy[2 * v], xy[2 * v + 1], z[v]]),
  );
}

const cross = (a: number[], b: number[], c: number[]) =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const areaOf = (tin: Tin) => cornersOf(tin).reduce((sum, [a, b, c]) => sum + cross(a, b, c) / 2, 0);

/** The surface as a function, by trying every triangle near the place. NaN off it. */
export function samplerOf(tin: Tin): Height {
  const triangles = cornersOf(tin);
  const index = new Flatbush(triangles.length);
  for (const corners of triangles) {
    const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
    index.add(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
  }
  index.finish();
  return (x, y) => {
    for (const [a, b, c] of index.search(x, y, x, y).map((near) => triangles[near])) {
      const weights = [cross([x, y], b, c), cross([x, y], c, a), cross([x, y], a, b)];
      const whole = weights[0] + weights[1] + weights[2];
      if (whole > 1e-7 && weights.every((weight) => weight >= -1e-9 * whole))
        return (weights[0] * a[2] + weights[1] * b[2] + weights[2] * c[2]) / whole;
    }
    return NaN;
  };
}

/** The triangles by their coordinates, in an order that does not depend on their numbering. */
export const shapeOf = (tin: Tin) =>
  cornersOf(tin)
    .map((corners) => corners.map(String).sort().join(' '))
    .sort();
