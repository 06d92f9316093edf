import type { Command } from 'commander';
import { figure } from '../../engine/analysis/words.ts';
import type { FileInfo } from '../../engine/info.ts';
import type { ReadOptions } from '../../formats/dataset.ts';
import { type JsonOption, withOptions } from '../options.ts';
import { feedback, printResult, table } from '../terminal.ts';
import { describeSystem } from '../units.ts';

export function addInfoCommand(program: Command): void {
  const command = program.command('info').description('what a file holds').argument('<file>');
  withOptions(command, 'reading', 'picking', 'json').action(
    async (file: string, options: ReadOptions & JsonOption) => {
      const info = await (await import('../../engine/info.ts')).describeFile(file, options, feedback);
      printResult(info, options.json, () => describe(info));
    },
  );
}

function describe({ format, epsg, crsName, xyUnit, zUnit, ...facts }: FileInfo): string[] {
  const rows = Object.entries(facts).filter(
    ([key, fact]) => key !== 'warnings' && fact !== null && fact !== undefined,
  );
  return table([
    ['format', format],
    ['system', describeSystem({ epsg, crsName, xyUnit, zUnit })],
    ...rows.map(([key, fact]) => [key, inWords(fact)]),
  ]);
}

function inWords(fact: unknown): string {
  if (typeof fact === 'number')
    return Number.isInteger(fact) ? figure(fact) : String(Number(fact.toPrecision(12)));
  if (Array.isArray(fact))
    return fact
      .map((item) => (typeof item === 'number' ? Number(item.toPrecision(12)) : inWords(item)))
      .join(', ');
  if (typeof fact !== 'object' || fact === null) return String(fact);
  return `(${Object.entries(fact)
    .map(([key, item]) => `${key}: ${inWords(item)}`)
    .join('; ')})`;
}
