import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from './e2e/chromium.ts';

export default defineConfig({
  testDir: 'e2e',
  // A software renderer uses every core by itself.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_ARGUMENTS },
  },
  projects: [
    { name: 'browser', testDir: 'e2e/window' },
    { name: 'electron', testDir: 'e2e/window' },
    { name: 'hosts', testDir: 'e2e/hosts' },
  ],
});
