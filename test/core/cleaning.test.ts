import { expect, test } from 'vitest';
import { makePoints } from '../../bench/families.ts';
import { chooseAlgorithm } from '../../src/core/algorithms.ts';
import { measureQuality } from '../../src/core/analysis/quality.ts';
import { METHODS } from '../../src/core/methods.ts';
import { mergePoints } from '../../src/core/surface/duplicates.ts';
import { hideNoData } from '../../src/core/surface/no-data.ts';
import { visiblePart } from '../../src/core/surface/visible.ts';
import { areaOf, lattice, line, surfaceOf } from '../support/site.ts';

const flat = () => 0;

test.for([
  ['mean', 3],
  ['low', 1],
  ['high', 6],
  ['first', 2],
] as const)('duplicates keep the %s height', ([rule, z]) => {
  const merged = mergePoints(
    { xy: Float64Array.of(5, 5, 9, 9, 5, 5, 5, 5), z: Float64Array.of(2, 0, 6, 1) },
    rule,
    0,
  );
  expect([...merged.z]).toEqual([z, 0]);
  expect(merged.widest).toEqual({ spread: 5, x: 5, y: 5 });
});

test('snapping keeps measured positions, and does not chain along a line', () => {
  const xy = Float64Array.from({ length: 20 }, (_, i) => (i % 2 ? 0 : i / 2));
  const z = Float64Array.from({ length: 10 }, (_, i) => i);
  const sorted = (values: Float64Array) => Array.from(values.toSorted());
  expect(sorted(mergePoints({ xy, z }, 'mean', 1.5).z)).toEqual([0.5, 2.5, 4.5, 6.5, 8.5]);
  const high = mergePoints({ xy, z }, 'high', 1.5);
  expect(sorted(high.z)).toEqual([1, 3, 5, 7, 9]);
  expect(high.xy.filter((_, i) => i % 2 === 0)).toEqual(high.z);
});

test('trimming from the rim leaves a lake covered, and trimming everywhere opens it', () => {
  const xy = makePoints('lake', 4000);
  const [whole, rim, all] = [{}, { maxEdge: 'auto' }, { maxEdge: 'auto', trim: 'all' } as const].map(
    (shaping) => areaOf(surfaceOf(xy, flat, 'delaunay', shaping).tin),
  );
  expect(rim).toBeLessThan(whole);
  expect(rim / whole).toBeGreaterThan(0.97);
  expect((rim - all) / 4000).toBeCloseTo(Math.PI * 0.3 ** 2, 1);
});

test('a long breakline stops the trimming', () => {
  const xy = Float64Array.of(0, 0, 10, 0, 5, 1, 5, -20, 4, 1.5);
  const { tin } = surfaceOf(xy, flat, 'delaunay', {
    maxEdge: 7,
    lines: [line('breakline', [0, 0], [10, 0])],
  });
  expect(areaOf(tin)).toBe(7.5);
});

test('a limit that hides everything is refused, with a better one', () => {
  expect(() => surfaceOf(lattice(5), flat, 'delaunay', { maxEdge: 0.5 })).toThrow(/--max-edge 0.5; try 3/);
});

test.for(METHODS)('%s leaves no-data empty in tall, bent cells', (method) => {
  const cells = Uint32Array.from({ length: 81 }, (_, cell) => cell).filter((cell) => cell !== 40);
  const xy = Float64Array.from(
    [...cells].flatMap((cell) => [cell % 9, 3 * Math.floor(cell / 9) + 1e-4 * (cell % 9) ** 2]),
  );
  const { start, finish } = chooseAlgorithm(method);
  const mesh = start(xy);
  finish?.(mesh);
  const hidden = new Uint8Array(mesh.triangleCount);
  hideNoData(mesh, hidden, {
    rasters: [{ width: 9, cells, diagonal: 3.2 }],
    rasterOf: new Int32Array(80),
    cellOf: cells,
  });
  const missing = 64 * 3 - areaOf(visiblePart(mesh, new Float64Array(80), hidden, []));
  // Half of each of the four cells round the missing one, or with greedy's longer diagonals, up to all.
  expect(missing).toBeGreaterThan(5.99);
  expect(missing).toBeLessThan(method === 'greedy' ? 18.01 : 6.01);
});

test('quality figures of a tilted 3 by 4 rectangle', () => {
  const { tin } = surfaceOf(Float64Array.of(0, 0, 4, 0, 4, 3, 0, 3), (x) => 1.5 * x, 'delaunay');
  const smallest = expect.closeTo((Math.atan(3 / 4) * 180) / Math.PI, 9);
  expect(measureQuality(tin, 0.5)).toEqual({
    minAngle: smallest,
    meanMinAngle: smallest,
    maxAngle: 90,
    slivers: 0,
    edges: 5,
    totalLength: 19,
    longestEdge: 5,
    longestInnerEdge: 5,
    area2d: 12,
    area3d: 15,
  });
});
