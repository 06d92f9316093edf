import { execFile, type ExecFileOptions } from 'node:child_process';
import { promisify } from 'node:util';

/** Standard output. A failure throws with all that the program said. */
export async function run(command: string, args: string[], options: ExecFileOptions = {}) {
  try {
    const settings = { timeout: 600_000, maxBuffer: 1 << 26, ...options, encoding: 'utf8' } as const;
    return (await promisify(execFile)(command, args, settings)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}
