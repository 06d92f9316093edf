import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { commandFor } from '../../../src/engine/analysis/command.ts';
import { openProject, resolveStudy, saveProject } from '../../../src/engine/analysis/project.ts';
import type { Study } from '../../../src/engine/analysis/study.ts';
import { tinsmith } from '../../support/command.ts';
import { needTool } from '../../support/outside.ts';
import { scratchFiles } from '../../support/reading.ts';

const file = scratchFiles();
const fixture = resolve(import.meta.dirname, 'fixtures/version-1.tinsmith');
const POINTS = '-5,0,1\n10,0,2\n10,10,3\n0,10,4\n4,5,9\n-1,2,3\n7,3,1\n';

test('a version 1 project opens, and survives saving elsewhere with all that it holds', async () => {
  const project = await openProject(fixture);
  expect(project).toMatchObject({
    missing: [],
    view: { colour: 'slope' },
    extra: { note: expect.any(String) },
  });
  await saveProject(file('copy.tinsmith'), project);
  expect(await openProject(file('copy.tinsmith'))).toEqual(project);
});

test('a project runs on the command line, under its flags', () => {
  expect(tinsmith('mesh', fixture, '--json').json).toMatchObject({
    method: 'minmax',
    epsg: 32632,
    filteredBy: { excluded: 1 },
    accuracy: { count: 60 },
  });
  expect(tinsmith('mesh', fixture, '--method', 'greedy', '--json').json.method).toBe('greedy');
  expect(tinsmith('info', fixture, '--json').json.points).toBe(1988);
});

test('a project moves with its folder, and reports a file that did not', async () => {
  mkdirSync(file('job'));
  const study = { inputs: [file('job/a.csv', POINTS)], ownLines: false };
  await saveProject(file('job/a.tinsmith'), { study, view: {} });
  renameSync(file('job'), file('moved'));
  const path = file('moved/a.tinsmith');
  expect(await resolveStudy([path], { ownLines: true })).toEqual({
    inputs: [file('moved/a.csv')],
    ownLines: false,
  });
  renameSync(file('moved/a.csv'), file('b.csv'));
  expect((await openProject(path)).missing).toEqual([file('moved/a.csv')]);
  await expect(resolveStudy([path], {})).rejects.toThrow(/a\.csv has moved/);
});

test.for<[object | string, RegExp]>([
  ['{"format": ', /not valid JSON/],
  ['[]', /not a Tinsmith project/],
  [{ version: 2 }, /version 2 project.*Update/],
  [{ inputs: [] }, /"inputs" must be/],
  [{ view: [] }, /"view" must be/],
  [{ recipe: { snap: '1' } }, /"snap" in its recipe must be a number/],
  [{ recipe: { excluded: [[1, 2]] } }, /"excluded"/],
  [{ recipe: { output: 'a.obj' } }, /unknown setting, "output"/],
])('refuses %j', async ([change, message]) => {
  const sound = { format: 'tinsmith-project', version: 1, inputs: ['a.csv'] };
  const text = typeof change === 'string' ? change : JSON.stringify({ ...sound, ...change });
  await expect(openProject(file('bad.tinsmith', text))).rejects.toThrow(message);
});

test('a project saved as UTF-16 by an editor opens', async () => {
  const text = JSON.stringify({
    format: 'tinsmith-project',
    version: 1,
    inputs: ['a.csv'],
    recipe: { snap: 2 },
  });
  expect((await openProject(file('wide.tinsmith', Buffer.from(`\uFEFF${text}`, 'utf16le')))).study.snap).toBe(
    2,
  );
});

describe('the copied command', () => {
  test('gives the same mesh through sh, whatever the files are called', async (context) => {
    needTool(context, 'sh', ['-c', ':']);
    const study: Study = {
      inputs: [file('it\'s $HOME `echo a` "b";*.csv', POINTS), file('more.csv', '6,20,2\n7,21,2\n9,20,1\n')],
      columnsByInput: [null, 'YXZ'],
      method: 'greedy',
      xyUnit: 'US survey foot',
      excluded: [
        [-1, 2, 3],
        [4, 5, 9],
      ],
    };
    await saveProject(file('same.tinsmith'), { study, view: {} });
    expect(tinsmith('mesh', file('same.tinsmith'), '-o', file('saved.obj'), '--json').json.points.used).toBe(
      8,
    );
    const script = `tinsmith() { "$RUNTIME" "$ENTRY" "$@"; }; ${commandFor(study, { output: file('copied.obj') })}`;
    const env = {
      RUNTIME: process.execPath,
      ENTRY: resolve(import.meta.dirname, '../../../src/cli/index.ts'),
    };
    expect(spawnSync('sh', ['-c', script], { env: { ...process.env, ...env } }).status).toBe(0);
    expect(readFileSync(file('copied.obj'), 'utf8')).toBe(readFileSync(file('saved.obj'), 'utf8'));
  });

  test('is quoted for PowerShell', () => {
    const study: Study = { inputs: ["-a'b’$c.las"], classes: [2, 9], method: 'greedy', ownLines: false };
    expect(commandFor(study, { command: 'compare', shell: 'powershell' })).toBe(
      "tinsmith compare './-a''b’’$c.las' --classes '2,9' --no-own-lines",
    );
  });
});

test('an imported surface kept beside reshaping settings runs as it came, saved or copied', async () => {
  const obj = 'v 0 0 1\nv 9 0 2\nv 9 1 3\nv 0 9 4\nf 1 2 3\nf 1 3 4\n';
  const study: Study = { inputs: [file('tin.obj', obj)], method: 'keep', maxEdge: 2, excluded: [[9, 1, 3]] };
  await saveProject(file('kept.tinsmith'), { study, view: {} });
  const copied = commandFor({ ...study, inputs: ['TIN'] })
    .split(' ')
    .slice(3);
  for (const args of [
    [file('kept.tinsmith'), '--json'],
    [study.inputs[0], ...copied],
  ]) {
    expect(tinsmith('mesh', ...args).json).toMatchObject({
      method: 'keep',
      points: { read: 4, filtered: 0, used: 4 },
      quality: { area2d: 45 },
      warnings: [expect.stringMatching(/as it came, without --max-edge, --exclude/)],
    });
  }
});
