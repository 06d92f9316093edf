/** Each export, as programs that are not ours read it. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { referenceFromEpsg, withPlanUnit } from '../../../src/formats/crs/epsg.ts';
import { UNKNOWN_REFERENCE } from '../../../src/formats/crs/reference.ts';
import { readLinework } from '../../../src/formats/linework.ts';
import { writeLines } from '../../../src/formats/write-lines.ts';
import { needTool } from '../../support/outside.ts';
import {
  corners,
  extent,
  listener,
  near,
  positions,
  python,
  readWith,
  scratch,
  site,
  written,
} from './support.ts';

/** The features of a file, taken by GDAL from the system that it finds there to an EPSG system. */
const featuresOf = (context, path: string, epsg?: number) =>
  python(
    context,
    'osgeo',
    `from osgeo import ogr, osr
ogr.UseExceptions()
source = ogr.Open(args[0])
result = []
if args[1]:
    target = osr.SpatialReference(); target.ImportFromEPSG(args[1]); target.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    move = osr.CoordinateTransformation(source.GetLayer(0).GetSpatialRef(), target)
for feature in source.GetLayer(0):
    shape = feature.GetGeometryRef()
    points = (shape.GetGeometryRef(0) if shape.GetGeometryCount() else shape).GetPoints()
    if args[1]: points = [[*move.TransformPoint(*point[:2])[:2], *point[2:]] for point in points]
    result.append({'points': points, **feature.items()})`,
    path,
    epsg,
  );

const cornersOf = (features) => features.flatMap(({ points }) => points.slice(0, 3));
const NEW_YORK = {
  east: 990_000,
  north: 200_000,
  reference: { ...referenceFromEpsg(2263), zUnit: 'US survey foot' },
};

test.for([undefined, 'source', 25833] as const)(
  'GDAL finds GeoJSON at the right place (toCrs %s)',
  async (toCrs, context) => {
    const { path } = await written(site(), 'geojson', { toCrs });
    expect(cornersOf(featuresOf(context, path, 25832))).toEqual(near(corners(site()), 3));
    const { crs, features } = JSON.parse(readFileSync(path, 'utf8'));
    expect(crs === undefined).toBe(toCrs === undefined);
    for (const { geometry } of features)
      expect(geometry.coordinates[0][3]).toEqual(geometry.coordinates[0][0]);
  },
);

test('GeoJSON from feet has its heights in metres', async (context) => {
  const { path } = await written(site(NEW_YORK), 'geojson');
  const expected = corners(site(NEW_YORK)).map(([x, y, z]) => [x, y, (z * 1200) / 3937]);
  expect(cornersOf(featuresOf(context, path, 2263))).toEqual(near(expected, 3));
});

test('GeoJSON does not name a code whose unit was overridden', async (context) => {
  const reference = withPlanUnit(referenceFromEpsg(25832), 'foot');
  const surface = site({ reference, east: 1_600_000, north: 18_000_000 });
  const { path } = await written(surface, 'geojson', { toCrs: 'source' });
  const expected = corners(surface).map(([x, y, z]) => [x * 0.3048, y * 0.3048, z]);
  expect(cornersOf(featuresOf(context, path, 25832))).toEqual(near(expected, 3));
});

test('GeoJSON of an unknown system keeps its coordinates, with a warning', async (context) => {
  const { path, warnings } = await written(site({ reference: UNKNOWN_REFERENCE }), 'geojson');
  expect(cornersOf(featuresOf(context, path))).toEqual(corners(site()));
  expect(warnings).toMatch(/not in WGS 84/);
});

test('GeoJSON stays whole across the 180th meridian', async (context) => {
  const { path, warnings } = await written(
    site({ east: 833_950, north: 100, reference: referenceFromEpsg(32660) }),
    'geojson',
  );
  const [min, max] = extent(cornersOf(featuresOf(context, path)));
  expect([min[0] < 180, max[0] > 180, max[0] - min[0] < 0.001]).toEqual([true, true, true]);
  expect(warnings).toMatch(/180th/);
});

test('GDAL and ezdxf read the DXF exactly', async (context) => {
  const surface = site({ ...NEW_YORK, name: 'Gelände 1' });
  const { path } = await written(surface, 'dxf');
  const features = featuresOf(context, path);
  expect(cornersOf(features)).toEqual(corners(surface));
  expect(features[0].Layer).toBe('Gelände_1');
  const script = `doc = ezdxf.readfile(args[0])
result = [len(doc.audit().errors), doc.units, [list(face[k]) for face in doc.modelspace() for k in range(3)]]`;
  expect(python(context, 'ezdxf', script, path)).toEqual([0, 21, corners(surface)]);
});

test.for(['obj', 'ply', 'stl', 'dxf'])(
  'assimp agrees on the faces and extent of the %s',
  async (extension, context) => {
    needTool(context, 'assimp', ['version']);
    const { path } = await written(site(), extension, { origin: [500_000, 5_600_000, 100] });
    const report = execFileSync('assimp', ['info', path], { encoding: 'utf8' });
    const figures = (label: string) =>
      new RegExp(`${label}:?\\s+\\(?([-\\d. ]+)`).exec(report)![1].trim().split(' ').map(Number);
    // assimp turns a drawing to have Y up.
    const local = positions(site())
      .map(([x, y, z]) => [x - 500_000, y - 5_600_000, z - 100])
      .map(([x, y, z]) => (extension === 'dxf' ? [x, z, -y] : [x, y, z]));
    expect(figures('Faces')).toEqual([98]);
    expect([figures('Minimum point'), figures('Maximum point')]).toEqual(near(extent(local), 4));
  },
);

test('PLY holds the very doubles, and STL states its origin', async () => {
  const ply = readFileSync((await written(site(), 'ply')).path);
  const start = ply.indexOf('end_header\n') + 11;
  expect(Array.from({ length: 192 }, (_, i) => ply.readDoubleLE(start + 8 * i))).toEqual(
    positions(site()).flat(),
  );
  const { path, warnings } = await written(site(), 'stl');
  const stl = readFileSync(path);
  const origin = /origin (.*)/.exec(stl.toString('latin1', 0, 80))![1].trim();
  expect(warnings).toContain(origin);
  expect(origin.split(',').map((value, k) => Number(value) + stl.readFloatLE(96 + 4 * k))).toEqual(
    near(corners(site())[0], 4),
  );
  expect([stl.length, stl.readFloatLE(92) > 0.5]).toEqual([84 + 50 * 98, true]);
});

test.for(['dxf', 'geojson'])('lines in %s are read alike by GDAL and by us', async (extension, context) => {
  const xy = Float64Array.of(
    500_000,
    5_600_000,
    500_010,
    5_600_000,
    500_010,
    5_600_010.5,
    500_000,
    5_600_000,
  );
  const lines = [
    { xy, z: Float64Array.of(1, 2, 3, 1), label: 'MAJOR', properties: { height: 1.5, note: '"\n' } },
    { xy: xy.slice(0, 4), z: Float64Array.of(NaN, NaN), label: 'a\n0\nEOF', properties: { index: true } },
  ];
  const path = scratch(extension);
  const feedback = listener();
  await writeLines(lines.values(), site().reference, path, { toCrs: 'source' }, feedback);
  const back = await readWith(readLinework, path);
  expect(back.breaklines.map(positions)).toEqual(lines.map(positions));
  expect(back.reference.epsg).toBe(25832);
  const features = featuresOf(context, path);
  expect(features[0].points).toEqual(positions(lines[0]));
  expect(features).toMatchObject(
    extension === 'dxf' ? [{ Layer: 'MAJOR' }, { Layer: 'a_0_EOF' }] : lines.map((line) => line.properties),
  );
  expect(feedback.warnings).toEqual(extension === 'dxf' ? [expect.stringMatching(/renamed/)] : []);
});
