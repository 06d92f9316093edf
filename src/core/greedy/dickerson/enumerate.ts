/** Algorithm 3 of Dickerson, Drysdale, McElfresh and Welzl, "Fast Greedy Triangulation Algorithms". */
import type { Counts } from '../../counts.ts';
import { addCounts, requireAffordable } from '../../effort.ts';
import { squaredLength } from '../../geometry/predicates.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { Grid } from '../pairs/grid.ts';
import { MOST_STORED_PAIRS, PairList } from '../pairs/pair-list.ts';
import { PartialTriangulation } from '../pairs/partial-triangulation.ts';
import { Band } from './band.ts';
import { foretellLongPairs } from './long-pairs.ts';

const MOST_MEASURED_PAIRS = 300e6;

/**
 * Tests all pairs from the shortest up, and only those of open points once these are fewer than the pairs tested.
 * The pairs come in bands of length, each with about as many as all before it.
 */
export function greedyByEnumeration(xy: Float64Array, counts?: Counts): Mesh {
  const afford = (pairs: number, most: number): void =>
    requireAffordable('enumerate', pairs, most, 'pairs', 'phases');
  const grid = new Grid(xy);
  afford(foretellLongPairs(grid), MOST_STORED_PAIRS);
  const partial = new PartialTriangulation(xy);
  let firstPhaseTests = 0;
  for (let above = 0, upTo = usualStep(xy); above < 1.01 * grid.diagonal; above = upTo, upTo *= Math.SQRT2) {
    const isFirstPhase = partial.openCount ** 2 / 2 >= partial.tests;
    const band = new Band(xy, isFirstPhase ? grid.points : partial.openPoints(), above, upTo);
    afford(band.cost(), MOST_MEASURED_PAIRS);
    const pairs = new PairList(xy);
    band.forEach((p, q) => {
      pairs.add(p, q);
      afford(pairs.length, MOST_STORED_PAIRS);
    });
    pairs.shortestFirst((p, q) => partial.offer(p, q));
    if (isFirstPhase) firstPhaseTests = partial.tests;
  }
  addCounts(counts, { 'edge tests': partial.tests, 'in phase one': firstPhaseTests });
  return partial.toMesh();
}

/** The median distance from a point to the next, which in Hilbert order is a near neighbour. */
function usualStep(xy: Float64Array): number {
  const steps = new Float64Array(xy.length / 2 - 1).map((_, point) => squaredLength(xy, point, point + 1));
  return Math.sqrt(steps.sort()[steps.length >> 1]);
}
