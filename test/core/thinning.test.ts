import { describe, expect, test } from 'vitest';
import { makePoints } from '../../bench/families.ts';
import { METHODS } from '../../src/core/methods.ts';
import type { Tin } from '../../src/core/surface/tin.ts';
import {
  areaOf,
  type Height,
  heightsOf,
  lattice,
  line,
  prove,
  samplerOf,
  surfaceOf,
} from '../support/site.ts';

const hills: Height = (x, y) => 2 * Math.sin(x / 5) * Math.cos(y / 7);
const SETS = {
  grid: lattice(35),
  scattered: makePoints('uniform', 1200).map((value, i) => value - (i % 2 ? 5_403_000 : 512_000)),
};

/** Over the points that the surface covers. */
function worstError(tin: Tin, xy: Float64Array) {
  const sample = samplerOf(tin);
  return Math.max(...heightsOf(xy, (x, y) => Math.abs(sample(x, y) - hills(x, y))).filter(Number.isFinite));
}

describe.for(METHODS)('%s', (method) => {
  test.for(Object.entries(SETS))('thins %s points to a tolerance under its own triangles', ([, xy]) => {
    const { tin, thinning } = surfaceOf(xy, hills, method, { tolerance: 0.1 });
    expect(thinning!.maxError).toBeCloseTo(worstError(tin, xy), 9);
    expect(thinning!.maxError).toBeLessThanOrEqual(0.1);
    expect(tin.z.length).toBeLessThan(xy.length / 2 / 4);
    expect(tin.z.length + thinning!.dropped).toBe(xy.length / 2);
    expect(areaOf(tin)).toBeCloseTo(areaOf(surfaceOf(xy, hills, method).tin), 6);
    expect(prove(tin, method)).toEqual({ faults: [], faultCount: 0, unchecked: [] });
  });

  test('thins to a budget and reports the error reached', () => {
    const { tin, thinning } = surfaceOf(SETS.scattered, hills, method, { maxPoints: 60 });
    expect(tin.z.length).toBe(60);
    expect(thinning!.maxError).toBeCloseTo(worstError(tin, SETS.scattered), 9);
  });

  test('keeps breaklines, boundaries and holes', () => {
    const lines = [
      line(
        'breakline',
        ...[
          [5.5, 6.2],
          [15.1, 9.3],
          [25.2, 7.7],
        ].map(([x, y]) => [x, y, hills(x, y)]),
      ),
      line('boundary', [2.5, 2.5], [31.5, 3.5], [30.5, 30.5], [16.5, 24.5], [3.5, 31.5]),
      line('hole', [10.5, 14.5], [20.5, 14.5], [15.5, 20.5]),
    ];
    const whole = surfaceOf(SETS.scattered, hills, method, { lines }).tin;
    const { tin } = surfaceOf(SETS.scattered, hills, method, { lines, tolerance: 0.1 });
    expect(areaOf(tin)).toBeCloseTo(areaOf(whole), 6);
    expect(tin.breaklines.map((chain) => chain.length)).toEqual(
      whole.breaklines.map((chain) => chain.length),
    );
    expect(worstError(tin, SETS.scattered)).toBeLessThanOrEqual(0.1);
    expect(prove(tin, method, { lines }).faults).toEqual([]);
  });

  test('does not trim the long edges that it makes', () => {
    const lake = makePoints('lake', 1500);
    const { tin } = surfaceOf(lake, () => 1, method, { maxEdge: 4, trim: 'all', tolerance: 0.1 });
    expect(areaOf(tin)).toBeCloseTo(
      areaOf(surfaceOf(lake, () => 1, 'delaunay', { maxEdge: 4, trim: 'all' }).tin),
      5,
    );
    expect(prove(tin, method, { maxEdge: 4, trim: 'all', isThinned: true }).faults).toEqual([]);
  });
});

test('a plane needs only its corners', () => {
  expect(surfaceOf(SETS.grid, (x, y) => 0.1 * x + 0.7 * y, 'delaunay', { tolerance: 0 }).tin.z.length).toBe(
    4,
  );
});

test('a budget below the outline is refused with the least that would do', () => {
  expect(() => surfaceOf(SETS.grid, hills, 'delaunay', { maxPoints: 3 })).toThrow(/take 4 points/);
});
