import { expect, test } from 'vitest';
import { UsageError } from '../../src/core/errors.ts';
import { intoReference, loadPoints } from '../../src/engine/load.ts';
import { referenceFromEpsg } from '../../src/formats/crs/epsg.ts';
import { lasFile } from '../support/las.ts';
import { listener, scratchFiles } from '../support/reading.ts';

const scratch = scratchFiles();
let made = 0;
const csv = (header: string, ...rows: number[][]) => scratch(`${made++}.csv`, [header, ...rows].join('\n'));
const las = (keys: [number, number][], x: number, y: number, z: number) =>
  scratch(`${made++}.las`, lasFile([{ x, y, z, class: 2 }], { keys }));

async function load(inputs: string[], options = {}) {
  const feedback = listener();
  return { ...(await loadPoints({ inputs, ...options }, feedback)), said: feedback.warnings.join('\n') };
}

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 3));

test('files in different systems and units join in the first projected one', async () => {
  // A central meridian meets the equator at easting 500 km.
  const { xy, z, reference, sources, said } = await load([
    csv('lon,lat,h', [15, 0, 1]),
    las(
      [
        [3072, 32633],
        [4099, 9001],
      ],
      500001,
      2,
      2,
    ),
    las(
      [
        [3072, 32633],
        [3076, 9002],
      ],
      1640420,
      10,
      10,
    ),
    las([[3072, 32733]], 500003, 10000004, 4),
    csv('x,y,z', [500005, 6, 5]),
  ]);
  expect(reference).toMatchObject({ epsg: 32633, xyUnit: 'metre', zUnit: 'metre' });
  expect([...xy]).toEqual(near([500000, 0, 500001, 2, 500000.016, 3.048, 500003, 4, 500005, 6]));
  expect([...z]).toEqual(near([1, 2, 3.048, 4, 5]));
  expect(sources.map(({ first }) => first)).toEqual([0, 1, 2, 3, 4]);
  expect(sources.every((source) => source.xy.buffer === xy.buffer)).toBe(true);
  expect(said).toMatch(/projected to EPSG:32633[^]*foot[^]*Reprojected[^]*states no coordinate system/);
});

test.for([
  [4326, [-113, 37], [-112.99, 37.01], 32612],
  [4326, [151, -33], [151.01, -33.01], 32756],
  [4326, [179.98, -17], [-179.99, -17], 32760],
  [4326, [247, 37], [247.01, 37], 32612],
  [4326, [0, 89.99], [180, 89.99], 5041],
  [4269, [-94.6, 31], [-94.61, 31], 26915],
  [4258, [9, 50], [9.01, 50], 25832],
  [4277, [-1, 52], [-1.01, 52], null],
] as const)('degrees in %i near %j go to their zone', async ([crs, first, second, epsg]) => {
  const { xy, reference, said } = await load([csv('x,y,z', [...first, 0], [...second, 0])], { crs });
  expect(reference).toMatchObject({ epsg, xyUnit: 'metre' });
  expect(Math.hypot(xy[0] - xy[2], xy[1] - xy[3])).toSatisfy(
    (metres: number) => metres > 600 && metres < 3300,
  );
  expect(said).toContain('projected');
  expect(said).not.toContain('shift');
});

test('false degrees and unlabelled degrees are left as they are, with a warning', async () => {
  const impossible = await load([csv('x,y,z', [500, 600, 0])], { crs: 4326 });
  expect(impossible).toMatchObject({
    xy: Float64Array.of(500, 600),
    reference: { epsg: null },
    said: expect.stringContaining('cannot be'),
  });
  expect((await load([csv('x,y,z', [9.1, 45.1, 100], [9.11, 45.11, 101])])).said).toContain('--crs 4326');
  expect((await load([csv('x,y,z', [10, 10, 100], [30, 40, 101])])).said).toBe('');
});

test('options correct what a file says', async () => {
  const file = las([[3072, 32633]], 1, 2, 3);
  const { reference, xy } = await load([file], { crs: 2263, xyUnit: 'foot', zUnit: 'metre' });
  expect([reference.epsg, reference.xyUnit, reference.zUnit, ...xy]).toEqual([2263, 'foot', 'metre', 1, 2]);
  expect((await load([csv('x (ft),y (ft),z', [1, 2, 3])], { crs: 2263 })).reference.xyUnit).toBe(
    'US survey foot',
  );
  await expect(load([file], { crs: 999999 })).rejects.toThrow(UsageError);
});

test('blunders are flagged and kept', async () => {
  const site = Array.from({ length: 50 }, (_, i) => [1000 + (i % 7) * 9, 2000 + i, 100 + (i % 5)]);
  expect(await load([csv('x,y,z', ...site)])).toMatchObject({ said: '', suspects: new Uint32Array() });
  const spoiled = csv(
    'x,y,z',
    ...site,
    [19000, 2000, 100],
    [1001, 2001, 0],
    [1002, 2002, -9999],
    [1003, 2003, 1012],
  );
  const { z, suspects, said } = await load([csv('x,y,z', [1000, 1999, 100]), spoiled]);
  expect([z.length, ...suspects]).toEqual([55, 51, 52, 53, 54]);
  expect(said).toMatch(/18,000 units[^]*exactly 0[^]*exactly -9999[^]*far above/);
  const beach = site.map(([x, y, height]) => [x, y, height - 100]);
  expect((await load([csv('x,y,z', ...beach)])).said).toBe('');
  expect(
    (await load([csv('x,y,z', ...site), csv('e,n,z', ...site.map(([x, y, h]) => [y, x, h]))])).said,
  ).toMatch(/from the other input/);
});

test('one mistyped height is flagged on a wide site, and a distant hilltop is not', async () => {
  const site = Array.from({ length: 100 }, (_, i) => [
    (i % 10) * 50,
    Math.floor(i / 10) * 50,
    670 + (i % 31),
  ]);
  expect([...(await load([csv('x,y,z', ...site, [210, 210, 583])])).suspects]).toEqual([100]);
  expect((await load([csv('x,y,z', ...site, [900, 210, 780])])).said).toBe('');
});

test('each input may have its own columns', async () => {
  const inputs = [csv('', [1, 2, 3]), csv('', [5, 4, 6])];
  const { xy } = await load(inputs, { columns: 'XYZ', columnsByInput: [null, 'NEZ'] });
  expect([...xy]).toEqual([1, 2, 4, 5]);
});

test('metres are assumed aloud for heights beside degrees', async () => {
  const file = csv('lon,lat,h', [15, 1, 100]);
  expect((await load([file])).said).toMatch(/metres were assumed.*--z-unit/);
  expect((await load([file], { zUnit: 'foot' })).said).not.toContain('--z-unit');
});

test('lines move with their points, and linework into any system', async () => {
  const coded = scratch('coded.csv', 'lon,lat,h,code\n15,0,1,EP\n15.001,0,2,EP');
  const { xy, lines } = await load([coded], { codes: ['EP'] });
  expect(lines.breaklines[0].xy).toEqual(xy);

  const line = { label: 'a', xy: Float64Array.of(15, 0, 15, 0), z: Float64Array.of(NaN, 0.3048) };
  const site = { ...referenceFromEpsg(32633), zUnit: 'foot' as const };
  const { holes } = intoReference(
    { breaklines: [], boundaries: [], holes: [line] },
    referenceFromEpsg(4326),
    site,
    listener(),
  );
  expect([...holes[0].xy, ...holes[0].z]).toEqual([...near([500000, 0, 500000, 0]), NaN, expect.closeTo(1)]);
});
