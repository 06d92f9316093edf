import type { Command } from 'commander';
import { figure } from '../../engine/analysis/words.ts';
import type { ContourSummary } from '../../engine/analysis/measure.ts';
import { resolveStudy } from '../../engine/analysis/project.ts';
import { pathsOf } from '../../engine/analysis/study.ts';
import type { ExportOptions } from '../../formats/export.ts';
import { SITE_OPTIONS, type StudyOptions, withOptions } from '../options.ts';
import { feedback, printResult, table } from '../terminal.ts';
import { measure } from '../units.ts';
import { positive, repeated, wholeNumber } from '../values.ts';

type ContourOptions = StudyOptions & ExportOptions & { output: string[]; interval: number; major?: number };

export function addContoursCommand(program: Command): void {
  const command = program
    .command('contours')
    .description('contour lines at the multiples of an interval')
    .argument('<inputs...>')
    .requiredOption('--interval <height>', 'in the unit of height', positive)
    .option('--major <count>', 'every so many intervals is a major contour (default: 5)', wholeNumber(1))
    .requiredOption('-o, --output <file>', '.dxf or .geojson; repeatable', repeated);
  withOptions(command, 'method', 'tuning', ...SITE_OPTIONS, 'target', 'json').action(contours);
}

async function contours(inputs: string[], options: ContourOptions): Promise<void> {
  const { output: outputs, interval, toCrs, json } = options;
  const study = await resolveStudy(inputs, options);
  const { buildSurface, prepareSite, recording } = await import('../../engine/pipeline.ts');
  const { writeContours } = await import('../../engine/analysis/measure.ts');
  const { checkLinesOutput } = await import('../../formats/write-lines.ts');
  for (const output of outputs) await checkLinesOutput(output, { toCrs }, pathsOf(study));

  const { surface, report } = buildSurface(await prepareSite(study, feedback), study, feedback);
  const { method, xyUnit, zUnit, warnings } = report;
  const write = (output: string): Promise<ContourSummary> =>
    writeContours(surface, options, output, { toCrs }, recording(feedback, warnings));
  const drawn = await write(outputs[0]);
  for (const output of outputs.slice(1)) await write(output);
  const { levels } = drawn;
  const range = `, from ${levels[0]} to ${levels.at(-1)}`;
  printResult({ method, interval, ...drawn, xyUnit, zUnit, warnings, outputs }, json, () =>
    table([
      ['method', method],
      ['interval', measure(interval, zUnit ?? xyUnit)],
      ['levels', figure(levels.length) + (levels.length > 0 ? range : '')],
      [
        'lines',
        `${figure(drawn.lines)}, of which ${figure(drawn.major)} major; ${measure(drawn.length, xyUnit)} in all`,
      ],
      ...outputs.map((output) => ['wrote', output]),
    ]),
  );
}
