import { InputError, UsageError } from '../../core/errors.ts';
import type { Angles } from './angles.ts';
import { isNumber, numberIn } from './numbers.ts';
import { misfit, parseHeading, type Heading, type Meaning } from './vocabulary.ts';

/** Which field holds what, counted from 0. */
export interface Columns {
  x: number;
  y: number;
  z: number;
  name?: number;
  description?: number;
}

export interface Choice {
  columns: Columns;
  from: 'option' | 'header' | 'context';
  /** The header calls x and y longitude and latitude. */
  isDegrees?: boolean;
  /** The header with any missing heading put in, where that differs from the file's. */
  headings?: string[];
  /** What had to be assumed, in whole sentences. */
  doubts: string[];
}

const LETTERS: Record<string, keyof Columns> = {
  P: 'name',
  N: 'y',
  E: 'x',
  X: 'x',
  Y: 'y',
  Z: 'z',
  H: 'z',
  D: 'description',
};
const PLAN_PAIRS: [Meaning, Meaning][] = [
  ['easting', 'northing'],
  ['x', 'y'],
  ['longitude', 'latitude'],
];

/** As `--columns` takes them. A survey has a point name and E and N; bare coordinates are X and Y. */
export function lettersOf({ x, y, z, name, description }: Columns): string {
  const [east, north] = name !== undefined || y < x ? 'EN' : 'XY';
  const letters = new Map([
    [name, 'P'],
    [description, 'D'],
    [x, east],
    [y, north],
    [z, 'Z'],
  ]);
  const length = Math.max(x, y, z, name ?? 0, description ?? 0) + 1;
  return Array.from({ length }, (_, column) => letters.get(column) ?? '-').join('');
}

/** The columns that hold a number in at least half of the rows. */
export function numericColumns(rows: string[][]): number[] {
  return numberCounts(rows).flatMap((count, column) => (count > 0 && 2 * count >= rows.length ? column : []));
}

export function numberCounts(rows: string[][]): number[] {
  const counts: number[] = [];
  for (const row of rows)
    row.forEach((field, column) => (counts[column] = (counts[column] ?? 0) + Number(isNumber(field))));
  return counts;
}

/** Letters, or header names in the order easting, northing, height, and then perhaps point name and description. */
export function columnsFromOption(
  option: string,
  header: string[] | null,
  rows: string[][],
  fileName: string,
): Choice {
  const names = option.split(',').map((name) => name.trim().toLowerCase());
  const found = names.map((name) => header?.findIndex((heading) => heading.toLowerCase() === name) ?? -1);
  const isNamed = names.length >= 3 && !found.includes(-1);
  const letters = option.replace(/[\s,]/g, '').toUpperCase();
  if (!isNamed && (names.length === 1 || /^[PNEXYZHD-]+$/.test(letters))) {
    return { columns: fromLetters(letters, option), from: 'option', doubts: [] };
  }
  if (names.length < 3 || names.length > 5 || new Set(names).size < names.length) throw malformed(option);
  if (!header || !isNamed) {
    const known = header
      ? `Its columns are: ${header.join(', ')}.`
      : 'It has no header, so use letters, such as PNEZD.';
    throw new InputError(`${fileName}: no column is named "${names[found.indexOf(-1)]}". ${known}`);
  }
  // Names that explain themselves keep their meaning, in any order.
  const understood = columnsFromHeader(
    header.map((heading, column) => (found.includes(column) ? heading : '')),
    rows,
  );
  const [x, y, z, name, description] = found;
  const isWhole =
    understood &&
    names.length === Object.values(understood.columns).filter((column) => column !== undefined).length;
  return {
    ...(isWhole ? understood : { columns: { x, y, z, name, description } }),
    from: 'option',
    doubts: [],
  };
}

function fromLetters(letters: string, option: string): Columns {
  const columns: Partial<Columns> = {};
  for (const [column, letter] of letters.split('').entries()) {
    if (letter === '-') continue;
    const role = LETTERS[letter];
    if (!role || role in columns) throw malformed(option);
    columns[role] = column;
  }
  const { x, y, z } = columns;
  if (x === undefined || y === undefined || z === undefined) throw malformed(option);
  return { ...columns, x, y, z };
}

function malformed(option: string): UsageError {
  return new UsageError(
    `--columns "${option}" must give the easting, northing and height once each: as letters such as PNEZD ` +
      '(P point, N or Y northing, E or X easting, Z height, D description, - to skip), or as header names with commas between.',
  );
}

/** Null unless the header names both plan coordinates, over columns of numbers, and a height can be found. */
export function columnsFromHeader(header: string[], rows: string[][]): Choice | null {
  const numeric = numericColumns(rows);
  const headings = header.map(parseHeading);
  const ranked = (meaning: Meaning, among: number[]): number[] => rank(headings, meaning, among);

  const pairs = planPairs(headings, numeric);
  if (pairs.length === 0) return null;
  const [{ across, x, y, hasRivals }, ...others] = pairs;
  const bare = others.find((pair) => pair.across === 'x' && pair.x !== x && pair.x !== y);

  const filled = [...header.keys()].filter(
    (column) => column !== x && column !== y && rows.some((row) => row[column]),
  );
  // A Z after an X and Y that are not used is theirs, as in geocentric coordinates. Beside H, h is ellipsoidal.
  const isSecondBest = (column: number): number =>
    Number(
      (bare && column === bare.y + 1 && misfit(headings[column], 'height') === 1) ||
        (header[column] === 'h' && header.includes('H')),
    );
  const heights = ranked(
    'height',
    filled.filter((column) => numeric.includes(column)),
  ).sort((p, q) => isSecondBest(p) - isSecondBest(q));
  const [description] = ranked(
    'description',
    filled.filter((column) => column !== heights[0]),
  );
  const [name] = ranked(
    'name',
    filled.filter((column) => column !== heights[0] && column !== description),
  );
  const spare = numeric.filter(
    (column) => filled.includes(column) && header[column] && column !== name && column !== description,
  );
  const z = heights[0] ?? (spare.length === 1 ? spare[0] : undefined);
  if (z === undefined) return null;

  const doubts = [];
  const used = `"${header[x]}" was taken as the easting, "${header[y]}" as the northing and "${header[z]}" as the height`;
  const isAskew = numeric.some((column) => column > 0 && column < Math.max(x, y, z) && !header[column]);
  // Much of Europe calls the easting Y and writes it first.
  if (isAskew || hasRivals || bare || heights.length !== 1 || (across === 'x' && y < x))
    doubts.push(`${used}. Change that with --columns.`);
  if (/depth|tiefe|profond|profund|diepte/i.test(header[z]))
    doubts.push(`The values of "${header[z]}" keep their sign, so greater depths stand higher.`);
  return {
    columns: { x, y, z, name, description },
    from: 'header',
    isDegrees: across === 'longitude',
    doubts,
  };
}

interface PlanPair {
  across: Meaning;
  x: number;
  y: number;
  /** Another column could be the easting. */
  hasRivals: boolean;
}

/** The pairs of columns that could be the plan position, the likeliest first. */
function planPairs(headings: Heading[], numeric: number[]): PlanPair[] {
  const isLetter = (column: number, letter: RegExp): boolean =>
    letter.test(headings[column]?.words.join() ?? '');
  const pairs = PLAN_PAIRS.flatMap(([across, up]) => {
    const eastings = rank(headings, across, numeric);
    const [x] = eastings;
    // In German, R and H are Rechtswert and Hochwert.
    const hochwert = isLetter(x, /^r$/) ? numeric.filter((column) => isLetter(column, /^h$/)) : [];
    const northings = [...rank(headings, up, numeric), ...hochwert].filter((column) => column !== x);
    // A first column N numbers the points, if there is another.
    const y =
      northings[0] === 0 && isLetter(0, /^n$/) && isLetter(northings[1], /^n$/) ? northings[1] : northings[0];
    return x === undefined || y === undefined ? [] : { across, x, y, hasRivals: eastings.length > 1 };
  });
  // Lone letters that stand apart are likelier something else: R for red, N for a count.
  const isWeak = ({ across, x, y }: PlanPair): boolean =>
    across === 'easting' && Math.abs(x - y) > 1 && isLetter(x, /^.$/) && isLetter(y, /^.$/);
  return pairs.sort((p, q) => Number(isWeak(p)) - Number(isWeak(q)));
}

/** Whether a header names plan coordinates, so that guessing by position would go against it. */
export function namesPlan(header: string[]): boolean {
  const headings = header.map(parseHeading);
  return PLAN_PAIRS.some((pair) =>
    pair.every((meaning) => headings.some((heading) => misfit(heading, meaning) <= 1)),
  );
}

function rank(headings: Heading[], meaning: Meaning, among: number[]): number[] {
  const cost = (column: number): number => (headings[column] ? misfit(headings[column], meaning) : Infinity);
  return among.filter((column) => cost(column) < Infinity).sort((p, q) => cost(p) - cost(q));
}

/** With no header, the height is the first number after the angles. */
export function columnsFromAngles(rows: string[][], { latitude, longitude }: Angles): Choice | null {
  const numeric = numericColumns(rows);
  // Angles that follow three coordinates are an instrument's readings.
  if (numeric.indexOf(Math.min(latitude, longitude)) >= 3) return columnsFromContext(rows);
  const z = numeric.find((column) => column > Math.max(latitude, longitude));
  if (z === undefined) return null;
  const name = Math.min(latitude, longitude) > 0 ? 0 : undefined;
  const description = rows.some((row) => row[z + 1]) ? z + 1 : undefined;
  const columns = { name, x: longitude, y: latitude, z, description };
  const doubt =
    `No header names the columns, so they were taken as ${lettersOf(columns)}, with the ` +
    `${latitude < longitude ? 'latitude' : 'longitude'} first. Change that with --columns.`;
  return { columns, from: 'context', doubts: [doubt] };
}

/** With nothing to go by but the values: three numbers are XYZ, and with a point name first, PNEZ. */
export function columnsFromContext(rows: string[][]): Choice | null {
  const numeric = numericColumns(rows);
  const isNamed = numeric[0] !== 0 || (numeric.length > 3 && looksNumbered(rows));
  const [first, second, z] = numeric.filter((column) => column > 0 || !isNamed);
  if (z === undefined) return null;
  const hasMore = rows.some((row) => row[z + 1]);
  const description = hasMore && (isNamed || !numeric.includes(z + 1)) ? z + 1 : undefined;
  const columns = isNamed
    ? { name: 0, y: first, x: second, z, description }
    : { x: first, y: second, z, description };
  const swapped = lettersOf({ ...columns, x: columns.y, y: columns.x });
  const doubt =
    `No header names the columns, so they were taken as ${lettersOf(columns)}, with the ` +
    `${isNamed ? 'northing' : 'easting'} first. If that is wrong, give --columns ${swapped} or another order.`;
  return { columns, from: 'context', doubts: isNamed || hasMore ? [doubt] : [] };
}

/** Point numbers are whole ("7" or "7.0") and seldom repeat. Whole eastings on a grid repeat, or share their northing. */
export function looksNumbered(rows: string[][]): boolean {
  const distinct = (column: number): number => new Set(rows.map((row) => row[column])).size;
  const whole = rows.filter(
    ([field]) => !isNumber(field) || (Number.isInteger(numberIn(field)) && !/[.,]00/.test(field)),
  );
  return whole.length >= 0.8 * rows.length && distinct(0) > rows.length / 2 && distinct(1) > 1;
}
