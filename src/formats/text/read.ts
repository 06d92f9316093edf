import type { Feedback } from '../../core/feedback.ts';
import { UNKNOWN_REFERENCE, type SpatialReference } from '../crs/reference.ts';
import type { LengthUnit } from '../crs/units.ts';
import type { Dataset, Linework, ReaderOptions, ReadOptions } from '../dataset.ts';
import { PointBuffer } from '../io/buffers.ts';
import { withFile, type InputFile } from '../io/input-file.ts';
import { LabelBuffer } from '../io/labels.ts';
import { aboutFile } from '../io/messages.ts';
import { lettersOf } from './columns.ts';
import { countCodes } from './field-codes.ts';
import { chooseLayout, headingOf, sniffTable, type Layout } from './layout.ts';
import { visitLines } from './lines.ts';
import { Rejects } from './rejects.ts';
import { Row } from './rows.ts';
import { Stringer } from './stringing.ts';
import { parseHeading } from './vocabulary.ts';

/** Beyond this many distinct descriptions, they are not field codes. */
const MAX_DESCRIPTIONS = 20_000;
/** The first rows may be shorter than the rest, and so foretell too many. */
const ESTIMATE_MARGIN = 1.5;

/** Reads delimited text with one point on each line. */
export function readText(path: string, options: ReaderOptions, feedback: Feedback): Promise<Dataset> {
  return withFile(path, async (file) => {
    const about = aboutFile(file.name, feedback);
    const layout = chooseLayout(file, await sniffTable(file, options), options);
    for (const doubt of layout.doubts) about.warn(doubt);
    const { details, ...contents } = await readRows(file, layout, options, about);
    return {
      path,
      format: 'text',
      reference: referenceOf(layout),
      ...contents,
      details: {
        columns: lettersOf(layout.columns),
        columnsFrom: layout.from,
        delimiter: layout.delimiter[0],
        ...details,
      },
    };
  });
}

/** The lines that a point file's field codes string. */
export async function readTextLinework(
  { path }: InputFile,
  { columns, codes }: ReadOptions,
  feedback: Feedback,
): Promise<Linework> {
  const { format, reference, details, lines } = await readText(path, { columns, codes }, feedback);
  return { path, format, reference, details, breaklines: lines?.breaklines ?? [], boundaries: [], holes: [] };
}

async function readRows(
  file: InputFile,
  layout: Layout,
  options: ReaderOptions,
  feedback: Feedback,
): Promise<Omit<Dataset, 'path' | 'format' | 'reference'>> {
  const { columns, firstLine } = layout;
  const row = new Row(layout);
  const rejects = new Rejects(layout);
  const points = new PointBuffer(options.bounds, file.name, options.intake);
  if (!options.bounds) points.foresee(layout.expectedRows, ESTIMATE_MARGIN);
  const [names, descriptions] = [new LabelBuffer(), new LabelBuffer()];
  const tally = new Map<string, { count: number }>();
  const stringer = options.codes?.length ? new Stringer(options.codes) : undefined;

  const visit = (text: string, start: number, end: number, number: number): void => {
    if (rejects.isComment(text, start, end, number) || number < firstLine) return;
    if (!row.parse(text, start, end)) return rejects.add(text.slice(start, end), number, row);
    const isKept = points.add(row.x, row.y, row.z);
    const name = row.field(columns.name);
    const isHeld = isKept && points.isWhole;
    if (isHeld && columns.name !== undefined) names.push(name);
    if (columns.description === undefined) return;
    const description = row.field(columns.description);
    if (isHeld) descriptions.push(description);
    const seen = tally.get(description);
    if (seen) seen.count++;
    else if (tally.size < MAX_DESCRIPTIONS) tally.set(description, { count: 1 });
    stringer?.add({ x: row.x, y: row.y, z: row.z, name, isKept }, description);
  };
  const onLegacy = (): void =>
    feedback.warn('It is not Unicode and was read as Windows-1252. If names look wrong, save it as UTF-8.');
  let quotedLines = '';
  const onDoubtfulQuotes = (first: number, last: number): void =>
    void (quotedLines ||= `${first} to ${last}`);
  await visitLines(file, visit, feedback, { onLegacy, onDoubtfulQuotes });
  if (quotedLines) {
    feedback.warn(
      `Quotes would make one row of lines ${quotedLines}, but they hold points and were read apart. Check them, and any like them.`,
    );
  }

  const collected = points.finish();
  if (collected.read === 0) {
    throw file.error(`no row can be read as ${lettersOf(columns)} (${rejects.examples()}). Check --columns.`);
  }
  rejects.report(feedback);
  const codes = countCodes(tally);
  return {
    ...collected,
    read: collected.read + rejects.count,
    filtered: { ...collected.filtered, ...(rejects.count > 0 && { unreadable: rejects.count }) },
    ...(points.isWhole && { names: names.finish(), descriptions: descriptions.finish() }),
    lines: stringer && { breaklines: stringer.finish(feedback), boundaries: [], holes: [] },
    details: {
      ...(rejects.count > 0 && { unreadableRows: rejects.count }),
      ...(Object.keys(codes).length > 0 && { codes }),
    },
  };
}

/** A point file states no system, but its header may state units. */
function referenceOf(layout: Layout): SpatialReference {
  const { columns, isDegrees } = layout;
  const unitOf = (column: number): LengthUnit | null => parseHeading(headingOf(layout, column)).unit;
  const xyUnit = isDegrees ? 'degree' : (unitOf(columns.x) ?? unitOf(columns.y));
  return { ...UNKNOWN_REFERENCE, xyUnit, zUnit: unitOf(columns.z) };
}
