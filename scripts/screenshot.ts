// Takes the pictures of the sample for the README and the manual: `npm run screenshot`.
import { chromium } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from '../e2e/chromium.ts';
import { SAMPLE, startCommand } from '../e2e/serve.ts';

const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGUMENTS });
const command = await startCommand(['serve', SAMPLE]);
try {
  const page = await browser.newPage({ viewport: { width: 1520, height: 860 }, reducedMotion: 'reduce' });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const take = async (name: string) => {
    await page.mouse.move(0, 0);
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true], [role=progressbar]'));
    await page.screenshot({ path: `docs/${name}.png` });
  };
  await page.goto(command.url);
  await press('Use the sample’s breaklines and boundary');
  await page.getByText('12 breaklines').waitFor();
  await press('Compare all methods');
  await page.getByTestId('verdict').waitFor();
  await page.getByLabel('Vertical exaggeration').fill('2');
  await page.getByLabel('Vertical exaggeration').blur();
  await take('window');

  await press('Accuracy');
  await press('Use the sample’s check points');
  await page.getByText('Check points: surface minus point').waitFor();
  await take('guide-accuracy');

  await press('Plan');
  await press('Measure');
  await page.getByLabel('Show contours').check();
  await page.getByLabel('Level', { exact: true }).fill('245');
  await press('Draw a profile');
  await page.getByRole('application').click({ position: { x: 560, y: 130 } });
  await page.getByRole('application').dblclick({ position: { x: 460, y: 415 } });
  await page.getByRole('row', { name: 'Net cut' }).waitFor();
  await take('guide-measure');

  await page.getByLabel('Show contours').uncheck();
  await press('Remove the profile');
  await press('Quality');
  await press('Three views');
  await page.getByLabel('Colour by').selectOption('minAngle');
  await press('Overlays');
  await page.getByRole('checkbox', { name: 'Edges only this' }).check();
  await page.keyboard.press('Escape');
  await page.getByTitle('Fly there in Greedy').first().click();
  await page.getByText('Greedy triangle').waitFor();
  await press('Use the dark theme');
  await take('guide-compare');
} finally {
  await browser.close();
  await command.stop();
}
