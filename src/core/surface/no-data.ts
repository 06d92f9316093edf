import { orient, squaredLength } from '../geometry/predicates.ts';
import { type Mesh, NONE } from '../mesh/mesh.ts';
import { hideBeside, type Mask, peel } from './rim.ts';

export interface Raster {
  width: number;
  /** Its valid cells in ascending order, each as `row * width + column`. */
  cells: Uint32Array;
  /** The longest diagonal of a cell, in plan units. */
  diagonal: number;
}

/** Which vertices are raster cells. */
export interface Coverage {
  rasters: Raster[];
  /** By vertex: its raster or NONE, and its cell in that. */
  rasterOf: Int32Array;
  cellOf: Uint32Array;
}

/**
 * Hides the triangles that would invent ground where a raster has none. Counting in cells, not in lengths,
 * makes that hold for cells of any shape, and after projection.
 */
export function hideNoData(mesh: Mesh, hidden: Mask, { rasters, rasterOf, cellOf }: Coverage): void {
  const isLeap = (edge: number): boolean => {
    const a = mesh.origins[edge];
    const b = mesh.destination(edge);
    if (rasterOf[a] === NONE || rasterOf[b] === NONE) return false;
    const raster = rasters[rasterOf[a]];
    if (rasterOf[a] === rasterOf[b]) return passesNoData(raster, cellOf[a], cellOf[b]);
    const length = Math.sqrt(squaredLength(mesh.xy, a, b));
    return length > 1.01 * Math.max(raster.diagonal, rasters[rasterOf[b]].diagonal);
  };
  const isAlongOneLine = (edge: number): boolean => {
    const corners = [mesh.origins[edge], mesh.destination(edge), mesh.apex(edge)];
    const raster = rasterOf[corners[0]];
    if (raster === NONE || corners.some((corner) => rasterOf[corner] !== raster)) return false;
    const { width } = rasters[raster];
    const places = corners.flatMap((corner) => [cellOf[corner] % width, Math.floor(cellOf[corner] / width)]);
    return orient(Float64Array.from(places), 0, 1, 2) === 0;
  };
  hideBeside(mesh, hidden, isLeap);
  // Projection bends a raster's straight border, which leaves slivers along the outside of it.
  peel(mesh, hidden, isAlongOneLine);
}

function passesNoData({ width, cells }: Raster, start: number, end: number): boolean {
  const columns = (end % width) - (start % width);
  const rows = (end - start - columns) / width;
  const steps = Math.max(Math.abs(columns), Math.abs(rows));
  for (let step = 1; step < steps; step++) {
    for (const round of [Math.floor, Math.ceil]) {
      if (!includes(cells, start + round((rows * step) / steps) * width + round((columns * step) / steps)))
        return true;
    }
  }
  return false;
}

function includes(sorted: Uint32Array, value: number): boolean {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value;
}
