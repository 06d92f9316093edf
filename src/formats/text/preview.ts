import { InputError, UsageError } from '../../core/errors.ts';
import type { ReadOptions } from '../dataset.ts';
import { withFile, type InputFile } from '../io/input-file.ts';
import { lettersOf, type Choice } from './columns.ts';
import { chooseLayout, sniffTable, type Layout } from './layout.ts';
import { commentIn, visitLines } from './lines.ts';
import { Row } from './rows.ts';

export interface TextPreview {
  delimiter: string;
  header: string[] | null;
  /** The first rows of data, as fields. */
  rows: string[][];
  /** One letter for each field, as `--columns` takes them. Null if they cannot be chosen; `why` says so. */
  columns: string | null;
  columnsFrom: Choice['from'] | null;
  /** How the columns were chosen, and what was assumed, in whole sentences. */
  why: string;
  /** Easting, northing pairs, spread evenly over the first million lines. */
  xy: Float64Array;
}

const SHOWN_ROWS = 12;
const SAMPLE_POINTS = 4096;
const SAMPLED_LINES = 1_000_000;
const REASONS = {
  option: 'The columns are as you chose them.',
  header: 'The header names the columns.',
  context: 'Three columns with no header are easting, northing and height.',
};

/** Shows how a point file would be read. Columns that do not work still give the rows, to choose again from. */
export function previewText(path: string, options: Pick<ReadOptions, 'columns'> = {}): Promise<TextPreview> {
  return withFile(path, async (file) => {
    const table = await sniffTable(file, options);
    const shown = {
      delimiter: table.delimiter[0],
      header: table.header,
      rows: table.rows.slice(0, SHOWN_ROWS),
    };
    let layout;
    try {
      layout = chooseLayout(file, table, options);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof UsageError)) throw error;
      return { ...shown, columns: null, columnsFrom: null, why: error.message, xy: new Float64Array() };
    }
    const why = layout.doubts.join(' ') || REASONS[layout.from];
    return {
      ...shown,
      columns: lettersOf(layout.columns),
      columnsFrom: layout.from,
      why,
      xy: await samplePlan(file, layout),
    };
  });
}

/** Takes every line at first, and half as many each time the sample fills. */
async function samplePlan(file: InputFile, layout: Layout): Promise<Float64Array> {
  const row = new Row(layout);
  let sample: number[] = [];
  let step = 1;
  await visitLines(file, (text, start, end, number) => {
    const index = number - layout.firstLine;
    if (index < 0 || index % step !== 0 || commentIn(text.slice(start, end)) !== null) return true;
    if (row.parse(text, start, end) && sample.push(row.x, row.y) > 2 * SAMPLE_POINTS) {
      sample = sample.filter((_, i) => i % 4 < 2);
      step *= 2;
    }
    return index < SAMPLED_LINES;
  });
  return Float64Array.from(sample);
}
