import { constants, type Stats } from 'node:fs';
import { access, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Feedback } from '../../core/feedback.ts';
import { Sink } from './sink.ts';
import { removeLeftovers, withTemporary } from './unfinished.ts';

const NO_FOLDER = 'its folder does not exist. Create the folder, or choose another.';
const DENIED = 'the file or its folder is read-only, or in use. Choose another name or folder.';

const CAUSES: Record<string, string> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: 'the disk is read-only. Choose another folder.',
  ENOSPC: 'the disk is full. Free some space, or choose another disk.',
  EDQUOT: 'your share of the disk is full. Free some space, or choose another disk.',
  EFBIG: 'the disk does not allow so large a file. Choose another disk, or thin the surface.',
  EBUSY: 'another program has locked it. Close it there and try again.',
  ENAMETOOLONG: 'the path is too long. Choose a shorter name.',
};

/**
 * Makes a file that appears whole or not at all: it is written beside the target, forced to the disk, and
 * only then renamed over any earlier file.
 */
export async function writeAtomically(
  path: string,
  write: (sink: Sink) => Promise<void> | void,
  feedback?: Pick<Feedback, 'progress'>,
): Promise<void> {
  const target = await followLinks(path);
  const earlier = await checkTarget(path);
  await removeLeftovers(target);
  await withTemporary(target, async (temporary) => {
    const handle = await open(temporary, 'wx');
    try {
      // Not every file system has permissions to pass on.
      if (earlier) await handle.chmod(earlier.mode & 0o777).catch(() => {});
      const sink = new Sink(async (bytes, fraction) => {
        await handle.writeFile(bytes);
        feedback?.progress(`Writing ${basename(path)}`, fraction);
      });
      await write(sink);
      await sink.flush();
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  }).catch((error: unknown) => fail(path, error));
}

/** Refuses, before any long work, a path that cannot be written or that is one of the inputs by any name. */
export async function checkWritable(path: string, inputs: string[]): Promise<void> {
  const identity = await identityOf(path);
  for (const input of inputs) {
    if (resolve(input) === resolve(path) || (identity && identity === (await identityOf(input)))) {
      throw new InputError(`Cannot write ${path}: it would replace the input ${input}. Choose another name.`);
    }
  }
  await checkTarget(path);
}

/**
 * For a host that has ended a writing process: removes the temporary file that it left for `path`.
 * Without a process id, it removes those of every process that no longer runs. It never fails.
 */
export async function removeUnfinished(path: string, processId?: number): Promise<void> {
  await removeLeftovers(await followLinks(path), processId);
}

/** Resolves to the earlier file, if there is one. */
async function checkTarget(path: string): Promise<Stats | undefined> {
  const earlier = await stat(path).catch((error: NodeJS.ErrnoException) =>
    error.code === 'ENOENT' ? undefined : fail(path, error),
  );
  if (earlier && !earlier.isFile()) {
    const kind = earlier.isDirectory() ? 'a folder' : 'a pipe or a device';
    throw new InputError(`Cannot write ${path}: it is ${kind}. Give the name of a file.`);
  }
  // A rename would replace even a file that its owner has protected.
  for (const place of [dirname(await followLinks(path)), ...(earlier ? [path] : [])]) {
    await access(place, constants.W_OK).catch((error: unknown) => fail(path, error));
  }
  return earlier;
}

function followLinks(path: string): Promise<string> {
  return realpath(path).catch(() => resolve(path));
}

async function identityOf(path: string): Promise<string | undefined> {
  const status = await stat(path, { bigint: true }).catch(() => undefined);
  // Some network drives number no files.
  return status && (status.ino === 0n ? followLinks(path) : `${status.dev}:${status.ino}`);
}

function fail(path: string, error: unknown): never {
  const { code = '', syscall, message } = error as NodeJS.ErrnoException;
  if (!syscall) throw error;
  throw new InputError(`Cannot write ${path}: ${CAUSES[code] ?? message}`);
}
