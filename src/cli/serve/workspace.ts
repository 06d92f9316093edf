import { randomUUID } from 'node:crypto';
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../core/errors.ts';

/** A private temporary folder for uploads and exports: the only place where the browser host writes. */
export class Workspace {
  private readonly folder = mkdtempSync(join(tmpdir(), 'tinsmith-'));

  /** A path of its own for a file. The name is kept for messages and for its extension. */
  async reserve(name: string): Promise<string> {
    const folder = join(this.folder, randomUUID());
    await mkdir(folder);
    return join(folder, name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_').replace(/^\.*$/, 'unnamed'));
  }

  async receive(name: string, content: Readable): Promise<string> {
    const path = await this.reserve(name);
    try {
      await pipeline(content, createWriteStream(path, { flags: 'wx' }));
      return path;
    } catch (error) {
      await this.discard(path);
      const cause = (error as NodeJS.ErrnoException).code;
      throw new InputError(
        `${name} could not be copied to the temporary folder (${cause}). Name it after \`tinsmith serve\` instead.`,
      );
    }
  }

  async discard(path: string): Promise<void> {
    await rm(dirname(path), { recursive: true, force: true });
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
