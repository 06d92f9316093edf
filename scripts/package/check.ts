// `npm run test:package`: the tarball, the last commit as a git URL, and the desktop app's layout.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkInstalled } from './installed.ts';
import { checkLayout } from './layout.ts';
import { run } from './run.ts';

const ROOT = join(import.meta.dirname, '../..');
const folder = mkdtempSync(join(tmpdir(), 'tinsmith-package-'));
const started = performance.now();

async function report(name: string, check: () => Promise<void>) {
  try {
    await check();
    console.log(`${name}: passed at ${Math.round((performance.now() - started) / 1000)} s`);
  } catch (error) {
    console.error(`${name}: FAILED`, error);
    process.exitCode = 1;
  }
}

async function checkCheckout() {
  await report('tarball', async () => {
    const tarball = (
      await run('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: ROOT })
    ).trim();
    await checkInstalled(join(folder, tarball), join(folder, 'from tarball'));
  });
  // Packing has just built it.
  await report('desktop layout', () => checkLayout(join(folder, 'desktop')));
}

await Promise.all([
  checkCheckout(),
  report('git URL', () => checkInstalled(`git+${pathToFileURL(ROOT).href}`, join(folder, 'from git'))),
]);
rmSync(folder, { recursive: true });
