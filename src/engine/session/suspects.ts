import type { Xyz } from '../../formats/dataset.ts';
import { labelAt } from '../../formats/io/labels.ts';
import type { Site } from '../site.ts';

const MOST_LISTED = 100;

/** The points that were flagged as probable blunders and are still in the site: the first few of `count`. */
export interface Suspects {
  count: number;
  listed: { position: Xyz; name: string | null }[];
}

export function suspectsOf({ xy, z, inputIndex, sources, suspects }: Site): Suspects {
  const found: Suspects = { count: 0, listed: [] };
  if (suspects.length === 0) return found;
  const flagged = new Set(suspects);
  inputIndex.forEach((input, point) => {
    if (!flagged.has(input) || ++found.count > MOST_LISTED) return;
    const { names, first } = sources.findLast((source) => source.first <= input)!;
    const name = (names && labelAt(names, input - first)) || null;
    found.listed.push({ position: [xy[2 * point], xy[2 * point + 1], z[point]], name });
  });
  return found;
}
