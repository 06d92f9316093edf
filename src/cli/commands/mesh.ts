import type { Command } from 'commander';
import { chooseAlgorithm } from '../../core/algorithms.ts';
import { SLIVER_ANGLE } from '../../core/analysis/quality.ts';
import { UsageError } from '../../core/errors.ts';
import { filesOf, type Recipe } from '../../engine/recipe.ts';
import type { MeshReport } from '../../engine/report.ts';
import type { ExportOptions } from '../../formats/export.ts';
import { type JsonOption, SITE_OPTIONS, withOptions } from '../options.ts';
import { feedback, figure, printResult, table } from '../terminal.ts';
import { describeSystem, measure } from '../units.ts';
import { repeated } from '../values.ts';

type MeshOptions = Omit<Recipe, 'inputs'> & ExportOptions & JsonOption & { output?: string[] };

export function addMeshCommand(program: Command): void {
  const command = program
    .command('mesh')
    .description('build a surface')
    .argument('<inputs...>')
    .option('-o, --output <file>', '.obj, .geojson, .xml, .dxf, .ply, .stl or .tif; repeatable', repeated);
  withOptions(command, 'method', ...SITE_OPTIONS, 'target', 'placing', 'json').action(mesh);
}

async function mesh(inputs: string[], options: MeshOptions): Promise<void> {
  const { output: outputs = [], json } = options;
  if (outputs.length === 0 && !json)
    throw new UsageError('Name an output with -o, or ask for the figures alone with --json.');
  const recipe = { ...options, inputs };
  const { buildSurface, prepareSite, recording } = await import('../../engine/pipeline.ts');
  const { checkOutput, writeSurface } = await import('../../formats/write.ts');
  if (recipe.method !== 'keep') chooseAlgorithm(recipe.method, recipe.algorithm);
  for (const output of outputs) await checkOutput(output, options, filesOf(recipe));

  const { surface, report } = buildSurface(await prepareSite(recipe, feedback), recipe, feedback);
  const started = performance.now();
  for (const output of outputs)
    await writeSurface(surface, output, options, recording(feedback, report.warnings));
  report.timings.write = performance.now() - started;
  printResult({ ...report, outputs }, json, () => describe(report, outputs));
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
