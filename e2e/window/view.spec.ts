import type { Page } from '@playwright/test';
import { SAMPLE } from '../serve.ts';
import {
  button,
  csv,
  difference,
  drawn,
  expect,
  picture,
  planeRows,
  settled,
  step,
  test,
} from './fixture.ts';

async function positionAt(page: Page, right: number, up: number) {
  const { x, y, width, height } = (await page.locator('canvas.ground').boundingBox())!;
  await page.mouse.move(x + width / 2 + right, y + height / 2 - up);
  await expect(page.getByTestId('position')).not.toContainText('–');
  const text = await page.getByTestId('position').innerText();
  return text.match(/[\d,]+\.\d+/g)!.map((figure) => Number(figure.replaceAll(',', '')));
}

test('the position under the pointer and the scale bar are true', async ({ launch, write }) => {
  const { page } = await launch(write('plane.csv', csv(planeRows(11))));
  await button(page, 'Use these columns').click();
  await drawn(page);
  await page.getByLabel('Vertical exaggeration').fill('3');
  const [east, north, height] = await positionAt(page, 70, -30);
  expect(height).toBeCloseTo(50 + (east - 600_000) / 10 + (north - 5_200_000) / 20, 1);

  await button(page, 'Plan').click();
  const middle = await positionAt(page, 0, 0);
  expect(middle[0]).toBeCloseTo(600_050, 0);
  expect(middle[1]).toBeCloseTo(5_200_050, 0);
  const bar = (await page.getByTestId('scale').locator('div').boundingBox())!.width;
  const length = parseFloat(await page.getByTestId('scale').innerText());
  const corner = await positionAt(page, bar, bar);
  expect(corner[0] - middle[0]).toBeCloseTo(length, 0);
  expect(corner[1] - middle[1]).toBeCloseTo(length, 0);
});

test('edges stay legible: drawn where there is room, and never a dark mass', async ({ launch, write }) => {
  const { page } = await launch(write('dense.csv', csv(planeRows(120, 1))));
  await button(page, 'Use these columns').click();
  await drawn(page);
  const darkening = async () => {
    const inked = await picture(page);
    await page.keyboard.press('e');
    const plain = await picture(page);
    await page.keyboard.press('e');
    const sum = (bytes: Buffer) => bytes.reduce((total, byte, i) => total + (i % 4 < 3 ? byte : 0), 0);
    return { share: difference(inked, plain), loss: 1 - sum(inked) / sum(plain) };
  };
  expect((await darkening()).loss).toBeLessThan(0.15);
  await page.locator('canvas.ground').hover();
  await page.mouse.wheel(0, -1200);
  await expect(page.getByTestId('scale')).toContainText(/^[25] /);
  expect((await darkening()).share).toBeGreaterThan(0.05);
});

test('a site of huge figures leaves the views their room, and hiding the recipe gives them more', async ({
  launch,
  write,
}) => {
  const { page } = await launch(write('county.csv', csv(planeRows(9, 12_000))));
  await button(page, 'Use these columns').click();
  await drawn(page);
  const view = page.getByRole('application');
  const before = (await view.boundingBox())!;
  await button(page, 'Compare all methods').click();
  await expect(page.getByTestId('verdict')).toBeVisible();
  await expect(page.getByRole('row', { name: 'Plan area' })).toContainText(/10⁶ units²\)\s*9,216\.0/);
  expect(await view.boundingBox()).toEqual(before);
  await page.keyboard.press('r');
  await expect(step(page, 'Data')).toBeHidden();
  await expect.poll(async () => (await view.boundingBox())!.width).toBeGreaterThan(before.width + 250);
});

test('works by keyboard alone, and draws only on demand', async ({ launch }) => {
  const { page } = await launch(SAMPLE);
  await drawn(page);
  const view = page.getByRole('application');
  for (
    let presses = 0;
    presses < 60 && !(await view.evaluate((e) => e === document.activeElement));
    presses++
  ) {
    await page.keyboard.press('Tab');
  }
  const fitted = await picture(page);
  let before = fitted;
  for (const key of ['ArrowLeft', '+', 'Shift+ArrowRight', 'p']) {
    await page.keyboard.press(key);
    const after = await picture(page);
    expect(difference(before, after), key).toBeGreaterThan(0.1);
    before = after;
  }
  for (const key of 'pf') await page.keyboard.press(key);
  expect(difference(fitted, await picture(page))).toBe(0);

  await page.keyboard.press('c');
  await expect(page.getByRole('columnheader')).toHaveCount(3);
  await page.keyboard.press('2');
  await drawn(page, 'Greedy');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(view).toBeFocused();
  await expect(page.getByTestId('verdict')).toBeVisible();
  await settled(page);

  const idleDraws = await page.evaluate(async () => {
    let draws = 0;
    document.querySelector<HTMLCanvasElement>('canvas.ground')!.getContext('webgl2')!.drawArrays = () =>
      (draws += 1);
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    return draws;
  });
  expect(idleDraws).toBe(0);
});

test('follows the system’s theme until the user chooses', async ({ launch }) => {
  const { page } = await launch();
  await page.evaluate(() => localStorage.clear());
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await button(page, 'Use the light theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
});
