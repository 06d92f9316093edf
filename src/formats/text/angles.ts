/** Latitudes and longitudes in degrees, minutes and seconds. */
import { Splitter, type Delimiter } from './fields.ts';
import { numberIn } from './numbers.ts';

const PART = String.raw`(\d{1,3}(?:[.,]\d+)?)`;
const MARKED = String.raw`${PART} ?[°º˚d] ?(?:${PART} ?['′’m]? ?(?:${PART} ?(?:["″”]{1,2}|'')?)?)?`;
/** Only a fraction of a second tells these from a date or a time of day. */
const BARE = String.raw`(\d{1,3})[ :-](\d\d?)[ :-](\d\d?[.,]\d+)`;
const DECIMAL = String.raw`(\d{1,3}[.,]\d{4,})`;
const ANGLE = new RegExp(`^([-+−NSEW]?) ?(?:${MARKED}|${BARE}|${DECIMAL}) ?([NSEW]?)$`);
const PLAIN = /^[-+−]?[\d.,]+$/;

/** In degrees, negative to the south and west. NaN for anything else, a plain number included. */
export function angleIn(field: string): number {
  const match = PLAIN.test(field) ? null : ANGLE.exec(field);
  if (!match) return NaN;
  const [before, after] = [match[1], match[match.length - 1]];
  const parts = match
    .slice(2, -1)
    .filter(Boolean)
    .map((part) => numberIn(part));
  const [degrees, minutes = 0, seconds = 0] = parts;
  const isSound =
    degrees <= 360 && minutes < 60 && seconds <= 60 && parts.slice(0, -1).every(Number.isInteger);
  if (!isSound || (before && after)) return NaN;
  return (/[-−SW]/.test(before + after) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

const isAngle = (field = ''): boolean => !Number.isNaN(angleIn(field));

/** Two columns of angles side by side. */
export interface Angles {
  delimiter: Delimiter;
  /** Latitude comes first, unless the letters of the hemispheres say otherwise. */
  latitude: number;
  longitude: number;
}

export function findAngles(lines: string[]): Angles | null {
  for (const delimiter of ['\t', ';', '|', ',', ' '] as const) {
    const splitter = new Splitter(delimiter);
    const rows = lines.map((line) => splitter.fields(line));
    const firsts = rows.map((row) => row.findIndex((field, i) => isAngle(field) && isAngle(row[i + 1])));
    const example = firsts.findLastIndex((column) => column >= 0);
    const first = firsts[example];
    if (example < 0 || 2 * firsts.filter((column) => column === first).length < rows.length) continue;
    const [latitude, longitude] = /[EW]/.test(rows[example][first]) ? [first + 1, first] : [first, first + 1];
    return { delimiter, latitude, longitude };
  }
  return null;
}

/** The fields with their angles as decimal numbers. */
export function inDegrees(fields: string[], { latitude, longitude }: Angles): string[] {
  return fields.map((field, column) =>
    (column === latitude || column === longitude) && isAngle(field) ? angleIn(field).toFixed(9) : field,
  );
}

/** Whether a column is part of one of two angles whose degrees, minutes and seconds have a field each. */
export function isInSplitAngle(rows: string[][], column: number): boolean {
  const opensAngle = (first: number): boolean =>
    new Set(rows.map((row) => row[first])).size <= 2 &&
    rows.every((row) =>
      /^-?\d{1,3} [0-5]?\d [0-5]?\d([.,]\d+)?$/.test(row.slice(first, first + 3).join(' ')),
    ) &&
    rows.some((row) => /[.,]/.test(row[first + 2]));
  // A hemisphere may stand between the two.
  return [...rows[0].keys()].some(
    (first) =>
      first <= column &&
      column < first + 7 &&
      opensAngle(first) &&
      (opensAngle(first + 3) || opensAngle(first + 4)),
  );
}
