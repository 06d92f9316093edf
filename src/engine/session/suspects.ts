import type { Xyz } from '../../formats/dataset.ts';
import { labelAt } from '../../formats/io/labels.ts';
import { flagBlunders } from '../load/blunders.ts';
import type { Site } from '../site.ts';

const MOST_LISTED = 100;
const UNHEARD = { progress: (): void => {}, warn: (): void => {} };

/** The points that were flagged as probable blunders and are still in the site: the first few of `count`. */
export interface Suspects {
  count: number;
  listed: { position: Xyz; name: string | null }[];
}

export function suspectsOf({ xy, z, inputIndex, sources, reference, warnings }: Site): Suspects {
  const suspects: Suspects = { count: 0, listed: [] };
  if (!warnings.some((text) => text.includes('Probable blunder'))) return suspects;
  const flagged = new Map<number, string | null>();
  for (const source of sources) {
    for (const row of flagBlunders(source, source, reference, UNHEARD))
      flagged.set(source.first + row, (source.names && labelAt(source.names, row)) || null);
  }
  inputIndex.forEach((input, point) => {
    const name = flagged.get(input);
    if (name !== undefined && ++suspects.count <= MOST_LISTED)
      suspects.listed.push({ position: [xy[2 * point], xy[2 * point + 1], z[point]], name });
  });
  return suspects;
}
