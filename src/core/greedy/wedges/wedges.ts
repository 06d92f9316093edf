/** Drysdale, Rote and Aichholzer, "A Simple Linear Time Greedy Triangulation Algorithm for Uniformly Distributed Points". */
import type { Counts } from '../../counts.ts';
import { addCounts, randomOrder, requireAffordable } from '../../effort.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { Grid } from '../pairs/grid.ts';
import { MOST_STORED_PAIRS, PairList } from '../pairs/pair-list.ts';
import { PartialTriangulation } from '../pairs/partial-triangulation.ts';
import { isPlausible } from '../pairs/plausible.ts';
import { WedgeSweep } from './sweep.ts';

const MOST_STEPS = 2e9;
/** The whole cost is foretold from one point in so many. */
const SAMPLING = 200;

export function greedyByWedges(xy: Float64Array, counts?: Counts): Mesh {
  const grid = new Grid(xy);
  const sweep = new WedgeSweep(grid);
  const count = xy.length / 2;
  let candidates = 0;
  const plausible = new PairList(xy);
  const search = (p: number, scale: number): void => {
    sweep.from(p, (q) => {
      candidates++;
      // A greedy edge is found from both ends, and once is enough.
      if (p < q && isPlausible(grid, p, q)) plausible.add(p, q);
    });
    requireAffordable('wedges', sweep.steps * scale, MOST_STEPS, 'steps or more', 'phases');
    requireAffordable('wedges', plausible.length * scale, MOST_STORED_PAIRS, 'pairs or more', 'phases');
  };
  const isSampled = new Uint8Array(count);
  for (const p of randomOrder(count).subarray(0, Math.floor(count / SAMPLING))) {
    isSampled[p] = 1;
    search(p, SAMPLING);
  }
  for (let p = 0; p < count; p++) if (!isSampled[p]) search(p, 1);

  const partial = new PartialTriangulation(xy);
  plausible.shortestFirst((p, q) => partial.offer(p, q));
  addCounts(counts, {
    'candidate pairs': candidates,
    'search steps': sweep.steps,
    'edge tests': partial.tests,
  });
  return partial.toMesh();
}
