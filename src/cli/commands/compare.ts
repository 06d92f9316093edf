import type { Command } from 'commander';
import { normNamed } from '../../core/geometry/norm.ts';
import type { ComparisonReport } from '../../engine/analysis/comparison.ts';
import { resolveStudy } from '../../engine/analysis/project.ts';
import { pathsOf } from '../../engine/analysis/study.ts';
import { comparisonTable, outsideNotes } from '../../engine/analysis/table.ts';
import { SITE_OPTIONS, type StudyOptions, withOptions } from '../options.ts';
import { feedback, printResult, table } from '../terminal.ts';
import { oneOutput } from '../values.ts';

export function addCompareCommand(program: Command): void {
  const command = program
    .command('compare')
    .description('all methods side by side')
    .argument('<inputs...>')
    .option('-o, --output <file>', 'a self-contained .html report', oneOutput);
  withOptions(command, 'tuning', ...SITE_OPTIONS, 'checking', 'json').action(compare);
}

async function compare(inputs: string[], options: StudyOptions & { output?: string }): Promise<void> {
  const { output, json } = options;
  const study = await resolveStudy(inputs, options);
  normNamed(study.norm);
  const { measureThinningInFull, prepareSite, recording } = await import('../../engine/pipeline.ts');
  const { readCheckPoints } = await import('../../engine/analysis/beside.ts');
  const { compareSurfaces } = await import('../../engine/analysis/compare.ts');
  const { buildContenders } = await import('../../engine/analysis/contenders.ts');
  const { checkReportOutput, writeReport } = await import('../../engine/analysis/write-report.ts');
  if (output) await checkReportOutput(output, pathsOf(study));

  const warnings: string[] = [];
  const once = recording(feedback, warnings);
  const site = await prepareSite(study, once);
  const checkPoints = study.checkpoints ? await readCheckPoints(study.checkpoints, site, once) : null;
  const cache = {};
  const built = buildContenders(site, study, once, cache);
  for (const contender of built) await measureThinningInFull(site, contender, once);
  const comparison = compareSurfaces(site, study, built, checkPoints, once, cache);
  const report = { ...comparison.report, warnings };
  if (output) await writeReport({ ...comparison, report }, site, study, output, feedback);
  printResult({ ...report, outputs: output ? [output] : [] }, json, () => [
    ...describe(report),
    ...(output ? [`Wrote ${output}`] : []),
  ]);
}

function describe({ methods, verdict }: ComparisonReport): string[] {
  const names = Object.keys(methods);
  const rows = comparisonTable(Object.values(methods)).flatMap(({ title, rows: figures }, section) => [
    [title, ...(section === 0 ? names : [])],
    ...figures.map(({ label, cells }) => [
      `  ${label}`,
      ...cells.map(({ text, best }) => (best ? `${text} *` : text)),
    ]),
  ]);
  return [...table(rows), '* the best of its row', ...outsideNotes(Object.values(methods)), '', verdict];
}
