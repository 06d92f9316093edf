import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { seeded } from '../../../bench/families.ts';
import { referenceFromEpsg } from '../../../src/formats/crs/epsg.ts';
import { writeSurface } from '../../../src/formats/write.ts';
import { corpusFile, hasCorpus, needTool } from '../../support/outside.ts';

/** Debian's own Python, which is the one that sees GDAL and ezdxf. */
const PYTHON = '/usr/bin/python3';

export const folder = mkdtempSync(join(tmpdir(), 'tinsmith обмен '));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

let serial = 0;
export const scratch = (extension: string) => join(folder, `file-${serial++}.${extension}`);

export function saved(extension: string, content: string | Uint8Array) {
  const path = scratch(extension);
  writeFileSync(path, content);
  return path;
}

export function listener() {
  const warnings: string[] = [];
  return { warnings, progress() {}, warn: (message: string) => void warnings.push(message) };
}

export async function readWith(reader, path: string, options = {}) {
  const feedback = listener();
  return { ...(await reader(path, options, feedback)), warnings: feedback.warnings.join('\n') };
}

export async function written(surface, extension: string, options = {}) {
  const path = scratch(extension);
  const feedback = listener();
  await writeSurface(surface, path, options, feedback);
  return { path, warnings: feedback.warnings.join('\n') };
}

export const refusal = (message: RegExp) => ({ name: 'InputError', message: expect.stringMatching(message) });

/** A jittered lattice of 10-unit squares. Every other vertex is in millimetres, and the rest use every digit. */
export function site({
  side = 8,
  east = 500_000,
  north = 5_600_000,
  jitter = 2,
  ...rest
}: Record<string, unknown> = {}) {
  const random = seeded(7);
  const xy = new Float64Array(2 * side * side);
  const z = new Float64Array(side * side);
  const triangles: number[] = [];
  for (let i = 0; i < side * side; i++) {
    const [column, row] = [i % side, Math.floor(i / side)];
    const cut = (value: number) => (i % 2 ? value : Number(value.toFixed(3)));
    xy[2 * i] = cut(east + 10 * column + jitter * random());
    xy[2 * i + 1] = cut(north + 10 * row + jitter * random());
    z[i] = cut(120 + 5 * random());
    if (column > 0 && row > 0) triangles.push(i - side - 1, i - side, i, i - side - 1, i, i - 1);
  }
  return {
    xy,
    z,
    triangles: Uint32Array.from(triangles),
    breaklines: [Uint32Array.of(0, 1, 2)],
    name: 'Site',
    method: 'greedy',
    reference: { ...referenceFromEpsg(25832), zUnit: 'metre' },
    cutToRaster: false,
    ...rest,
  };
}

export const positions = ({ xy, z }) => Array.from(z, (height, i) => [xy[2 * i], xy[2 * i + 1], height]);

/** The coordinates of every corner of every triangle, so that the numbering of vertices does not matter. */
export function corners(surface) {
  const all = positions(surface);
  return Array.from(surface.triangles, (i: number) => all[i]);
}

export function extent(points: number[][]) {
  return [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map((axis) => pick(...points.map((point) => point[axis]))),
  );
}

/** The same shape, with numbers that need only be near. */
export function near(value, digits = 6) {
  if (typeof value === 'number') return expect.closeTo(value, digits);
  if (Array.isArray(value)) return value.map((item) => near(item, digits));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, near(item, digits)]));
}

/** Runs a script that sets `result`, with `args` from here. */
export function python(test, module: string, script: string, ...args: unknown[]) {
  needTool(test, PYTHON, ['-c', `import importlib.util as u; assert u.find_spec('${module}')`]);
  const program = `import sys, json, ${module}\nargs = json.loads(sys.argv[1])\n${script}\nprint(json.dumps(result))`;
  return JSON.parse(
    execFileSync(PYTHON, ['-c', program, JSON.stringify(args)], {
      maxBuffer: 1 << 28,
      stdio: 'pipe',
    }).toString(),
  );
}

export function manifestEntries(kind: string) {
  if (!hasCorpus) return [{ file: `${kind}/`, expect: {} }];
  const manifest = JSON.parse(readFileSync(corpusFile('manifest.json'), 'utf8'));
  return (manifest.files ?? manifest).filter(({ file }) => file.startsWith(`${kind}/`));
}
