import { randomUUID } from 'node:crypto';
import { basename, resolve } from 'node:path';
import type { ChosenFile } from '../messages.ts';
import { refuse } from './checks.ts';

/** The files that the user chose. The page knows them by random ids, so it can name no other. */
export class ChosenFiles {
  private readonly paths = new Map<unknown, string>();
  private readonly sample: string;

  constructor(sample: string) {
    this.sample = sample;
  }

  add(file: string): ChosenFile {
    const id = randomUUID();
    const path = resolve(file);
    this.paths.set(id, path);
    return { id, name: basename(path), isSample: path === this.sample };
  }

  pathOf(id: unknown): string {
    return this.paths.get(id) ?? refuse('That file was not chosen in Tinsmith. Open it first.');
  }
}

/** The window shows files by name: the folder of an upload would mean nothing to the user. */
export function withoutFolders(text: string, paths: string[]): string {
  return paths.reduce((shorter, path) => shorter.replaceAll(path, () => basename(path)), text);
}
