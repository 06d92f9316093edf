import type { Feedback } from '../../core/feedback.ts';
import { KEY, type GeoKeys } from '../crs/geokeys.ts';
import type { Bounds } from '../dataset.ts';
import type { InputFile } from '../io/input-file.ts';
import { LIMITS } from '../limits.ts';
import { readSidecar } from '../sidecars.ts';
import type { Tags } from './directory.ts';

/** The corner of cell (column, row) is at `x + column * xAcross + row * xDown`, and likewise for y. */
export type Placement = [
  x: number,
  xAcross: number,
  xDown: number,
  y: number,
  yAcross: number,
  yDown: number,
];

/** Columns `left` up to `right`, and rows `top` up to `bottom`. */
export interface Window {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

const PIXEL_IS_POINT = 2;

export async function placementOf(
  file: InputFile,
  tags: Tags,
  keys: GeoKeys,
  correction: Placement | undefined,
  feedback: Feedback,
): Promise<Placement> {
  const own = fromTags(tags);
  const isCentred = keys.numbers.get(KEY.rasterType) === PIXEL_IS_POINT;
  const placement =
    correction ?? (own && isCentred ? fromCentre(own) : own) ?? (await fromWorldFile(file.path));
  if (placement) {
    const [, xAcross, xDown, , yAcross, yDown] = placement;
    if (
      placement.every((term) => Math.abs(term) < LIMITS.coordinate) &&
      xAcross * yDown !== xDown * yAcross
    ) {
      return placement;
    }
    throw file.error('its position or cell size is damaged. Export it again.');
  }
  if (tags.numbers('ModelTiepoint').length > 6) {
    throw file.error(
      `it is placed only by control points. Rectify it first: gdalwarp "${file.name}" rectified.tif`,
    );
  }
  feedback.warn(
    'It states no position or cell size and has no world file, so each cell is taken as 1 by 1, from 0, 0.',
  );
  return [0, 1, 0, tags.numbers('ImageLength')[0], 0, -1];
}

/** The cells that may have their centres within the bounds. */
export function windowOf(placement: Placement, width: number, height: number, bounds: Bounds): Window {
  const [x0, xAcross, xDown, y0, yAcross, yDown] = placement;
  const determinant = xAcross * yDown - xDown * yAcross;
  const corners = [0, 2].flatMap((i) => [1, 3].map((j) => [bounds[i] - x0, bounds[j] - y0]));
  const columns = corners.map(([x, y]) => (x * yDown - y * xDown) / determinant);
  const rows = corners.map(([x, y]) => (y * xAcross - x * yAcross) / determinant);
  const clamp = (value: number, limit: number): number => Math.max(0, Math.min(limit, value));
  return {
    left: clamp(Math.floor(Math.min(...columns)), width),
    right: clamp(Math.ceil(Math.max(...columns)), width),
    top: clamp(Math.floor(Math.min(...rows)), height),
    bottom: clamp(Math.ceil(Math.max(...rows)), height),
  };
}

function fromTags(tags: Tags): Placement | null {
  const [scaleX, scaleY] = tags.numbers('ModelPixelScale');
  const [column, row, , x, y] = tags.numbers('ModelTiepoint');
  // Like GDAL, take a negative y scale as a writer's slip and not as south up.
  const down = -Math.abs(scaleY);
  if (scaleX && scaleY && y !== undefined) return [x - column * scaleX, scaleX, 0, y - row * down, 0, down];
  const matrix = tags.numbers('ModelTransformation');
  return matrix.length === 16 ? [matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]] : null;
}

/** From a placement that gives the centres of cells. */
function fromCentre([x, xAcross, xDown, y, yAcross, yDown]: Placement): Placement {
  return [x - (xAcross + xDown) / 2, xAcross, xDown, y - (yAcross + yDown) / 2, yAcross, yDown];
}

async function fromWorldFile(path: string): Promise<Placement | null> {
  const { text } = (await readSidecar(path, ['tfw', 'tifw', 'wld'])) ?? {};
  if (!text) return null;
  const [xAcross, yAcross, xDown, yDown, x, y] = text.trim().replaceAll(',', '.').split(/\s+/).map(Number);
  return fromCentre([x, xAcross, xDown, y, yAcross, yDown]);
}
