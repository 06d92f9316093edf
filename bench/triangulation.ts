import { pathToFileURL } from 'node:url';
import { extentOf } from '../src/core/geometry/extent.ts';
import { distinctPositions } from '../src/core/geometry/positions.ts';
import { type Method, METHODS } from '../src/core/methods.ts';
import { readDataset } from '../src/formats/read.ts';
import type * as Library from '../src/index.ts';
import { corpusFile, hasCorpus } from '../test/support/outside.ts';
import { prove } from '../test/support/site.ts';
import { compileCgal } from './cgal.ts';
import { makePoints } from './families.ts';
import { withWorkshop } from './job.ts';
import { against, Delaunator, printRow, race, silent } from './measure.ts';

const COUNT = 1_000_000;
const EVEN = { delaunay: 0.6, greedy: 1.5, minmax: 1.2 };
const UNEVEN = { delaunay: 0.6, greedy: 2.5, minmax: 2 };

export async function benchTriangulation(): Promise<void> {
  console.log("A million points through the built `triangulate`, as a multiple of stock Delaunator's time");
  printRow('points', 'Delaunator', ...METHODS, 'sweep', 'CGAL', 'proof');
  await withWorkshop(async (folder, command) => {
    const { triangulate }: typeof Library = await import(new URL('library.js', pathToFileURL(command)).href);
    const cgal = compileCgal(folder);
    const row = async (name: string, xy: Float64Array, targets: Record<Method, number>) => {
      const times = await race({
        stock: () => new Delaunator(xy),
        delaunay: () => triangulate(xy),
        greedy: () => triangulate(xy, { method: 'greedy' }),
        minmax: () => triangulate(xy, { method: 'minmax' }),
        sweep: () => triangulate(xy, { algorithm: 'sweep' }),
      });
      printRow(
        name,
        `${Math.round(times.stock)} ms`,
        ...METHODS.map((method) => against(times[method] / times.stock, targets[method])),
        (times.sweep / times.stock).toFixed(2),
        cgal ? (cgal(xy) / times.stock).toFixed(2) : 'not installed',
        await proofOf(xy, triangulate),
      );
    };
    for (const name of ['uniform', 'grid', 'clusters', 'lake'] as const)
      await row(name, makePoints(name, COUNT), EVEN);
    for (const name of ['scanlines', 'corridor'] as const) await row(name, makePoints(name, COUNT), UNEVEN);
    if (hasCorpus) await row('LiDAR ground, tiled', await lidarGround(), UNEVEN);
    else console.log('LiDAR ground is skipped: the corpus of real files is absent.');
  });
}

async function proofOf(points: Float64Array, triangulate: typeof Library.triangulate): Promise<string> {
  const { xy } = distinctPositions(points);
  for (const method of METHODS) {
    const { faults, unchecked } = prove({ xy, ...(await triangulate(xy, { method })) }, method);
    if (faults.length > 0) throw new Error(`${method}: ${faults[0].message}`);
    if (unchecked.length > 0) return `${method}: ${unchecked[0]}`;
  }
  return 'all proved';
}

/** The ground of a town with canals and buildings, repeated eastward up to the count. */
async function lidarGround(): Promise<Float64Array> {
  const { xy } = await readDataset(corpusFile('lidar/ahn3-delft-1.laz'), {}, silent);
  const { minX, maxX } = extentOf(xy);
  const step = Math.ceil(maxX - minX);
  return Float64Array.from(
    { length: 2 * COUNT },
    (_, i) => xy[i % xy.length] + (i % 2 ? 0 : step * Math.floor(i / xy.length)),
  );
}
