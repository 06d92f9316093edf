import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { test as base, expect } from '@playwright/test';
import { decode } from '../../src/engine/wire.ts';
import { isRunning, SAMPLE, startCommand } from '../serve.ts';

type Command = Awaited<ReturnType<typeof startCommand>>;

/** Sends the path as it is written; `fetch` would tidy it, and would not let Host be set. */
async function send({ url }: Command, path: string, headers = {}, body?: string) {
  const { hostname, port } = new URL(url);
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const method = body === undefined ? 'GET' : 'POST';
    request({ hostname, port, path, method, headers }, resolve).on('error', reject).end(body);
  });
  return { status: response.statusCode, bytes: await buffer(response) };
}

const rootOf = ({ url }: Command) => new URL(url).pathname;

async function post(command: Command, route: string, body: string) {
  const { status, bytes } = await send(command, rootOf(command) + route, {}, body);
  return { status, ...JSON.parse(JSON.stringify(decode(new Uint8Array(bytes).buffer))) };
}

const call = (command: Command, name: string, request = {}) =>
  post(command, 'call', JSON.stringify({ name, request }));

const test = base.extend<{ temporary: string; command: Command }>({
  async temporary({ browserName: _unused }, use, info) {
    mkdirSync(info.outputPath('tmp'), { recursive: true });
    await use(info.outputPath('tmp'));
  },
  async command({ temporary }, use) {
    const command = await startCommand(['serve', SAMPLE], { TMPDIR: temporary, TEMP: temporary });
    await use(command);
    await command.stop();
  },
});

test('refuses a missing or wrong token, and a foreign Host or Origin', async ({ command }) => {
  const { host, origin, port } = new URL(command.url);
  const root = rootOf(command);
  expect(command.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{48}\/$/);
  const start = JSON.stringify({ name: 'start', request: {} });

  for (const [route, body] of [[''], ['index.html'], ['call', start], ['upload/a.csv', '1,2,3']]) {
    const status = async (path: string, headers = {}) =>
      (await send(command, path + route, headers, body)).status;
    expect(await status(root, { Host: host, Origin: origin })).toBe(200);
    expect(await status('/')).toBe(403);
    expect(await status(`/${'0'.repeat(48)}/`)).toBe(403);
    expect(await status(root, { Host: `foreign.invalid:${port}` })).toBe(403);
    expect(await status(root, { Origin: 'http://foreign.invalid' })).toBe(403);
    expect(await status(root, { Origin: `${origin}0` })).toBe(403);
    expect(await status(root, { Origin: 'null' })).toBe(403);
  }
  expect((await send(command, '/events')).status).toBe(403);
});

test('reads and writes no path that the user did not choose', async ({ command, temporary }, info) => {
  const unchosen = info.outputPath('unchosen.csv');
  writeFileSync(unchosen, 'x,y,z\n0,0,0\n1,0,0\n0,1,0\n');
  const inputs = [(await call(command, 'start')).value[0].id];
  const { revision } = (await call(command, 'mesh', { recipe: { inputs } })).value;
  const exporting = { recipe: { inputs }, revision, target: 'rhino', options: {} };
  const contest = { recipe: { inputs }, revision, variants: [{ method: 'delaunay' }] };
  const path = info.outputPath('unchosen.obj');

  for (const [name, request] of [
    ['preview', { file: unchosen }],
    ['mesh', { recipe: { inputs: [unchosen] } }],
    ['mesh', { recipe: { inputs, breaklines: [unchosen] } }],
    ['tile', { recipe: { inputs: [unchosen] }, revision, index: 0 }],
    ['write', { recipe: { inputs }, revision, path, options: {} }],
    ['mesh', { recipe: { inputs, checkpoints: unchosen } }],
    ['layers', { file: unchosen }],
    ['remember', { files: [unchosen] }],
    ['volume', { ...contest, base: unchosen }],
    ['volume', { ...contest, base: 0, within: unchosen }],
    ['exportProduct', { ...contest, product: { kind: 'volume', base: unchosen } }],
    ['exportProduct', { ...contest, product: { kind: 'report', path } }],
    ['writeProduct', { ...contest, product: { kind: 'report' }, path }],
    ['openProject', { file: unchosen }],
    ['saveProject', { recipe: { inputs }, view: {}, file: path, inPlace: true }],
    ['saveProject', { recipe: { inputs }, view: {}, earthworks: { base: unchosen }, inPlace: false }],
    ['export', { ...exporting, path }],
    ['export', { ...exporting, options: { path } }],
    ['export', { ...exporting, recipe: { inputs: [unchosen] } }],
  ] as const) {
    expect(await call(command, name, request), name).toMatchObject({
      status: 403,
      failure: { kind: 'refused' },
    });
  }
  expect(existsSync(path)).toBe(false);

  for (const route of [
    '../main/cli.js',
    'assets/../../main/cli.js',
    '..%2fmain%2fcli.js',
    `download/${unchosen}`,
  ]) {
    expect((await send(command, rootOf(command) + route)).status, route).toBe(404);
  }
  await post(command, `upload/${encodeURIComponent('../../escaped.csv')}`, '1,2,3');
  expect(readdirSync(temporary)).toEqual([expect.stringMatching(/^tinsmith-/)]);
  expect((await post(command, 'call', '{not json')).status).toBe(403);
});

test('a project that came through the page opens none of the files that it names', async ({
  command,
}, info) => {
  const unchosen = info.outputPath('unchosen.csv');
  writeFileSync(unchosen, 'x,y,z\n0,0,0\n1,0,0\n0,1,0\n');
  const project = JSON.stringify({
    format: 'tinsmith-project',
    version: 1,
    inputs: [unchosen],
    view: { baseSurface: SAMPLE },
  });
  const file = (await post(command, 'upload/job.tinsmith', project)).value.id;
  const opened = (await call(command, 'openProject', { file })).value;
  expect(opened).toMatchObject({ files: [], missing: [{ name: 'unchosen.csv' }, { isOptional: true }] });
  expect((await call(command, 'mesh', { recipe: opened.recipe })).status).toBe(403);

  const recipe = { inputs: [(await call(command, 'start')).value[0].id] };
  const { revision } = (await call(command, 'mesh', { recipe })).value;
  const volume = await call(command, 'volume', {
    recipe,
    revision,
    variants: [{ method: 'delaunay' }],
    base: file,
  });
  expect(volume.failure.message).toContain('a browser does not tell');
});

for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  test(`leaves no file and no engine behind after ${signal}`, async ({ command, temporary }) => {
    test.skip(process.platform === 'win32', 'Windows has no such signals.');
    const upload = await post(command, 'upload/site.csv', readFileSync(SAMPLE, 'utf8'));
    const recipe = { inputs: [upload.value.id] };
    const { revision } = (await call(command, 'mesh', { recipe })).value;
    await call(command, 'export', { recipe, revision, target: 'rhino', options: {} });
    expect(readdirSync(temporary, { recursive: true }).join()).toMatch(/site-\w+\.obj/);
    const engine = command.engineId();
    await command.stop(signal);
    expect(readdirSync(temporary)).toEqual([]);
    expect(isRunning(engine)).toBe(false);
  });
}

test('says so when its port is taken', async ({ command }) => {
  const { port } = new URL(command.url);
  await expect(startCommand(['serve', '--port', port])).rejects.toThrow(`Port ${port} is in use`);
});

test('with no display, the desktop command says so in a line and serves the page', async () => {
  test.skip(process.platform !== 'linux', 'Only Linux can lack a display.');
  const command = await startCommand([SAMPLE], { DISPLAY: '', WAYLAND_DISPLAY: '' });
  const start = await call(command, 'start').finally(() => command.stop());
  expect(start.value).toMatchObject([{ name: 'synthetic-survey.csv', isSample: true }]);
  expect(command.stderr()).toMatch(/^There is no display, so Tinsmith runs in your browser instead\.$/m);
});
