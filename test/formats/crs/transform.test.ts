import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/errors.ts';
import { referenceFromEpsg, withPlanUnit } from '../../../src/formats/crs/epsg.ts';
import { UNKNOWN_REFERENCE } from '../../../src/formats/crs/reference.ts';
import { allSystems } from '../../../src/formats/crs/registry.ts';
import { planTransform } from '../../../src/formats/crs/transform.ts';
import { referenceFromWkt } from '../../../src/formats/crs/wkt.ts';
import { listener, needGdal, withGdal } from '../../support/reading.ts';

const WGS84 = referenceFromEpsg(4326);
const COMMON = [
  2263, 6539, 25832, 2994, 27700, 28992, 31467, 2056, 5514, 2154, 2193, 7856, 3857, 2053, 23700, 27572, 3031,
];

interface Sample {
  code: number;
  degrees: number[];
  xy: number[];
  wkts: string[];
}

/** Where GDAL puts the middle of each system's area of use. */
function samples(codes: number[]): Sample[] {
  return withGdal(
    `def system(code):
    made = osr.SpatialReference(); made.ImportFromEPSG(code); made.SetAxisMappingStrategy(0); return made
answer = []
for code in given:
    own = system(code); area = own.GetAreaOfUse()
    width = (area.east_lon_degree - area.west_lon_degree) % 360
    degrees = [(area.west_lon_degree + width / 2 + 180) % 360 - 180, (area.south_lat_degree + area.north_lat_degree) / 2]
    xy = osr.CoordinateTransformation(system(4326), own).TransformPoint(*degrees)[:2]
    wkts = [own.ExportToWkt(['FORMAT=' + form]) for form in ('WKT1', 'WKT1_ESRI', 'WKT2_2019')] if len(given) < 30 else []
    answer.append({'code': code, 'degrees': degrees, 'xy': xy, 'wkts': wkts})`,
    codes,
  );
}

function compare(reference: typeof WGS84, { xy, degrees }: Sample) {
  const feedback = listener();
  const [longitude, latitude] = planTransform(reference, WGS84, feedback)(Float64Array.from(xy));
  const across = (((longitude - degrees[0] + 540) % 360) - 180) * Math.cos((latitude * Math.PI) / 180);
  return {
    metres: 111_320 * Math.hypot(across, latitude - degrees[1]),
    warned: feedback.warnings.length > 0,
  };
}

test(
  'across the registry, a place agrees with GDAL to 10 cm or comes with a warning',
  { timeout: 600_000 },
  (context) => {
    needGdal(context);
    const every = Number(process.env.TINSMITH_EVERY_SYSTEM ?? 40);
    const usable = allSystems().filter(
      ({ definition, name }) => definition && !name.endsWith('(deprecated)'),
    );
    const results = samples(usable.filter((_, i) => i % every === 0).map(({ code }) => code)).map(
      (sample) => ({
        code: sample.code,
        ...compare(referenceFromEpsg(sample.code), sample),
      }),
    );
    expect(results.filter(({ metres, warned }) => !warned && !(metres < 0.1))).toEqual([]);
    expect(results.filter(({ warned }) => !warned).length).toBeGreaterThan(results.length / 5);
  },
);

test('common systems agree with GDAL, by code and in each dialect of WKT', (context) => {
  needGdal(context);
  for (const sample of samples(COMMON)) {
    // GDAL has grids for these datums, and we say that we have not.
    const tolerance = [31467, 27572].includes(sample.code) ? 3 : 0.1;
    expect
      .soft(compare(referenceFromEpsg(sample.code), sample).metres, `${sample.code}`)
      .toBeLessThan(tolerance);
    for (const wkt of sample.wkts) {
      const reference = referenceFromWkt(wkt, listener());
      expect.soft(reference.xyUnit, wkt).toBe(referenceFromEpsg(sample.code).xyUnit);
      expect.soft(compare(reference, sample).metres, wkt).toBeLessThan(tolerance);
    }
  }
});

test('only a loose or unknown datum shift warns', () => {
  const said = (from: typeof WGS84, code: number, ...xy: number[]) => {
    const feedback = listener();
    planTransform(from, referenceFromEpsg(code), feedback)(Float64Array.from(xy));
    return feedback.warnings.join();
  };
  expect(said(referenceFromEpsg(26918), 2263, 585000, 4510000)).toBe('');
  expect(said(referenceFromEpsg(25832), 4326, 500000, 5500000)).toBe('');
  expect(said(referenceFromEpsg(28992), 4326, 155000, 463000)).toBe('');
  expect(said(referenceFromEpsg(27700), 4326, 400000, 300000)).toMatch(/good to about 2 m/);
  const stranger = { ...UNKNOWN_REFERENCE, definition: '+proj=utm +zone=33 +ellps=intl' };
  expect(said(stranger, 4326, 500000, 5000000)).toMatch(/No datum shift is known/);
});

test('a unit that overrides the code is honoured, and the two feet are kept apart', () => {
  const metric = referenceFromEpsg(26995);
  const toDegrees = (from: typeof WGS84, x: number, y: number) =>
    planTransform(from, WGS84, listener())(Float64Array.of(x, y));
  const expected = toDegrees(metric, 600000, 360000);
  for (const feet of [
    withPlanUnit(metric, 'US survey foot'),
    { ...metric, xyUnit: 'US survey foot' as const },
  ]) {
    toDegrees(feet, 1968500, 1181100).forEach((value, axis) => expect(value).toBeCloseTo(expected[axis], 10));
  }
  const [x] = planTransform(withPlanUnit(metric, 'foot'), metric, listener())(Float64Array.of(1e6, 0));
  expect(x).toBe(304800);
});

test('what cannot be transformed is an InputError', () => {
  const transform = planTransform(WGS84, referenceFromEpsg(32633), listener());
  expect(() => transform(Float64Array.of(15, 45, 15, 95))).toThrow(InputError);
  expect(() => transform(Float64Array.of(NaN, 45))).toThrow(InputError);
  expect(() => planTransform(UNKNOWN_REFERENCE, WGS84, listener())).toThrow(/--crs/);
});
