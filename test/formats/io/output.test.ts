import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkWritable, removeUnfinished, writeAtomically } from '../../../src/formats/io/output.ts';
import { folder, refusal } from '../exchange/support.ts';

const OUTPUT = new URL('../../../src/formats/io/output.ts', import.meta.url);

function earlierFile() {
  const directory = fs.mkdtempSync(join(folder, 'out-'));
  const path = join(directory, 'site.obj');
  fs.writeFileSync(path, 'earlier');
  const state = () => [fs.readdirSync(directory), fs.readFileSync(path, 'utf8')];
  return { directory, path, state };
}
const INTACT = [['site.obj'], 'earlier'];

/** Arguments for a process that writes 4 MB, does `meanwhile`, and prints any error. */
const writer = (path: string, { before = '', meanwhile = '' } = {}) => [
  '--input-type=module',
  '-e',
  `import { writeAtomically } from '${OUTPUT}';
   ${before}
   await writeAtomically(${JSON.stringify(path)}, async (sink) => {
     await sink.repeat(1e6, () => sink.ascii('new\\n'));
     ${meanwhile}
   }).catch((error) => console.log(error.name, error.message));`,
];

async function stalledWriter(path: string, before = '') {
  const meanwhile = `console.log('ready'); await new Promise((wake) => setTimeout(wake, 60000));`;
  const child = spawn(process.execPath, writer(path, { before, meanwhile }));
  await once(child.stdout, 'data');
  return child;
}

test('replaces a file through a link, keeping its permissions', async () => {
  const { directory, path } = earlierFile();
  fs.chmodSync(path, 0o600);
  fs.symlinkSync(path, join(directory, 'link.obj'));
  await writeAtomically(join(directory, 'link.obj'), (sink) => void sink.text('é'.repeat(3e6)));
  expect(fs.statSync(path)).toMatchObject({ size: 6e6, mode: 0o100600 });
  expect(fs.readdirSync(directory)).toEqual(['link.obj', 'site.obj']);
});

test('a name as long as the system allows can be written', async () => {
  const path = join(folder, 'n'.repeat(255));
  await writeAtomically(path, (sink) => void sink.text('long'));
  expect(fs.readFileSync(path, 'utf8')).toBe('long');
});

test('an error midway leaves the earlier file', async () => {
  const { path, state } = earlierFile();
  const failing = writeAtomically(path, async (sink) => {
    await sink.repeat(1e6, () => sink.ascii('new\n'));
    throw new RangeError('midway');
  });
  await expect(failing).rejects.toThrow('midway');
  expect(state()).toEqual(INTACT);
});

test('a full disk leaves the earlier file', (context) => {
  const { directory, path } = earlierFile();
  // A disk of 1 MB, seen only by this one process tree.
  const onSmallDisk = (script: string, ...args: string[]) =>
    spawnSync(
      'unshare',
      ['-Urm', 'sh', '-c', `mount -t tmpfs -o size=1m tmpfs "$0" && ${script}`, directory, ...args],
      {
        encoding: 'utf8',
      },
    );
  context.skip(onSmallDisk('true').status !== 0, 'A private tmpfs cannot be mounted here.');
  const script = 'echo earlier > "$0/site.obj" && "$@"; ls -A "$0"; cat "$0/site.obj"';
  const { stdout } = onSmallDisk(script, process.execPath, ...writer(path));
  expect(stdout).toMatch(/^InputError Cannot write .*site\.obj: the disk is full\..*\nsite\.obj\nearlier\n$/);
});

test('a limit on file size leaves the earlier file', () => {
  const { path, state } = earlierFile();
  const { stdout } = spawnSync('sh', [
    '-c',
    'ulimit -f 1000; exec "$@"',
    'sh',
    process.execPath,
    ...writer(path),
  ]);
  expect(String(stdout)).toMatch(/^InputError .*so large a file/);
  expect(state()).toEqual(INTACT);
});

test.for(['folder', 'file'])('a read-only %s is refused', (what) => {
  const { directory, path, state } = earlierFile();
  fs.chmodSync(folder, 0o755);
  fs.chmodSync(directory, what === 'folder' ? 0o555 : 0o777);
  fs.chmodSync(path, what === 'file' ? 0o444 : 0o666);
  // Nothing is read-only to root, so the writer becomes nobody.
  const before = 'if (process.getuid() === 0) process.setuid(65534);';
  const { stdout } = spawnSync(process.execPath, writer(path, { before }));
  fs.chmodSync(directory, 0o755);
  expect(String(stdout)).toMatch(/^InputError .*read-only/);
  expect(state()).toEqual(INTACT);
});

test.for(['SIGINT', 'SIGTERM'] as const)('%s cleans up, and still ends the process', async (signal) => {
  const { path, state } = earlierFile();
  const child = await stalledWriter(path);
  expect(state()[0]).toHaveLength(2);
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect(state()).toEqual(INTACT);
});

test('a program that handles the signal itself is cleaned up as it exits', async () => {
  const { path, state } = earlierFile();
  const child = await stalledWriter(path, `process.on('SIGINT', () => process.exit(7));`);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([7, null]);
  expect(state()).toEqual(INTACT);
});

test.for([true, false])('after a kill the host clears up (given the process id: %s)', async (hasId) => {
  const { path, state } = earlierFile();
  const child = await stalledWriter(path);
  await removeUnfinished(path);
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect(state()).toEqual([[expect.stringMatching(/\.part$/), 'site.obj'], 'earlier']);
  await removeUnfinished(path, hasId ? child.pid : undefined);
  expect(state()).toEqual(INTACT);
});

test('an input is never the output, by any name', async () => {
  const { directory, path } = earlierFile();
  fs.symlinkSync(path, join(directory, 'soft.obj'));
  fs.linkSync(path, join(directory, 'hard.obj'));
  fs.symlinkSync(directory, join(directory, 'again'));
  for (const name of ['site.obj', 'soft.obj', 'hard.obj', 'again/site.obj']) {
    await expect(checkWritable(join(directory, name), [path])).rejects.toMatchObject(
      refusal(/replace the input/),
    );
  }
  await expect(checkWritable(join(directory, 'other.obj'), [path])).resolves.toBeUndefined();
  await expect(checkWritable(join(directory, 'no/site.obj'), [])).rejects.toMatchObject(
    refusal(/folder does not exist/),
  );
  await expect(checkWritable(directory, [])).rejects.toMatchObject(refusal(/is a folder/));
});
