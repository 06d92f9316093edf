import { type Command, Option } from 'commander';
import { UsageError } from '../../core/errors.ts';
import { resolveStudy } from '../../engine/analysis/project.ts';
import { SITE_OPTIONS, type StudyOptions, withOptions } from '../options.ts';
import { feedback, printResult, table } from '../terminal.ts';
import { measure } from '../units.ts';
import { anyNumber } from '../values.ts';

type VolumeOptions = StudyOptions & { level?: number; against?: string; againstSurface?: string };

export function addVolumeCommand(program: Command): void {
  const command = program
    .command('volume')
    .description('cut and fill against a level or another surface')
    .argument('<inputs...>')
    .addOption(
      new Option('--level <height>', 'in the unit of height').argParser(anyNumber).conflicts('against'),
    )
    .option('--against <file>', 'points, a TIN or a project')
    .option('--against-surface <name>', 'which LandXML surface of that file');
  withOptions(command, 'method', 'tuning', ...SITE_OPTIONS, 'json').action(volume);
}

/** Here a boundary says where to measure. Meshing it in would change the surface, and undo an imported one. */
async function volume(inputs: string[], { boundary, holes, ...options }: VolumeOptions): Promise<void> {
  const { level, against, json } = options;
  if (level === undefined && against === undefined)
    throw new UsageError('Give --level HEIGHT or --against FILE.');
  const study = await resolveStudy(inputs, options);
  const { buildSurface, prepareSite, recording } = await import('../../engine/pipeline.ts');
  const { readOtherSurface } = await import('../../engine/analysis/beside.ts');
  const { readLimits, volumeOf } = await import('../../engine/analysis/measure.ts');

  const warnings: string[] = [];
  const once = recording(feedback, warnings);
  const site = await prepareSite(study, once);
  const limits = await readLimits({ boundary, holes }, site, once);
  const base = level ?? (await readOtherSurface(against!, site, study, once, options.againstSurface));
  const { surface } = buildSurface(site, study, once);
  const result = volumeOf(surface, base, limits, once);
  const { cut, fill, net, area, cutArea, fillArea, xyUnit, zUnit } = result;
  printResult({ method: surface.method, level, against, ...result, warnings }, json, () =>
    table([
      ['method', surface.method],
      ['base', against ?? `level ${measure(level!, zUnit)}`],
      ['cut', `${measure(cut, xyUnit, '³')} above the base, over ${measure(cutArea, xyUnit, '²')}`],
      ['fill', `${measure(fill, xyUnit, '³')} below the base, over ${measure(fillArea, xyUnit, '²')}`],
      ['net', `${measure(net, xyUnit, '³')}, cut less fill`],
      ['area', `${measure(area, xyUnit, '²')} in plan`],
    ]),
  );
}
