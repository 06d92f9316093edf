/** Parsers for the values of options. */
import { InvalidArgumentError } from 'commander';
import { type LengthUnit, type PlanUnit, unitNamed } from '../formats/crs/units.ts';
import type { Bounds, Xyz } from '../formats/dataset.ts';

type Parser<Value> = (text: string) => Value;

const toNumber = (text: string): number =>
  /^\s*[-+]?[\d.]+(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;

function numberWhere(isFit: (value: number) => boolean, wanted: string): Parser<number> {
  return (text) => {
    const value = toNumber(text);
    if (!Number.isFinite(value) || !isFit(value)) throw new InvalidArgumentError(`Give ${wanted}.`);
    return value;
  };
}

export const anyNumber = numberWhere(() => true, 'a number');
export const positive = numberWhere((value) => value > 0, 'a number above zero');
export const notNegative = numberWhere((value) => value >= 0, 'a number, zero or above');

export function wholeNumber(least: number, most = Infinity): Parser<number> {
  const wanted =
    most === Infinity ? `a whole number, at least ${least}` : `a whole number from ${least} to ${most}`;
  return numberWhere((value) => Number.isInteger(value) && value >= least && value <= most, wanted);
}

export function wordOr<const Word extends string, Value>(
  words: Word[],
  parse: Parser<Value>,
): Parser<Word | Value> {
  return (text) => words.find((word) => word === text.toLowerCase()) ?? parse(text);
}

export function listOf<Value>(parse: Parser<Value>): Parser<Value[]> {
  return (text) => text.split(',').map((item) => parse(item.trim()));
}

/** Given twice, such an option adds to its list. */
export function growingListOf<Value>(parse: Parser<Value>): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, ...listOf(parse)(text)];
}

/** The parser would let a second output replace the first, which would then never be written. */
export function oneOutput(text: string, earlier?: string): string {
  if (earlier !== undefined) throw new InvalidArgumentError('This command writes one file.');
  return text;
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function epsgCode(text: string): number {
  const code = /^(?:epsg:)?(\d+)$/i.exec(text)?.[1];
  if (!code)
    throw new InvalidArgumentError('Give an EPSG code, such as 25832. `tinsmith crs WORDS` finds one.');
  return Number(code);
}

export function lengthUnit(text: string): LengthUnit {
  const unit = unitNamed(text);
  if (!unit) throw new InvalidArgumentError('Give metre, foot or "US survey foot" (m, ft, us-ft).');
  return unit;
}

export function planUnit(text: string): PlanUnit {
  return /^deg(rees?)?$/i.test(text) ? 'degree' : lengthUnit(text);
}

export function bounds(text: string): Bounds {
  const [minX, minY, maxX, maxY, ...rest] = text.split(',').map(toNumber);
  if (!(minX < maxX && minY < maxY) || rest.length > 0)
    throw new InvalidArgumentError('Give minX,minY,maxX,maxY.');
  return [minX, minY, maxX, maxY];
}

export function position(text: string, wanted = 'auto, or x,y,z'): Xyz {
  const [x, y, z, ...rest] = text.split(',').map(toNumber);
  if (!Number.isFinite(x + y + z) || rest.length > 0) throw new InvalidArgumentError(`Give ${wanted}.`);
  return [x, y, z];
}

export function positions(text: string, earlier: Xyz[] = []): Xyz[] {
  return [...earlier, position(text, 'x,y,z')];
}

/** Numbers between commas, semicolons or spaces are the x and y of a line. Anything else is a path. */
export function lineOrPath(text: string): Float64Array | string {
  const xy = Float64Array.from(text.trim().split(/[\s,;]+/), toNumber);
  if (xy.includes(NaN)) return text;
  const hasLength = xy.some((value, i) => value !== xy[i % 2]);
  if (xy.length % 2 !== 0 || !hasLength || !xy.every(Number.isFinite))
    throw new InvalidArgumentError('Give a file, or two or more different positions as x,y,x,y.');
  return xy;
}

/** `2=text` sets the second item of a list, in which the items not given are null. */
export function numbered(text: string, earlier: (string | null)[] = []): (string | null)[] {
  const match = /^([1-9]\d{0,4})=(.+)$/s.exec(text);
  if (!match) throw new InvalidArgumentError('Give the number of an input, from 1, then = and its value.');
  const at = Number(match[1]) - 1;
  return Array.from({ length: Math.max(earlier.length, at + 1) }, (_, i) =>
    i === at ? match[2] : (earlier[i] ?? null),
  );
}
