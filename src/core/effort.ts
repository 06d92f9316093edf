import type { Counts } from './counts.ts';
import { InputError } from './errors.ts';

export function addCounts(counts: Counts | undefined, more: Counts): void {
  if (!counts) return;
  for (const [name, count] of Object.entries(more)) counts[name] = (counts[name] ?? 0) + count;
}

/** Refuses work that would take minutes, or more memory than a desktop has. */
export function requireAffordable(
  algorithm: string,
  steps: number,
  most: number,
  unit: string,
  better: string,
): void {
  if (steps <= most) return;
  const millions = (count: number): string => `${Math.round(count / 1e6).toLocaleString('en-US')} million`;
  throw new InputError(
    `These points would cost the ${algorithm} algorithm about ${millions(steps)} ${unit}, and it stops at ` +
      `${millions(most)}. Use --algorithm ${better}, or the default; they give the same triangles.`,
  );
}

/** The numbers below `count` in a random order, the same on every run (Fisher and Yates, by xorshift). */
export function randomOrder(count: number): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0, state = 0x2545f491; i < count; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    const place = (state >>> 0) % (i + 1);
    order[i] = order[place];
    order[place] = i;
  }
  return order;
}
