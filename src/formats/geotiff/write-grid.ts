/** Samples a surface at the centres of a north-up grid. */
import { InputError } from '../../core/errors.ts';
import { extentOf } from '../../core/geometry/extent.ts';
import type { Tin } from '../../core/surface/tin.ts';
import { areasOf } from '../exchange/measure.ts';

/** Four bytes a cell then stay under the 4 GB of a classic TIFF. */
const MOST_CELLS = 1e9;
const MOST_SIDE = 1e6;
const DEFAULT_CELLS = { leastAcross: 500, most: 1e8 };

/** In cells. A centre on the rim counts as inside, though rounding may have put it a hair outside. */
const SLACK = 1e-6;

export interface Grid {
  west: number;
  north: number;
  cellSize: number;
  width: number;
  height: number;
}

/** A round number under the mean spacing of the points, and fine enough to show the shape of a sparse survey. */
export function defaultCellSize(surface: Tin): number {
  const { minX, minY, maxX, maxY } = extentOf(surface.xy);
  const spacing = Math.sqrt(
    (2 * areasOf(surface, surface.triangles).area2d) / (surface.triangles.length / 3),
  );
  const span = Math.max(maxX - minX, maxY - minY);
  const finest = Math.max(Math.sqrt(((maxX - minX) * (maxY - minY)) / DEFAULT_CELLS.most), span / 1e5);
  const wanted = Math.max(finest, Math.min(spacing, span / DEFAULT_CELLS.leastAcross));
  const [digits, exponent] = wanted.toExponential(2).split('e').map(Number);
  return Number(`${digits >= 5 ? 5 : digits >= 2 ? 2 : 1}e${exponent}`);
}

/** Cell edges fall on multiples of the cell size, so that the grids of two surfaces line up. */
export function gridOver(surface: Tin, cellSize: number): Grid {
  const { minX, minY, maxX, maxY } = extentOf(surface.xy);
  const left = Math.floor(minX / cellSize + SLACK);
  const top = Math.ceil(maxY / cellSize - SLACK);
  const width = Math.max(1, Math.ceil(maxX / cellSize - SLACK) - left);
  const height = Math.max(1, top - Math.floor(minY / cellSize + SLACK));
  if (!(width * height <= MOST_CELLS && Math.max(width, height) <= MOST_SIDE)) {
    throw new InputError(
      `A cell size of ${cellSize} makes a grid of ${width} by ${height} cells; the limit is a billion cells, ` +
        `and a million to a side. Choose a larger --cell-size, such as ${defaultCellSize(surface)}.`,
    );
  }
  return { west: left * cellSize, north: top * cellSize, cellSize, width, height };
}

/** Sets those `cells` of the rows from `firstRow` whose centres lie on the surface. */
export function sampleRows(
  { xy, z, triangles }: Tin,
  grid: Grid,
  firstRow: number,
  cells: Float32Array,
): void {
  const { west, north, cellSize, width } = grid;
  const lastRow = firstRow + cells.length / width - 1;
  const columnOf = (i: number): number => (xy[2 * i] - west) / cellSize - 0.5;
  const rowOf = (i: number): number => (north - xy[2 * i + 1]) / cellSize - 0.5;
  const span = { left: 0, right: 0, leftZ: 0, rightZ: 0 };

  const widen = (column: number, height: number): void => {
    if (column < span.left) [span.left, span.leftZ] = [column, height];
    if (column > span.right) [span.right, span.rightZ] = [column, height];
  };

  // The triangles on both sides of an edge work its crossing out from the same end, and so leave no gap.
  const cross = (p: number, q: number, row: number): void => {
    const a = Math.min(p, q);
    const b = Math.max(p, q);
    const toA = rowOf(a) - row;
    const toB = rowOf(b) - row;
    if (Math.abs(toA) <= SLACK) widen(columnOf(a), z[a]);
    if (Math.abs(toB) <= SLACK) widen(columnOf(b), z[b]);
    if (toA * toB >= 0) return;
    const along = toA / (toA - toB);
    widen(columnOf(a) + along * (columnOf(b) - columnOf(a)), z[a] + along * (z[b] - z[a]));
  };

  const fill = (row: number): void => {
    const { left, right, leftZ, rightZ } = span;
    const last = Math.min(width - 1, Math.floor(right + SLACK));
    for (let column = Math.max(0, Math.ceil(left - SLACK)); column <= last; column++) {
      const along = right > left ? Math.max(0, Math.min(1, (column - left) / (right - left))) : 0;
      cells[(row - firstRow) * width + column] = leftZ + along * (rightZ - leftZ);
    }
  };

  for (let t = 0; t < triangles.length; t += 3) {
    const a = triangles[t];
    const b = triangles[t + 1];
    const c = triangles[t + 2];
    const top = Math.max(firstRow, Math.ceil(Math.min(rowOf(a), rowOf(b), rowOf(c)) - SLACK));
    const bottom = Math.min(lastRow, Math.floor(Math.max(rowOf(a), rowOf(b), rowOf(c)) + SLACK));
    for (let row = top; row <= bottom; row++) {
      span.left = Infinity;
      span.right = -Infinity;
      cross(a, b, row);
      cross(b, c, row);
      cross(c, a, row);
      fill(row);
    }
  }
}
