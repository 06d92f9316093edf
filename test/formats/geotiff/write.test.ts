import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { referenceFromEpsg, withPlanUnit } from '../../../src/formats/crs/epsg.ts';
import { referenceFromWkt } from '../../../src/formats/crs/wkt.ts';
import { corners, listener, near, positions, python, refusal, site, written } from '../exchange/support.ts';

const rasterOf = (context, path: string) =>
  python(
    context,
    'osgeo',
    `from osgeo import gdal
import array
gdal.UseExceptions()
raster = gdal.Open(args[0])
band, system = raster.GetRasterBand(1), raster.GetSpatialRef()
result = {
    'width': raster.RasterXSize, 'transform': raster.GetGeoTransform(), 'unit': band.GetUnitType(),
    'epsg': system and system.GetAuthorityCode(None), 'proj': system and system.ExportToProj4(),
    'cells': [None if cell == band.GetNoDataValue() else cell for cell in array.array('f', band.ReadRaster())]}`,
    path,
  );

/** By barycentric weights in every triangle. */
function heightAt(all: number[][], x: number, y: number) {
  for (let t = 0; t < all.length; t += 3) {
    const triangle = all.slice(t, t + 3);
    const weights = triangle.map((_, k) => {
      const [p, q] = [triangle[(k + 1) % 3], triangle[(k + 2) % 3]];
      return (p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x);
    });
    if (weights.some((weight) => weight < -1e-7)) continue;
    return (
      weights.reduce((sum, weight, k) => sum + weight * triangle[k][2], 0) /
      (weights[0] + weights[1] + weights[2])
    );
  }
  return null;
}

test.for([
  ['irregular, with a hole', { jitter: 2 }, 1.7],
  ['with cell centres on every edge', { jitter: 0, east: 500_000.2, north: 5_600_000.2, side: 4 }, 0.4],
])('each cell is the height at its centre: %s', async ([, shape, cellSize], context) => {
  const surface = site(shape);
  surface.triangles = surface.triangles.filter((_, i) => i < 24 || i >= 30);
  const { path, warnings } = await written(surface, 'tif', { cellSize });
  const { width, transform, cells, epsg, unit } = rasterOf(context, path);
  const all = corners(surface);
  const expected = cells.map((_, i) =>
    heightAt(
      all,
      transform[0] + ((i % width) + 0.5) * transform[1],
      transform[3] + (Math.floor(i / width) + 0.5) * transform[5],
    ),
  );
  expect(expected).toContain(null);
  expect(cells).toEqual(near(expected, 4));
  expect([transform[1], transform[5], epsg, unit, warnings]).toEqual([
    cellSize,
    -Number(cellSize),
    '25832',
    'metre',
    '',
  ]);
});

test('a raster meshed at its cell centres comes back cell for cell', async (context) => {
  const surface = site({ jitter: 0, east: 500_005, north: 5_600_005 });
  const { cells, transform } = rasterOf(context, (await written(surface, 'tif', { cellSize: 10 })).path);
  expect(transform).toEqual([500_000, 10, 0, 5_600_080, 0, -10]);
  const fromNorth = positions(surface).sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  expect(cells).toEqual(fromNorth.map(([, , z]) => Math.fround(z)));
});

test('a grid too large for one band has no seam', async () => {
  const surface = site({ side: 2, jitter: 0, z: new Float64Array(4).fill(7) });
  const bytes = readFileSync((await written(surface, 'tif', { cellSize: 10 / 4200 })).path);
  const cells = bytes.subarray(-4 * 4200 * 4200);
  expect(cells.equals(Buffer.from(new Float32Array(4200 * 4200).fill(7).buffer))).toBe(true);
});

test('the default cell size is stated, and an absurd one refused', async () => {
  expect((await written(site(), 'tif')).warnings).toMatch(/0\.1 metre cells, 7\d\d by 7\d\d/);
  await expect(written(site(), 'tif', { cellSize: 1e-4 })).rejects.toMatchObject(
    refusal(/larger --cell-size/),
  );
});

test('GDAL finds systems in feet, in degrees and without a code', async (context) => {
  const wkt =
    'PROJCS["Site",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],' +
    'UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],' +
    'PARAMETER["Central_Meridian",9.5],PARAMETER["Scale_Factor",1],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]';
  const through = async (reference, options) =>
    rasterOf(context, (await written(site({ reference }), 'tif', options)).path);
  const overridden = withPlanUnit(referenceFromEpsg(25832), 'foot');
  expect((await through(overridden, { cellSize: 10 })).proj).toMatch(/lon_0=9 .*x_0=500000 .*units=ft/);
  const feet = { ...referenceFromEpsg(2263), zUnit: 'US survey foot' };
  expect(await through(feet, { cellSize: 10 })).toMatchObject({ epsg: '2263', unit: 'US survey foot' });
  expect(await through(site().reference, { toCrs: 4326, cellSize: 1e-4 })).toMatchObject({ epsg: '4326' });
  expect((await through(referenceFromWkt(wkt, listener()), { cellSize: 10 })).proj).toMatch(
    /tmerc.*lon_0=9.5/,
  );
});
