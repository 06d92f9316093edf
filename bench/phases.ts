import type { Counts } from '../src/core/counts.ts';
import { delaunayByWalk } from '../src/core/delaunay/walk.ts';
import { distinctPositions } from '../src/core/geometry/positions.ts';
import { greedyByPhases } from '../src/core/greedy/phases/phases.ts';
import { type FamilyName, makePoints } from './families.ts';
import { against, printRow, race } from './measure.ts';

const FAMILY_NAMES: FamilyName[] = ['arcs', 'circle', 'clusters', 'uniform'];
const [SMALL, LARGE] = [20_000, 200_000];

/** How the time and the steps of `phases` grow with ten times the points, its starting Delaunay mesh aside. */
export async function benchPhases(): Promise<void> {
  for (const family of FAMILY_NAMES) {
    const [small, large] = [SMALL, LARGE].map((size) => ({
      delaunay: delaunayByWalk(distinctPositions(makePoints(family, size)).xy),
      counts: {} as Counts,
    }));
    const run = ({ delaunay, counts }: typeof small): void => greedyByPhases(delaunay.clone(), counts);
    // Untimed, since compiling during a small run would flatter the ratio.
    run(small);
    // A short run can slip between bursts of noise where a long one cannot, so ten are timed together.
    const times = await race(
      { small: () => Array.from({ length: 10 }, () => run(small)), large: () => run(large) },
      2,
    );
    const seconds = [times.small / 1e4, times.large / 1e3];
    printRow(family, String(SMALL), String(LARGE), 'growth');
    printRow('  seconds', ...seconds.map((time) => time.toFixed(2)), against(seconds[1] / seconds[0], 15));
    for (const [name, few] of Object.entries(small.counts)) {
      const many = large.counts[name];
      printRow(`  ${name}`, String(few), String(many), few > 0 ? (many / few).toFixed(1) : '');
    }
  }
}
