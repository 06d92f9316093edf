import { appendFileSync } from 'node:fs';
import { isRunning, SAMPLE } from '../serve.ts';
import { button, csv, difference, drawn, expect, picture, planeRows, step, test } from './fixture.ts';

test.describe('the engine', () => {
  test.skip(process.platform === 'win32', 'These tests stall and end the engine with POSIX signals.');

  test('dies in mid-job: the window says so, restarts it and keeps the recipe', async ({ launch }) => {
    const host = await launch(SAMPLE);
    const { page } = host;
    await page.getByLabel('Duplicates').selectOption({ label: 'Lowest height' });
    await expect(button(page, 'Export')).toBeEnabled();
    const engine = await host.engineId();
    process.kill(engine, 'SIGSTOP');
    await page.getByRole('radio', { name: 'Greedy' }).check();
    await expect(page.getByRole('progressbar')).toBeVisible();
    process.kill(engine, 'SIGKILL');

    await expect(page.getByRole('alert')).toContainText('The engine stopped unexpectedly');
    await drawn(page, 'Delaunay');
    await expect(page.getByLabel('Duplicates').locator(':checked')).toHaveText('Lowest height');
    await button(page, 'Build it').click();
    await drawn(page, 'Greedy');
  });

  test('is stuck: Cancel answers within a second, and keeps what is on screen', async ({ launch }, info) => {
    const host = await launch(SAMPLE);
    const { page } = host;
    await drawn(page);
    const engine = await host.engineId();
    // As deaf as an engine in the middle of meshing, and for as long as the test needs.
    process.kill(engine, 'SIGSTOP');
    await page.getByRole('radio', { name: 'Minmax' }).check();
    const answered = await button(page, 'Cancel').evaluate(async (cancel: HTMLElement) => {
      cancel.click();
      await new Promise((resolve) => setTimeout(resolve, 1000));
      return !document.querySelector('[role=progressbar]');
    });
    expect(answered).toBe(true);
    await expect.poll(() => isRunning(engine)).toBe(false);
    await drawn(page, 'Delaunay');
    await expect(button(page, 'Export')).toBeDisabled();
    await expect(page.getByRole('alert')).toHaveCount(0);

    await button(page, 'Go back to that surface').click();
    await button(page, 'Export').click();
    await host.save(info.outputPath('surface.xml'), () => button(page, 'Export LandXML').click());
  });

  test('is not needed to switch back to a method', async ({ launch }) => {
    const host = await launch(SAMPLE);
    await drawn(host.page);
    await host.page.keyboard.press('2');
    await drawn(host.page, 'Greedy');
    process.kill(await host.engineId(), 'SIGSTOP');
    await host.page.keyboard.press('1');
    await drawn(host.page, 'Delaunay');
  });

  test('is restarted after a file has changed: nothing unseen is exported', async ({
    launch,
    write,
  }, info) => {
    const file = write('site.csv', csv(planeRows(4)));
    const host = await launch(file);
    const { page } = host;
    await button(page, 'Use these columns').click();
    await drawn(page);
    appendFileSync(file, '600005,5200005,99\n');
    process.kill(await host.engineId(), 'SIGKILL');
    await page.getByRole('alert').getByRole('button', { name: 'Dismiss' }).click();
    await button(page, 'Export').click();
    await host.save(info.outputPath('never.xml'), () => button(page, 'Export LandXML').click(), 'fails');
    await expect(page.getByRole('alert')).toContainText('has changed on disk');
  });
});

test('a lost WebGL context recovers, with the same view', async ({ launch }) => {
  const { page } = await launch(SAMPLE);
  await drawn(page);
  await page.getByRole('application').press('+');
  const before = await picture(page);
  const isLost = () =>
    page.evaluate(() =>
      document.querySelector<HTMLCanvasElement>('canvas.ground')!.getContext('webgl2')!.isContextLost(),
    );
  for (let loss = 0; loss < 2; loss++) {
    const lost = await page.locator('canvas.ground').evaluate((canvas: HTMLCanvasElement) => {
      const context = canvas.getContext('webgl2')!;
      context.getExtension('WEBGL_lose_context')!.loseContext();
      return context.isContextLost();
    });
    expect(lost).toBe(true);
    await expect.poll(isLost).toBe(false);
    expect(difference(before, await picture(page))).toBe(0);
  }
});

test('bad input is named with its cause, and loses no work', async ({ launch, write }) => {
  const host = await launch(SAMPLE);
  const { page } = host;
  await drawn(page);
  await host.choose([write('cut short.las', 'LASF\0\0\0\0')], () => button(page, 'Open').click());
  await expect(page.getByRole('alert')).toContainText('cut short.las');
  await expect(page.getByRole('alert')).not.toContainText(/[\\/]cut short/);

  await host.choose(
    [
      write(
        'line.csv',
        csv([
          [0, 0, 1],
          [1, 1, 2],
          [2, 2, 3],
        ]),
      ),
    ],
    () => button(page, 'Open').click(),
  );
  await button(page, 'Use these columns').click();
  await expect(page.getByRole('alert').filter({ hasText: 'line.csv' })).toContainText(/one (straight )?line/);
  await expect(step(page, 'Quality')).toContainText('Quality of the last surface');
  await button(page, 'Go back to that surface').click();
  await expect(step(page, 'Data')).toContainText('synthetic-survey.csv');
  await expect(button(page, 'Export')).toBeEnabled();
});

test('warnings are in plain view', async ({ launch, write }) => {
  const { page } = await launch(write('typo.csv', csv([...planeRows(4), [600_005, 'oops', 51]])));
  await button(page, 'Use these columns').click();
  await expect(step(page, 'Warnings').getByText(/line 18/)).toBeInViewport();
});

test('the page may not run inline script, and reaches no one but its host', async ({ launch }) => {
  const { page } = await launch();
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const policy = (await page.reload())!.headers()['content-security-policy'];
  await button(page, 'Try the sample').click();
  await drawn(page);
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|\*|http/);
  expect(requests.filter((url) => !url.startsWith(page.url()) && !url.startsWith('data:'))).toEqual([]);
  expect(await page.evaluate(() => 'require' in window || 'process' in window)).toBe(false);
});
