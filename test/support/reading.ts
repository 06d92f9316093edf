import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { needTool } from './outside.ts';

const PYTHON = '/usr/bin/python3';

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

/** Runs Python with GDAL's bindings, JSON in as `given` and out as `answer`. */
export function withGdal(script: string, given: unknown = null) {
  const program = `import json, sys
from osgeo import gdal, osr
gdal.UseExceptions()
given, answer = json.load(sys.stdin), None
${script}
json.dump(answer, sys.stdout)`;
  const options = { input: JSON.stringify(given), maxBuffer: 1 << 26, stdio: 'pipe' } as const;
  return JSON.parse(execFileSync(PYTHON, ['-c', program], options).toString());
}

export const needGdal = (test: Parameters<typeof needTool>[0]) =>
  needTool(test, PYTHON, ['-c', 'import osgeo.osr']);
