import type { Feedback } from '../core/feedback.ts';
import type { SpatialReference } from './crs/reference.ts';
import { writeDxfLines } from './dxf/write.ts';
import { formatFor, reportUnhonoured, type OutputFormat } from './exchange/formats.ts';
import { checkSystem, planConversion } from './exchange/system.ts';
import type { AttributedLine, ExportOptions, LineWriter } from './export.ts';
import { writeGeoJsonLines } from './geojson/write.ts';
import { counted } from './io/messages.ts';
import { checkWritable, writeAtomically } from './io/output.ts';

const FORMATS: OutputFormat<LineWriter>[] = [
  { name: 'DXF', extensions: ['.dxf'], space: 'model', takes: [], write: writeDxfLines },
  { name: 'GeoJSON', extensions: ['.geojson', '.json'], space: 'globe', takes: [], write: writeGeoJsonLines },
];

/** As `checkOutput`, for a file of lines. */
export async function checkLinesOutput(
  path: string,
  options: ExportOptions,
  inputs: string[],
): Promise<void> {
  checkSystem(options.toCrs, formatFor(path, FORMATS));
  await checkWritable(path, inputs);
}

/** `lines` is walked once, so it may be a generator. A line with any NaN height is written in 2D. */
export async function writeLines(
  lines: Iterable<AttributedLine>,
  reference: SpatialReference,
  path: string,
  options: ExportOptions,
  feedback: Feedback,
): Promise<void> {
  const format = formatFor(path, FORMATS);
  checkSystem(options.toCrs, format);
  reportUnhonoured(format, options, feedback);
  const conversion = planConversion(reference, options.toCrs, format, feedback);
  let tooShort = 0;
  let flattened = 0;

  function* converted(): Generator<AttributedLine> {
    for (const line of lines) {
      if (line.z.length < 2) {
        tooShort++;
        continue;
      }
      if (line.z.some(Number.isNaN) && !line.z.every(Number.isNaN)) flattened++;
      yield { ...line, ...conversion.convert(line) };
    }
  }

  await writeAtomically(
    path,
    (sink) => format.write(sink, converted(), conversion.reference, feedback),
    feedback,
  );
  if (tooShort > 0) feedback.warn(`Left out ${counted(tooShort, 'line')} of fewer than two vertices.`);
  if (flattened > 0) feedback.warn(`Wrote ${counted(flattened, 'line')} in 2D, for lack of some heights.`);
}
