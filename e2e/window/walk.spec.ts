// A new user's whole path, with an accessibility check at every stop.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { SAMPLE } from '../serve.ts';
import { button, cells, clickView, drawn, expect, fromFileMenu, settled, step, test } from './fixture.ts';

async function expectAccessible(page: Page) {
  // The default mode opens a second page, which Electron cannot.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

test('from a headerless point file to a saved project and an export', async ({ launch, write }, info) => {
  test.slow();
  const rows = readFileSync(SAMPLE, 'utf8')
    .split('\n')
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split(','))
    .map(([name, north, east, ...rest]) => [name, east, north, ...rest].join());
  const points = write('field.txt', rows.join('\n'));
  const lines = write('lines.dxf', readFileSync(join(dirname(SAMPLE), 'synthetic-breaklines.dxf')));
  const host = await launch();
  const { page } = host;
  await expect(button(page, 'Open files')).toBeVisible();
  await expectAccessible(page);

  await host.choose([points], () => button(page, 'Open files').click());
  await button(page, 'Swap easting and northing').click();
  await expect(page.getByRole('dialog')).toContainText('E 512,');
  await expectAccessible(page);
  await button(page, 'Use these columns').click();
  await drawn(page);

  await host.choose([lines], () => button(page, 'Add breaklines').click());
  await expect(step(page, 'Constrain')).toContainText('12 breaklines');
  await expect(page.getByTestId('legend')).toContainText('Breaklines');

  await button(page, 'Three views').click();
  await expect(page.getByTestId('verdict')).toContainText(/\w+ .*\.$/);
  await settled(page, 3);
  await expect(step(page, 'Quality').getByRole('img', { name: /^Histogram/ })).toHaveCount(2);
  await expectAccessible(page);

  const worst = cells(page, /^Smallest/).nth(1);
  const farScale = await page.getByTestId('scale').innerText();
  await worst.getByRole('button').click();
  await expect(step(page, 'Triangle')).toContainText('Greedy triangle');
  await expect(step(page, 'Triangle')).toContainText(await worst.innerText());
  await expect(page.getByTestId('scale')).not.toHaveText(farScale);
  await button(page, 'Use the dark theme').click();
  await expectAccessible(page);

  await button(page, 'Deselect').click();
  await page.keyboard.press('f');
  await button(page, 'Measure').click();
  await button(page, 'Draw a profile').click();
  await clickView(page, -50, 25);
  await clickView(page, 40, -30);
  await button(page, 'Finish the line').click();
  const chart = page.getByRole('img', { name: 'Heights along the profile' });
  await expect(chart.locator('.series')).toHaveCount(3);
  const length = await step(page, 'Profile').locator('header > .muted').innerText();
  await expectAccessible(page);

  const project = info.outputPath('job.tinsmith');
  await expect(page.getByText('Unsaved')).toBeVisible();
  await host.save(project, () => button(page, 'Save').click());
  await expect(page.getByText('Unsaved')).toBeHidden();
  const saved = JSON.parse(readFileSync(project, 'utf8'));
  expect(saved).toMatchObject({
    inputs: ['field.txt'],
    recipe: { breaklines: ['lines.dxf'], columnsByInput: ['PENZD'] },
  });

  await fromFileMenu(page, 'Close project');
  await host.choose([project, points, lines], () => button(page, 'Open files').click());
  await expect(step(page, 'Constrain')).toContainText('12 breaklines');
  await expect(chart.locator('.series')).toHaveCount(3);
  await settled(page, 3);
  await expect(step(page, 'Profile')).toContainText(length);
  await expect(page.getByText('Unsaved')).toBeHidden();

  await button(page, 'Export').click();
  await expectAccessible(page);
  await host.save(info.outputPath('surface.xml'), () => button(page, 'Export LandXML').click());
  const xml = readFileSync(info.outputPath('surface.xml'), 'utf8');
  await expect(step(page, 'Method')).toContainText(
    `${xml.match(/<F[ >]/g)!.length.toLocaleString('en')} triangles`,
  );
  expect(xml).toContain('<Breakline');
});
