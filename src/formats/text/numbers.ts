import { LIMITS } from '../limits.ts';

/** The mark that a file puts between thousands, if any. Any other point or comma is a decimal mark. */
export type Grouping = ',' | '.' | null;

const [ZERO, MINUS, POINT, COMMA] = [48, 45, 46, 44];
/** Every one is an exact double. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const PLAIN = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
const SPACED = /^[-+]?\d{1,3}([ '’]\d{3})+([.,]\d*)?$/;
const GROUPED = {
  ',': /^[-+]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/,
  '.': /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

/**
 * The nearest double to the number in `text` from `start` up to `end`, or NaN if it is no coordinate.
 * Digits that fit in 53 bits, divided by an exact power of ten, round correctly (Clinger 1990); the rest go to
 * `Number`.
 */
export function parseNumber(text: string, start: number, end: number, grouping: Grouping): number {
  const isNegative = text.charCodeAt(start) === MINUS;
  const first = isNegative ? start + 1 : start;
  let digits = 0;
  let mark = -1;
  for (let i = first; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (mark < 0 && (code === POINT ? grouping !== '.' : code === COMMA && grouping !== ',')) mark = i;
    else return parseUnusual(text.slice(start, end), grouping);
  }
  if (end - first < (mark < 0 ? 1 : 2)) return NaN;
  const decimals = mark < 0 ? 0 : end - mark - 1;
  if (digits > Number.MAX_SAFE_INTEGER || decimals > 22)
    return parseUnusual(text.slice(start, end), grouping);
  const value = digits / POWERS_OF_TEN[decimals];
  return value >= LIMITS.coordinate ? NaN : isNegative ? -value : value;
}

export function numberIn(field: string, grouping: Grouping = null): number {
  return parseNumber(field, 0, field.length, grouping);
}

export function isNumber(field: string | undefined): boolean {
  return field !== undefined && !Number.isNaN(numberIn(field));
}

function parseUnusual(field: string, grouping: Grouping): number {
  let text = field.normalize('NFKC').replace('−', '-').trim();
  text = text.replace(/(?<=\.\d+)d(?=[-+]\d+$)/i, 'e'); // Fortran's exponent
  const mark = grouping && GROUPED[grouping].test(text) ? grouping : certainGrouping(text);
  if (mark) text = text.replaceAll(mark, '');
  else if (SPACED.test(text)) text = text.replace(/[^-\d.,]/g, '');
  const value = PLAIN.test(text) ? Number(text.replace(',', '.')) : NaN;
  return Math.abs(value) < LIMITS.coordinate ? value : NaN;
}

/** "1,234.5" and "1.234.567" can be read in one way only. */
function certainGrouping(field: string): Grouping {
  if (PLAIN.test(field)) return null;
  return GROUPED[','].test(field) ? ',' : GROUPED['.'].test(field) ? '.' : null;
}

/** Judges from a sample of coordinates what "1,234" and "1.234" mean, and says so where it had to guess. */
export function chooseGrouping(fields: string[], delimiter: string): { grouping: Grouping; doubt?: string } {
  const certain = fields.map(certainGrouping).find(Boolean);
  if (certain) return { grouping: certain };
  const marked = (mark: string): string[] => fields.filter((field) => field.includes(mark));
  const mayGroup = (mark: ',' | '.'): boolean =>
    marked(mark).length > 0 && marked(mark).every((field) => GROUPED[mark].test(field));
  const guess = (grouping: Grouping, mark: string): { grouping: Grouping; doubt: string } => {
    const [example] = marked(mark);
    const doubt = `"${example}" was read as ${numberIn(example, grouping)}. If that is wrong, save the file with decimal points and no thousands separators.`;
    return { grouping, doubt };
  };
  if (mayGroup('.') && marked(',').length > 0 && (delimiter === ';' || !mayGroup(',')))
    return guess('.', '.');
  if (!mayGroup(',')) return { grouping: null };
  return guess(marked('.').length > 0 ? ',' : null, ',');
}
