import { expect, test } from 'vitest';
import { readLinework } from '../../../src/formats/linework.ts';
import { positions, readWith, refusal, saved } from '../exchange/support.ts';

const read = (value: unknown) =>
  readWith(readLinework, saved('geojson', typeof value === 'string' ? value : JSON.stringify(value)));
const line = (...coordinates: unknown[]) => ({ type: 'LineString', coordinates });
const GRID_LINE = line([5e5, 6e6], [5e5, 7e6]);

test('polygons give boundaries and holes, and a missing height is NaN', async () => {
  const ring = [
    [0, 0],
    [1, 0],
    [1, 1],
  ];
  const geometries = [
    { type: 'MultiPolygon', coordinates: [[ring, ring]] },
    line([0, 0, 0], [1, 1, 4], [2, 2]),
    { type: 'Point' },
  ];
  const linework = await read({
    type: 'Feature',
    properties: { Name: 'pond' },
    geometry: { type: 'GeometryCollection', geometries },
  });
  expect(positions(linework.breaklines[0])).toEqual([
    [0, 0, 0],
    [1, 1, 4],
    [2, 2, NaN],
  ]);
  expect([...linework.boundaries, ...linework.holes].map(({ z, label }) => [z.length, label])).toEqual([
    [4, 'pond'],
    [4, 'pond'],
  ]);
  expect(linework.warnings).toMatch(/skipped 1 Point/);
});

test('zeros filled in everywhere are no heights', async () => {
  expect([...(await read(line([0, 0, 0], [1, 1, 0]))).breaklines[0].z]).toEqual([NaN, NaN]);
});

test('with no crs member, only what could be degrees is WGS 84', async () => {
  expect(await read(line([9, 50], [9.1, 50]))).toMatchObject({
    reference: { epsg: 4326, zUnit: 'metre' },
    details: { systemAssumed: true },
  });
  expect((await read(GRID_LINE)).reference.epsg).toBeNull();
});

test.for([
  ['EPSG:25832', 25832],
  ['urn:ogc:def:crs:EPSG:6.6:2263', 2263],
  ['http://www.opengis.net/def/crs/EPSG/0/27700', 27700],
  ['urn:ogc:def:crs,crs:EPSG::28992,crs:EPSG::5709', 28992],
  ['urn:ogc:def:crs:OGC:1.3:CRS84', 4326],
  ['site grid', null],
])('the system %s', async ([name, epsg]) => {
  const { reference, warnings } = await read({ ...GRID_LINE, crs: { type: 'name', properties: { name } } });
  expect([reference.epsg, warnings !== '']).toEqual([epsg, epsg === null]);
});

test.for(
  [
    ['{"type":', /not valid JSON/],
    [{ type: 'Topology' }, /"Topology"/],
    [line([0, 0], ['1', 1]), /not two or three numbers/],
    [{ type: 'Polygon', coordinates: [1] }, /lacks a list/],
    ['{"type":"Feature","geometry":'.repeat(1e4) + '1' + '}'.repeat(1e4), /nested/],
  ].map(([value, message]) => ({ value, message })),
)('refuses with $message', async ({ value, message }) => {
  await expect(read(value)).rejects.toMatchObject(refusal(message));
});
