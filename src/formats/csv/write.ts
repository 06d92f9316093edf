import { decimal } from '../io/decimal.ts';
import { writeAtomically } from '../io/output.ts';

export type Cell = string | number | boolean | null | undefined;

/** RFC 4180 in UTF-8. A missing or NaN value is an empty cell. */
export async function writeCsv(header: string[], rows: Iterable<Cell[]>, path: string): Promise<void> {
  const line = (cells: Cell[]): string => `${cells.map(field).join(',')}\r\n`;
  await writeAtomically(path, async (sink) => {
    sink.text(line(header));
    await sink.each(rows, (row) => sink.text(line(row)));
  });
}

function field(cell: Cell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? decimal(cell) : '';
  // A spreadsheet runs text that starts like a formula, quoted or not, unless an apostrophe leads it.
  // Where the list separator is a semicolon or a tab, a cell also starts after one of those.
  const text = String(cell ?? '').replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])|^(?=[\t\r])/g, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
