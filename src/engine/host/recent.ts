import { access, mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writeAtomically } from '../../formats/io/output.ts';
import { isText, listOf } from './checks.ts';

const VERSION = 1;
const MOST_ENTRIES = 8;

/** Lists of paths that were opened together, the latest first. Without a store they last for this run. */
export class RecentFiles {
  private readonly store: string | undefined;
  private entries: Promise<string[][]>;
  /** A newer Tinsmith's list is left as it is. */
  private isNewer = false;

  constructor(store?: string) {
    this.store = store;
    this.entries = store ? this.read(store).catch(() => []) : Promise.resolve([]);
  }

  /** Those whose files are all still there. */
  async list(): Promise<string[][]> {
    const entries = await this.entries;
    const checks = await Promise.allSettled(
      entries.map((paths) => Promise.all(paths.map((path) => access(path)))),
    );
    return entries.filter((_, i) => checks[i].status === 'fulfilled');
  }

  async add(paths: string[]): Promise<void> {
    await (this.entries = this.entries.then(async (known) => {
      const entries = [paths, ...known.filter((other) => other.join('\0') !== paths.join('\0'))].slice(
        0,
        MOST_ENTRIES,
      );
      // The list is a convenience, and a read-only home folder must not stop a file from opening.
      if (this.store && !this.isNewer) await write(this.store, entries).catch(() => {});
      return entries;
    }));
  }

  private async read(store: string): Promise<string[][]> {
    const { version, entries } = JSON.parse(await readFile(store, 'utf8')) as {
      version: number;
      entries: string[][];
    };
    this.isNewer = version > VERSION;
    return version === VERSION && listOf(listOf(isText))(entries)
      ? entries.filter(({ length }) => length > 0)
      : [];
  }
}

async function write(store: string, entries: string[][]): Promise<void> {
  await mkdir(dirname(store), { recursive: true });
  await writeAtomically(
    store,
    (sink) => void sink.text(JSON.stringify({ version: VERSION, entries }, null, 2)),
  );
}
