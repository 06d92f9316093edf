import type Original from 'delaunator';

/** A copy of its own, so that what V8 learns from our subclass in `sweep` cannot slow the yardstick. */
export const Delaunator: typeof Original = (await import(`${import.meta.resolve('delaunator')}?stock`))
  .default;

/** The best of a few runs, in milliseconds, since noise only ever adds time. Contenders take turns. */
export async function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
  runs = 4,
): Promise<Record<Name, number>> {
  const best = {} as Record<Name, number>;
  for (let run = 0; run < runs; run++) {
    for (const name of Object.keys(contenders) as Name[]) {
      const started = performance.now();
      await contenders[name]();
      best[name] = Math.min(best[name] ?? Infinity, performance.now() - started);
    }
  }
  return best;
}

/** For a small difference, which one lucky run would swamp: the median pair, by ratio, of runs taken back to back. */
export function medianPair(
  base: () => unknown,
  rival: () => unknown,
  pairs: number,
): { time: number; ratio: number } {
  const timeOf = (work: () => unknown): number => {
    const started = performance.now();
    work();
    return performance.now() - started;
  };
  const results = Array.from({ length: pairs }, () => {
    const time = timeOf(base);
    return { time, ratio: timeOf(rival) / time };
  });
  return results.sort((a, b) => a.ratio - b.ratio)[pairs >> 1];
}

/** "0.52 (≤ 0.6)", with a mark if the target is missed. */
export function against(value: number, target: number): string {
  return `${value.toFixed(2)} (≤ ${target})${value > target ? ' MISSED' : ''}`;
}

export function printRow(...cells: string[]): void {
  console.log(
    cells
      .map((cell) => cell.padEnd(22))
      .join('')
      .trimEnd(),
  );
}

export const silent = { progress() {}, warn() {} };
