import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../serve.ts';
import { button, cells, csv, drawn, expect, fromFileMenu, planeRows, step, test } from './fixture.ts';

const project = (inputs: string[], rest = {}) =>
  JSON.stringify({ format: 'tinsmith-project', version: 1, inputs, ...rest });

test('a project from the command line asks for its moved file, and is saved in place', async ({
  launch,
  write,
}) => {
  const moved = write('renamed.csv', csv(planeRows(4)));
  const view = { version: 1, colouring: 'slope', overlays: 'nonsense', camera: { scale: -1 } };
  const path = write(
    'job.tinsmith',
    project(['gone/site.csv'], { recipe: { method: 'greedy' }, view, note: 'kept' }),
  );
  const host = await launch(path);
  const { page } = host;
  await expect(button(page, 'Open the project')).toBeDisabled();
  await host.choose([moved], () => button(page, 'Locate site.csv').click());
  await button(page, 'Open the project').click();
  await drawn(page, 'Greedy');
  await expect(page.getByTestId('legend')).toContainText('Slope');

  await page.keyboard.press('Control+s');
  await expect(page.getByText('Saved job.tinsmith')).toBeVisible();
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({ inputs: ['renamed.csv'], note: 'kept' });
  const printed = execFileSync(process.execPath, [join(ROOT, 'out/main/cli.js'), 'mesh', path, '--json'], {
    stdio: 'pipe',
  });
  expect(JSON.parse(printed.toString())).toMatchObject({ method: 'greedy', triangles: 18 });
});

test('a project keeps the surface that cut and fill is measured against, and opens without it', async ({
  launch,
  write,
}) => {
  write('site.csv', csv(planeRows(5)));
  const design = write('design.csv', csv(planeRows(3, 20).map(([east, north, z]) => [east, north, z + 2])));
  const path = write('job.tinsmith', project(['site.csv'], { view: { baseSurface: 'design.csv' } }));
  const { page } = await launch(path);
  await button(page, 'Measure').click();
  await expect(cells(page, /^Fill \(/)).toHaveText(['3,200.0']);
  await button(page, 'Save').click();
  await expect
    .poll(() => JSON.parse(readFileSync(path, 'utf8')).view)
    .toMatchObject({ version: 1, baseSurface: 'design.csv' });

  rmSync(design);
  await fromFileMenu(page, 'Close project');
  await button(page, /^job\.tinsmith/).click();
  await expect(page.getByRole('dialog')).toContainText('design.csvOnly for cut and fill');
  await button(page, 'Open the project').click();
  await drawn(page);
  await expect(page.getByText('Unsaved')).toBeVisible();
});

test('unsaved work is asked about, and recent files open again', async ({ launch, write }) => {
  const host = await launch(write('first.csv', csv(planeRows(4))));
  const { page } = host;
  await button(page, 'Use these columns').click();
  await drawn(page);
  await page.getByLabel('Duplicates').selectOption({ label: 'Lowest height' });
  await fromFileMenu(page, 'Close project');
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(step(page, 'Data')).toContainText('first.csv');

  await host.choose([write('newer.tinsmith', project(['a.csv'], { version: 99 }))], () =>
    button(page, 'Open').click(),
  );
  await button(page, 'Don’t save').click();
  await expect(page.getByRole('alert')).toContainText('Update Tinsmith');
  await expect(page.getByLabel('Duplicates').locator(':checked')).toHaveText('Lowest height');

  await fromFileMenu(page, 'Close project');
  await button(page, 'Don’t save').click();
  await button(page, /^first\.csv/)
    .first()
    .click();
  await button(page, 'Use these columns').click();
  await expect(page.getByLabel('Duplicates').locator(':checked')).toHaveText('Mean height');
});

test('the copied command builds the same surface, whatever the file is called', async ({
  launch,
  write,
}, info) => {
  test.skip(process.platform === 'win32', 'This test runs the command in a POSIX shell.');
  const { page } = await launch(write("it's $HOME.csv", csv([...planeRows(5), [600_150, 5_200_020, 55]])));
  await button(page, 'Use these columns').click();
  await page.getByLabel('Long edges').selectOption({ label: 'Trim automatically' });
  await expect(step(page, 'Method')).toContainText('32 triangles');
  await fromFileMenu(page, 'Copy as command…');
  await expect(page.getByLabel('Command', { exact: true })).toHaveValue(/^tinsmith mesh /);
  const command = await page.getByLabel('Command', { exact: true }).inputValue();
  await button(page, 'Copy').click();
  await expect(page.getByText('Copied the command')).toBeVisible();

  const script = `tinsmith() { "$NODE" "$CLI" "$@" --json; }; ${command}`;
  const env = { ...process.env, NODE: process.execPath, CLI: join(ROOT, 'out/main/cli.js') };
  const printed = execFileSync('sh', ['-c', script], { cwd: info.outputDir, env, stdio: 'pipe' });
  expect(JSON.parse(printed.toString()).triangles).toBe(32);
});
