import { describe, expect, test } from 'vitest';
import { makePoints } from '../../bench/families.ts';
import { insertEdge } from '../../src/core/delaunay/insert-edge.ts';
import { delaunayByWalk } from '../../src/core/delaunay/walk.ts';
import { normNamed } from '../../src/core/geometry/norm.ts';
import { distinctPositions } from '../../src/core/geometry/positions.ts';
import { FIXED } from '../../src/core/mesh/mesh.ts';
import { bottleneckByCubic } from '../../src/core/minmax/cubic.ts';
import { bottleneckByHybrid } from '../../src/core/minmax/hybrid.ts';
import { minmax } from '../../src/core/minmax/minmax.ts';
import { bottleneckByQuadratic } from '../../src/core/minmax/quadratic.ts';
import { KINDS, smallSet, someWalls } from '../support/awkward.ts';
import { type Edge, edgesOf, Exact, keysOf } from '../support/exact.ts';
import { line, prove } from '../support/site.ts';

const SEEDS = Number(process.env.TINSMITH_SEEDS ?? 3);

function squareRoot(value: bigint) {
  let root = 0n;
  for (let bit = BigInt(value.toString(2).length) / 2n; bit >= 0n; bit--)
    if ((root | (1n << bit)) ** 2n <= value) root |= 1n << bit;
  return root;
}

const NORMS: Record<string, (dx: bigint, dy: bigint) => bigint> = {
  l1: (dx, dy) => dx + dy,
  linf: (dx, dy) => (dx > dy ? dx : dy),
  'lp:3': (dx, dy) => dx ** 3n + dy ** 3n,
  'lp:1.5': (dx, dy) => squareRoot((dx ** 3n) << 128n) + squareRoot((dy ** 3n) << 128n),
};

/** Lengths in a norm, with the Euclidean length in the low digits to break ties. */
function exactIn(name: string, xy: Float64Array) {
  const exact = new Exact(xy);
  const lengths = exact.points.map((a) =>
    exact.points.map((b) => (NORMS[name](...exact.sides(a, b)) << 600n) + exact.length(a, b)),
  );
  exact.length = (a, b) => lengths[a][b];
  return exact;
}

function build(name: string, xy: Float64Array, walls: Edge[] = [], findBottleneck = bottleneckByHybrid) {
  const mesh = delaunayByWalk(xy);
  for (const [a, b] of walls) insertEdge(mesh, a, b, FIXED);
  minmax(mesh, findBottleneck, normNamed(name));
  return mesh.triangles;
}

describe.for(Object.keys(NORMS))('minmax in %s', (name) => {
  test('meets its definition by every algorithm, and its proof agrees with brute force', () => {
    let rejected = 0;
    for (const kind of KINDS) {
      for (let seed = 1; seed <= SEEDS; seed++) {
        const xy = smallSet(kind, seed, 20);
        const exact = exactIn(name, xy);
        const label = `${kind}, seed ${seed}`;
        for (const walls of [[], someWalls(exact, seed)]) {
          const triangles = build(name, xy, walls);
          expect(exact.isTriangulation(triangles) && exact.isMinmax(triangles, walls), label).toBe(true);
          for (const other of [bottleneckByQuadratic, bottleneckByCubic]) {
            expect(keysOf(edgesOf(build(name, xy, walls, other))), label).toEqual(keysOf(edgesOf(triangles)));
          }
        }
        for (const triangles of [build(name, xy), build('l2', xy)]) {
          const passes = prove({ xy, triangles }, 'minmax', { norm: normNamed(name) }).faultCount === 0;
          expect(passes, label).toBe(exact.isMinmax(triangles));
          if (!passes) rejected++;
        }
      }
    }
    expect(rejected).toBeGreaterThan(3);
  });

  test.for(['lake', 'grid', 'scanlines'] as const)('is proved on a %s', (family) => {
    const { xy } = distinctPositions(makePoints(family, 1200));
    const verdict = prove({ xy, triangles: build(name, xy) }, 'minmax', { norm: normNamed(name) });
    expect(verdict).toEqual({ faults: [], faultCount: 0, unchecked: [] });
  });
});

test.for(['l3', 'lp:0.5', 'lp:1.234', 'lp:', 'lp:51'])('there is no norm %s', (name) => {
  expect(() => normNamed(name)).toThrow(/Use l2, l1, linf/);
});

test('the two nearly equilateral triangles of Edelsbrunner and Tan keep their common edge, a 1-edge', () => {
  const xy = Float64Array.of(-1, 0, 1, 0, 0, Math.sqrt(3) + 1e-15, 0, 0.01 - Math.sqrt(3));
  for (const findBottleneck of [bottleneckByQuadratic, bottleneckByCubic]) {
    expect(keysOf(edgesOf(build('l2', xy, [], findBottleneck)))).toContain('0-1');
  }
});

test.for([
  ['l2', [0, 0, 100, 0, 45, 70, 29, 48, 5, 8, 90, 30], '1-2'],
  ['linf', [19, 764, 576, 844, 403, 371, 136, 471, 92, 601, 566, 776, 512, 479], '1-2'],
] as const)(
  'the best triangle on a hull edge may have a 2-edge for a side, in %s',
  ([name, points, edge]) => {
    const xy = Float64Array.from(points);
    for (const findBottleneck of [bottleneckByHybrid, bottleneckByQuadratic, bottleneckByCubic]) {
      const triangles = build(name, xy, [], findBottleneck);
      expect(keysOf(edgesOf(triangles))).toContain(edge);
      expect((name === 'l2' ? new Exact(xy) : exactIn(name, xy)).isMinmax(triangles)).toBe(true);
    }
  },
);

test('the proof does not look round the end of a wall into a lune', () => {
  const xy = Float64Array.of(579, 7, 311, 619, 575, 857, 597, 845, 783, 826, 896, 817);
  const triangles = build('l1', xy, [[1, 3]]);
  const lines = [line('breakline', [311, 619, 0], [597, 845, 0])];
  expect(exactIn('l1', xy).isMinmax(triangles, [[1, 3]])).toBe(true);
  expect(prove({ xy, triangles }, 'minmax', { norm: normNamed('l1'), lines }).faults).toEqual([]);
});
