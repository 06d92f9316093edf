import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { listed } from '../../formats/exchange/words.ts';
import { checkWritable } from '../../formats/io/output.ts';
import { isProjectPath, readProjectFile, type JsonObject } from '../../formats/project/document.ts';
import { commandFor } from '../analysis/command.ts';
import { openProject, saveProject } from '../analysis/project.ts';
import { mapPaths, pathsOf, type Study } from '../analysis/study.ts';
import { failureOf } from '../failure.ts';
import type { ChosenFile, OpenedProject, PageCalls, RequestOf, ResultOf } from '../messages.ts';
import { isRecipe, refuse } from './checks.ts';
import type { ChosenFiles } from './chosen-files.ts';
import { earthworksIn, filesOfEarthworks, mapEarthworks, storedEarthworks } from './earthworks.ts';
import type { Output, Platform } from './platform.ts';

const PROJECT = { format: 'Tinsmith project', extension: 'tinsmith' };

/**
 * To choose a project on disk is to choose the files that it names. A copy that came through the page grants
 * nothing, since the page could have written it: each of its files is asked for.
 */
export class Projects {
  private readonly files: ChosenFiles;
  private readonly platform: Platform;
  /** By project: the keys that this version does not know, and writes back. */
  private readonly extras = new Map<string | undefined, JsonObject | undefined>();

  constructor(files: ChosenFiles, platform: Platform) {
    this.files = files;
    this.platform = platform;
  }

  async open(id: string): Promise<OpenedProject> {
    const path = this.pathOf(id);
    const isCopy = this.files.isCopy(path);
    const { study, view, extra, missing } = await (isCopy ? readCopy(path) : openProject(path));
    this.extras.set(id, extra);
    const earthworks = earthworksIn(view, path);
    const needed = pathsOf(study);
    const [files, lost]: [ChosenFile[], OpenedProject['missing']] = [[], []];
    const ids = new Map<string, string>();
    for (const file of new Set([...needed, ...filesOfEarthworks(earthworks)])) {
      const isOptional = !needed.includes(file);
      if (isOptional ? isCopy || !existsSync(file) : missing.includes(file)) {
        ids.set(file, randomUUID());
        lost.push({ id: ids.get(file)!, name: basename(file), isOptional });
      } else {
        files.push(this.files.add(file));
        ids.set(file, files.at(-1)!.id);
      }
    }
    const idOf = (file: string): string => ids.get(file)!;
    return {
      recipe: mapPaths(study, idOf),
      earthworks: mapEarthworks(earthworks, idOf),
      view,
      files,
      missing: lost,
      isCopy,
    };
  }

  async save(request: RequestOf<PageCalls['saveProject']>): Promise<ResultOf<PageCalls['saveProject']>> {
    const study = this.files.resolve(request.recipe);
    const earthworks = mapEarthworks(request.earthworks ?? {}, (id) => this.files.pathOf(id));
    const last = request.file && this.pathOf(request.file);
    const output: Output | null =
      last && request.inPlace && !this.files.isCopy(last)
        ? { path: last }
        : await this.platform.chooseOutput(`${parse(last || study.inputs[0]).name}.tinsmith`, PROJECT);
    if (!output) return null;

    // Where either folder is unknown, the file is taken to lie beside the project.
    const { path, download } = output;
    const named = [...new Set([...pathsOf(study), ...filesOfEarthworks(earthworks)])];
    await checkWritable(path, named);
    const beside = named.filter((file) => download || this.files.isCopy(file));
    const names = beside.map((file) => basename(file));
    const twin = names.find((name, i) => names.indexOf(name) < i);
    if (twin)
      throw new InputError(
        `Two files are named ${twin}, which the project could not tell apart. Rename one.`,
      );
    const place = (file: string): string =>
      beside.includes(file) ? join(dirname(path), basename(file)) : file;
    const view = { ...request.view, ...storedEarthworks(mapEarthworks(earthworks, place), path) };
    const extra = this.extras.get(request.file);
    await saveProject(path, { study: mapPaths(study, place), view, extra });

    const file = this.files.add(path, download !== undefined);
    this.extras.set(file.id, extra);
    const advice = `A browser does not tell where files are, so keep it in one folder with ${listed(names)}.`;
    return { name: file.name, file, download, warnings: names.length > 0 ? [advice] : [] };
  }

  command(recipe: Study): ResultOf<PageCalls['command']> {
    const resolved = this.files.resolve(recipe);
    const study = mapPaths(resolved, (file) => (this.files.isCopy(file) ? basename(file) : file));
    const shell = process.platform === 'win32' ? 'powershell' : 'posix';
    const { name } = parse(study.inputs[0]);
    return {
      mesh: commandFor(study, { shell, output: `${name}-${study.method ?? 'surface'}.xml` }),
      compare: commandFor(study, { shell, command: 'compare', output: `${name}-report.html` }),
      hasCopies: pathsOf(resolved).some((file) => this.files.isCopy(file)),
    };
  }

  private pathOf(id: string): string {
    const path = this.files.pathOf(id);
    return isProjectPath(path) ? path : refuse('That file is not a project.');
  }
}

/** Does not so much as look whether the files are there. */
async function readCopy(path: string): ReturnType<typeof openProject> {
  const { inputs, recipe, view, extra } = await readProjectFile(path);
  const study = { ...recipe, inputs };
  try {
    isRecipe(study);
  } catch (error) {
    const cause = failureOf(error).message.replace('The request', 'its recipe');
    throw new InputError(`${basename(path)}: ${cause} Correct it in a text editor.`);
  }
  return { study, view, extra, missing: pathsOf(study) };
}
