/** All that a project keeps of a recipe, with each key's flag and what it may hold. The page may import this. */
import { METHODS } from '../../core/methods.ts';
import { DUPLICATE_RULES } from '../../core/surface/duplicates.ts';
import { METRES_PER_UNIT } from '../../formats/crs/units.ts';
import type { Recipe } from '../recipe.ts';

/** A recipe, and the file of points that its surface is checked against. */
export type Study = Recipe & { checkpoints?: string };

/** `threads` is left out: it belongs to the machine, and changes no result. */
export type Setting = Exclude<keyof Study, 'inputs' | 'threads'>;

interface Kind {
  wanted: string;
  fits: (value: unknown) => boolean;
}

const numberWhere = (wanted: string, isFit: (value: number) => boolean): Kind => ({
  wanted,
  fits: (value) => Number.isFinite(value) && isFit(value as number),
});
const oneOf = (choices: readonly unknown[]): Kind => ({
  wanted: choices.map((choice) => JSON.stringify(choice)).join(' or '),
  fits: (value) => choices.includes(value),
});
const either = (a: Kind, b: Kind): Kind => ({
  wanted: `${a.wanted}, or ${b.wanted}`,
  fits: (value) => a.fits(value) || b.fits(value),
});
const listOf = ({ fits }: Kind, wanted: string, isFit: (list: number[]) => boolean = () => true): Kind => ({
  wanted,
  fits: (value) => Array.isArray(value) && value.every(fits) && isFit(value),
});

const TEXT: Kind = { wanted: 'text', fits: (value) => typeof value === 'string' && /^[^\0]+$/.test(value) };
const NUMBER = numberWhere('a number', () => true);
const LENGTH = numberWhere('a number, zero or above', (value) => value >= 0);
const CLASS = numberWhere('a class', (value) => Number.isInteger(value) && value >= 0 && value <= 255);
const NAMES = listOf(TEXT, 'a list of names');
const PATHS = listOf(TEXT, 'a list of paths');
const POSITION = listOf(NUMBER, '[x, y, z]', ({ length }) => length === 3);
const UNITS = Object.keys(METRES_PER_UNIT);

/** A repeated flag is given once for each item of its list. Other lists have commas. */
export const SETTINGS: Record<Setting, Kind & { flag: string; isRepeated?: true }> = {
  columns: { flag: '--columns', ...TEXT },
  columnsByInput: {
    flag: '--columns-of',
    isRepeated: true,
    ...listOf(either(TEXT, oneOf([null])), 'a list of text or null, one for each input'),
  },
  classes: { flag: '--classes', ...either(oneOf(['all']), listOf(CLASS, 'a list of classes from 0 to 255')) },
  bounds: {
    flag: '--bounds',
    ...listOf(
      NUMBER,
      '[minX, minY, maxX, maxY]',
      (box) => box.length === 4 && box[0] < box[2] && box[1] < box[3],
    ),
  },
  surface: { flag: '--surface', ...TEXT },
  layers: { flag: '--layers', ...NAMES },
  codes: { flag: '--codes', ...NAMES },
  crs: { flag: '--crs', ...numberWhere('an EPSG code', (value) => Number.isInteger(value) && value > 0) },
  xyUnit: { flag: '--xy-unit', ...oneOf([...UNITS, 'degree']) },
  zUnit: { flag: '--z-unit', ...oneOf(UNITS) },
  duplicates: { flag: '--duplicates', ...oneOf(DUPLICATE_RULES) },
  snap: { flag: '--snap', ...LENGTH },
  excluded: { flag: '--exclude', isRepeated: true, ...listOf(POSITION, 'a list of [x, y, z]') },
  breaklines: { flag: '--breaklines', isRepeated: true, ...PATHS },
  boundary: { flag: '--boundary', isRepeated: true, ...PATHS },
  holes: { flag: '--holes', isRepeated: true, ...PATHS },
  boundaryLayers: { flag: '--boundary-layers', ...NAMES },
  holeLayers: { flag: '--hole-layers', ...NAMES },
  ownLines: { flag: '--no-own-lines', ...oneOf([true, false]) },
  crossings: { flag: '--crossings', ...oneOf(DUPLICATE_RULES) },
  maxEdge: {
    flag: '--max-edge',
    ...either(
      oneOf(['auto', 'none']),
      numberWhere('a number above zero', (value) => value > 0),
    ),
  },
  trim: { flag: '--trim', ...oneOf(['rim', 'all']) },
  tolerance: { flag: '--tolerance', ...LENGTH },
  maxPoints: {
    flag: '--max-points',
    ...numberWhere('a whole number, at least 3', (value) => Number.isInteger(value) && value >= 3),
  },
  method: { flag: '--method', ...oneOf([...METHODS, 'keep']) },
  algorithm: { flag: '--algorithm', ...TEXT },
  norm: { flag: '--norm', ...TEXT },
  checkpoints: { flag: '--checkpoints', ...TEXT },
};

/** The settings that are given, in the order above. Other keys are passed over. */
export function settingsOf(study: Partial<Study>): [Setting, NonNullable<Study[Setting]>][] {
  return (Object.keys(SETTINGS) as Setting[]).flatMap((key) =>
    study[key] === undefined ? [] : [[key, study[key]]],
  );
}

/** The same study with every path changed. */
export function mapPaths(study: Study, change: (path: string) => string): Study {
  const changed = { ...study, inputs: study.inputs.map((path) => change(path)) };
  for (const key of ['breaklines', 'boundary', 'holes'] as const) {
    if (study[key]) changed[key] = study[key].map((path) => change(path));
  }
  if (study.checkpoints) changed.checkpoints = change(study.checkpoints);
  return changed;
}

/** Every file that a study reads, each once. */
export function pathsOf(study: Study): string[] {
  const paths = new Set<string>();
  mapPaths(study, (path) => (paths.add(path), path));
  return [...paths];
}
