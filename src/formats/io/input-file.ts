import { open, stat, type FileHandle } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../../core/errors.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path.',
  ENOTDIR: 'there is no such file. Check the path.',
  EACCES: 'permission to read it was denied. Copy it to a folder of your own, or ask its owner.',
  EPERM: 'permission to read it was denied. Copy it to a folder of your own, or ask its owner.',
  EBUSY: 'another program has locked it. Close it there and try again.',
  ENAMETOOLONG: 'the path is too long.',
};

/** A file open for reading at any position. Every failure is an `InputError` that names it. */
export class InputFile {
  readonly path: string;
  /** The last part of the path, for messages. */
  readonly name: string;
  readonly size: number;
  readonly #handle: FileHandle;

  private constructor(path: string, size: number, handle: FileHandle) {
    this.path = path;
    this.name = basename(path);
    this.size = size;
    this.#handle = handle;
  }

  static async open(path: string): Promise<InputFile> {
    // Look before opening, because opening a pipe would wait for ever.
    const status = await stat(path).catch((error: unknown) => fail(path, error));
    if (status.isDirectory()) throw new InputError(`${path} is a folder. Choose the files inside it.`);
    if (!status.isFile())
      throw new InputError(`${path} is a pipe or a device. Save the data to a file first.`);
    if (status.size === 0) throw new InputError(`${path} is empty. Export or copy it again.`);
    const handle = await open(path, 'r').catch((error: unknown) => fail(path, error));
    return new InputFile(path, status.size, handle);
  }

  /** Up to `length` bytes in a buffer of their own: fewer where the file ends, so no header can inflate it. */
  async read(position: number, length: number): Promise<Buffer> {
    const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, this.size - position)));
    for (let filled = 0; filled < bytes.length;) {
      const { bytesRead } = await this.#handle
        .read(bytes, filled, bytes.length - filled, position + filled)
        .catch((error: unknown) => fail(this.path, error));
      if (bytesRead === 0)
        throw this.error('it grew shorter while being read. Wait until it is fully saved.');
      filled += bytesRead;
    }
    return bytes;
  }

  /** An error that reads "site.las: `cause`". */
  error(cause: string): InputError {
    return new InputError(`${this.name}: ${cause}`);
  }

  close(): Promise<void> {
    return this.#handle.close();
  }
}

/** Opens a file, lends it to `work`, and closes it whatever happens. */
export async function withFile<T>(path: string, work: (file: InputFile) => Promise<T>): Promise<T> {
  const file = await InputFile.open(path);
  try {
    return await work(file);
  } finally {
    await file.close();
  }
}

function fail(path: string, error: unknown): never {
  const { code = '', message } = error as NodeJS.ErrnoException;
  throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}`);
}
