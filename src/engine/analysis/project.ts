/** Opening and saving projects. In memory their paths are absolute. */
import { stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { InputError, UsageError } from '../../core/errors.ts';
import { quoted } from '../../formats/exchange/words.ts';
import { checkWritable } from '../../formats/io/output.ts';
import {
  isProjectPath,
  type JsonObject,
  readProjectFile,
  writeProjectFile,
} from '../../formats/project/document.ts';
import { mapPaths, pathsOf, type Setting, SETTINGS, settingsOf, type Study } from './study.ts';

export interface Project {
  study: Study;
  /** Whatever the window keeps. It is not looked into. */
  view: JsonObject;
  /** The file's other top-level keys. Pass them back on saving. */
  extra?: JsonObject;
}

/** `missing` are the files that are not where the project says. `mapPaths` puts in their new places. */
export async function openProject(path: string): Promise<Project & { missing: string[] }> {
  const { inputs, recipe, view, extra } = await readProjectFile(path);
  checkRecipe(recipe, `${basename(path)}: `);
  const study = mapPaths({ ...recipe, inputs }, (stored) => resolve(dirname(path), stored));
  const paths = pathsOf(study);
  const found = await Promise.all(paths.map((file) => stat(file).catch(() => null)));
  return { study, view, extra, missing: paths.filter((_, i) => !found[i]) };
}

export async function saveProject(path: string, { study, view, extra = {} }: Project): Promise<void> {
  if (!isProjectPath(path))
    throw new UsageError(`Cannot save a project as ${path}. End the name in .tinsmith.`);
  const stored = mapPaths(study, (file) => {
    // A file on another drive has no relative path.
    const way = relative(dirname(resolve(path)), resolve(file));
    return isAbsolute(way) ? way : way.split(sep).join('/');
  });
  const recipe = Object.fromEntries(settingsOf(stored));
  checkRecipe(recipe, `Cannot save ${basename(path)}: `);
  await checkWritable(path, pathsOf(study));
  await writeProjectFile(path, { inputs: stored.inputs, recipe, view, extra });
}

/** A setting that is not understood would change the surface unseen, so it is refused. */
function checkRecipe(recipe: JsonObject, opening: string): void {
  for (const [key, value] of Object.entries(recipe)) {
    if (!Object.hasOwn(SETTINGS, key))
      throw new InputError(
        `${opening}its recipe has an unknown setting, ${quoted(key)}. Correct or remove it.`,
      );
    const { fits, wanted } = SETTINGS[key as Setting];
    if (!fits(value)) throw new InputError(`${opening}"${key}" in its recipe must be ${wanted}.`);
  }
}

/** What a command line asks for: its inputs or the project among them, with its flags on top. */
export async function resolveStudy(inputs: string[], flags: Partial<Study>): Promise<Study> {
  // The one flag for `ownLines` turns it off, so true means that it was not given.
  const given = Object.fromEntries(settingsOf(flags).filter(([, value]) => value !== true));
  const [path, another] = inputs.filter(isProjectPath);
  if (another) throw new UsageError(`Name one project, not both ${path} and ${another}.`);
  const study: Study = {
    inputs,
    ...(path && (await savedStudy(path, inputs, flags))),
    ...given,
    threads: flags.threads,
  };
  if (flags.columnsByInput && flags.columnsByInput.length > study.inputs.length)
    throw new UsageError(
      `--columns-of names input ${flags.columnsByInput.length}, but the last is ${study.inputs.length}.`,
    );
  return study;
}

/** A project's study among other inputs, less the settings that the flags make void. */
async function savedStudy(path: string, inputs: string[], flags: Partial<Study>): Promise<Study> {
  const { study: saved, missing } = await openProject(path);
  const before = inputs.slice(0, inputs.indexOf(path)).map(() => null);
  const study: Study = {
    ...saved,
    ...(flags.method && flags.method !== saved.method && { algorithm: undefined }),
    columnsByInput: saved.columnsByInput && !flags.columns ? [...before, ...saved.columnsByInput] : undefined,
    inputs: inputs.flatMap((input) => (input === path ? saved.inputs : [input])),
  };
  const lost = pathsOf({ ...study, ...flags }).find((file) => missing.includes(file));
  if (lost) {
    throw new InputError(
      `${basename(path)}: its file ${lost} has moved or is gone. Put it back, correct the path in the project, ` +
        'or open the project in the window, which asks for it.',
    );
  }
  return study;
}
