/** Made-up terrain in files, and whole commands run on them. */
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lasFile } from '../test/support/las.ts';
import { seeded } from './families.ts';

const ROOT = join(import.meta.dirname, '..');
const BLOCK = 100_000;

export const heightAt = (x: number, y: number) =>
  300 + 40 * Math.sin(x / 310) * Math.cos(y / 270) + 3 * Math.sin(x / 23 + y / 41);

/** Lends an empty folder and a fresh build of the command, and removes both after. */
export async function withWorkshop(work: (folder: string, command: string) => Promise<void>): Promise<void> {
  // Within node_modules, so that the build finds its dependencies.
  const build = mkdtempSync(join(ROOT, 'node_modules/.tinsmith-bench-'));
  const folder = mkdtempSync(join(tmpdir(), 'tinsmith-bench-'));
  try {
    const builder = join(ROOT, 'node_modules/electron-vite/bin/electron-vite.js');
    const { status } = spawnSync(
      process.execPath,
      [builder, 'build', '--outDir', build, '--logLevel', 'error'],
      { cwd: ROOT, stdio: 'inherit' },
    );
    if (status !== 0) throw new Error('The build failed.');
    await work(folder, join(build, 'main/cli.js'));
  } finally {
    for (const made of [build, folder]) rmSync(made, { recursive: true });
  }
}

/** Ground points at one to the square metre, scattered along strips as a scanner leaves them. */
export function writeLas(path: string, count: number): string {
  const random = seeded(count);
  const side = Math.sqrt(count);
  const corners = [0, 1].map((far) => ({ x: 512_000 + far * side, y: 5_403_000 + far * side, z: 600 * far }));
  const header = lasFile(corners, { format: 0 }).subarray(0, 227);
  header.writeUInt32LE(count, 107);
  const file = openSync(path, 'w');
  writeSync(file, header);
  for (let first = 0; first < count; first += BLOCK) {
    const records = Buffer.alloc(20 * Math.min(BLOCK, count - first));
    for (let at = 0, i = first; at < records.length; at += 20, i++) {
      const along = (i / side) % 1;
      const x = 512_000 + side * along + random() * Math.min(1, side * (1 - along));
      const y = 5_403_000 + Math.min(side, Math.floor(i / side) + random());
      records.writeInt32LE(100 * x, at);
      records.writeInt32LE(100 * y, at + 4);
      records.writeInt32LE(100 * (heightAt(x, y) + 0.05 * random()), at + 8);
      records[at + 15] = 2;
    }
    writeSync(file, records);
  }
  closeSync(file);
  return path;
}

const TELL_PEAK = new URL('tell-peak.mjs', import.meta.url).href;

/** Runs the command with `--json`. The peak is that of its resident memory, in gigabytes. */
export function runCommand(command: string, ...args: string[]) {
  const started = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', TELL_PEAK, command, ...args, '--json'],
    {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      encoding: 'utf8',
    },
  );
  if (status !== 0) throw new Error(`tinsmith ${args.join(' ')} failed: ${output[2]}`);
  const seconds = (performance.now() - started) / 1000;
  return { seconds, peak: (1024 * parseInt(output[3]!)) / 1e9, report: JSON.parse(output[1]!) };
}
