import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Feedback that keeps its warnings. */
export function listener() {
  const warnings: string[] = [];
  return { warnings, progress() {}, warn: (message: string) => void warnings.push(message) };
}

/** Gives paths in a folder that lasts as long as the test file, and writes the contents if there are any. */
export function scratchFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'tinsmith '));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name: string, contents?: string | Uint8Array) => {
    if (contents !== undefined) writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
}
