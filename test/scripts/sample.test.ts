import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const contents = (folder: string) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8').replaceAll('\r', '')]);

test('the committed sample is what its script makes, and every file says that it is synthetic', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sample-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  execFileSync(process.execPath, ['scripts/sample.ts', folder]);
  expect(contents(folder)).toEqual(contents('resources/sample'));
  for (const [, text] of contents(folder)) expect(text.slice(0, 40)).toContain('Synthetic');
});
