/** Columns that are lined up for the eye. Taken for an ordinary table, they would shift numbers sideways. */
import { columnsFromHeader, numberCounts } from './columns.ts';
import { Splitter, type Delimiter } from './fields.ts';
import { isNumber } from './numbers.ts';

const isRow = (fields: string[]): boolean => fields.filter(isNumber).length >= 3;

/**
 * Whether a run of tabs is one separator. In a spreadsheet's export it stands for empty fields instead,
 * and then every line has as many tabs as the next.
 */
export function tabsAlign(lines: string[], skipsColumns: boolean): boolean {
  const tabbed = lines.filter((line) => line.includes('\t'));
  const [plain, joined] = [tableOf(tabbed, '\t'), tableOf(tabbed, '\t+')];
  if (joined.rows.length === 0) return false;
  if (joined.isNamed && !plain.isNamed && joined.header.length === joined.rows[0].length) return true;
  // Padding that is even so far may shrink further down, where the numbers grow longer.
  const isPadded = tabbed.every((line) => /\t *\t/.test(line.trim()));
  if (isPadded && agreement(joined.rows) === joined.rows.length && !skipsColumns) return true;
  const isRagged = plain.rows.some(({ length }) => length !== plain.rows[0].length);
  return isRagged && agreement(joined.rows) > agreement(plain.rows);
}

/** Whether names such as "BM 1" come before the coordinates, and wider gaps part the columns. */
export function namesHaveSpaces(lines: string[]): boolean {
  const { rows } = tableOf(lines, '  ');
  const always = numberCounts(rows).flatMap((count, column) => (count === rows.length ? column : []));
  const isPhrase = (field: string): boolean => field.includes(' ') && /\p{L}/u.test(field);
  return (
    always.length >= 3 &&
    rows.length >= tableOf(lines, ' ').rows.length &&
    rows.some((fields) => fields.slice(0, always[2]).some(isPhrase))
  );
}

function tableOf(
  lines: string[],
  delimiter: Delimiter,
): { header: string[]; rows: string[][]; isNamed: boolean } {
  const splitter = new Splitter(delimiter);
  const split = lines.map((line) => splitter.fields(line));
  const header = split[split.findIndex(isRow) - 1] ?? [];
  const rows = split.filter(isRow);
  return { header, rows, isNamed: columnsFromHeader(header, rows) !== null };
}

/** How many rows share the commonest arrangement of numbers. */
function agreement(rows: string[][]): number {
  const counts = new Map<string, number>();
  for (const fields of rows) {
    const places = fields.flatMap((field, column) => (isNumber(field) ? column : [])).join();
    counts.set(places, (counts.get(places) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values());
}
