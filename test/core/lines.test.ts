import { describe, expect, test } from 'vitest';
import { makePoints, type Random, seeded } from '../../bench/families.ts';
import { METHODS } from '../../src/core/methods.ts';
import type { Constraint } from '../../src/core/surface/tin.ts';
import { integer, shuffled } from '../support/awkward.ts';
import { areaOf, cornersOf, lattice, line, prove, samplerOf, shapeOf, surfaceOf } from '../support/site.ts';

const SEEDS = Number(process.env.TINSMITH_SEEDS ?? 8);
const grid = lattice(11);
const flat = () => 0;
const plane = (x: number, y: number) => 100 + 0.3 * x - 0.2 * y;
const roof = (x: number) => 5 - Math.abs(x - 5);
const box = (role: Constraint['role'], low: number, high: number) =>
  line(role, [low, low], [high, low], [high, high], [low, high]);

const [EAST, NORTH] = [512_000, 5_403_000];
const TANGLES: Record<string, (random: Random) => number[][]> = {
  anywhere: (random) => [0, 1, 2].map(() => [14 * random() - 2, 14 * random() - 2]),
  'on a lattice of tenths': (random) =>
    [0, 1, 2].map(() => [1.1 * integer(random, 9), 0.7 * integer(random, 9)]),
  'through one point': (random) => {
    const angle = 7 * random();
    return [-4, 3].map((reach) => [5.1 + reach * Math.cos(angle), 4.9 + reach * Math.sin(angle)]);
  },
  'along one line': (random) => [9 * random(), 9 * random()].map((along) => [along, 1 + along / 3]),
  'nearly along one line': (random) =>
    [9 * random(), 9 * random()].map((along) => [
      along,
      1 + along / 3 + 10 ** -(4 + integer(random, 5)) * (random() - 0.5),
    ]),
};

describe.for(METHODS)('%s', (method) => {
  test.for(Object.keys(TANGLES))('takes lines %s, in any order, and passes the proof', (tangle) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const random = seeded(seed);
      const xy = makePoints(seed % 2 ? 'uniform' : 'grid', seed % 2 ? 100 : 400, seed);
      const ground = (x: number, y: number) => plane(x - EAST, y - NORTH);
      const lines = Array.from({ length: 10 }, () => {
        const hasHeights = seed % 3 === 0 || random() < 0.6;
        return line(
          'breakline',
          ...TANGLES[tangle](random).map(([x, y]) =>
            hasHeights ? [EAST + x, NORTH + y, plane(x, y)] : [EAST + x, NORTH + y],
          ),
        );
      });
      const { tin, conflicts } = surfaceOf(xy, ground, method, { lines });
      expect(prove(tin, method, { lines }).faults, `seed ${seed}`).toEqual([]);
      expect(conflicts).toEqual([]);
      // A vertex with no height takes that of a point within 0.001, and the plane's slope is 0.36.
      const isOnPoint = (x: number, y: number) =>
        xy.some((east, i) => i % 2 === 0 && Math.hypot(east - x, xy[i + 1] - y) <= 0.001);
      const borrowsHeight = lines.some(({ xy: at, z }) =>
        z.some((height, i) => Number.isNaN(height) && isOnPoint(at[2 * i], at[2 * i + 1])),
      );
      const leeway = borrowsHeight ? 3.7e-4 : 1e-5;
      expect(
        Math.max(
          ...cornersOf(tin)
            .flat()
            .map(([x, y, z]) => Math.abs(z - ground(x, y))),
        ),
      ).toBeLessThan(leeway);
      expect(shapeOf(surfaceOf(xy, ground, method, { lines: shuffled(lines, random) }).tin)).toEqual(
        shapeOf(tin),
      );
    }
  });

  test.for([
    ['a boundary', [box('boundary', 1.5, 8.25)], 6.75 ** 2],
    ['a concave boundary', [line('boundary', [1, 1], [9, 1], [9, 9], [5, 2.5], [1, 9])], 64 - 26],
    ['a boundary past the data', [box('boundary', 4.5, 30)], 5.5 ** 2],
    ['a boundary round all the data', [box('boundary', -5, 30)], 100],
    ['a boundary along the edge of the data', [box('boundary', 0, 10)], 100],
    ['two boundaries that overlap', [box('boundary', 0.5, 5.5), box('boundary', 3.5, 8.5)], 46],
    ['a hole', [box('hole', 2.5, 4.5)], 96],
    ['holes that overlap', [box('hole', 0.5, 5.5), box('hole', 3.5, 8.5)], 54],
    ['a hole across the boundary', [box('boundary', 1.5, 4.5), box('hole', 3.5, 9.5)], 8],
    ['an island in a hole', [box('hole', 1.5, 8.5), box('island', 3.5, 5.5)], 55],
    ['a boundary that crosses itself', [line('boundary', [1, 1.5], [9, 9.5], [9, 1.5], [1, 9.5])], 32],
  ] as const)('cuts exactly along %s', ([, rings, area]) => {
    const { tin } = surfaceOf(grid, plane, method, { lines: [...rings] });
    expect(areaOf(tin)).toBeCloseTo(area, 9);
    expect(prove(tin, method, { lines: [...rings] }).faults).toEqual([]);
  });

  test('cuts a boundary at a slanting hull without leaking', () => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const xy = makePoints(seed % 2 ? 'rotated grid' : 'uniform', 100 + seed, seed);
      const half = (side: number) => [
        line('boundary', [EAST + 2.1, NORTH - 50], [EAST + side, NORTH], [EAST + 1.7, NORTH + 50]),
      ];
      const [west, east] = [-500, 500].map((side) => surfaceOf(xy, flat, method, { lines: half(side) }).tin);
      expect(areaOf(west) + areaOf(east)).toBeCloseTo(areaOf(surfaceOf(xy, flat, method).tin), 5);
      expect(prove(west, method, { lines: half(-500) }).faults, `seed ${seed}`).toEqual([]);
    }
  });
});

describe('heights', () => {
  const crossing = [
    line('breakline', [0.5, 4.5, 1], [8.5, 4.5, 1]),
    line('breakline', [4.5, 0.5, 2], [4.5, 8.5, 6]),
  ];

  test.for([
    ['mean', 2.5],
    ['low', 1],
    ['high', 4],
    ['first', 1],
  ] as const)('where lines cross, the %s stands', ([rule, z]) => {
    const { tin, conflicts } = surfaceOf(grid, flat, 'delaunay', { lines: crossing, rule });
    expect(conflicts).toEqual([{ between: 'lines', x: 4.5, y: 4.5, z, low: 1, high: 4 }]);
    expect(samplerOf(tin)(4.5, 4.5)).toBe(z);
    expect(tin.breaklines.map((chain) => chain.length)).toEqual([3, 3]);
  });

  test('a line outranks the points under it, and says so', () => {
    const { tin, conflicts } = surfaceOf(grid, flat, 'delaunay', {
      lines: [line('breakline', [1.5, 5, -1], [3.5, 5, -3])],
    });
    expect(conflicts.map(({ between, x, z }) => [between, x, z])).toEqual([
      ['line and point', 3, -2.5],
      ['line and point', 2, -1.5],
    ]);
    expect(samplerOf(tin)(2.5, 5)).toBe(-2);
  });

  test('a draped line follows the ground over a ridge, with one point added for it', () => {
    const { tin } = surfaceOf(grid, roof, 'delaunay', { lines: [line('breakline', [0.5, 4.3], [9.5, 4.6])] });
    expect(Array.from(tin.breaklines[0], (vertex) => tin.z[vertex])).toEqual(
      [0.5, 5, 0.5].map((z) => expect.closeTo(z, 9)),
    );
  });

  test('a line with no heights that joins two points is straight between them', () => {
    const { tin } = surfaceOf(grid, roof, 'delaunay', { lines: [line('breakline', [2, 4], [8, 5])] });
    expect(samplerOf(tin)(5, 4.5)).toBeCloseTo(2);
    expect(tin.z.length).toBe(121);
  });

  test('a draped line lies on the surface that the other lines make', () => {
    const lines = [
      line('breakline', [4.5, -1], [4.5, 12]),
      line('breakline', [0.5, 4.5, -2], [8.5, 4.5, -2]),
    ];
    const { tin, conflicts, offSurface } = surfaceOf(grid, flat, 'delaunay', { lines });
    expect(samplerOf(tin)(4.5, 4.5)).toBeCloseTo(-2);
    expect({ conflicts, offSurface, area: areaOf(tin) }).toEqual({ conflicts: [], offSurface: 1, area: 100 });
  });
});
