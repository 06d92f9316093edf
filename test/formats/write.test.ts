import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seeded } from '../../bench/families.ts';
import { referenceFromEpsg, withPlanUnit } from '../../src/formats/crs/epsg.ts';
import { UNKNOWN_REFERENCE } from '../../src/formats/crs/reference.ts';
import { readDxf } from '../../src/formats/dxf/read.ts';
import { chooseOrigin } from '../../src/formats/exchange/frame.ts';
import { readLandXml } from '../../src/formats/landxml/read.ts';
import { readObj } from '../../src/formats/obj/read.ts';
import { checkOutput, writeSurface } from '../../src/formats/write.ts';
import {
  corners,
  listener,
  near,
  positions,
  readWith,
  refusal,
  scratch,
  site,
  written,
} from './exchange/support.ts';

const READERS = { obj: readObj, dxf: readDxf, xml: readLandXml };

async function roundTrip(surface, extension: string, options = {}) {
  return readWith(READERS[extension], (await written(surface, extension, options)).path);
}

test.for([
  ['obj', {}],
  ['obj', { origin: 'auto' }],
  ['obj', { origin: 'auto', up: 'y' }],
  ['obj', { origin: [500_000, 5_600_000, 100] }],
  ['dxf', {}],
  ['dxf', { origin: 'auto', up: 'y' }],
  ['xml', {}],
])('%s %j comes back with the same doubles, winding and system', async ([extension, options]) => {
  const surface = site({ side: 60, cutToRaster: true });
  const back = await roundTrip(surface, extension, options);
  expect(corners(back)).toEqual(corners(surface));
  expect(back).toMatchObject({ read: 3600, noDataTriangles: 2 * 59 * 59, warnings: '' });
  expect(back.reference).toEqual(surface.reference);
  expect(back.details.method).toBe('greedy');
});

test.for(Object.keys(READERS))('%s keeps hostile names as text, and claims no raster', async (extension) => {
  const name = '</Surface>&"\n  0\nEOF\nv 1 2 3\0\\U+0041 Åsa 地形\\';
  const surface = site({ name, reference: { ...referenceFromEpsg(25832), name } });
  const back = await roundTrip(surface, extension);
  expect(corners(back)).toEqual(corners(surface));
  expect(back.noDataTriangles).toBeUndefined();
  expect(back.reference.epsg).toBe(25832);
});

test.for(['obj', 'dxf'])(
  '%s records a system that has no code, and a unit that overrides one',
  async (extension) => {
    const definition = `+proj=tmerc +lon_0=9.5 +x_0=500000 +ellps=GRS80${' +no_defs'.repeat(60)}`;
    const local = { ...UNKNOWN_REFERENCE, name: 'Site grid', definition, xyUnit: 'metre', zUnit: 'foot' };
    const inFeet = withPlanUnit(referenceFromEpsg(25832), 'US survey foot');
    for (const reference of [local, inFeet, UNKNOWN_REFERENCE]) {
      const back = await roundTrip(site({ reference }), extension);
      expect(back.reference).toMatchObject({
        ...reference,
        definition: reference.definition && expect.any(String),
      });
      expect(back.reference.definition?.split(' +to_meter')[0]).toBe(
        reference.definition?.split(' +to_meter')[0],
      );
    }
  },
);

test('Y up is a rotation: faces point to +Y, and north is −Z', async () => {
  const surface = site();
  const { path } = await written(surface, 'obj', { up: 'y' });
  const rows = (key: string) =>
    [...readFileSync(path, 'utf8').matchAll(new RegExp(`^${key} (.*)`, 'gm'))].map((row) =>
      row[1].split(' ').map(Number),
    );
  const vertices = rows('v');
  expect(vertices).toEqual(positions(surface).map(([x, y, z]) => [x, z, -y]));
  for (const [a, b, c] of rows('f').map((face) => face.map((i) => vertices[i - 1]))) {
    expect((b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2])).toBeGreaterThan(0);
  }
});

test('the automatic origin is whole, and the shift exact, wherever the site lies', () => {
  const random = seeded(3);
  for (let i = 0; i < 2000; i++) {
    const [centre, span] = [(random() - 0.5) * 10 ** (8 * random()), 10 ** (5 * random())];
    const values = Float64Array.from({ length: 12 }, () => centre + span * (random() - 0.5));
    const points = { xy: values.slice(0, 8), z: values.slice(8) };
    const origin = chooseOrigin(points);
    expect(origin.every(Number.isInteger)).toBe(true);
    expect(positions(points).map((p) => p.map((value, k) => value - origin[k] + origin[k]))).toEqual(
      positions(points),
    );
  }
});

test('an option that is not honoured in full is reported', async () => {
  const options = { origin: 'auto', up: 'y', cellSize: 2 };
  expect((await written(site(), 'xml', options)).warnings).toMatch(/--origin.*\n--up.*\n--cell-size/);
  expect(corners(await roundTrip(site(), 'xml', options))).toEqual(corners(site()));
  expect((await written(site(), 'obj', { origin: [0.1, 1e9, 0] })).warnings).toMatch(/rounds the last digit/);
  expect((await written(site(), 'geojson', { up: 'z' })).warnings).not.toMatch(/--up/);
});

test('malformed requests are usage errors', async () => {
  for (const [extension, options] of [
    ['dwg', {}],
    ['obj', { toCrs: 999_999 }],
    ['obj', { origin: [1, NaN, 3] }],
    ['tif', { cellSize: 0 }],
    ['xml', { toCrs: 4326 }],
  ]) {
    await expect(checkOutput(scratch(extension), options, [])).rejects.toMatchObject({ name: 'UsageError' });
  }
  await expect(checkOutput(scratch('OBJ'), {}, [])).resolves.toBeUndefined();
});

test('an unknown system cannot be converted, and leaves no file', async () => {
  const path = scratch('obj');
  const writing = writeSurface(site({ reference: UNKNOWN_REFERENCE }), path, { toCrs: 25832 }, listener());
  await expect(writing).rejects.toMatchObject(refusal(/--crs/));
  expect(existsSync(path)).toBe(false);
});

test('heights follow a change of plan unit', async () => {
  const surface = site({ east: 990_000, north: 200_000, reference: referenceFromEpsg(2263) });
  const { path, warnings } = await written(surface, 'obj', { toCrs: 26918 });
  const back = await readWith(readObj, path);
  expect([...back.z]).toEqual(
    near(
      [...surface.z].map((feet) => (feet * 1200) / 3937),
      9,
    ),
  );
  expect(back.reference).toMatchObject({ epsg: 26918, zUnit: 'metre' });
  expect(warnings).toMatch(/converted from US survey foot to metre/);
});

test('LandXML has one unit for all axes, and says when it had to assume it', async () => {
  const surface = site({ reference: { ...referenceFromEpsg(25832), zUnit: 'foot' } });
  expect((await roundTrip(surface, 'xml')).z[0]).toBeCloseTo(surface.z[0] * 0.3048, 9);
  expect((await written(surface, 'obj')).warnings).toMatch(/other slopes/);
  expect((await written(site({ reference: UNKNOWN_REFERENCE }), 'xml')).warnings).toMatch(/--xy-unit/);
});

test('a sliver that reprojection turns over is reported', async () => {
  // A grid line of constant northing bends toward the pole in degrees, by far more than this sliver is wide.
  const xy = Float64Array.of(490e3, 56e5, 500e3, 56e5 - 0.001, 510e3, 56e5, 500e3, 561e4, 500e3, 559e4);
  const surface = site({
    xy,
    z: new Float64Array(5),
    triangles: Uint32Array.of(0, 1, 2, 0, 2, 3, 0, 4, 1, 1, 4, 2),
  });
  expect((await written(surface, 'geojson')).warnings).toMatch(
    /inverted 1 sliver, the first at 490000, 5600000/,
  );
});
