/** How each algorithm's time and operation counts grow on uniform points, beside its published bound. */
import { type Algorithm, ALGORITHMS } from '../src/core/algorithms.ts';
import type { Counts } from '../src/core/counts.ts';
import { distinctPositions } from '../src/core/geometry/positions.ts';
import { makePoints } from './families.ts';
import { printRow, race } from './measure.ts';

const SIZES = [5000, 20_000, 80_000];

const BOUNDS: Record<string, string> = {
  sweep: 'n log n in practice',
  walk: 'n log n expected',
  incremental: 'n log n expected; about 3n flips',
  flip: 'n² at worst',
  ears: 'none published',
  'half-disk': 'n log n expected; linearly many edge tests',
  enumerate: 'n log² n expected; n log n pairs',
  wedges: 'n expected; about 180n candidate pairs',
  phases: 'n at worst, after Delaunay',
  hybrid: 'n² at worst',
  quadratic: 'n² at worst',
  cubic: 'n³ at worst',
};

export async function benchGrowth(): Promise<void> {
  const sets = SIZES.map((size) => distinctPositions(makePoints('uniform', size)).xy);
  printRow('uniform points', ...SIZES.map(String), 'exponent');
  for (const algorithm of ALGORITHMS) {
    console.log(`${algorithm.method} ${algorithm.name} (bound: ${BOUNDS[algorithm.name] ?? 'not stated'})`);
    const runs: { time: number; counts: Counts }[] = [];
    for (const xy of sets) runs.push(await measure(algorithm, xy));
    printGrowth(
      'milliseconds',
      runs.map(({ time }) => time),
      (time) => time.toFixed(1),
    );
    for (const name of Object.keys(runs[0].counts)) {
      printGrowth(
        name,
        runs.map(({ counts }) => counts[name]),
        (count, i) => `${count} (${(count / SIZES[i]).toFixed(1)}n)`,
      );
    }
  }
}

async function measure(
  { start, finish }: Algorithm,
  xy: Float64Array,
): Promise<{ time: number; counts: Counts }> {
  let counts: Counts = {};
  const run = (): void => {
    counts = {};
    const mesh = start(xy, counts);
    finish?.(mesh, counts);
  };
  const { time } = await race({ time: run }, 2);
  return { time, counts };
}

function printGrowth(name: string, values: number[], show: (value: number, index: number) => string): void {
  // The sizes are evenly spaced in the logarithm, so the least-squares slope is that between the outer two.
  const exponent = Math.log(values[2] / values[0]) / Math.log(SIZES[2] / SIZES[0]);
  printRow(`  ${name}`, ...values.map(show), Number.isFinite(exponent) ? exponent.toFixed(2) : '');
}
