import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { UsageError } from '../core/errors.ts';
import { failureOf } from '../engine/failure.ts';
import { addAppCommands } from './commands/app.ts';
import { addCrsCommand } from './commands/crs.ts';
import { addInfoCommand } from './commands/info.ts';
import { addMeshCommand } from './commands/mesh.ts';
import { addVerifyCommand } from './commands/verify.ts';
import { complain, EXIT } from './terminal.ts';

const COMMANDS = [addAppCommands, addInfoCommand, addMeshCommand, addVerifyCommand, addCrsCommand];

/** Runs one command line and sets the exit code. Nothing is thrown, so no user sees a stack trace. */
export async function run(args: string[]): Promise<void> {
  const program = new Command('tinsmith')
    .description('Exact terrain meshing for surveyors. With no command, opens the desktop app.')
    .version(manifest.version)
    .helpCommand(true)
    .showHelpAfterError('Add --help for the options.')
    .exitOverride();
  for (const add of COMMANDS) add(program);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : EXIT.badUsage;
      return;
    }
    complain(failureOf(error).message);
    process.exitCode = error instanceof UsageError ? EXIT.badUsage : EXIT.failed;
  }
}
