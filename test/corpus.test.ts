import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { InputError } from '../src/core/errors.ts';
import { METHODS } from '../src/core/methods.ts';
import { describeFile } from '../src/engine/info.ts';
import { loadPoints } from '../src/engine/load.ts';
import { buildSurface, prepareSite } from '../src/engine/pipeline.ts';
import { proveFile } from '../src/engine/proof.ts';
import { readDataset } from '../src/formats/read.ts';
import { writeSurface } from '../src/formats/write.ts';
import { near } from './formats/exchange/support.ts';
import { corpusFile, hasCorpus, needCorpus } from './support/outside.ts';
import { listener, scratchFiles } from './support/reading.ts';

const scratch = scratchFiles();

const workers = vi.hoisted(() => ({ entry: '', answers: 0, starting: 0 }));
vi.mock('node:worker_threads', async (original) => {
  const real = await original<typeof import('node:worker_threads')>();
  class Worker extends real.Worker {
    constructor(entry: URL, options: object) {
      super(workers.entry || entry, options);
      workers.starting++;
      this.on('message', (answer) => (answer ? workers.answers++ : workers.starting--));
      this.on('error', () => workers.starting--);
    }
  }
  return { ...real, Worker };
});

interface Entry {
  file: string;
  expect: Record<string, unknown>;
}

const manifest: Entry[] = hasCorpus ? JSON.parse(readFileSync(corpusFile('manifest.json'), 'utf8')) : [];

/** Facts of the points that only a triangulation or a search shows. */
const UNREPORTED = ['columnsFrom', 'uniqueXY', 'minSpacing', 'hullPoints', 'hullArea', 'triangles'];

test('the corpus lists files of every kind', (context) => {
  needCorpus(context);
  expect(new Set(manifest.map(({ file }) => dirname(file))).size).toBeGreaterThanOrEqual(6);
});

for (const { file, expect: expected } of manifest) {
  test(`info ${file}`, async () => {
    const columns = expected.columnsFrom === 'context' ? String(expected.columns) : undefined;
    const describing = describeFile(corpusFile(file), { columns }, listener());
    if (typeof expected.refuse === 'string') {
      const cause = expected.refuse.replace('zero', 'no').split(':')[0];
      await expect(describing).rejects.toThrow(InputError);
      await expect(describing).rejects.toThrow(new RegExp(`${basename(file)}.*${cause}`));
      return;
    }
    const info = JSON.parse(JSON.stringify(await describing));
    const reported = Object.entries(expected).filter(([key]) => !UNREPORTED.includes(key));
    expect(info).toMatchObject(near(Object.fromEntries(reported), file.startsWith('landxml') ? 5 : 7));
    if (expected.classes) expect(info.classes).toEqual(expected.classes);
    if (expected.headerPoints) expect(info.points).toBe(expected.headerPoints);
    if (expected.columnsFrom === 'header') expect(info.columnsFrom).toBe('header');
    if (/^(linework|landxml)/.test(file)) return;

    const { xy, z, filtered } = await readDataset(corpusFile(file), { columns }, listener());
    expect(Object.values(filtered).reduce((sum, count) => sum + count, z.length)).toBe(info.points);
    if (expected.uniqueXY) {
      const places = Array.from(z, (_, i) => `${xy[2 * i]} ${xy[2 * i + 1]}`);
      expect(new Set(places).size).toBe(expected.uniqueXY);
    }
  });
}

const meshable = manifest.filter(
  ({ file, expect: facts }) => file.startsWith('degenerate/') && facts.triangles,
);

for (const { file, expect: expected } of meshable) {
  test(`${file} is meshed and proved under each method`, async () => {
    const site = await prepareSite({ inputs: [corpusFile(file)] }, listener());
    for (const method of METHODS) {
      const output = scratch(`${basename(file)}-${method}.obj`);
      await writeSurface(buildSurface(site, { method }, listener()).surface, output, {}, listener());
      const proof = await proveFile(output, { method }, listener());
      expect(proof).toMatchObject({ ok: true, triangles: expected.triangles });
    }
  });
}

describe('beyond the manifest', () => {
  test('waveform LAZ decodes to exactly the extent that its header states', async (context) => {
    needCorpus(context);
    const path = corpusFile('lidar/format10-waveform.laz');
    const header = readFileSync(path);
    const { min, max } = await readDataset(path, {}, listener());
    for (const axis of [0, 1, 2]) {
      expect(max[axis]).toBeCloseTo(header.readDoubleLE(179 + 16 * axis), 2);
      expect(min[axis]).toBeCloseTo(header.readDoubleLE(187 + 16 * axis), 2);
    }
  });

  test('the base station 18 km off is flagged and kept', async (context) => {
    needCorpus(context);
    const feedback = listener();
    const loaded = await loadPoints(
      { inputs: [corpusFile('survey/gnss-penz-bom.csv')], columns: 'PENZ' },
      feedback,
    );
    expect([...loaded.suspects]).toEqual([0]);
    expect(loaded.z).toHaveLength(161);
    expect(feedback.warnings.join()).toMatch(/18,\d00 units.*base_1/);
  });

  test('a height of 583 among 667 to 701 is flagged', async (context) => {
    needCorpus(context);
    const { suspects, z } = await loadPoints(
      { inputs: [corpusFile('survey/independence-park-pnezd.asc')] },
      listener(),
    );
    expect(Array.from(suspects, (point) => z[point])).toEqual([583.02092]);
  });

  test('threads, or threads that cannot start, give the points that one thread does', async (context) => {
    needCorpus(context);
    // The reader does not wait for its threads, so it is slowed until they have started.
    const progress = () => {
      if (workers.starting > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
    };
    const digest = async (threads: number) => {
      const { xy, z } = await readDataset(
        corpusFile('lidar/lone-star.copc.laz'),
        { threads, classes: 'all' },
        { progress, warn() {} },
      );
      return createHash('sha1').update(xy).update(z).digest('hex');
    };
    const alone = await digest(1);
    expect([await digest(3), workers.answers > 0]).toEqual([alone, true]);
    workers.entry = scratch('missing.js');
    workers.answers = 0;
    expect([await digest(2), workers.answers]).toEqual([alone, 0]);
  });

  test('numeric field codes give their lines', async (context) => {
    needCorpus(context);
    const { lines } = await readDataset(corpusFile('survey/field-codes.csv'), { codes: ['40'] }, listener());
    expect(lines?.breaklines.map(({ z }) => z.length)).toEqual([4, 4]);
  });
});
