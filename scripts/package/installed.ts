/** What must work once the package is installed, away from the checkout. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { run } from './run.ts';

const ROOT = join(import.meta.dirname, '../..');

/** A user's shell: their own Node, and none of the checkout's programs or npm settings of this run. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle)/.test(name)),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

const CONSUMER = `import { triangulate } from 'tinsmith';
const square = Float64Array.of(0, 0, 2, 0, 2, 1, 0, 1);
const { triangles }: { triangles: Uint32Array } = await triangulate(square, { method: 'minmax' });
console.log(triangles.length);
// @ts-expect-error The types are real, and not any.
export const wrong = () => triangulate(square, { method: 'guess' });
`;

export async function checkInstalled(source: string, folder: string) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const here = { cwd: folder, env };
  await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], here);
  const command = join(folder, 'node_modules/.bin/tinsmith');
  const home = realpathSync(join(folder, 'node_modules/tinsmith'));
  const sample = join(home, 'resources/sample/synthetic-survey.csv');
  for (const file of ['LICENSE', 'NOTICE.md', 'out/licences.md', 'out/renderer/licences.md'])
    assert(existsSync(join(home, file)), `${file} is missing`);

  const { triangles } = JSON.parse(await run(command, ['mesh', sample, '-o', 'sample.obj', '--json'], here));
  assert(triangles > 1000);
  assert.equal(readFileSync(join(folder, 'sample.obj'), 'utf8').match(/^f /gm)?.length, triangles);
  await run(command, ['verify', 'sample.obj', '--method', 'delaunay'], here);
  await checkServing(command, folder);

  writeFileSync(join(folder, 'use.ts'), CONSUMER);
  await run(
    join(ROOT, 'node_modules/.bin/tsc'),
    ['--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'],
    { cwd: folder },
  );
  assert.equal(await run('node', ['use.js'], here), '6\n');

  // Nothing so far may have fetched Electron. A script now stands in for it, to show how it would be started.
  const electron = join(folder, 'node_modules/electron');
  assert(existsSync(join(electron, 'install.js')) && !existsSync(join(electron, 'dist')));
  mkdirSync(join(electron, 'dist'));
  writeFileSync(join(electron, 'path.txt'), 'stand-in');
  writeFileSync(join(electron, 'dist/stand-in'), '#!/bin/sh\nprintf "%s\\n" "$@"\n', { mode: 0o755 });
  const started = await run(command, [sample], {
    cwd: folder,
    env: { ...env, DISPLAY: 'stand-in' },
    timeout: 30_000,
  });
  assert.equal(started, `${home}\n${sample}\n`);
}

async function checkServing(command: string, folder: string) {
  const server = spawn(command, ['serve'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(server, 'close');
  try {
    const { value: url } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())?.[1];
    assert(script, 'the page has no script');
    assert.match((await fetch(new URL(script, url))).headers.get('content-type') ?? '', /javascript/);
  } finally {
    server.kill();
    await closed;
  }
}
