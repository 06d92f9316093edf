import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError, UsageError } from '../../core/errors.ts';
import { wholeNumber } from '../values.ts';

export function addAppCommands(program: Command): void {
  program.argument('[files...]').action(async (files: string[]) => {
    if (/^[a-z-]+$/.test(files[0] ?? '') && !existsSync(files[0])) {
      throw new UsageError(
        `"${files[0]}" is neither a command nor a file. \`tinsmith --help\` lists the commands.`,
      );
    }
    await (await import('../desktop.ts')).openDesktop(existing(files));
  });
  program
    .command('serve')
    .description('the app in a browser; prints its URL')
    .argument('[files...]')
    .option('--port <number>', 'default: any free one', wholeNumber(0, 65535))
    .action(async (files: string[], { port }: { port?: number }) => {
      await (await import('../serve/index.ts')).serve(existing(files), port);
    });
}

function existing(files: string[]): string[] {
  const missing = files.find((file) => !existsSync(file));
  if (missing) throw new InputError(`${missing}: there is no such file.`);
  return files;
}
