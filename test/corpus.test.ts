import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { InputError } from '../src/core/errors.ts';
import { loadPoints } from '../src/engine/load.ts';
import { readDataset } from '../src/formats/read.ts';
import { corpusFile, hasCorpus, needCorpus } from './support/outside.ts';
import { listener } from './support/reading.ts';

interface Entry {
  file: string;
  expect: Record<string, unknown>;
}

const manifest: Entry[] = hasCorpus ? JSON.parse(readFileSync(corpusFile('manifest.json'), 'utf8')) : [];
const entries = manifest.filter(({ file }) => /^(lidar|raster|survey|degenerate)\//.test(file));

const EXACT = [
  'points',
  'epsg',
  'xyUnit',
  'zUnit',
  'version',
  'pointFormat',
  'classes',
  'withheld',
  'width',
  'height',
  'columns',
  'delimiter',
];

test('the corpus lists files of points', (context) => {
  needCorpus(context);
  expect(entries.length).toBeGreaterThan(40);
});

for (const { file, expect: expected } of entries) {
  test(file, async () => {
    const columns = expected.columnsFrom === 'context' ? String(expected.columns) : undefined;
    const reading = readDataset(corpusFile(file), { columns }, listener());
    if (typeof expected.refuse === 'string') {
      const cause = expected.refuse.replace('zero', 'no').split(':')[0];
      await expect(reading).rejects.toThrow(InputError);
      await expect(reading).rejects.toThrow(new RegExp(`${basename(file)}.*${cause}`));
      return;
    }
    const dataset = await reading;
    const found: Record<string, unknown> = { points: dataset.read, ...dataset.reference, ...dataset.details };
    for (const key of EXACT.filter((name) => name in expected))
      expect(found[key], key).toEqual(expected[key]);
    if (expected.headerPoints) expect(dataset.read).toBe(expected.headerPoints);
    if (expected.columnsFrom === 'header') expect(found.columnsFrom).toBe('header');
    if (expected.meanZ) expect(found.meanZ).toBeCloseTo(Number(expected.meanZ), 7);
    for (const corner of ['min', 'max'] as const) {
      (expected[corner] as number[] | undefined)?.forEach((value, axis) =>
        expect(dataset[corner][axis]).toBeCloseTo(value, 7),
      );
    }
    if (expected.uniqueXY) {
      const places = Array.from(dataset.z, (_, i) => `${dataset.xy[2 * i]} ${dataset.xy[2 * i + 1]}`);
      expect(new Set(places).size).toBe(expected.uniqueXY);
    }
    expect(Object.values(dataset.filtered).reduce((sum, count) => sum + count, dataset.z.length)).toBe(
      dataset.read,
    );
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

  test('numeric field codes give their lines', async (context) => {
    needCorpus(context);
    const { lines } = await readDataset(corpusFile('survey/field-codes.csv'), { codes: ['40'] }, listener());
    expect(lines?.breaklines.map(({ z }) => z.length)).toEqual([4, 4]);
  });
});
