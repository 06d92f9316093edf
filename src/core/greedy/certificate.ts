import { compareLengths, squaredLength } from '../geometry/predicates.ts';
import type { Findings } from '../verify/findings.ts';
import { isOutOfReach, look, type Observer } from '../verify/sight.ts';
import { after, NOTHING, type Tiling } from '../verify/tiling.ts';

/**
 * A tiling is greedy, for some way of breaking ties, exactly when every absent segment crosses a wall or an
 * edge that is no longer than itself. Each line of sight carries the shortest edge that it has crossed,
 * and ends once it has come farther than that is long.
 */
export function certifyGreedy(tiling: Tiling, findings: Findings): void {
  const { xy, corners } = tiling;
  let eye = 0;
  const isShorterThan = (a: number, b: number, edge: number): boolean =>
    compareLengths(xy, a, b, corners[edge], corners[after(edge)]) < 0;
  const observer: Observer = {
    pass(edge, shortestSoFar) {
      const isShortest =
        shortestSoFar === NOTHING || isShorterThan(corners[edge], corners[after(edge)], shortestSoFar);
      const shortest = isShortest ? edge : shortestSoFar;
      return isOutOfReach(tiling, eye, edge, squaredLength(xy, corners[shortest], corners[after(shortest)]))
        ? null
        : shortest;
    },
    see(vertex, shortest, throughDoubt) {
      if (vertex < eye || !isShorterThan(eye, vertex, shortest)) return;
      const message = `The segment ${findings.segment(eye, vertex)} is missing, yet shorter than every edge that it crosses.`;
      findings.failUnless(throughDoubt, eye, message);
    },
  };
  for (let spoke = 0; spoke < corners.length; spoke++) {
    eye = corners[spoke];
    look(tiling, spoke, observer, NOTHING);
  }
}
