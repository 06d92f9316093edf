import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { referenceFromEpsg } from '../../../src/formats/crs/epsg.ts';
import { planTransform } from '../../../src/formats/crs/transform.ts';
import { readDataset } from '../../../src/formats/read.ts';
import { listener, needGdal, scratchFiles, withGdal } from '../../support/reading.ts';

const scratch = scratchFiles();

interface Spec {
  type?: string;
  options?: string;
  bands?: number;
  noData?: string;
  transform?: number[] | null;
  system?: string;
  scale?: number[];
  mask?: boolean;
  point?: boolean;
  unit?: string;
}

/** GDAL writes each raster, with a hole where it has no-data, and then says what it reads in it. */
function rasters(specs: Record<string, Spec>) {
  return withGdal(
    `import numpy
gdal.SetConfigOption('GDAL_TIFF_INTERNAL_MASK', 'YES')
answer = {}
for name, spec in given.items():
    kind = spec.get('type', 'Float32')
    made = gdal.GetDriverByName('GTiff').Create(spec['path'], 83, 61, spec.get('bands', 1), gdal.GetDataTypeByName(kind), spec.get('options', '').split())
    transform = spec.get('transform', [500000, 2, 0, 5000000, 0, -3])
    if transform: made.SetGeoTransform(transform)
    if 'system' in spec:
        system = osr.SpatialReference(); system.SetFromUserInput(spec['system']); made.SetSpatialRef(system)
    if spec.get('point'): made.SetMetadataItem('AREA_OR_POINT', 'Point')
    band = made.GetRasterBand(1)
    values = numpy.random.default_rng(1).uniform(0 if kind[0] in 'BU' else -900, 250 if kind == 'Byte' else 3000, (61, 83))
    values[40:, :20] = 7
    if 'noData' in spec:
        band.SetNoDataValue(float(spec['noData'])); values[:35, :35] = float(spec['noData'])
    if 'scale' in spec: band.SetScale(spec['scale'][0]); band.SetOffset(spec['scale'][1])
    if 'unit' in spec: band.SetUnitType(spec['unit'])
    band.WriteArray(values)
    if 'ALPHA' in spec.get('options', ''): made.GetRasterBand(2).WriteArray((values > 99) * 255)
    if spec.get('mask'):
        made.CreateMaskBand(gdal.GMF_PER_DATASET); band.GetMaskBand().WriteArray((values > 99) * 255); made.BuildOverviews('NEAREST', [2])
    made = band = None
    made = gdal.Open(spec['path']); band = made.GetRasterBand(1); t = made.GetGeoTransform()
    rows, columns = numpy.nonzero(band.GetMaskBand().ReadAsArray())
    z = band.ReadAsArray().astype(float)[rows, columns] * (band.GetScale() or 1) + (band.GetOffset() or 0)
    xy = [value for c, r in zip(columns + .5, rows + .5) for value in gdal.ApplyGeoTransform(t, c, r)]
    answer[name] = {'z': z.tolist(), 'xy': xy, 'cells': (rows * 83 + columns).tolist()}
    if 'system' in spec:
        own = made.GetSpatialRef(); base = own.CloneGeogCS(); base.SetAxisMappingStrategy(0)
        answer[name]['degrees'] = osr.CoordinateTransformation(own, base).TransformPoint(*xy[:2])[:2]`,
    Object.fromEntries(
      Object.entries(specs).map(([name, spec]) => [name, { ...spec, path: scratch(`${name}.tif`) }]),
    ),
  );
}

const read = (name: string, options = {}, feedback = listener()) =>
  readDataset(scratch(`${name}.tif`), options, feedback);
const TILES = 'TILED=YES BLOCKXSIZE=32 BLOCKYSIZE=16';

test(
  'every layout gives the cells, places and heights that GDAL reads',
  { timeout: 60_000 },
  async (context) => {
    needGdal(context);
    const specs: Record<string, Spec> = {
      sparse: { options: `${TILES} SPARSE_OK=YES`, noData: 'nan' },
      sparseInteger: { type: 'Int16', options: `${TILES} SPARSE_OK=YES`, noData: '-32768' },
      inexactNoData: { noData: '-9999.9' },
      leastFloat: { noData: '-3.4028234663852886e38' },
      half: { options: 'NBITS=16', noData: '-9999' },
      twelveBits: { type: 'UInt16', options: 'NBITS=12' },
      scaled: { type: 'Int16', scale: [0.1, 500], noData: '0' },
      masked: { mask: true, options: 'COMPRESS=DEFLATE' },
      alpha: { type: 'Byte', bands: 2, options: 'ALPHA=YES' },
      point: { point: true },
      rotated: { transform: [1000, 1.5, 0.5, 2000, 0.4, -1.2], point: true },
      southUp: { transform: [1000, 1, 0, 2000, 0, 1] },
      worldFile: { options: 'PROFILE=BASELINE TFW=YES' },
      interleaved: { bands: 3, options: 'COMPRESS=LZW PREDICTOR=3' },
      interleavedLerc: { bands: 2, options: 'COMPRESS=LERC' },
      planar: { bands: 2, options: `INTERLEAVE=BAND ${TILES}` },
      big: { options: 'BIGTIFF=YES ENDIANNESS=BIG BLOCKYSIZE=1' },
    };
    for (const compression of ['PACKBITS', 'ZSTD', 'LERC', 'LERC_DEFLATE', 'LERC_ZSTD']) {
      specs[compression] = { options: `COMPRESS=${compression} ${TILES}`, noData: 'nan' };
      specs[`${compression} strips`] = { type: 'Int16', options: `COMPRESS=${compression}` };
    }
    for (const type of ['Byte', 'Int16', 'UInt32', 'Int64', 'Float32', 'Float64']) {
      for (const order of ['BIG', 'LITTLE']) {
        specs[`${type} ${order}`] = { type, options: `COMPRESS=LZW PREDICTOR=2 ENDIANNESS=${order}` };
      }
    }
    specs.bytePlanes = { type: 'Float64', options: `COMPRESS=DEFLATE PREDICTOR=3 ${TILES}` };
    const expected = rasters(specs);
    for (const name of Object.keys(specs)) {
      const { xy, z, raster } = await read(name);
      expect.soft(raster?.cells.join() === expected[name].cells.join(), `cells of ${name}`).toBe(true);
      expect.soft(z.join() === expected[name].z.join(), `heights of ${name}`).toBe(true);
      expect
        .soft(Math.max(...xy.map((value, i) => Math.abs(value - expected[name].xy[i]))), name)
        .toBeLessThan(1e-8);
    }
  },
);

test('systems spelled out in keys place a cell where GDAL does', async (context) => {
  needGdal(context);
  const systems = [
    'tmerc +lat_0=10 +lon_0=20 +k=0.9999 +x_0=300000 +y_0=5 +units=us-ft',
    'lcc +lat_1=43 +lat_2=45.5 +lat_0=41.75 +lon_0=-120.5 +x_0=400000 +units=ft',
    'lcc +lat_1=46 +lat_0=46 +lon_0=2 +k_0=0.9998 +x_0=600000 +y_0=200000',
    'aea +lat_1=29.5 +lat_2=45.5 +lat_0=23 +lon_0=-96 +x_0=7',
    'laea +lat_0=52 +lon_0=10 +x_0=4321 +y_0=3210',
    'merc +lat_ts=30 +lon_0=5',
    'merc +k=0.997 +lon_0=110',
    'stere +lat_0=-90 +lat_ts=-71 +lon_0=20',
    'stere +lat_0=90 +k=0.994 +lon_0=-45 +x_0=2000',
    'sterea +lat_0=52 +lon_0=5 +k=0.9999 +x_0=155000',
    'cass +lat_0=10 +lon_0=-61 +x_0=80000',
    'omerc +lat_0=4 +lonc=115 +alpha=53 +gamma=52 +k=0.9998',
    'omerc +no_uoff +lat_0=4 +lonc=115 +alpha=53 +gamma=52 +k=0.9998',
    'utm +zone=55 +south +units=ft',
  ];
  const transform = [90_000, 1, 0, 120_000, 0, -1];
  const expected = rasters(
    Object.fromEntries(systems.map((text, i) => [i, { system: `+proj=${text} +datum=WGS84`, transform }])),
  );
  for (const [i, text] of systems.entries()) {
    const { xy, reference } = await read(String(i));
    const feedback = listener();
    const [longitude, latitude] = planTransform(reference, referenceFromEpsg(4326), feedback)(xy.slice(0, 2));
    expect
      .soft(Math.hypot(longitude - expected[i].degrees[0], latitude - expected[i].degrees[1]), text)
      .toBeLessThan(1e-8);
    expect(feedback.warnings).toEqual([]);
  }
});

test('units, crops and missing positions are reported', async (context) => {
  needGdal(context);
  rasters({ compound: { system: 'EPSG:26910+6360' }, feet: { unit: 'ft' }, bare: { transform: null } });
  expect((await read('compound')).reference).toMatchObject({
    epsg: 26910,
    xyUnit: 'metre',
    zUnit: 'US survey foot',
  });
  const cropped = await read('feet', { bounds: [500002, 4999994, 500006, 5000000] });
  expect(cropped).toMatchObject({
    read: 83 * 61,
    filtered: { bounds: 83 * 61 - 4 },
    reference: { zUnit: 'foot' },
  });
  expect([...cropped.raster!.cells]).toEqual([1, 2, 84, 85]);
  const feedback = listener();
  await read('bare', {}, feedback);
  expect(feedback.warnings.join()).toMatch(/no position or cell size/);
});

test('a photograph, an unknown compression and a cut file are refused', async (context) => {
  needGdal(context);
  rasters({
    photo: { type: 'Byte', bands: 3 },
    lzma: { options: 'COMPRESS=LZMA' },
    whole: {},
    zstd: { options: 'COMPRESS=ZSTD' },
  });
  await expect(read('photo')).rejects.toThrow(/photo.tif: it is a colour image/);
  await expect(read('lzma')).rejects.toThrow(/LZMA.*gdal_translate/);
  scratch('cut.tif', readFileSync(scratch('whole.tif')).subarray(0, -100));
  await expect(read('cut')).rejects.toThrow(/truncated/);
  const packed = readFileSync(scratch('zstd.tif'));
  const frame = packed.indexOf('28b52ffd', 0, 'hex');
  scratch('spoiled.tif', packed.fill(0xff, frame + 6, frame + 40));
  await expect(read('spoiled')).rejects.toThrow(/cells are damaged/);
});

test('a raster past the limit is refused, and a crop of it is read', async (context) => {
  needGdal(context);
  withGdal(
    `made = gdal.GetDriverByName('GTiff').Create(given, 30000, 30000, 1, gdal.GDT_Int16, ['TILED=YES', 'SPARSE_OK=YES'])
made.SetGeoTransform([0, 1, 0, 30000, 0, -1])
made.GetRasterBand(1).SetNoDataValue(0)
made.GetRasterBand(1).WriteRaster(20000, 10000, 2, 1, bytes([5, 0, 6, 0]))
made = None`,
    scratch('vast.tif'),
  );
  await expect(read('vast')).rejects.toThrow(/30000 × 30000 cells.*--bounds/);
  const { xy, z } = await read('vast', { bounds: [19900, 19900, 20100, 20100] });
  expect([...xy, ...z]).toEqual([20000.5, 19999.5, 20001.5, 19999.5, 5, 6]);
});

test('heights in centimetres become metres', async (context) => {
  needGdal(context);
  const { centimetres } = rasters({ centimetres: { type: 'Int32', unit: 'cm', scale: [2, 50] } });
  const { z, reference } = await read('centimetres');
  expect([reference.zUnit, ...z]).toEqual([
    'metre',
    ...centimetres.z.map((value: number) => expect.closeTo(value / 100, 9)),
  ]);
});
