/** Packs the Linux app round a stand-in for Electron's binary. That shows what goes where, and no more. */
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from './run.ts';

const ROOT = join(import.meta.dirname, '../..');
const asar = createRequire(import.meta.resolve('app-builder-lib'))('@electron/asar');

/** In the binary, the fuses follow this mark, a version and their count: one character each. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';
/** runAsNode, cookies, NODE_OPTIONS, --inspect, asar integrity, only asar, V8 snapshot, file:// privileges. */
const [STOCK_FUSES, HARDENED_FUSES] = ['10110001', '00001100'];

export async function checkLayout(folder: string) {
  const electron = join(folder, 'electron');
  mkdirSync(join(electron, 'resources'), { recursive: true });
  writeFileSync(join(electron, 'electron'), FUSE_MARK + STOCK_FUSES);
  const options = [`-c.electronDist=${electron}`, `-c.directories.output=${folder}`];
  await run(join(ROOT, 'node_modules/.bin/electron-builder'), ['--linux', '--x64', '--dir', ...options], {
    cwd: ROOT,
  });

  const app = join(folder, 'linux-unpacked');
  assert.equal(readFileSync(join(app, 'tinsmith-desktop'), 'latin1'), FUSE_MARK + HARDENED_FUSES);
  const archive = join(app, 'resources/app.asar');
  const files: string[] = asar.listPackage(archive);
  for (const file of [
    '/out/preload/index.cjs',
    '/out/renderer/index.html',
    '/out/licences.md',
    '/LICENSE',
    '/NOTICE.md',
  ])
    assert(files.includes(file), `${file} is not in the archive`);
  assert.deepEqual(
    files.filter((file) => /^\/(src|test|out\/types|node_modules\/(electron|three|node))$/.test(file)),
    [],
  );
  for (const file of ['index', 'engine', 'helper', 'laz-worker'])
    assert(existsSync(`${archive}.unpacked/out/main/${file}.js`), `${file}.js is not unpacked`);

  // With nothing but what was packed, the engine's code must find every package that it loads.
  const contents = join(folder, 'contents');
  asar.extractAll(archive, contents);
  const { dependencies } = JSON.parse(readFileSync(join(contents, 'package.json'), 'utf8'));
  const imports = Object.keys(dependencies).map((name) => `await import('${name}');`);
  await run(process.execPath, ['--input-type=module', '-e', imports.join('')], { cwd: contents });
  const mesh = ['out/main/cli.js', 'mesh', 'resources/sample/synthetic-survey.csv', '--json'];
  assert(JSON.parse(await run(process.execPath, mesh, { cwd: contents })).triangles > 1000);
}
