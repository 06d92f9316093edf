import type { Command } from 'commander';
import { InputError } from '../../core/errors.ts';
import { type JsonOption, withOptions } from '../options.ts';
import { printResult, table } from '../terminal.ts';

export function addCrsCommand(program: Command): void {
  const command = program
    .command('crs')
    .description('search the EPSG systems by code, name or area')
    .argument('<words...>');
  withOptions(command, 'json').action(async (words: string[], { json }: JsonOption) => {
    const systems = (await import('../../formats/crs/search.ts')).searchSystems(words.join(' '));
    if (systems.length === 0) throw new InputError(`No coordinate system matches "${words.join(' ')}".`);
    printResult({ systems }, json, () =>
      table(systems.map(({ epsg, name, unit }) => [String(epsg), name, unit ?? ''])),
    );
  });
}
