// Takes the picture of the sample for the README and the manual: `npm run screenshot`.
import { chromium } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from '../e2e/chromium.ts';
import { SAMPLE, startCommand } from '../e2e/serve.ts';

const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGUMENTS });
const command = await startCommand(['serve', SAMPLE]);
try {
  const page = await browser.newPage({ viewport: { width: 1520, height: 820 }, deviceScaleFactor: 1.25 });
  await page.goto(command.url);
  await page.getByRole('button', { name: 'Compare all methods' }).click();
  await page.getByRole('columnheader', { name: 'Minmax' }).waitFor();
  await page.getByLabel('Vertical exaggeration').fill('2');
  await page.getByLabel('Vertical exaggeration').blur();
  await page.locator('canvas[aria-busy=false]').hover();
  await page.screenshot({ path: 'docs/window.png' });
} finally {
  await browser.close();
  await command.stop();
}
