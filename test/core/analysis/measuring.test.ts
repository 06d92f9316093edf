import { describe, expect, test } from 'vitest';
import { residualsOf, statisticsOf } from '../../../src/core/analysis/accuracy.ts';
import { contoursOf } from '../../../src/core/analysis/contours.ts';
import { profileAlong } from '../../../src/core/analysis/profile.ts';
import { heightAt } from '../../../src/core/analysis/sampler.ts';
import { measureVolume, regionWithin } from '../../../src/core/analysis/volume.ts';
import type { Tin } from '../../../src/core/surface/tin.ts';
import { samplerOf } from '../../support/site.ts';
import { EAST, gridded, hills, meshed, NORTH, placed, pyramid, ring, scattered } from './shapes.ts';

const near = (value: number) => expect.closeTo(value, 5);
const hole = ring('hole', 40, 40, 60, 40, 60, 60, 40, 60);
const holed = meshed(scattered(200, 1), (x) => x / 10, 'greedy', { lines: [hole] }).tin;
const rough = meshed(scattered(300, 2), hills, 'minmax', { lines: [hole], maxEdge: 15 }).tin;

describe('the sampler', () => {
  test('agrees with trying every triangle, in holes and bays too', () => {
    const slowly = samplerOf(rough);
    const probes = scattered(500, 3);
    for (let i = 8; i < probes.length; i += 2) {
      const expected = slowly(probes[i], probes[i + 1]);
      expect(heightAt(rough, probes[i], probes[i + 1])).toEqual(
        Number.isNaN(expected) ? NaN : near(expected),
      );
    }
  });

  test('is exact at vertices and on the outline', () => {
    expect(residualsOf(rough, rough).every((residual) => residual === 0)).toBe(true);
    expect(heightAt(pyramid, EAST + 100, NORTH + 33.3)).toBe(0);
    expect(heightAt(pyramid, EAST + 100 + 1e-10, NORTH + 33.3)).toBeNaN();
  });
});

test('statistics match their definitions, and skip points outside', () => {
  expect(statisticsOf(Float64Array.of(3, NaN, -4, 0, 1, 2))).toEqual({
    count: 5,
    mean: 0.4,
    median: 1,
    standardDeviation: near(Math.sqrt(7.3)),
    rmse: near(Math.sqrt(6)),
    p95: near(3.8),
    min: -4,
    max: 3,
  });
  expect(statisticsOf(Float64Array.of(NaN))).toMatchObject({ count: 0, rmse: null, max: null });
});

describe('volumes', () => {
  test('a pyramid, cut half-way up', () => {
    expect(measureVolume(pyramid, 0, 1)).toMatchObject({ cut: near(100_000), fill: 0, area: 10_000 });
    expect(measureVolume(pyramid, 15, 1)).toEqual({
      cut: near(12_500),
      fill: near(62_500),
      net: near(-50_000),
      area: near(10_000),
      cutArea: near(2500),
      fillArea: near(7500),
    });
  });

  test('two planes that cross, on unrelated points, around a hole', () => {
    const other = meshed(scattered(150, 4), (x) => 10 - x / 10, 'minmax').tin;
    // The depth is (x − 50) / 5.
    expect(measureVolume(holed, other, 1)).toMatchObject({
      cut: near(24_800),
      fill: near(24_800),
      area: near(9600),
    });
  });

  test('a surface against itself has none', () => {
    expect(measureVolume(rough, rough, 1)).toMatchObject({
      cut: 0,
      fill: 0,
      area: near(measureVolume(rough, 0, 1).area),
    });
  });

  test('within a concave boundary that overhangs the surface', () => {
    const region = regionWithin([ring('boundary', -20, 0, 30, 0, 30, 10, 10, 10, 10, 30, -20, 30)], holed);
    const floor = gridded(2, () => -1);
    expect(measureVolume(holed, 0, 1, region)).toMatchObject({ cut: near(450 + 100), area: near(500) });
    expect(measureVolume(holed, floor, 1, region)).toMatchObject({ cut: near(1.05), area: near(1) });
  });
});

describe('contours', () => {
  function lengthOf(xy: Float64Array) {
    let length = 0;
    for (let i = 2; i < xy.length; i += 2) length += Math.hypot(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]);
    return length;
  }
  const isClosed = (xy: Float64Array) => xy[0] === xy.at(-2) && xy[1] === xy.at(-1);
  const drawn = (tin: Tin, interval: number) =>
    Array.from(contoursOf(tin, interval), ({ level, xy }) => [level, lengthOf(xy), isClosed(xy)]);

  test('a pyramid has its base and squares, and no line at its tip', () => {
    expect(drawn(pyramid, 7.5)).toEqual([0, 1, 2, 3].map((k) => [7.5 * k, near(400 - 100 * k), true]));
    expect(Array.from(contoursOf(pyramid, 7.5, 2), ({ major }) => major)).toEqual([true, false, true, false]);
  });

  test('a plane whose vertices are on the levels, but for rounding', () => {
    expect(
      drawn(
        gridded(5, (x) => 0.1 * (x - 1)),
        0.1,
      ),
    ).toEqual([-0.1, 0, 0.1, 0.2, 0.3].map((level) => [level, 4, false]));
  });

  test.for([1, -1])('a ridge or a valley on a level is drawn once (%i)', (sign) => {
    const lines = drawn(
      gridded(5, (x) => 7 + sign * Math.abs(x - 2) * 0.4),
      1,
    );
    expect(lines).toEqual([[7, 4, false]]);
  });

  test.for([1, -1])('a floor or a plateau on a level is outlined (%i)', (sign) => {
    const tin = gridded(7, (x, y) => 7 + sign * 0.3 * Math.max(0, Math.abs(x - 3) - 1, Math.abs(y - 3) - 1));
    expect(drawn(tin, 1)).toEqual([[7, 8, true]]);
  });

  test('a bench on a level has one line', () => {
    expect(
      drawn(
        gridded(4, (x) => [0.5, 1, 1, 1.5][x]),
        1,
      ),
    ).toEqual([[1, 3, false]]);
  });

  test('a hole breaks them', () => {
    expect(drawn(holed, 5).filter(([level]) => level === 5)).toEqual([0, 1].map(() => [5, near(40), false]));
  });

  test('on whole-number ground they stay on their level, and no step is drawn twice', () => {
    const tin = gridded(20, (x, y) => Math.round(hills(5 * x, 7 * y) + ((x * y) % 3) / 2));
    const steps: string[] = [];
    for (const { level, xy } of contoursOf(tin, 1)) {
      for (let i = 2; i < xy.length; i += 2) {
        expect(heightAt(tin, (xy[i] + xy[i - 2]) / 2, (xy[i + 1] + xy[i - 1]) / 2)).toEqual(near(level));
        steps.push([xy.subarray(i - 2, i).join(), xy.subarray(i, i + 2).join()].sort().join());
      }
    }
    expect(steps.length).toBeGreaterThan(500);
    expect(new Set(steps).size).toBe(steps.length);
  });

  test('an interval that is far too fine is refused', () => {
    expect(() => drawn(pyramid, 1e-6)).toThrow(/larger --interval/);
  });
});

describe('profiles', () => {
  test('over the tip of a pyramid and down an edge, from outside', () => {
    const { distance, heights } = profileAlong([pyramid], placed([-10, 50, 50, 50, 50, 50, 100, 100]));
    expect([...distance]).toEqual([0, 10, 60, 60 + 50 * Math.SQRT2].map(near));
    expect([...heights[0]]).toEqual([NaN, 0, 30, 0]);
  });

  test('a hole stays a gap, and straight lines between stations follow every surface', () => {
    const tins = [holed, rough, pyramid];
    const { distance, xy, heights } = profileAlong(tins, placed([3, 45, 97, 55, 20, 90]));
    expect(heights[0].includes(NaN)).toBe(true);
    tins.map(samplerOf).forEach((slowly, surface) => {
      for (let i = 1; i < distance.length; i++) {
        const expected = slowly((xy[2 * i] + xy[2 * i - 2]) / 2, (xy[2 * i + 1] + xy[2 * i - 1]) / 2);
        const middle = (heights[surface][i] + heights[surface][i - 1]) / 2;
        expect(middle).toEqual(Number.isNaN(expected) ? NaN : near(expected));
      }
    });
  });
});
