// Look-ups in the EPSG tables. They stay text until asked, so that loading them costs almost nothing.
import { ALIASES, AREAS, COMPOUNDS, DATUMS, HEIGHTS, SHIFTS, SYSTEMS } from './registry-data.ts';
import type { Shift } from './shifts.ts';

export const WGS84_DATUM = 6326;

export interface System {
  code: number;
  name: string;
  area: number;
  datum: number;
  /** Zero for angles. */
  metresPerUnit: number;
  /** Empty where proj4 cannot reproduce GDAL's coordinates. */
  definition: string;
}

export interface Compound {
  code: number;
  name: string;
  horizontal: number;
  vertical: number;
}

export const findSystem = (code: number): System | undefined => rowsOf(SYSTEMS, code).map(toSystem)[0];
export const allSystems = (): System[] => allRows(SYSTEMS).map(toSystem);
export const findCompound = (code: number): Compound | undefined =>
  rowsOf(COMPOUNDS, code).map(toCompound)[0];
export const allCompounds = (): Compound[] => allRows(COMPOUNDS).map(toCompound);
export const allAreas = (): string[] => allRows(AREAS).map((row) => row[1]);

/** The length in metres of a vertical system's unit. */
export function findHeightUnit(code: number): number | undefined {
  return rowsOf(HEIGHTS, code).map((row) => Number(row[1]))[0];
}

export function findDatum(code: number): { axes: number[]; name: string } | undefined {
  return rowsOf(DATUMS, code).map(([, axes, name]) => ({ axes: numbers(axes), name }))[0];
}

/** The code of the datum with this EPSG or Esri name. Of two namesakes, the later replaced the earlier. */
export function datumNamed(name: string): number | undefined {
  const wanted = plainName(name);
  const row = allRows(DATUMS).findLast((fields) =>
    fields.slice(2).some((known) => plainName(known) === wanted),
  );
  return row && Number(row[0]);
}

/** The system with this EPSG name or, for the rarer projections, this Esri name. */
export function systemNamed(name: string): System | undefined {
  const wanted = plainName(name);
  const row = [SYSTEMS, ALIASES].flatMap(allRows).find(([, known]) => plainName(known) === wanted);
  return row && findSystem(Number(row[0]));
}

/** Names are punctuated in many ways, but CH1903+ is not CH1903. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/^d_| ensemble$|[^a-z\d+]/g, '');
}

/** The ways from a datum to WGS 84. */
export function shiftsOf(datum: number): Shift[] {
  return rowsOf(SHIFTS, datum).map(([, box, accuracy, tested, helmert]) => ({
    box: numbers(box),
    accuracy: Number(accuracy),
    tested: tested === '1',
    helmert: numbers(helmert),
  }));
}

function toSystem([code, name, area, datum, metresPerUnit, definition]: string[]): System {
  return { code: +code, name, area: +area, datum: +datum, metresPerUnit: +metresPerUnit, definition };
}

function toCompound([code, name, horizontal, vertical]: string[]): Compound {
  return { code: +code, name, horizontal: +horizontal, vertical: +vertical };
}

function rowsOf(table: string, code: number): string[][] {
  const rows = [];
  const start = `\n${code}|`;
  for (let at = table.indexOf(start); at >= 0; at = table.indexOf(start, at + 1)) {
    rows.push(table.slice(at + 1, table.indexOf('\n', at + 1)).split('|'));
  }
  return rows;
}

function allRows(table: string): string[][] {
  return table
    .trim()
    .split('\n')
    .map((row) => row.split('|'));
}

function numbers(list: string): number[] {
  return list.split(',').map(Number);
}
