import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const ENTRY = resolve(import.meta.dirname, '../../src/cli/index.ts');

/** Runs the command from source, as a user would from a shell. */
export function tinsmith(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [ENTRY, ...args], { encoding: 'utf8' });
  if (/^\s+at .*:\d+/m.test(stderr)) throw new Error(`A stack trace reached the user:\n${stderr}`);
  return {
    status,
    stdout,
    stderr,
    get json() {
      return JSON.parse(stdout);
    },
  };
}
