import type { Feedback } from '../../core/feedback.ts';
import type { SpatialReference } from '../crs/reference.ts';
import type { LengthUnit } from '../crs/units.ts';
import { lengthUnitOf } from '../exchange/system.ts';
import type { ExportOptions, PlacedSurface } from '../export.ts';
import { decimal } from '../io/decimal.ts';
import type { Sink } from '../io/sink.ts';
import { defaultCellSize, gridOver, sampleRows, type Grid } from './write-grid.ts';
import { asciiTag, encodeHead, type Tag } from './write-tags.ts';

/** Far below any ground or sea bed, even in feet, and exact in single precision. */
const NO_DATA = -999999;
const CELLS_AT_ONCE = 1 << 24;
const USER_DEFINED = 32767;
const UNIT_CODES: Record<LengthUnit, number> = { metre: 9001, foot: 9002, 'US survey foot': 9003 };

// oxfmt-ignore
const TAG = {
  width: 256, height: 257, bitsPerSample: 258, compression: 259, photometric: 262, stripOffsets: 273,
  samplesPerPixel: 277, rowsPerStrip: 278, stripByteCounts: 279, planarConfiguration: 284, sampleFormat: 339,
  pixelScale: 33550, tiePoint: 33922, geoKeys: 34735, geoText: 34737, metadata: 42112, noData: 42113,
};

// oxfmt-ignore
const KEY = {
  modelType: 1024, rasterType: 1025, geographic: 2048, projected: 3072, citation: 3073, planUnit: 3076,
  heightUnit: 4099,
};

/** An elevation model: uncompressed 32-bit floats, each the height of the surface at its cell's centre. */
export async function writeGeoTiff(
  sink: Sink,
  surface: PlacedSurface,
  feedback: Feedback,
  options: ExportOptions,
): Promise<void> {
  const grid = gridOver(surface, options.cellSize ?? defaultCellSize(surface));
  const { width, height, cellSize } = grid;
  if (options.cellSize === undefined) {
    const size = `${decimal(cellSize)} ${surface.reference.xyUnit ?? 'unit'}`;
    feedback.warn(
      `The elevation model has ${size} cells, ${width} by ${height}. --cell-size sets another size.`,
    );
  }
  const system = systemTags(surface.reference, feedback);
  const headFor = (start: number): Buffer => encodeHead([...imageTags(grid, start), ...system]);
  sink.bytes(headFor(headFor(0).length)).expect(height);

  const rowsAtOnce = Math.min(height, Math.floor(CELLS_AT_ONCE / width));
  const band = new Float32Array(rowsAtOnce * width);
  let isEmpty = true;
  for (let firstRow = 0; firstRow < height; firstRow += rowsAtOnce) {
    const rows = Math.min(rowsAtOnce, height - firstRow);
    const cells = band.subarray(0, rows * width).fill(NO_DATA);
    sampleRows(surface, grid, firstRow, cells);
    isEmpty &&= cells.every((cell) => cell === NO_DATA);
    await sink.repeat(rows, (row) => {
      for (let i = row * width; i < (row + 1) * width; i++) sink.float32(cells[i]);
    });
  }
  if (isEmpty) feedback.warn('No cell has its centre on the surface. Choose a smaller --cell-size.');
}

/** One strip to a row. */
function imageTags({ west, north, cellSize, width, height }: Grid, start: number): Tag[] {
  return [
    [TAG.width, 'long', [width]],
    [TAG.height, 'long', [height]],
    [TAG.bitsPerSample, 'short', [32]],
    [TAG.compression, 'short', [1]],
    [TAG.photometric, 'short', [1]],
    [TAG.stripOffsets, 'long', Array.from({ length: height }, (_, row) => start + 4 * width * row)],
    [TAG.samplesPerPixel, 'short', [1]],
    [TAG.rowsPerStrip, 'long', [1]],
    [TAG.stripByteCounts, 'long', Array.from({ length: height }, () => 4 * width)],
    [TAG.planarConfiguration, 'short', [1]],
    [TAG.sampleFormat, 'short', [3]],
    [TAG.pixelScale, 'double', [cellSize, cellSize, 0]],
    [TAG.tiePoint, 'double', [0, 0, 0, west, north, 0]],
    asciiTag(TAG.noData, String(NO_DATA)),
  ];
}

function systemTags(reference: SpatialReference, feedback: Feedback): Tag[] {
  const { epsg: code, wkt, zUnit } = reference;
  const isCoded = code !== null && code < USER_DEFINED;
  const planUnit = lengthUnitOf(reference);
  const keys: number[][] = [];
  const tags: Tag[] = [];
  const set = (key: number, value: number): number => keys.push([key, 0, 1, value]);

  if (isCoded) {
    const isGeographic = reference.xyUnit === 'degree';
    set(KEY.modelType, isGeographic ? 2 : 1);
    set(isGeographic ? KEY.geographic : KEY.projected, code);
  } else if (wkt && wkt.length < USER_DEFINED) {
    // Esri's way to give a system that has no code, which GDAL reads too.
    const citation = `ESRI PE String = ${wkt.replace(/\s*[\r\n]\s*/g, '').replace(/[^ -{]/g, '_')}|`;
    set(KEY.modelType, USER_DEFINED);
    keys.push([KEY.citation, TAG.geoText, citation.length, 0]);
    tags.push(asciiTag(TAG.geoText, citation));
  } else {
    feedback.warn(
      'The elevation model states no coordinate system, for lack of an EPSG code. Give one with --crs or --to-crs.',
    );
  }
  // This key outranks the unit of the code.
  if (planUnit) set(KEY.planUnit, UNIT_CODES[planUnit]);
  if (zUnit) {
    set(KEY.heightUnit, UNIT_CODES[zUnit]);
    const item = `<Item name="UNITTYPE" sample="0" role="unittype">${zUnit}</Item>`;
    tags.push(asciiTag(TAG.metadata, `<GDALMetadata>${item}</GDALMetadata>`));
  }
  if (keys.length === 0) return tags;
  set(KEY.rasterType, 1);
  return [
    ...tags,
    [TAG.geoKeys, 'short', [1, 1, 0, keys.length, ...keys.sort((a, b) => a[0] - b[0]).flat()]],
  ];
}
