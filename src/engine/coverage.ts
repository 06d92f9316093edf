import { squaredLength } from '../core/geometry/predicates.ts';
import { NONE } from '../core/mesh/mesh.ts';
import type { Coverage, Raster } from '../core/surface/no-data.ts';
import type { Source } from './load.ts';
import type { Site } from './site.ts';

/** Which of a site's points are raster cells, or null if none is. */
export function coverageOf({ sources, inputIndex }: Site): Coverage | null {
  const gridded = sources.filter(({ raster }) => raster);
  if (gridded.length === 0) return null;
  const last = sources[sources.length - 1];
  const rasterOfInput = new Int32Array(last.first + last.z.length).fill(NONE);
  gridded.forEach(({ first, z }, index) => rasterOfInput.fill(index, first, first + z.length));

  const rasterOf = inputIndex.map((point) => rasterOfInput[point]);
  const cellOf = new Uint32Array(inputIndex.length).map((_, vertex) => {
    const source: Source | undefined = gridded[rasterOf[vertex]];
    return source ? source.raster!.cells[inputIndex[vertex] - source.first] : 0;
  });
  return { rasters: gridded.map(rasterOfSource), rasterOf, cellOf };
}

function rasterOfSource({ raster, xy }: Source): Raster {
  const { width, cells } = raster!;
  const sorted = cells.every((cell, i) => i === 0 || cells[i - 1] < cell) ? cells : cells.toSorted();
  // Projection stretches cells unevenly, so a sample from all over is measured, each with its diagonal neighbours.
  const stride = Math.ceil(cells.length / 1000);
  const sampled = new Map<number, number>();
  for (let i = 0; i < cells.length; i += stride) {
    const column = cells[i] % width;
    if (column > 0) sampled.set(cells[i] + width - 1, i);
    if (column < width - 1) sampled.set(cells[i] + width + 1, i);
  }
  let diagonal = 0;
  for (let i = 0; i < cells.length; i++) {
    const neighbour = sampled.get(cells[i]);
    if (neighbour !== undefined) diagonal = Math.max(diagonal, Math.sqrt(squaredLength(xy, i, neighbour)));
  }
  return { width, cells: sorted, diagonal };
}
