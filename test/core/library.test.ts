import { describe, expect, test } from 'vitest';
import { FAMILIES, type FamilyName, makePoints, seeded } from '../../bench/families.ts';
import { ALGORITHMS } from '../../src/core/algorithms.ts';
import { distinctPositions } from '../../src/core/geometry/positions.ts';
import { METHODS } from '../../src/core/methods.ts';
import { InputError, triangulate, UsageError } from '../../src/index.ts';
import { shuffled } from '../support/awkward.ts';
import { edgesOf, keysOf } from '../support/exact.ts';
import { lattice, prove } from '../support/site.ts';

const turned = (xy: Float64Array) =>
  xy.map((value, i) =>
    i % 2 ? xy[i - 1] * Math.sin(1) + value * Math.cos(1) : value * Math.cos(1) - xy[i + 1] * Math.sin(1),
  );
const random = seeded(5);

const SETS: Record<string, Float64Array> = {
  ...Object.fromEntries(
    Object.keys(FAMILIES).map((name) => [
      name,
      makePoints(name as FamilyName, name === 'circle' || name === 'arcs' ? 300 : 3000),
    ]),
  ),
  // Delaunator alone gets each of these wrong.
  'a turned grid near the origin': turned(lattice(60).map((value) => value / 10)),
  'nearly one line': turned(Float64Array.from({ length: 600 }, (_, i) => (i % 2 ? 0 : i))),
  'pairs a rounding error apart': Float64Array.from(
    Array.from({ length: 500 }, () => [random(), random()]).flatMap(([x, y]) => [x, y, x + 1e-16, y - 2e-16]),
  ),
};

describe.for(METHODS)('%s', (method) => {
  test.for(Object.keys(SETS))(
    'is proved, and the same in any order and by any algorithm: %s',
    async (name) => {
      const { xy } = distinctPositions(SETS[name]);
      const { triangles } = await triangulate(xy, { method });
      expect(prove({ xy, triangles }, method)).toEqual({ faults: [], faultCount: 0, unchecked: [] });

      const order = shuffled([...Array(xy.length / 2).keys()], seeded(1));
      const mixed = Float64Array.from(order.flatMap((i) => [xy[2 * i], xy[2 * i + 1]]));
      for (const { name: algorithm } of ALGORITHMS.filter((candidate) => candidate.method === method)) {
        const again = (await triangulate(mixed, { method, algorithm })).triangles.map((i) => order[i]);
        expect(keysOf(edgesOf(again)).join(), algorithm).toBe(keysOf(edgesOf(triangles)).join());
      }
    },
  );

  test('splits a square from its south-west corner', async () => {
    const { triangles } = await triangulate(Float64Array.of(1, 0, 1, 1, 0, 1, 0, 0), { method });
    expect(keysOf(edgesOf(triangles))).toContain('1-3');
  });
});

test('minmax beats Delaunay on the four points of Edelsbrunner and Tan', async () => {
  const xy = Float64Array.of(-2, 0, 1, Math.sqrt(3), 1, -Math.sqrt(3), 1.999, 0);
  expect(keysOf(edgesOf((await triangulate(xy)).triangles))).toContain('0-3');
  expect(keysOf(edgesOf((await triangulate(xy, { method: 'minmax' })).triangles))).toContain('1-2');
});

test('uses the first of equal points, and leaves the input alone', async () => {
  const xy = Float64Array.of(0, 0, 1, 0, -0, 0, 0, 1, 1, 0);
  const before = xy.slice();
  expect([...(await triangulate(xy)).triangles].sort((a, b) => a - b)).toEqual([0, 1, 3]);
  expect(xy).toEqual(before);
});

test.for([
  [[], /at least three/],
  [[0, 0, 1, 1, 0, 0], /at least three/],
  [[0, 0, 1, 1, 2, 2, 3, 3], /one line/],
  [[0, 0, 1, 0, NaN, 1], /index 2 has the coordinate NaN/],
  [[0, 0, 1, 0, 1e200, 1], /1e\+200/],
] as const)('refuses %j', async ([values, cause]) => {
  const result = triangulate(Float64Array.from(values));
  await expect(result).rejects.toThrow(InputError);
  await expect(result).rejects.toThrow(cause);
});

test('refuses malformed arguments', async () => {
  const xy = Float64Array.of(0, 0, 1, 0, 0, 1);
  await expect(triangulate(xy.subarray(1))).rejects.toThrow(UsageError);
  await expect(triangulate(xy, { method: 'best' as never })).rejects.toThrow(/no method "best"/);
  await expect(triangulate(xy, { method: 'greedy', algorithm: 'sweep' })).rejects.toThrow(/has ears/);
});
