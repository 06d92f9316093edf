/** Algorithm 2 of Dickerson, Drysdale, McElfresh and Welzl, "Fast Greedy Triangulation Algorithms". */
import type { Counts } from '../../counts.ts';
import { addCounts, requireAffordable } from '../../effort.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { Grid } from '../pairs/grid.ts';
import { MOST_STORED_PAIRS, PairList } from '../pairs/pair-list.ts';
import { PartialTriangulation } from '../pairs/partial-triangulation.ts';
import { isPlausible } from '../pairs/plausible.ts';
import { Band } from './band.ts';
import { foretellLongPairs, shortLength } from './long-pairs.ts';

const MOST_MEASURED_PAIRS = 2e9;

/** First all short pairs, then all pairs of the points still open. Only plausible ones are sorted and tested. */
export function greedyByHalfDisks(xy: Float64Array, counts?: Counts): Mesh {
  const afford = (pairs: number, most: number): void =>
    requireAffordable('half-disk', pairs, most, 'pairs', 'phases');
  const grid = new Grid(xy);
  afford(foretellLongPairs(grid), MOST_STORED_PAIRS);
  const partial = new PartialTriangulation(xy);
  const short = shortLength(grid);
  let candidates = 0;
  for (const [above, upTo] of [
    [0, short],
    [short, Infinity],
  ]) {
    const band = new Band(xy, partial.openPoints(), above, upTo);
    afford(band.cost(), MOST_MEASURED_PAIRS);
    const plausible = new PairList(xy);
    band.forEach((p, q) => {
      candidates++;
      if (!isPlausible(grid, p, q)) return;
      plausible.add(p, q);
      afford(plausible.length, MOST_STORED_PAIRS);
    });
    plausible.shortestFirst((p, q) => partial.offer(p, q));
  }
  addCounts(counts, { 'candidate pairs': candidates, 'edge tests': partial.tests });
  return partial.toMesh();
}
