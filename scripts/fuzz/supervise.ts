import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';

/** For one case, on a machine that may be busy. */
const MOST_SECONDS = 10;
const START_SECONDS = 60;
const MOST_BYTES = 1e9;

export interface Outcome {
  accepted: number;
  faults: { index: number; fault: string }[];
}

/** Runs the cases in a child process, and in a new one after each crash, hang or glut of memory. */
export async function fuzz(name: string, cases: number, first = 0): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), 'tinsmith-fuzz-'));
  const outcome: Outcome = { accepted: 0, faults: [] };
  try {
    for (let next = first; next < first + cases;)
      next = await runUntilDeath(name, next, first + cases, folder, outcome);
  } finally {
    rmSync(folder, { recursive: true });
  }
  return outcome;
}

async function runUntilDeath(name: string, from: number, to: number, folder: string, outcome: Outcome) {
  const script = join(import.meta.dirname, 'child.ts');
  const child = spawn(
    process.execPath,
    ['--max-old-space-size=512', script, name, `${from}`, `${to}`, folder],
    {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    },
  );
  let [index, cause] = [from, 'the process died'];
  const end = (why: string) => {
    cause = why;
    child.kill('SIGKILL');
  };
  // A library that prints would spoil --json, or show the user its insides.
  for (const stream of [child.stdout!, child.stderr!])
    stream.on('data', (text) => outcome.faults.push({ index, fault: `printed: ${text}`.slice(0, 200) }));
  const allow = (seconds: number) => setTimeout(() => end(`no answer in ${seconds} s`), 1000 * seconds);
  let watchdog = allow(START_SECONDS);
  let isGlutted = false;
  for await (const line of createInterface(child.stdio[3] as Readable)) {
    const message = JSON.parse(line);
    clearTimeout(watchdog);
    watchdog = allow(MOST_SECONDS);
    if (isGlutted) continue;
    if (message.fault) outcome.faults.push({ index, fault: message.fault });
    else if ((isGlutted = message.bytes > MOST_BYTES)) end(`it took ${message.bytes} bytes`);
    else [index, outcome.accepted] = [message.index, outcome.accepted + message.accepted];
  }
  clearTimeout(watchdog);
  if (index < to) outcome.faults.push({ index, fault: cause });
  return index + 1;
}
