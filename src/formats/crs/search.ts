import { allAreas, allCompounds, allSystems } from './registry.ts';
import { unitOfLength, type PlanUnit } from './units.ts';

export interface SystemEntry {
  epsg: number;
  name: string;
  /** Where it is meant to be used. */
  area: string;
  /** Null for the rare units that we do not name, such as Clarke's foot. */
  unit: PlanUnit | null;
}

interface Indexed {
  entry: SystemEntry;
  /** Plain words, each after a space. */
  name: string;
  all: string;
  /** Plain systems come before compound ones, and both before those withdrawn. */
  demerit: number;
}

let index: Indexed[] | undefined;

/** The systems whose code, name, area or unit has a word beginning with each word of the query, best first. */
export function searchSystems(query: string, limit = 20): SystemEntry[] {
  const words = plainWords(query.replace(/^\s*epsg\W*/i, '')).match(/ \w+/g);
  if (!words) return [];
  index ??= buildIndex();
  const score = ({ entry, name, all, demerit }: Indexed): number => {
    if (words.length === 1 && entry.epsg === Number(words[0])) return -Infinity;
    const misses = words.filter((word) => !name.includes(word)).length;
    const partial = words.filter((word) => !all.includes(`${word} `)).length;
    return demerit + 2 * partial + misses + name.length / 1000;
  };
  return index
    .filter(({ all }) => words.every((word) => all.includes(word)))
    .map((item) => ({ entry: item.entry, score: score(item) }))
    .sort((p, q) => p.score - q.score)
    .slice(0, limit)
    .map(({ entry }) => entry);
}

function buildIndex(): Indexed[] {
  const areas = allAreas();
  const systems = new Map<number, SystemEntry>();
  for (const { code, name, area, metresPerUnit } of allSystems()) {
    const unit = metresPerUnit === 0 ? 'degree' : unitOfLength(metresPerUnit);
    systems.set(code, { epsg: code, name, area: areas[area], unit });
  }
  const compounds = allCompounds().flatMap(({ code, name, horizontal }) => {
    const plan = systems.get(horizontal);
    return plan ? [{ ...plan, epsg: code, name }] : [];
  });
  return [...systems.values(), ...compounds].map((entry) => ({
    entry,
    name: plainWords(entry.name),
    all: plainWords(`${entry.epsg} ${entry.name} ${entry.area} ${entry.unit ?? ''}`),
    demerit: entry.name.endsWith('(deprecated)') ? 10 : systems.has(entry.epsg) ? 0 : 0.5,
  }));
}

/** Lower case without accents, and letters apart from digits, so that "wgs84 utm33n" finds "WGS 84 / UTM zone 33N". */
function plainWords(text: string): string {
  const words =
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z]+|\d+/g) ?? [];
  return ` ${words.join(' ')} `;
}
