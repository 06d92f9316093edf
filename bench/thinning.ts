import Delatin from 'delatin';
import { readDataset } from '../src/formats/read.ts';
import { corpusFile, hasCorpus } from '../test/support/outside.ts';
import { type Height, heightsOf, lattice, surfaceOf } from '../test/support/site.ts';
import { against, printRow, silent } from './measure.ts';

const SIDE = 450;

const ridges: Height = (x, y) =>
  [1, 2, 4, 8, 16, 32].reduce(
    (sum, k) => sum + (40 / k) * Math.abs(Math.sin((k * x) / 97 + k) + Math.cos((k * y) / 83 + x / 210)),
    0,
  );

async function cornerOf(name: string): Promise<Height> {
  const { z, raster } = await readDataset(corpusFile(name), {}, silent);
  const byCell = new Float64Array(z.length);
  raster!.cells.forEach((cell, i) => (byCell[cell] = z[i]));
  return (x, y) => byCell[y * raster!.width + x];
}

export async function benchThinning(): Promise<void> {
  console.log(
    `Triangles that thinning a ${SIDE} × ${SIDE} raster needs, under Delaunay, beside Delatin at the same error`,
  );
  printRow('raster', 'error', 'Tinsmith', 'Delatin', 'ratio');
  const rasters: [string, Height, number[]][] = [['made-up ridges', ridges, [0.1, 0.5, 2]]];
  if (hasCorpus) {
    rasters.push(['Zion SRTM', await cornerOf('raster/zion-srtm-uint16.tif'), [5, 20, 50]]);
    rasters.push(['Tasmania', await cornerOf('raster/tasmania-float64.tif'), [2, 10]]);
  }
  const xy = lattice(SIDE);
  for (const [name, height, tolerances] of rasters) {
    for (const tolerance of tolerances) {
      const delatin = new Delatin(heightsOf(xy, height), SIDE, SIDE);
      delatin.run(tolerance);
      const theirs = delatin.triangles.length / 3;
      const ours = surfaceOf(xy, height, 'delaunay', { tolerance }).tin.triangles.length / 3;
      printRow(name, String(tolerance), String(ours), String(theirs), against(ours / theirs, 1.05));
    }
  }
}
