import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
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
    engineId: () => Number(execFileSync('pgrep', ['-P', String(child.pid)], { encoding: 'utf8' })),
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}

export function isRunning(processId: number) {
  try {
    return process.kill(processId, 0);
  } catch {
    return false;
  }
}
