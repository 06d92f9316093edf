import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

export const ROOT = resolve(import.meta.dirname, '..');
export const SAMPLE = resolve(ROOT, 'resources/sample/synthetic-survey.csv');

/** Starts the built command, and waits for the address that it prints. */
export async function startCommand(
  args: string[],
  env: NodeJS.ProcessEnv = {},
  script = resolve(ROOT, 'out/main/cli.js'),
) {
  const child = spawn(process.execPath, [script, ...args], {
    env: { ...process.env, ...env },
  });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const exited = once(child, 'close');
  const first = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  if (first.done) throw new Error(`The command printed no address. ${stderr}`);
  return {
    url: first.value,
    stderr: () => stderr,
    /** The engine is the command's only child. */
    engineId: () => childOf(child.pid!),
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}

/** A bare Linux has no `pgrep`. */
function childOf(parent: number) {
  if (process.platform !== 'linux')
    return Number(execFileSync('pgrep', ['-P', String(parent)], { encoding: 'utf8' }));
  const isChild = (id: string) => {
    try {
      return new RegExp(`\\) [^Z] ${parent} `).test(readFileSync(`/proc/${id}/stat`, 'utf8'));
    } catch {
      return false;
    }
  };
  const found = readdirSync('/proc').find((id) => /^\d+$/.test(id) && isChild(id));
  if (!found) throw new Error('The command has no engine.');
  return Number(found);
}

export function isRunning(processId: number) {
  try {
    return process.kill(processId, 0);
  } catch {
    return false;
  }
}
