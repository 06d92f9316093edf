/** The temporary files of exports under way: their names, and their removal when a process ends early. */
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const unfinished = new Set<string>();
let serial = 0;

/** A digest stands for the target's name, which may already be as long as a name can be. */
function prefixFor(target: string): string {
  return `.tinsmith-${createHash('sha256').update(basename(target)).digest('hex').slice(0, 12)}-`;
}

/** Lends `work` a path beside the target, and leaves nothing there however the work or the process ends. */
export async function withTemporary(target: string, work: (path: string) => Promise<void>): Promise<void> {
  const path = join(dirname(target), `${prefixFor(target)}${process.pid}-${serial++}.part`);
  if (unfinished.size === 0) watchProcess('on');
  unfinished.add(path);
  try {
    await work(path);
  } finally {
    removeNow(path);
    unfinished.delete(path);
    if (unfinished.size === 0) watchProcess('off');
  }
}

/** Removes the target's temporary files: those of one process, or else of any that has ended. */
export async function removeLeftovers(target: string, processId?: number): Promise<void> {
  const prefix = prefixFor(target);
  for (const name of await readdir(dirname(target)).catch(() => [])) {
    if (!name.startsWith(prefix) || !name.endsWith('.part')) continue;
    const owner = Number.parseInt(name.slice(prefix.length));
    const isLeftover = processId === undefined ? !isRunning(owner) : owner === processId;
    if (isLeftover) await rm(join(dirname(target), name)).catch(() => {});
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function watchProcess(action: 'on' | 'off'): void {
  process[action]('exit', removeAll);
  for (const signal of SIGNALS) process[action](signal, onSignal);
}

function onSignal(signal: NodeJS.Signals): void {
  // Another listener decides whether the process ends, and then `exit` cleans up.
  if (process.listenerCount(signal) > 1) return;
  removeAll();
  watchProcess('off');
  process.kill(process.pid, signal);
}

function removeAll(): void {
  for (const path of unfinished) removeNow(path);
}

function removeNow(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The error that ended the export matters more, and the next export to this target tries again.
  }
}
