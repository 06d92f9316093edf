import { existsSync } from 'node:fs';
import type { Feedback } from '../../core/feedback.ts';
import { parseGeoKeys, referenceFromGeoKeys } from '../crs/geokeys.ts';
import type { Bounds, Dataset, ReaderOptions } from '../dataset.ts';
import { GrowingArray, PointBuffer } from '../io/buffers.ts';
import { withFile, type InputFile } from '../io/input-file.ts';
import { aboutFile, counted } from '../io/messages.ts';
import { LIMITS } from '../limits.ts';
import { correctionsOf } from './auxiliary.ts';
import { Band } from './band.ts';
import { readDirectories, type Tiff } from './directory.ts';
import { inKnownUnit, meaningOf, type Meaning } from './meaning.ts';
import { placementOf, windowOf, type Placement, type Window } from './placement.ts';
import { asStored } from './samples.ts';

interface Raster {
  band: Band;
  /** Zero where a cell is empty. */
  mask: Band | undefined;
  placement: Placement;
  meaning: Meaning;
}

const ALPHA = [1, 2];
/** The sample format that can hold NaN, and so be empty where nothing says so. */
const FLOAT = 3;

/** Reads the first band as a point at the centre of each valid cell, row by row. */
export function readGeoTiff(path: string, options: ReaderOptions, feedback: Feedback): Promise<Dataset> {
  return withFile(path, async (file) => {
    const about = aboutFile(file.name, feedback);
    const tiff = await readDirectories(file);
    const { image } = tiff;
    const keys = parseGeoKeys(
      image.numbers('GeoKeyDirectory'),
      image.numbers('GeoDoubleParams'),
      image.text('GeoAsciiParams'),
    );
    const corrections = await correctionsOf(file, about);
    const meaning = inKnownUnit({ ...meaningOf(file, image, keys), ...corrections.meaning }, about);
    const raster: Raster = {
      meaning,
      band: new Band(file, image, tiff.isLittleEndian),
      mask: maskOf(file, tiff),
      placement: await placementOf(file, image, keys, corrections.placement, about),
    };
    const { points, cells, sum } = await readCells(file, raster, options, about);
    const collected = points.finish();
    if (collected.read === 0)
      throw file.error('it has no valid cells: every one is no-data or outside --bounds.');
    mentionUnread(file, tiff, about);

    const { width, height } = raster.band;
    const reference = referenceFromGeoKeys(keys, about);
    return {
      path,
      format: 'geotiff',
      reference: { ...reference, zUnit: meaning.unit ?? reference.zUnit },
      ...collected,
      details: { width, height, meanZ: sum / collected.read },
      raster: points.isWhole ? { width, height, cells } : undefined,
    };
  });
}

function maskOf(file: InputFile, { image, mask, isLittleEndian }: Tiff): Band | undefined {
  const isSameSize = ['ImageWidth', 'ImageLength'].every(
    (name) => mask?.numbers(name)[0] === image.numbers(name)[0],
  );
  if (mask && isSameSize) return new Band(file, mask, isLittleEndian);
  const hasAlpha =
    image.numbers('SamplesPerPixel')[0] === 2 && ALPHA.includes(image.numbers('ExtraSamples')[0]);
  return hasAlpha ? new Band(file, image, isLittleEndian, 1) : undefined;
}

/** All of the raster, so that every cell is accounted for, unless only the crop is within the limit. */
function windowToRead(file: InputFile, { band, placement }: Raster, bounds: Bounds | undefined): Window {
  const { width, height } = band;
  const whole = { left: 0, top: 0, right: width, bottom: height };
  const isNumberable = width * height <= 2 ** 32;
  for (const window of bounds && isNumberable
    ? [whole, windowOf(placement, width, height, bounds)]
    : [whole]) {
    if ((window.right - window.left) * (window.bottom - window.top) <= LIMITS.points) return window;
  }
  throw file.error(
    `it has ${width} × ${height} cells, and the limit is ${LIMITS.points.toLocaleString('en')}. ` +
      `Crop it with ${isNumberable ? 'smaller --bounds' : 'gdal_translate -projwin'}, or coarsen it with gdalwarp -tr.`,
  );
}

async function readCells(
  file: InputFile,
  raster: Raster,
  { bounds, intake }: ReaderOptions,
  feedback: Feedback,
): Promise<{ points: PointBuffer; cells: Uint32Array; sum: number }> {
  const { band, mask, placement, meaning } = raster;
  const { left, top, right, bottom } = windowToRead(file, raster, bounds);
  const [x0, xAcross, xDown, y0, yAcross, yDown] = placement;
  const noData = asStored(meaning.noData ?? NaN, band.layout);
  const points = new PointBuffer(bounds, file.name, intake);
  points.expected = (right - left) * (bottom - top);
  if (!bounds && !mask && meaning.noData === undefined && band.layout.format !== FLOAT)
    points.foresee(points.expected);
  const cells = new GrowingArray(Uint32Array);
  const values = new Float64Array(right - left);
  const shown = mask && new Float64Array(right - left);
  let [sum, absurd] = [0, 0];

  for (let row = top; row < bottom; row++) {
    if (row % 64 === 0) feedback.progress(`Reading ${file.name}`, (row - top) / (bottom - top));
    await band.read(row, left, values, meaning.noData === undefined ? 0 : NaN);
    if (shown) await mask.read(row, left, shown, 0);
    for (let i = 0; i < values.length; i++) {
      if (values[i] === noData || Number.isNaN(values[i]) || shown?.[i] === 0) continue;
      const z = values[i] * meaning.scale + meaning.offset;
      if (!(Math.abs(z) < LIMITS.coordinate)) {
        absurd++;
        continue;
      }
      const across = left + i + 0.5;
      const down = row + 0.5;
      const isKept = points.add(
        x0 + across * xAcross + down * xDown,
        y0 + across * yAcross + down * yDown,
        z,
      );
      if (isKept && points.isWhole) cells.push(row * band.width + left + i);
      sum += z;
    }
  }
  if (absurd > 0)
    feedback.warn(`Values too large to be heights were taken as no-data, in ${counted(absurd, 'cell')}.`);
  if (band.isSparse && meaning.noData === undefined && !mask) {
    feedback.warn(
      'Some blocks are absent and no no-data value is stated, so their cells are 0, as GDAL reads them. To leave them empty: gdal_edit.py -a_nodata 0',
    );
  }
  return { points, cells: cells.finish(), sum };
}

function mentionUnread(file: InputFile, { image, pages }: Tiff, feedback: Feedback): void {
  const [bands = 1] = image.numbers('SamplesPerPixel');
  const hasAlpha = bands === 2 && ALPHA.includes(image.numbers('ExtraSamples')[0]);
  if (bands > 1 && !hasAlpha)
    feedback.warn(
      `It has ${bands} bands, and the first was taken as heights. Extract another with gdal_translate -b.`,
    );
  if (pages > 0) feedback.warn(`It holds ${pages + 1} images, and only the first was read.`);
  if (existsSync(`${file.path}.msk`)) {
    feedback.warn(
      'The mask in the .msk file beside it was not applied. Move it inside with gdal_translate --config GDAL_TIFF_INTERNAL_MASK YES.',
    );
  }
}
