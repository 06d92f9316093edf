import { spawn, type SpawnOptions } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { INSTALLATION } from '../engine/host/installation.ts';
import { serve } from './serve/index.ts';

const DOWNLOAD_TIME_LIMIT = 300_000;
/** Electron that fails sooner than this never showed a window. */
const START_TIME = 10_000;

/** Runs the desktop app until it quits. Where it cannot run, says why and serves the browser host. */
export async function openDesktop(files: string[]): Promise<void> {
  const obstacle = await runElectron(files);
  if (!obstacle) return;
  process.stderr.write(`${obstacle}, so Tinsmith runs in your browser instead.\n`);
  await serve(files, undefined);
}

/** Resolves to what stood in the way, or null if the app ran. */
async function runElectron(files: string[]): Promise<string | null> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'There is no display';
  const folder = electronPackage();
  if (!folder) return 'Electron is not installed';
  if (!binaryIn(folder)) {
    await run(process.execPath, [join(folder, 'install.js')], {
      stdio: ['ignore', 'inherit', 'ignore'],
      timeout: DOWNLOAD_TIME_LIMIT,
    });
  }
  const binary = binaryIn(folder);
  if (!binary) return 'Electron could not be downloaded';

  const started = Date.now();
  // Terminals inside Electron-based editors can leak this setting, which turns Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const paths = [INSTALLATION.root, ...files].map((path) => resolve(path));
  if (await run(binary, paths, { stdio: 'inherit', env })) return null;
  if (Date.now() - started < START_TIME) return 'Electron could not start here';
  process.exitCode = 1;
  return null;
}

/** Found without importing it, because that would start a download and throw if it failed. */
function electronPackage(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

function binaryIn(folder: string): string | null {
  const record = join(folder, 'path.txt');
  if (!existsSync(record)) return null;
  const binary = join(folder, 'dist', readFileSync(record, 'utf8'));
  return existsSync(binary) ? binary : null;
}

function run(command: string, args: string[], options: SpawnOptions): Promise<boolean> {
  return new Promise((settle) => {
    spawn(command, args, options)
      .on('error', () => settle(false))
      .on('exit', (code) => settle(code === 0));
  });
}
