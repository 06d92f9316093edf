import type { Counts } from '../src/core/counts.ts';
import { delaunayBySweep } from '../src/core/delaunay/sweep.ts';
import { distinctPositions } from '../src/core/geometry/positions.ts';
import { greedyByPhases } from '../src/core/greedy/phases/phases.ts';
import { type FamilyName, makePoints } from './families.ts';

const FAMILY_NAMES: FamilyName[] = ['arcs', 'circle', 'clusters', 'uniform'];
const [SMALL, LARGE] = [20_000, 200_000];
const MOST_GROWTH = 15;

/** The quickest of some runs, in seconds, without the Delaunay triangulation that they start from. */
function measure(family: FamilyName, size: number, runs: number) {
  const delaunay = delaunayBySweep(distinctPositions(makePoints(family, size)).xy);
  let [wall, cpu] = [Infinity, Infinity];
  let counts: Counts = {};
  for (let run = 0; run < runs; run++) {
    const mesh = delaunay.clone();
    counts = {};
    const [wallBefore, cpuBefore] = [performance.now(), process.cpuUsage()];
    greedyByPhases(mesh, counts);
    const { user, system } = process.cpuUsage(cpuBefore);
    wall = Math.min(wall, (performance.now() - wallBefore) / 1e3);
    cpu = Math.min(cpu, (user + system) / 1e6);
  }
  return { 'wall seconds': wall, 'CPU seconds': cpu, ...counts } as Counts;
}

/** How the time and the steps of `phases` grow with ten times the points. */
export async function benchPhases(): Promise<void> {
  console.log(`\nphases: from ${SMALL} to ${LARGE} points, time should grow at most ${MOST_GROWTH}-fold`);
  for (const family of FAMILY_NAMES) {
    // The small runs warm the compiler, and only the quickest counts, so warming up cannot flatter the ratio.
    const small = measure(family, SMALL, 4);
    const large = measure(family, LARGE, 2);
    console.log(`\n${family.padEnd(22)}${[SMALL, LARGE, 'growth'].map(cell).join('')}`);
    for (const name of Object.keys(small)) {
      const growth = large[name] / small[name];
      const isTime = name.endsWith('seconds');
      const figures = [small[name], large[name]].map((figure) => figure.toFixed(isTime ? 2 : 0));
      const cells = [...figures, Number.isFinite(growth) ? growth.toFixed(1) : '-'].map(cell).join('');
      const verdict = `  ${growth <= MOST_GROWTH ? 'within' : 'OVER'} ${MOST_GROWTH}`;
      console.log(`  ${name.padEnd(20)}${cells}${isTime ? verdict : ''}`);
    }
  }
}

function cell(value: string | number): string {
  return String(value).padStart(10);
}
