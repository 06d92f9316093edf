/** Each parser, with its seeds and what must hold of whatever it accepts. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seeded } from '../../bench/families.ts';
import { silent } from '../../bench/measure.ts';
import { InputError } from '../../src/core/errors.ts';
import { openProject } from '../../src/engine/analysis/project.ts';
import { loadPoints } from '../../src/engine/load.ts';
import { allOf } from '../../src/formats/exchange/lines.ts';
import { readLinework } from '../../src/formats/linework.ts';
import { mutate } from './mutate.ts';
import * as seeds from './seeds.ts';

interface Target {
  seeds: Buffer[];
  file: string;
  /** A sound file that the mutated one lies beside, and which is the one to be opened. */
  beside?: [name: string, contents: Buffer];
  read(path: string, index: number): Promise<unknown>;
}

async function points(path: string) {
  const { xy, z, sources } = await loadPoints({ inputs: [path], codes: ['EP', '30'] }, silent);
  const [{ read, filtered, triangles = [] }] = sources;
  assert(
    xy.length === 2 * z.length && xy.every(Number.isFinite) && z.every(Number.isFinite),
    'a coordinate is not finite',
  );
  assert.equal(
    Object.values(filtered).reduce((sum, count) => sum + count, z.length),
    read,
  );
  for (const corner of triangles) assert(corner < z.length, 'a triangle has no such corner');
}

async function lines(path: string) {
  for (const { xy, z } of allOf(await readLinework(path, {}, silent)))
    assert(xy.length === 2 * z.length && xy.every(Number.isFinite), 'a vertex is not finite');
}

const either = (path: string, index: number) => (index % 3 ? points(path) : lines(path));

export const TARGETS: Record<string, Target> = {
  text: { seeds: seeds.TEXT, file: 'case.csv', read: points },
  las: { seeds: seeds.LAS, file: 'case.las', read: points },
  laz: { seeds: seeds.LAZ, file: 'case.laz', read: points },
  geotiff: { seeds: seeds.GEOTIFF, file: 'case.tif', read: points },
  landxml: { seeds: seeds.LANDXML, file: 'case.xml', read: either },
  dxf: { seeds: seeds.DXF, file: 'case.dxf', read: either },
  obj: { seeds: seeds.OBJ, file: 'case.obj', read: points },
  geojson: { seeds: seeds.GEOJSON, file: 'case.geojson', read: lines },
  wkt: { seeds: seeds.WKT, file: 'site.prj', beside: ['site.obj', seeds.OBJ[1]], read: points },
  auxiliary: {
    seeds: seeds.AUXILIARY,
    file: 'dem.tif.aux.xml',
    beside: ['dem.tif', seeds.GEOTIFF[4]],
    read: points,
  },
  project: { seeds: seeds.PROJECT, file: 'case.tinsmith', read: openProject },
};

/** The first cases are the seeds themselves. Any case can be made again from its number alone. */
export function caseOf(name: string, index: number) {
  const all = TARGETS[name].seeds;
  return all[index] ?? mutate(all[index % all.length], all, seeded(Math.imul(index, 0x9e3779b1)));
}

/** Whether the case was accepted. It may be refused only by an `InputError`; anything else is thrown. */
export async function runCase(name: string, index: number, folder: string) {
  const target = TARGETS[name];
  writeFileSync(join(folder, target.file), caseOf(name, index));
  if (target.beside) writeFileSync(join(folder, target.beside[0]), target.beside[1]);
  try {
    await target.read(join(folder, target.beside?.[0] ?? target.file), index);
    return true;
  } catch (error) {
    if (error instanceof InputError && index >= target.seeds.length) return false;
    throw error;
  }
}
