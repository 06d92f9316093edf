import { type Command, InvalidArgumentError } from 'commander';
import { UsageError } from '../../core/errors.ts';
import type { Extent } from '../../core/geometry/extent.ts';
import { GRAPH_KINDS, type GraphKind } from '../../core/graphs/kinds.ts';
import { resolveStudy } from '../../engine/analysis/project.ts';
import { pathsOf } from '../../engine/analysis/study.ts';
import type { AttributedLine, ExportOptions } from '../../formats/export.ts';
import { counted } from '../../formats/io/messages.ts';
import { figure } from '../../engine/analysis/words.ts';
import { type StudyOptions, withOptions } from '../options.ts';
import { feedback, printResult, table } from '../terminal.ts';
import { measure } from '../units.ts';
import { bounds, oneOutput } from '../values.ts';

type GraphOptions = StudyOptions & ExportOptions & { output: string; kind: GraphKind; clip?: Extent };

const LONG_NAMES: Record<GraphKind, RegExp> = {
  voronoi: /^(voronoi|thiessen)(-(cells|diagram|polygons))?$/,
  nearest: /^(nn|nearest(-neighbou?rs?)?(-graph)?)$/,
  mst: /^(e?mst|(minimum-|minimal-)?spanning-tree)$/,
  rng: /^(rng|relative-neighbou?r(s|hood)?(-graph)?)$/,
  hull: /^(convex-)?hull$/,
};

export function addGraphCommand(program: Command): void {
  const command = program
    .command('graph')
    .description('Voronoi cells, nearest neighbours, spanning tree, relative neighbours or hull')
    .argument('<inputs...>')
    .requiredOption('--kind <kind>', GRAPH_KINDS.join(', '), kindNamed)
    .option(
      '--clip <minX,minY,maxX,maxY>',
      'where Voronoi cells end, in the meshing system (default: 5% beyond the points)',
      box,
    )
    .requiredOption('-o, --output <file>', '.dxf or .geojson', oneOutput);
  withOptions(command, 'reading', 'several', 'picking', 'system', 'cleaning', 'target', 'json').action(graph);
}

function kindNamed(text: string): GraphKind {
  const name = text.toLowerCase().replaceAll(/[ _]/g, '-');
  const kind = GRAPH_KINDS.find((candidate) => LONG_NAMES[candidate].test(name));
  if (!kind) throw new InvalidArgumentError(`Use ${GRAPH_KINDS.join(', ')}.`);
  return kind;
}

function box(text: string): Extent {
  const [minX, minY, maxX, maxY] = bounds(text);
  return { minX, minY, maxX, maxY };
}

async function graph(inputs: string[], options: GraphOptions): Promise<void> {
  const { output, kind, toCrs, json } = options;
  if (options.clip && kind !== 'voronoi') throw new UsageError('--clip applies only to --kind voronoi.');
  const study = await resolveStudy(inputs, options);
  const { namingFiles, prepareSite, recording } = await import('../../engine/site.ts');
  const { defaultClip, graphLines, planLength } = await import('../../engine/graphs.ts');
  const { checkLinesOutput, writeLines } = await import('../../formats/write-lines.ts');
  await checkLinesOutput(output, { toCrs }, pathsOf(study));

  const site = await prepareSite(study, feedback);
  const { warnings, reference, points } = site;
  const noted = recording(feedback, warnings);
  if (site.mergeWarning) noted.warn(site.mergeWarning);
  if (site.lines.length > 0)
    noted.warn(`A graph is of the points alone, so it ignores ${counted(site.lines.length, 'line')}.`);
  const clip = kind === 'voronoi' ? (options.clip ?? defaultClip(site.xy)) : undefined;
  const drawn = { lines: 0, length: 0 };
  function* tallied(lines: Iterable<AttributedLine>): Generator<AttributedLine> {
    for (const line of lines) {
      drawn.lines++;
      drawn.length += planLength(line.xy);
      yield line;
    }
  }
  const lines = namingFiles(study, () => graphLines(site, kind, clip));
  await writeLines(tallied(lines), reference, output, { toCrs }, noted);
  if (clip && drawn.lines < points.used)
    noted.warn(
      `Left out ${counted(points.used - drawn.lines, 'cell')} with no area inside the box (--clip).`,
    );

  const { epsg, xyUnit } = reference;
  printResult({ kind, points, ...drawn, clip, epsg, xyUnit, warnings, outputs: [output] }, json, () =>
    table([
      ['graph', kind],
      ['points', figure(points.used)],
      [clip ? 'cells' : 'lines', `${figure(drawn.lines)}; ${measure(drawn.length, xyUnit)} in all`],
      ...(clip ? [['clipped to', [clip.minX, clip.minY, clip.maxX, clip.maxY].join(',')]] : []),
      ['wrote', output],
    ]),
  );
}
