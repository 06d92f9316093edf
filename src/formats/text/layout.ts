import type { ReadOptions } from '../dataset.ts';
import type { InputFile } from '../io/input-file.ts';
import { namesHaveSpaces, tabsAlign } from './alignment.ts';
import { type Angles, findAngles, inDegrees, isInSplitAngle } from './angles.ts';
import {
  columnsFromAngles,
  columnsFromContext,
  columnsFromHeader,
  columnsFromOption,
  looksNumbered,
  namesPlan,
  numberCounts,
  numericColumns,
  type Choice,
} from './columns.ts';
import { Splitter, type Delimiter } from './fields.ts';
import { commentIn, visitLines } from './lines.ts';
import { chooseGrouping, isNumber, type Grouping } from './numbers.ts';
import { isUnitRow, oddUnitIn, parseHeading } from './vocabulary.ts';

/** What the first lines of a file show, before any meaning is given to its columns. */
export interface Table {
  delimiter: Delimiter;
  header: string[] | null;
  /** The row of units that some files have below the header. */
  units: string[];
  angles: Angles | null;
  /** The first rows of data, as fields, with any angles as decimal degrees. */
  rows: string[][];
  /** The number of the first line after the title and the header. */
  firstLine: number;
  /** How many rows the file has if it goes on as it begins. */
  expectedRows: number;
}

export interface Layout extends Table, Choice {
  grouping: Grouping;
}

interface Line {
  text: string;
  number: number;
  isComment: boolean;
}

const SAMPLE_LINES = 500;
const SAMPLE_CHARACTERS = 1 << 18;
const MAX_HEADER_DISTANCE = 20;

export async function sniffTable(file: InputFile, options: Pick<ReadOptions, 'columns'>): Promise<Table> {
  const lines = await sampleLines(file);
  const data = lines.filter((line) => !line.isComment);
  const declared = /^"?sep=([,;|\t])/i.exec(lines[0]?.text ?? '')?.[1] as Delimiter | undefined;
  const skipsColumns = /^[PNEXYZHD, -]*-[PNEXYZHD, -]*$/i.test(options.columns ?? '');
  const texts = data.map((line) => line.text);
  const angles = findAngles(texts);
  const delimiter = declared ?? angles?.delimiter ?? chooseDelimiter(texts, skipsColumns);
  const splitter = new Splitter(delimiter);
  const split = data.map((line) => {
    const fields = splitter.fields(line.text);
    return { ...line, fields: angles ? inDegrees(fields, angles) : fields };
  });
  const candidates = split.filter(({ fields }) => fields.filter(isNumber).length >= 3);
  const numeric = numericColumns(candidates.map(({ fields }) => fields));
  // A title may hold numbers too, but seldom where the rows do.
  const leading = numeric.slice(0, 4);
  const fitting = candidates.filter(
    ({ fields }) => leading.filter((column) => isNumber(fields[column])).length >= 3,
  );
  if (fitting.length === 0) {
    throw file.error(
      'no row holds three numbers. A point file needs an easting, a northing and a height on each line, ' +
        'with commas, semicolons, tabs or spaces between.',
    );
  }
  const rows = fitting.map(({ fields }) => fields);
  const header = findHeader(
    lines,
    fitting.map(({ number }) => number),
    rows,
    delimiter,
  );
  const below = fitting.filter(({ number }) => number > (header?.number ?? 0));
  // A row that is nearly a point is not a title: it must be reported.
  const nearly = split.find(
    ({ fields, number }) =>
      number > (header?.number ?? 0) && leading.filter((column) => isNumber(fields[column])).length >= 2,
  );
  const second = header && split.find(({ number }) => number > header.number)?.fields;
  return {
    delimiter,
    header: header?.fields ?? null,
    units: second && isUnitRow(second) ? second : [],
    angles,
    rows: below.map(({ fields }) => fields),
    firstLine: (nearly ?? below[0]).number,
    expectedRows: Math.round((below.length * file.size) / (await bytesOf(file, lines))),
  };
}

export function chooseLayout(file: InputFile, table: Table, options: Pick<ReadOptions, 'columns'>): Layout {
  const choice =
    options.columns === undefined
      ? guessColumns(file, table)
      : columnsFromOption(options.columns, table.header, table.rows, file.name);
  const { x, y, z } = choice.columns;
  const { angles, rows, delimiter } = table;
  const isAngular = [x, y].every((column) => column === angles?.latitude || column === angles?.longitude);
  const layout = { ...table, ...choice, ...(isAngular && { isDegrees: true }) };
  const isPacked = !isAngular && /dms|mm\W?ss/i.test(headingOf(layout, x));
  if (choice.from !== 'option' && (isPacked || [x, y].some((column) => isInSplitAngle(rows, column)))) {
    throw file.error(
      'its degrees, minutes and seconds are packed into one number, or spread over several columns. ' +
        `Export decimal degrees, or each angle as one field, such as 48°42'03.5"N. If they are no angles, give --columns.`,
    );
  }
  const coordinates = rows
    .flatMap((row) => (isAngular ? [row[z]] : [row[x], row[y], row[z]]))
    .filter(isNumber);
  const { grouping, doubt } = chooseGrouping(coordinates, delimiter);
  const unscaled = [x, y, z].flatMap((column) => {
    const heading = headingOf(layout, column);
    return oddUnitIn(heading)
      ? `The values of "${heading}" were not converted. Give them in metres or feet.`
      : [];
  });
  return { ...layout, grouping, doubts: [...choice.doubts, ...unscaled, ...(doubt ? [doubt] : [])] };
}

/** With its unit from the row below, if there is one. */
export function headingOf({ header, headings, units }: Omit<Layout, 'grouping'>, column: number): string {
  return `${(headings ?? header)?.[column] ?? ''} ${units[column] ?? ''}`.trim();
}

function guessColumns(file: InputFile, { header, rows, delimiter, angles }: Table): Choice {
  const shifted = header && lacksFirstHeading(header, rows) && columnsFromHeader(['id', ...header], rows);
  if (shifted) {
    const doubt =
      'The rows have one field more than the header, and the first was taken as a row number. Change that with --columns.';
    return { ...shifted, headings: ['id', ...header], doubts: [doubt, ...shifted.doubts] };
  }
  const choice = header && columnsFromHeader(header, rows);
  if (header && choice) {
    const { x, y, z } = choice.columns;
    const first = Math.min(x, y);
    const isBroken = (row: string[]): boolean =>
      row.length >= header.length + 2 &&
      ([x, y, z].every((column) => /^-?\d+$/.test(row[column])) ||
        /^-?\d{1,3}(,\d{3})+\.\d/.test(row.slice(first, first + 3).join()));
    if (delimiter !== ',' || 2 * rows.filter(isBroken).length <= rows.length) return choice;
    throw file.error(
      'its rows have more fields than its header, as if commas were both separators and decimal marks, or marks of thousands. Export it with plain numbers, or with semicolons.',
    );
  }
  const guess =
    header && namesPlan(header) ? null : angles ? columnsFromAngles(rows, angles) : columnsFromContext(rows);
  if (!guess) {
    const names = header ? ` among its columns (${header.join(', ')})` : '';
    throw file.error(
      `an easting, a northing and a height in plain numbers cannot all be found${names}. Name them with --columns.`,
    );
  }
  if (header && guess.doubts.length === 0) {
    guess.doubts.push(
      `The header "${header.join(', ')}" was not understood, so the columns were taken as easting, northing and height. Change that with --columns.`,
    );
  }
  return guess;
}

/** R numbers the rows that it writes, and gives that column no heading. */
function lacksFirstHeading(header: string[], rows: string[][]): boolean {
  const choice = columnsFromHeader(header, rows);
  return (
    (choice?.columns.x === 0 || choice?.columns.y === 0) &&
    rows.every(
      (row, i) => row.length === header.length + 1 && (i === 0 || Number(row[0]) > Number(rows[i - 1][0])),
    ) &&
    isNumber(rows[0][choice.columns.z + 1]) &&
    looksNumbered(rows)
  );
}

async function sampleLines(file: InputFile): Promise<Line[]> {
  const lines: Line[] = [];
  let [rows, characters] = [0, 0];
  await visitLines(file, (text, start, end, number) => {
    const line = text.slice(start, end);
    const comment = commentIn(line);
    if (/[^\s,;|"]/.test(line)) {
      lines.push({ text: comment ?? line, number, isComment: comment !== null });
      characters += line.length;
      if (comment === null) rows++;
    }
    return rows < SAMPLE_LINES && characters < SAMPLE_CHARACTERS;
  });
  return lines;
}

/** About how much of the file these lines take. UTF-16 is told by its zeros. */
async function bytesOf(file: InputFile, lines: Line[]): Promise<number> {
  const width = (await file.read(0, 64)).includes(0) ? 2 : 1;
  return (
    width * (lines.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0) + 2 * lines.at(-1)!.number)
  );
}

/** The one under which most lines have numbers in the same three columns. */
function chooseDelimiter(lines: string[], skipsColumns: boolean): Delimiter {
  const tab = tabsAlign(lines, skipsColumns) ? '\t+' : '\t';
  const trials = ([tab, ';', '|', ',', ' '] as const).map((delimiter) => {
    const splitter = new Splitter(delimiter);
    const counts = numberCounts(lines.map((line) => splitter.fields(line))).sort((p, q) => q - p);
    return { delimiter, rows: counts[2] ?? 0, numbers: counts.reduce((sum, count) => sum + count, 0) };
  });
  const most = Math.max(...trials.map(({ rows }) => rows));
  // Commas and spaces occur inside fields too, so the rarer marks win a tie.
  const rare = trials.slice(0, 3).find(({ rows }) => rows > 0 && rows >= most);
  const spaced =
    trials[4].rows >= most && 2 * lines.filter(hasDecimalCommas).length > most ? trials[4] : null;
  const { delimiter } = rare ?? spaced ?? trials.sort((p, q) => q.rows - p.rows || q.numbers - p.numbers)[0];
  return delimiter === ' ' && namesHaveSpaces(lines) ? '  ' : delimiter;
}

/** Cut at its commas, "100,512 200,064 9,5" would give numbers too: "512 200" has a space for its thousands. */
function hasDecimalCommas(line: string): boolean {
  return line.split(/\s+/).filter((word) => /^-?\d+,\d+$/.test(word)).length >= 2;
}

/** The nearest line above the data that names the columns; failing that, one with a word over each number. */
function findHeader(
  lines: Line[],
  rowNumbers: number[],
  rows: string[][],
  delimiter: Delimiter,
): { fields: string[]; number: number } | undefined {
  const above = lines
    .filter(({ number }) => number < rowNumbers[0])
    .slice(-MAX_HEADER_DISTANCE)
    .reverse()
    .map((line) => ({ ...line, fields: headerFields(line.text, delimiter, rows[0].length) }));
  const numeric = numericColumns(rows);
  const isOverNumbers = (fields: string[]): boolean =>
    numeric.filter((column) => fields[column] && !isNumber(fields[column])).length >= 3;
  const fits = (fields: string[]): boolean =>
    delimiter !== ' ' || fields.length <= Math.max(...rows.map((row) => row.length)) + 1;
  return (
    above.find(({ fields }) => fits(fields) && columnsFromHeader(fields, rows)) ??
    above.find(({ fields, isComment }) => !isComment && fits(fields) && isOverNumbers(fields))
  );
}

/** Between spaces, a heading may itself be several words: "Point ID", "Easting (m)". */
function headerFields(line: string, delimiter: Delimiter, width: number): string[] {
  const words = new Splitter(delimiter).fields(line);
  if (delimiter !== ' ' || line.includes('"')) return words;
  const aligned = line.trim().split(/\s{2,}|\t|\s*[,;]\s*/);
  if (aligned.length >= 3 && aligned.length === width) return aligned;
  const joined =
    line.match(/(?:(?:point|pt)\.? (?:id|no\.?|name|number|#)(?!\S)|[^\s([]+)(?:\s*[([][^)\]]*[)\]])?/gi) ??
    [];
  const isPlain = (headings: string[]): boolean =>
    headings.every((heading) => parseHeading(heading).words.length <= 2);
  return aligned.length >= 3 && aligned.length < joined.length && joined.length > width && isPlain(aligned)
    ? aligned
    : joined;
}
