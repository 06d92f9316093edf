// Makes sure that the window's tests have a Chromium to run in.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { findChromium } from '../e2e/chromium.ts';

if (!findChromium() && !process.env.TINSMITH_CHROMIUM) {
  console.error('No Chromium is installed; fetching Playwright’s own.');
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  spawnSync(process.execPath, [playwright, 'install', '--no-shell', 'chromium'], {
    stdio: 'ignore',
    timeout: 600_000,
  });
}
if (!findChromium()) {
  console.error(
    'The tests of the window need Chromium, and none could be had. ' +
      'Install it (on Debian, `apt install chromium`) or set TINSMITH_CHROMIUM to the path of its program.',
  );
  process.exitCode = 1;
}
