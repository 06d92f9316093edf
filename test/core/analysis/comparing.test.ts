import { describe, expect, test } from 'vitest';
import { heightDifference } from '../../../src/core/analysis/difference.ts';
import { EdgeSets } from '../../../src/core/analysis/edges.ts';
import { groundUnder, RngFaces } from '../../../src/core/analysis/faces.ts';
import { angleHistogram, lengthHistogram } from '../../../src/core/analysis/histograms.ts';
import { measureQuality } from '../../../src/core/analysis/quality.ts';
import { triangleValues, worstPlaces } from '../../../src/core/analysis/triangles.ts';
import { EUCLIDEAN, normNamed } from '../../../src/core/geometry/norm.ts';
import { METHODS } from '../../../src/core/methods.ts';
import { bottleneckByHybrid } from '../../../src/core/minmax/hybrid.ts';
import { minmax } from '../../../src/core/minmax/minmax.ts';
import type { Tin } from '../../../src/core/surface/tin.ts';
import { prove } from '../../support/site.ts';
import { EAST, gridded, hills, meshed, NORTH, pyramid, scattered, tinOf } from './shapes.ts';

const tins = METHODS.map((method) => meshed(scattered(400, 5), hills, method).tin);
const countIn = (tin: Tin) => new RngFaces(groundUnder(tin)!, EUCLIDEAN).count(tin);

// One saddle with either diagonal, and its corners numbered differently.
const saddle = (x: number, y: number) => (x === y ? 1 : 0);
const ridge = tinOf([0, 0, 2, 0, 2, 2, 0, 2], saddle, [0, 1, 2, 0, 2, 3]);
const valley = tinOf([2, 0, 2, 2, 0, 2, 0, 0], saddle, [0, 1, 2, 0, 2, 3]);

test('edges are matched by position', () => {
  const edges = new EdgeSets([ridge, valley]);
  expect(edges.shareIn(1, 0)).toBeCloseTo(4 / 5);
  expect(edges.onlyIn(1).toSorted()).toEqual(Uint32Array.of(0, 2));
  expect(new EdgeSets([ridge, valley, ridge]).onlyIn(0)).toHaveLength(0);
});

test('surfaces that agree at every vertex differ where their edges cross', () => {
  const { values, largest, place, rms } = heightDifference(valley, ridge);
  expect([...values, largest]).toEqual([-1, -1, 1]);
  expect(place).toMatchObject({ x: EAST + 1, y: NORTH + 1, z: 0 });
  expect(rms).toBeCloseTo(Math.sqrt(1 / 6), 12);
  expect(heightDifference(tins[1], tins[1])).toMatchObject({ largest: 0, rms: 0, place: null });
  expect(heightDifference(pyramid, ridge).values.filter(Number.isNaN)).toHaveLength(2);
});

test('slopes allow for heights in another unit', () => {
  for (const slope of triangleValues(pyramid, 'slope', 5 / 3)) expect(slope).toBeCloseTo(45, 4);
});

test('the worst places hold the worst values', () => {
  const tin = tins[1];
  const [quality, worst] = [measureQuality(tin, 1), worstPlaces(tin)];
  const longest = triangleValues(tin, 'longestEdge', 1);
  expect(triangleValues(tin, 'minAngle', 1)[worst.minAngle.triangle]).toBeCloseTo(quality.minAngle, 5);
  expect(longest[worst.longestEdge.triangle]).toBeCloseTo(quality.longestEdge, 4);
  expect(longest[worst.longestInnerEdge!.triangle]).toBeGreaterThan(quality.longestInnerEdge - 1e-4);
  const obtuse = tinOf([0, 0, 10, 0, 3, 1], hills, [0, 1, 2]);
  expect(worstPlaces(obtuse)).toMatchObject({
    minAngle: { x: EAST + 10 },
    maxAngle: { x: EAST + 3 },
    longestInnerEdge: null,
  });
});

test('histograms count each corner and each edge once', () => {
  const grid = gridded(4, hills);
  const [angles] = angleHistogram([grid]).counts;
  expect([angles[45 / 5], angles[90 / 5]]).toEqual([36, 18]);
  const { bounds, counts } = lengthHistogram([grid, ridge]);
  expect([bounds[0], bounds.at(-1)]).toEqual([1, expect.closeTo(2 * Math.SQRT2, 9)]);
  expect(counts.map((row) => row.filter(Boolean))).toEqual([
    [24, 9],
    [4, 1],
  ]);
});

describe('faces with too long an edge', () => {
  test('are those that the proof of minmax finds', () => {
    const { faultCount } = prove(tins[0], 'minmax');
    expect(faultCount).toBeGreaterThan(10);
    expect(countIn(tins[0])).toEqual({ overlongFaces: faultCount, crossedRngEdges: 0 });
    expect(countIn(tins[2])).toEqual({ overlongFaces: 0, crossedRngEdges: 0 });
  });

  test('are counted in the norm given', () => {
    const [mesh, norm] = [groundUnder(tins[0])!, normNamed('l1')];
    const faces = new RngFaces(mesh.clone(), norm);
    minmax(mesh, bottleneckByHybrid, norm);
    expect(faces.count({ ...tins[0], xy: mesh.xy, triangles: mesh.triangles }).overlongFaces).toBe(0);
    expect(faces.count(tins[2]).overlongFaces).toBeGreaterThan(0);
  });

  test('include both sides of an RNG edge that a longer one cuts across', () => {
    const rhombus = tinOf([0, 0, 5, -1, 10, 0, 5, 1], hills, [0, 1, 2, 0, 2, 3]);
    expect(countIn(rhombus)).toEqual({ overlongFaces: 2, crossedRngEdges: 1 });
  });

  test('are not defined for a surface that overlaps itself', () => {
    expect(groundUnder(tinOf([0, 0, 4, 0, 0, 4, 1, 1, 5, 1, 1, 5], hills, [0, 1, 2, 3, 4, 5]))).toBeNull();
  });
});
