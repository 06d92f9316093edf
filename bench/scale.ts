import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { METHODS } from '../src/core/methods.ts';
import { runCommand, withWorkshop, writeLas } from './job.ts';
import { against, printRow } from './measure.ts';

export async function benchScale(): Promise<void> {
  await withWorkshop(async (folder, command) => {
    const output = join(folder, 'surface.obj');
    const mesh = (...args: string[]) => {
      rmSync(output, { force: true });
      return runCommand(command, 'mesh', ...args, '-o', output);
    };
    const [one, ten, fifty] = [1, 10, 50].map((millions) =>
      writeLas(join(folder, `${millions}.las`), millions * 1e6),
    );

    console.log('The whole command, from LAS to OBJ');
    printRow('method', '1 million', '10 million', 'ratio', 'peak, GB', 'proof');
    for (const method of METHODS) {
      const [small, large] = [one, ten].map((input) => mesh(input, '--method', method));
      const times = [small, large].map(({ seconds }) => `${seconds.toFixed(1)} s`);
      const proof = runCommand(command, 'verify', output, '--method', method);
      printRow(
        method,
        ...times,
        against(large.seconds / small.seconds, 13),
        against(large.peak, 3),
        proof.report.unchecked[0] ?? `proved in ${proof.seconds.toFixed(0)} s`,
      );
    }

    console.log(
      '\nPeak memory, which must not grow with the file. A reduction leaves one to two million points, whatever the size',
    );
    printRow('option', '10 million', '50 million', 'ratio', 'time for 50');
    for (const option of [
      ['--bounds', '512000,5403000,513000,5404000'],
      ['--max-points', '200000'],
    ]) {
      const [small, large] = [ten, fifty].map((input) => mesh(input, ...option));
      const peaks = [small, large].map(({ peak }) => `${peak.toFixed(2)} GB`);
      printRow(option[0], ...peaks, (large.peak / small.peak).toFixed(2), `${large.seconds.toFixed(1)} s`);
    }
  });
}
