import { expect, test } from 'vitest';
import { readDataset } from '../../src/formats/read.ts';
import { lasFile } from '../support/las.ts';
import { listener, needGdal, scratchFiles, withGdal } from '../support/reading.ts';

const scratch = scratchFiles();

async function read(path: string) {
  const feedback = listener();
  return { ...(await readDataset(path, {}, feedback)), said: feedback.warnings.join('\n') };
}

test('a .prj fills a gap, and gives way to the file', async (context) => {
  needGdal(context);
  const esri = withGdal(`s = osr.SpatialReference(); s.ImportFromEPSG(2263)
answer = s.ExportToWkt(['FORMAT=WKT1_ESRI'])`);
  scratch('site.PRJ', esri);
  expect(await read(scratch('site.csv', '1,2,3'))).toMatchObject({
    reference: { xyUnit: 'US survey foot', definition: expect.stringMatching(/./) },
    said: expect.stringMatching(/site.PRJ beside it gives .*Long.Island.*which was used/),
  });
  const las = lasFile([{ x: 1, y: 2, z: 3, class: 2 }], { keys: [[3072, 32633]] });
  expect(await read(scratch('site.las', las))).toMatchObject({
    reference: { epsg: 32633 },
    said: expect.stringMatching(/its own EPSG:32633/),
  });
});

test('a .prj that cannot be read is said to be so', async () => {
  scratch('odd.prj', 'Projection UTM\nZone 12');
  expect(await read(scratch('odd.csv', '1,2,3'))).toMatchObject({
    reference: { definition: null },
    said: expect.stringContaining('odd.prj'),
  });
});

test('a raster is corrected by the .aux.xml that GDAL wrote for it', async (context) => {
  needGdal(context);
  const path = scratch('plain.tif');
  withGdal(
    `import struct
made = gdal.GetDriverByName('GTiff').Create(given, 2, 1, 1, gdal.GDT_Int16, ['PROFILE=BASELINE'])
made.SetGeoTransform([500000, 2, 0, 5400000, 0, -2])
made.SetProjection('EPSG:25832')
band = made.GetRasterBand(1)
band.WriteRaster(0, 0, 2, 1, struct.pack('hh', -5, 40))
band.SetNoDataValue(-5); band.SetScale(0.5); band.SetOffset(100); band.SetUnitType('ft')
band = made = None`,
    path,
  );
  const { xy, z, reference, said } = await read(path);
  expect([...xy, ...z, reference.epsg, reference.zUnit]).toEqual([500003, 5399999, 120, 25832, 'foot']);
  expect(said).toMatch(/plain.tif.aux.xml/);
});
