import { randomUUID } from 'node:crypto';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { isProjectPath } from '../../formats/project/document.ts';
import { mapPaths, type Study } from '../analysis/study.ts';
import type { ChosenFile } from '../messages.ts';
import { refuse } from './checks.ts';

/** The files that the user chose. The page knows them by random ids, so it can name no other. */
export class ChosenFiles {
  private readonly paths = new Map<unknown, string>();
  private readonly copies = new Set<string>();
  private readonly sampleFolder: string;

  constructor(sample: string) {
    this.sampleFolder = dirname(sample);
  }

  /** A copy is in the host's temporary folder: it came from the page, or goes to it. */
  add(file: string, isCopy = false): ChosenFile {
    const id = randomUUID();
    const path = resolve(file);
    this.paths.set(id, path);
    if (isCopy) this.copies.add(path);
    const isProject = isProjectPath(path);
    return {
      id,
      name: basename(path),
      isSample: !isProject && dirname(path) === this.sampleFolder,
      isProject,
    };
  }

  isCopy(path: string): boolean {
    return this.copies.has(path);
  }

  pathOf(id: unknown): string {
    return this.paths.get(id) ?? refuse('That file was not chosen in Tinsmith. Open it first.');
  }

  /** For the engine, which would follow the paths in a project. The page could have written a copy's. */
  dataOf(id: unknown): string {
    const path = this.pathOf(id);
    if (!isProjectPath(path) || !this.isCopy(path)) return path;
    throw new InputError(
      `${basename(path)}: a browser does not tell where a project's files are. Export its surface and choose that.`,
    );
  }

  resolve(recipe: Study): Study {
    return mapPaths(recipe, (id) => this.dataOf(id));
  }
}

/** The window shows files by name: the folder of an upload would mean nothing to the user. */
export function withoutFolders(text: string, paths: string[]): string {
  return paths.reduce((shorter, path) => shorter.replaceAll(path, () => basename(path)), text);
}
