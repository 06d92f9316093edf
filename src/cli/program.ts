import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { UsageError } from '../core/errors.ts';
import { resolveStudy } from '../engine/analysis/project.ts';
import { settingsOf } from '../engine/analysis/study.ts';
import { failureOf } from '../engine/failure.ts';
import { isProjectPath } from '../formats/project/document.ts';
import { addAppCommands } from './commands/app.ts';
import { addCompareCommand } from './commands/compare.ts';
import { addContoursCommand } from './commands/contours.ts';
import { addCrsCommand } from './commands/crs.ts';
import { addGraphCommand } from './commands/graph.ts';
import { addInfoCommand } from './commands/info.ts';
import { addMeshCommand } from './commands/mesh.ts';
import { addProfileCommand } from './commands/profile.ts';
import { addVerifyCommand } from './commands/verify.ts';
import { addVolumeCommand } from './commands/volume.ts';
import { complain, EXIT } from './terminal.ts';

const COMMANDS = [
  addAppCommands,
  addInfoCommand,
  addMeshCommand,
  addCompareCommand,
  addVerifyCommand,
  addContoursCommand,
  addProfileCommand,
  addVolumeCommand,
  addGraphCommand,
  addCrsCommand,
];

/** Runs one command line and sets the exit code. Nothing is thrown, so no user sees a stack trace. */
export async function run(args: string[]): Promise<void> {
  const program = new Command('tinsmith')
    .description('Exact terrain meshing for surveyors. With no command, opens the desktop app.')
    .version(manifest.version)
    .helpCommand(true)
    .showHelpAfterError('Add --help for the options.')
    .hook('preAction', (_, command) => openSingleInput(command))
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

/** A command that takes one file takes a project of one input too, as that input and the project's settings. */
async function openSingleInput(command: Command): Promise<void> {
  const [path] = command.processedArgs;
  if (typeof path !== 'string' || !isProjectPath(path)) return;
  const study = await resolveStudy([path], command.opts());
  study.columns = study.columnsByInput?.[0] ?? study.columns;
  if (study.inputs.length > 1) {
    throw new UsageError(
      `${command.name()} takes one file, and ${path} has several: ${study.inputs.join(', ')}. Name one.`,
    );
  }
  command.processedArgs[0] = study.inputs[0];
  const taken = command.options.map((option) => option.attributeName());
  for (const [key, value] of settingsOf(study)) if (taken.includes(key)) command.setOptionValue(key, value);
}
