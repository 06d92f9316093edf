import type { Command } from 'commander';
import { figure } from '../../engine/analysis/words.ts';
import { chooseAlgorithm } from '../../core/algorithms.ts';
import { SLIVER_ANGLE } from '../../core/analysis/quality.ts';
import { UsageError } from '../../core/errors.ts';
import type { Accuracy } from '../../engine/analysis/accuracy.ts';
import { resolveStudy } from '../../engine/analysis/project.ts';
import { pathsOf } from '../../engine/analysis/study.ts';
import { accuracyTable, listOutside } from '../../engine/analysis/table.ts';
import type { MeshReport } from '../../engine/report.ts';
import type { ExportOptions } from '../../formats/export.ts';
import { SITE_OPTIONS, type StudyOptions, withOptions } from '../options.ts';
import { feedback, printResult, table } from '../terminal.ts';
import { describeSystem, measure } from '../units.ts';
import { repeated } from '../values.ts';

type MeshOptions = StudyOptions & ExportOptions & { output?: string[] };

export function addMeshCommand(program: Command): void {
  const command = program
    .command('mesh')
    .description('build a surface')
    .argument('<inputs...>')
    .option('-o, --output <file>', '.obj, .geojson, .xml, .dxf, .ply, .stl or .tif; repeatable', repeated);
  withOptions(command, 'method', 'tuning', ...SITE_OPTIONS, 'checking', 'target', 'placing', 'json').action(
    mesh,
  );
}

async function mesh(inputs: string[], options: MeshOptions): Promise<void> {
  const { output: outputs = [], json } = options;
  if (outputs.length === 0 && !json)
    throw new UsageError('Name an output with -o, or ask for the figures alone with --json.');
  const recipe = await resolveStudy(inputs, options);
  const { buildSurface, measureThinningInFull, prepareSite, recording } =
    await import('../../engine/pipeline.ts');
  const { measureAccuracy } = await import('../../engine/analysis/accuracy.ts');
  const { readCheckPoints } = await import('../../engine/analysis/beside.ts');
  const { checkOutput, writeSurface } = await import('../../formats/write.ts');
  if (recipe.method !== 'keep') chooseAlgorithm(recipe.method, recipe.algorithm, options.norm);
  for (const output of outputs) await checkOutput(output, options, pathsOf(recipe));

  const site = await prepareSite(recipe, feedback);
  const checkPoints = recipe.checkpoints
    ? await readCheckPoints(recipe.checkpoints, site, recording(feedback, site.warnings))
    : undefined;
  const { surface, report } = buildSurface(site, recipe, feedback);
  await measureThinningInFull(site, { surface, report }, feedback);
  const noted = recording(feedback, report.warnings);
  const accuracy = checkPoints && measureAccuracy(surface, checkPoints, 'checkpoints', site, noted).accuracy;
  const started = performance.now();
  for (const output of outputs) await writeSurface(surface, output, options, noted);
  report.timings.write = performance.now() - started;
  printResult({ ...report, accuracy, outputs }, json, () => [
    ...describe(report, outputs),
    ...(accuracy ? describeAccuracy(accuracy) : []),
  ]);
}

function describeAccuracy(accuracy: Accuracy): string[] {
  const { title, rows } = accuracyTable([accuracy]);
  return [
    '',
    title,
    ...table(rows.map(({ label, cells }) => [`  ${label}`, cells[0].text])),
    ...(accuracy.outsideCount > 0 ? [`Outside the surface: ${listOutside(accuracy)}.`] : []),
  ];
}

function describe(report: MeshReport, outputs: string[]): string[] {
  const { points, quality, lines, xyUnit, maxEdge, maxError } = report;
  const counts = (tally: object): string =>
    Object.entries(tally)
      .filter(([, count]) => count > 0)
      .map(([name, count]) => `${figure(count)} ${name}`)
      .join(', ');
  const rows = [
    ['method', report.method === 'keep' ? 'keep' : `${report.method} (${report.algorithm})`],
    ['system', describeSystem(report)],
    ['points', counts(points)],
    ['filtered by', counts(report.filteredBy)],
    ['lines', counts(lines)],
    [
      'triangles',
      figure(report.triangles) +
        (report.hiddenTriangles > 0 ? `, and ${figure(report.hiddenTriangles)} hidden` : ''),
    ],
    ['trimmed at', maxEdge === null ? '' : measure(maxEdge, xyUnit)],
    ['thinning error', maxError === null ? '' : measure(maxError, report.zUnit ?? xyUnit)],
    [
      'angles',
      `${figure(quality.minAngle, 3)}° to ${figure(quality.maxAngle, 3)}°; ${figure(quality.slivers)} triangles under ${SLIVER_ANGLE}°`,
    ],
    [
      'edges',
      `${measure(quality.totalLength, xyUnit)} in all; the longest ${measure(quality.longestEdge, xyUnit)}`,
    ],
    [
      'area',
      `${measure(quality.area2d, xyUnit, '²')} in plan; ${measure(quality.area3d, xyUnit, '²')} on the slope`,
    ],
    ...outputs.map((output) => ['wrote', output]),
  ];
  return table(rows.filter(([, text]) => text));
}
