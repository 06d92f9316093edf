import { basename, extname } from 'node:path';
import { UsageError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import { describeReference } from '../../formats/crs/epsg.ts';
import { counted } from '../../formats/io/messages.ts';
import { checkWritable } from '../../formats/io/output.ts';
import type { Fact } from '../../formats/report/document.ts';
import { writeHtmlReport } from '../../formats/report/write.ts';
import { heightUnit } from '../load/meshing-system.ts';
import { type Site, zScale } from '../pipeline.ts';
import { commandFor } from './command.ts';
import type { Comparison } from './compare.ts';
import { mapPaths, pathsOf, type Study } from './study.ts';
import { comparisonTable, outsideNotes } from './table.ts';
import { figure, symbolOf, titleOf } from './words.ts';

const NOTES = {
  checkpoints: 'The figures describe these check points, and claim conformance to no standard.',
  'hold-out':
    'No check points were given. A seeded sample of the site’s own points, the same for every method, was left out ' +
    'and compared with surfaces built from the rest. That ranks the methods; it is not the accuracy of the survey.',
};

export async function checkReportOutput(path: string, inputs: string[]): Promise<void> {
  if (!/^\.html?$/i.test(extname(path))) throw new UsageError(`The report is HTML, so end ${path} in .html.`);
  await checkWritable(path, inputs);
}

/** Files are named without their folders, since a report is made to be passed on. */
export async function writeReport(
  { report, built, ownEdges }: Comparison,
  site: Site,
  study: Study,
  path: string,
  feedback: Feedback,
): Promise<void> {
  await checkReportOutput(path, pathsOf(study));
  feedback.progress('Drawing the report');
  const methods = Object.values(report.methods);
  await writeHtmlReport(path, {
    title: built[0].surface.name,
    verdict: report.verdict,
    facts: factsOf(site, study),
    command: commandFor(mapPaths(study, basename), { command: 'compare' }),
    contenders: built.map(({ surface }, i) => ({
      name: titleOf(surface.method),
      tin: surface,
      ownEdges: ownEdges[i],
    })),
    zScale: zScale(site.reference),
    planUnit: symbolOf(site.reference.xyUnit),
    table: comparisonTable(methods),
    histograms: report.histograms,
    notes: [NOTES[study.checkpoints ? 'checkpoints' : 'hold-out'], ...outsideNotes(methods)],
    warnings: report.warnings,
  });
}

function factsOf(
  { sources, reference, points }: Site,
  { breaklines, boundary, holes, checkpoints }: Study,
): Fact[] {
  const files = (label: string, paths: string[] = []): Fact[] => paths.map((path) => [label, basename(path)]);
  const units = `plan unit ${reference.xyUnit ?? 'not stated'}, height unit ${heightUnit(reference) ?? 'not stated'}`;
  return [
    ...sources.map(({ path, format, read }): Fact => [
      'Input',
      `${basename(path)} (${format}, ${counted(read, 'point')})`,
    ]),
    ...files('Breaklines', breaklines),
    ...files('Boundary', boundary),
    ...files('Holes', holes),
    ...files('Check points', checkpoints ? [checkpoints] : []),
    [
      'System',
      `${(reference.epsg ?? reference.name) ? describeReference(reference) : 'not stated'}; ${units}`,
    ],
    [
      'Points',
      `${figure(points.read)} read, ${figure(points.filtered)} filtered, ${figure(points.merged)} merged`,
    ],
  ];
}
