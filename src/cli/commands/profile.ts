import type { Command } from 'commander';
import { figure } from '../../engine/analysis/words.ts';
import { InputError } from '../../core/errors.ts';
import { resolveStudy } from '../../engine/analysis/project.ts';
import { pathsOf } from '../../engine/analysis/study.ts';
import { SITE_OPTIONS, type StudyOptions, withOptions } from '../options.ts';
import { feedback, printResult, table } from '../terminal.ts';
import { measure } from '../units.ts';
import { lineOrPath, oneOutput } from '../values.ts';

type ProfileOptions = StudyOptions & { output: string; along: string | Float64Array };

export function addProfileCommand(program: Command): void {
  const command = program
    .command('profile')
    .description('heights along a line, by every method or the one named')
    .argument('<inputs...>')
    .requiredOption('--along <line>', 'a DXF, GeoJSON or LandXML file, or x,y,x,y,...', lineOrPath)
    .requiredOption('-o, --output <file>', '.csv', oneOutput);
  withOptions(command, 'method', 'tuning', ...SITE_OPTIONS, 'json').action(profile);
}

async function profile(inputs: string[], options: ProfileOptions): Promise<void> {
  const { output, along, json } = options;
  const study = await resolveStudy(inputs, options);
  const { profileAlong } = await import('../../core/analysis/profile.ts');
  const { buildSurface, prepareSite, recording } = await import('../../engine/pipeline.ts');
  const { buildContenders } = await import('../../engine/analysis/contenders.ts');
  const { checkProfileOutput, readProfileLine, writeProfile } =
    await import('../../engine/analysis/measure.ts');
  const isFile = typeof along === 'string';
  await checkProfileOutput(output, [...pathsOf(study), ...(isFile ? [along] : [])]);

  const warnings: string[] = [];
  const once = recording(feedback, warnings);
  const site = await prepareSite(study, once);
  const line = isFile ? await readProfileLine(along, site, once) : along;
  const built =
    (options.method ?? options.algorithm)
      ? [buildSurface(site, study, once)]
      : buildContenders(site, study, once);
  const methods = built.map(({ report }) => report.method);
  const section = profileAlong(
    built.map(({ surface }) => surface),
    line,
  );
  if (section.heights.every((z) => z.every(Number.isNaN))) {
    throw new InputError(
      'The line of --along misses the surface. Give eastings first, in the system that is meshed.',
    );
  }
  if (section.heights.some((z) => z.includes(NaN)))
    once.warn('Part of the line is off the surface, and has no heights.');
  await writeProfile(section, methods, output);

  const { xyUnit, zUnit } = site.reference;
  const [stations, length] = [section.distance.length, section.distance.at(-1)!];
  printResult({ methods, stations, length, xyUnit, zUnit, warnings, outputs: [output] }, json, () =>
    table([
      ['methods', methods.join(', ')],
      ['line', `${measure(length, xyUnit)}, with ${figure(stations)} stations`],
      ['height unit', zUnit ?? xyUnit ?? 'not stated'],
      ['wrote', output],
    ]),
  );
}
