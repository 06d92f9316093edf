// The built main and preload bundles, and the real engine, against a stand-in for Electron.
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import type { MenuItemConstructorOptions } from 'electron';
import { unwrap } from '../../src/engine/failure.ts';
import type { CallOf, HostEvent, PageCalls, RequestOf, ResultOf } from '../../src/engine/messages.ts';
import { ROOT, SAMPLE } from '../serve.ts';
import { button, csv, drawn, planeRows } from '../window/fixture.ts';
import { quit, seen, startMain } from './stand-in/electron.ts';
import { carry } from './stand-in/limits.ts';

test.describe.configure({ mode: 'serial' });
test.beforeAll(async ({ browserName: _unused }, { project }) => {
  seen.userData = join(project.outputDir, 'user-data');
  await startMain(join(ROOT, 'out/main/index.js'), [SAMPLE]);
});
test.afterAll(async () => {
  await quit();
  expect(seen.engines.filter((engine) => engine.exitCode === null && engine.signalCode === null)).toEqual([]);
});

async function call<Name extends keyof PageCalls>(name: Name, request: RequestOf<PageCalls[Name]>) {
  return unwrap(await seen.bridge.call({ name, request } as CallOf<PageCalls>)) as ResultOf<PageCalls[Name]>;
}

test('the stand-in refuses what Electron cannot carry', () => {
  const bytes = new Uint8Array(8);
  expect(() => carry(bytes, [bytes.buffer])).toThrow('transferred');
  expect(() => carry({ part: bytes.subarray(1) })).toThrow('subarray');
  expect(() => carry([new Uint8Array(new SharedArrayBuffer(8))])).toThrow('SharedArrayBuffer');
  expect(() => carry(new Uint8Array(16_000_001))).toThrow('16 MB');
});

test('the window is isolated and sandboxed, and its scheme serves only the page', async () => {
  expect(seen.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(seen.schemes).toMatchObject([{ privileges: { standard: true, secure: true } }]);
  const { headers } = await seen.serve({ url: seen.url });
  expect(headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  for (const path of ['../main/index.js', 'assets/..%2f..%2fmain/index.js', SAMPLE]) {
    expect((await seen.serve({ url: seen.url + path })).status).toBe(404);
  }
});

test('takes paths from dialogs and drops, never from the page', async () => {
  await expect(call('mesh', { recipe: { inputs: [SAMPLE] } })).rejects.toThrow('was not chosen');
  expect(await seen.bridge.accept([new File([''], SAMPLE)])).toMatchObject({ failure: { kind: 'input' } });
  const dropped = Object.assign(new File([], 'dropped'), { pathOnDisk: SAMPLE });
  expect(await seen.bridge.accept([dropped])).toMatchObject({ value: [{ name: 'synthetic-survey.csv' }] });

  const { url } = seen;
  seen.url = 'tinsmith://other/';
  await expect(call('start', {})).rejects.toThrow('only its own page');
  seen.url = url;
});

test('a mesh too big for one message arrives whole; a killed export spares the earlier file', async () => {
  const folder = test.info().outputPath('site');
  mkdirSync(folder, { recursive: true });
  seen.chosen = [join(folder, 'big.csv')];
  writeFileSync(seen.chosen[0], csv(planeRows(850)));
  const recipe = { inputs: unwrap(await seen.bridge.choose!('terrain')).map((file) => file.id) };
  const { revision, tiles } = await call('mesh', { recipe });
  let [corners, bytes] = [0, 0];
  for (const [index, { grain }] of tiles.nodes.entries()) {
    if (grain > 0) continue;
    const { triangles, positions } = await call('tile', { recipe, revision, index });
    corners += triangles.length;
    bytes += triangles.byteLength + positions.byteLength;
  }
  expect(corners / 3).toBe(2 * 849 * 849);
  expect(bytes).toBeGreaterThan(16_000_000);

  seen.saveAs = [join(folder, 'earlier.dxf')];
  writeFileSync(seen.saveAs[0], 'earlier');
  const writing = new Promise<void>((resolve) =>
    seen.bridge.listen(
      (event) => event.type === 'progress' && event.progress.stage.startsWith('Writing') && resolve(),
    ),
  );
  const exporting = call('export', { recipe, revision, target: 'autocad', options: {} });
  await writing;
  expect(readdirSync(folder)).toHaveLength(3);
  seen.engines.at(-1)!.kill('SIGKILL');
  await expect(exporting).rejects.toThrow('stopped unexpectedly');
  await expect.poll(() => readdirSync(folder).sort()).toEqual(['big.csv', 'earlier.dxf']);
  expect(readFileSync(join(folder, 'earlier.dxf'), 'utf8')).toBe('earlier');
});

test('a project is saved with relative paths, saved over, found again and listed as recent', async () => {
  const folder = test.info().outputPath('job');
  mkdirSync(join(folder, 'data'), { recursive: true });
  seen.chosen = [join(folder, 'data', 'site.csv')];
  writeFileSync(seen.chosen[0], csv(planeRows(3)));
  const recipe = { inputs: unwrap(await seen.bridge.choose!('terrain')).map((file) => file.id) };
  const path = join(folder, 'job.tinsmith');
  seen.saveAs = [path];
  const { file } = (await call('saveProject', { recipe, view: {}, inPlace: true }))!;
  await call('saveProject', { recipe: { ...recipe, snap: 0.5 }, view: {}, file: file.id, inPlace: true });
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({
    inputs: ['data/site.csv'],
    recipe: { snap: 0.5 },
  });
  await expect(
    call('saveProject', { recipe, view: {}, file: recipe.inputs[0], inPlace: true }),
  ).rejects.toThrow('not a project');

  const opened = await call('openProject', { file: file.id });
  expect((await call('mesh', { recipe: opened.recipe })).report.triangles).toBe(8);
  renameSync(join(folder, 'data'), join(folder, 'moved'));
  expect((await call('openProject', { file: file.id })).missing).toMatchObject([{ name: 'site.csv' }]);

  await call('remember', { files: [file.id] });
  await call('remember', { files: recipe.inputs });
  expect(await call('recent', {})).toMatchObject([{ folder, files: [{ name: 'job.tinsmith' }] }]);
  expect(JSON.parse(readFileSync(join(seen.userData, 'recent.json'), 'utf8')).version).toBe(1);
});

test('no export replaces the surface that cut and fill is measured against', async () => {
  const folder = test.info().outputPath('earthworks');
  mkdirSync(folder, { recursive: true });
  seen.chosen = [SAMPLE, join(folder, 'design.xml')];
  writeFileSync(seen.chosen[1], 'design');
  const [site, design] = unwrap(await seen.bridge.choose!('terrain'));
  const recipe = { inputs: [site.id] };
  const { revision } = await call('mesh', { recipe });
  seen.saveAs = [seen.chosen[1]];
  await expect(
    call('export', { recipe, revision, earthworks: { base: design.id }, target: 'civil', options: {} }),
  ).rejects.toThrow('would replace the input design.xml');
  expect(readFileSync(seen.chosen[1], 'utf8')).toBe('design');
});

test('closing with unsaved work saves, discards or stays, as the user says', () => {
  const events: string[] = [];
  seen.bridge.listen(({ type }) => type === 'closing' && events.push(`saves on ${seen.pressed}`));
  for (seen.pressed of [0, 1, 2])
    seen.webContents.emit('will-prevent-unload', {
      preventDefault: () => events.push(`closes on ${seen.pressed}`),
    });
  expect(events).toEqual(['saves on 0', 'closes on 1']);
});

test('a page that crashes is loaded again', () => {
  for (const reason of ['clean-exit', 'oom']) seen.webContents.emit('render-process-gone', {}, { reason });
  expect(seen.reloads).toBe(1);
});

test('the page works through the preload’s bridge and the menu', async ({ page }, info) => {
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  // Chromium knows no custom scheme. Every request is answered here, so none leaves the browser.
  const address = 'https://app.invalid/';
  await page.route('**', async (route) => {
    const response = await seen.serve({ url: route.request().url().replace(address, seen.url) });
    await route.fulfill({
      headers: Object.fromEntries(response.headers),
      body: Buffer.from(await response.arrayBuffer()),
    });
  });
  await page.exposeFunction('callMain', (request: CallOf<PageCalls>) => seen.bridge.call(request));
  await page.addInitScript(
    `listeners = []; tinsmith = { call: (call) => callMain(call), listen: (listener) => listeners.push(listener) }`,
  );
  await page.goto(address);
  const forward = (event: HostEvent) =>
    page.evaluate(`listeners.forEach((l) => l(${JSON.stringify(event)}))`);
  seen.bridge.listen((event) => event.type === 'command' && void forward(event));
  await drawn(page);

  const items = seen.menu.flatMap((menu) => (menu.submenu ?? []) as MenuItemConstructorOptions[]);
  (items.find((item) => item.label === '&Export…')!.click as () => void)();
  // A name without the extension is asked for again, not changed behind the user's back.
  mkdirSync(info.outputDir, { recursive: true });
  seen.saveAs = [info.outputPath('bare'), info.outputPath('site.xml')];
  await button(page, 'Export LandXML').click();
  await expect(page.getByText('Exported site.xml')).toBeVisible();
  expect(readdirSync(info.outputDir)).toEqual(['site.xml']);
  expect(errors).toEqual([]);
});
