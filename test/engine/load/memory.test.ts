import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { seeded } from '../../../bench/families.ts';
import { loadPoints } from '../../../src/engine/load.ts';
import { errorOfReduced } from '../../../src/engine/load/full-error.ts';
import { memoryLimit } from '../../../src/engine/load/memory.ts';
import { buildSurface, prepareSite } from '../../../src/engine/pipeline.ts';
import { triangulate } from '../../../src/index.ts';
import { lasFile } from '../../support/las.ts';
import { listener, scratchFiles } from '../../support/reading.ts';

const scratch = scratchFiles();
const random = seeded(5);
/** Hills on a tilted ellipse, with one pit. */
const POINTS = Array.from({ length: 60_000 }, (_, i) => {
  const [radius, angle] = [Math.sqrt(random()), 2 * Math.PI * random()];
  const x = 200 * radius * Math.cos(angle);
  const y = 90 * radius * Math.sin(angle) + x / 2;
  const z = i === 31_000 ? 20 : 50 + 5 * Math.sin(x / 30) * Math.cos(y / 40);
  return [x, y, z].map((value) => Math.round(100 * value) / 100 + 0);
});
const csv = (name: string, points: number[][]) => scratch(name, `x,y,z\n${points.join('\n')}`);
const rowsOf = ({ xy, z }) => Array.from(z, (height, i) => [xy[2 * i], xy[2 * i + 1], height].join()).sort();
const TEXT = csv('hills.csv', POINTS);
const LAS = scratch('hills.las', lasFile(POINTS.map(([x, y, z], i) => ({ x, y, z, class: i % 10 ? 2 : 9 }))));

// Room for 20,000 points.
beforeEach(() => void vi.stubEnv('TINSMITH_MEMORY', '0.155'));
afterEach(() => void vi.unstubAllEnvs());

test("a container's limit counts", () => {
  vi.stubEnv('TINSMITH_MEMORY', '');
  vi.spyOn(process, 'constrainedMemory').mockReturnValueOnce(2e8);
  expect(memoryLimit()).toBe(2e8);
});

test.for([TEXT, LAS])(
  'a job too big is told so before it is read, with what would fit (%#)',
  async (path) => {
    const progress = vi.fn();
    await expect(loadPoints({ inputs: [path] }, { progress, warn() {} })).rejects.toThrow(
      /hills.* about 5\d,\d00 points.*0.1\d GB.*About 20,000.*--max-points \d+.*--bounds/,
    );
    expect(progress).not.toHaveBeenCalled();
  },
);

test('the ways out work, and files that fit alone are refused together', async () => {
  expect((await loadPoints({ inputs: [LAS], classes: [9] }, listener())).z).toHaveLength(6000);
  expect((await loadPoints({ inputs: [TEXT], bounds: [0, 0, 50, 50] }, listener())).thinned).toBe(0);
  const part = csv('part.csv', POINTS.slice(0, 15_000));
  expect((await loadPoints({ inputs: [part], maxPoints: 500 }, listener())).thinned).toBe(0);
  await expect(loadPoints({ inputs: [part, part] }, listener())).rejects.toThrow(/do not fit/);
  const both = await loadPoints({ inputs: [part, part], maxPoints: 500 }, listener());
  expect(both.thinned + both.z.length).toBe(30_000);
});

test('a reduction keeps the hull and the pit, whatever the order of the points', async () => {
  const feedback = listener();
  const reduced = await loadPoints({ inputs: [TEXT], maxPoints: 1000 }, feedback);
  expect(reduced.z.length).toSatisfy((count: number) => count > 4000 && count < 10_200);
  expect(reduced.thinned + reduced.z.length).toBe(POINTS.length);
  expect(feedback.warnings.join()).toMatch(/60,000 points were first reduced/);
  expect(reduced.z).toContain(20);
  for (const axis of [0, 2]) {
    const sorted = csv(
      'sorted.csv',
      POINTS.toSorted((p, q) => q[axis] - p[axis]),
    );
    expect(rowsOf(await loadPoints({ inputs: [sorted], maxPoints: 1000 }, listener()))).toEqual(
      rowsOf(reduced),
    );
  }
  const hullArea = async (xy: Float64Array) => {
    const { triangles } = await triangulate(xy);
    let area = 0;
    for (let t = 0; t < triangles.length; t += 3)
      area += turn(xy, triangles[t], triangles[t + 1], xy.subarray(2 * triangles[t + 2]));
    return area;
  };
  const all = Float64Array.from(POINTS.flatMap(([x, y]) => [x, y]));
  expect(await hullArea(reduced.xy)).toBeCloseTo(await hullArea(all), 5);
});

test('the error against every point is what brute force finds', async () => {
  const recipe = { inputs: [LAS], maxPoints: 400 };
  const site = await prepareSite(recipe, listener());
  const { surface, report } = buildSurface(site, recipe, listener());
  const { xy, z, triangles } = surface;
  let worst = 0;
  for (const point of POINTS.filter((_, i) => i % 10)) {
    for (let t = 0; t < triangles.length; t += 3) {
      const [a, b, c] = [triangles[t], triangles[t + 1], triangles[t + 2]];
      const [u, v, w] = [turn(xy, b, c, point), turn(xy, c, a, point), turn(xy, a, b, point)];
      if (u < 0 || v < 0 || w < 0) continue;
      worst = Math.max(worst, Math.abs(point[2] - (u * z[a] + v * z[b] + w * z[c]) / (u + v + w)));
      break;
    }
  }
  expect(await errorOfReduced(site, surface, listener())).toBeCloseTo(worst, 6);
  expect(worst).toBeGreaterThanOrEqual(report.maxError! - 1e-9);
  expect(worst).toBeLessThan(1);
});

function turn(xy: Float64Array, a: number, b: number, point: ArrayLike<number>) {
  return (
    (xy[2 * b] - xy[2 * a]) * (point[1] - xy[2 * a + 1]) -
    (xy[2 * b + 1] - xy[2 * a + 1]) * (point[0] - xy[2 * a])
  );
}
