import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDataset } from '../../../src/formats/read.ts';
import { lasFile } from '../../support/las.ts';
import { corpusFile, needCorpus } from '../../support/outside.ts';
import { listener, scratchFiles } from '../../support/reading.ts';

const scratch = scratchFiles();
const ofClasses = (...classes: number[]) =>
  classes.map((pointClass, i) => ({ x: i, y: 2 * i, z: 10 + i, class: pointClass }));

async function read(bytes: Buffer, options = {}) {
  const feedback = listener();
  const dataset = await readDataset(scratch('site.las', bytes), options, feedback);
  return { ...dataset, heights: [...dataset.z], said: feedback.warnings.join('\n') };
}

test.for([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
  'format %i keeps the ground that is not withheld',
  async (format) => {
    const points = [...ofClasses(1, 7, 2, 5, 2), { x: 9, y: 9, z: 99, class: 2, withheld: true }];
    const result = await read(lasFile(points, { format }));
    expect(result).toMatchObject({
      heights: [12, 14],
      read: 6,
      filtered: { class: 3, withheld: 1 },
      max: [9, 9, 99],
    });
    expect(result.details.classes).toEqual({ 1: 1, 2: 3, 5: 1, 7: 1 });
    expect(result.said).toMatch(/site.las: Kept the ground.*3 points of class 1, 5, 7/);
  },
);

test('without ground, all but noise is kept, and that is said', async () => {
  const result = await read(lasFile(ofClasses(1, 7, 200, 18), { format: 6 }));
  expect(result.heights).toEqual([10, 12]);
  expect(result.said).toMatch(/No usable point is classed as ground.*2 points of class 7, 18/);
});

test('a class that is wholly withheld is not also said to be left out by class', async () => {
  const points = [
    { x: 0, y: 0, z: 0, class: 2 },
    { x: 1, y: 0, z: 0, class: 5, withheld: true },
  ];
  expect((await read(lasFile(points))).said).toMatch(/^[^\n]*1 of 2 points, marked as withheld.$/);
});

test('chosen classes and a crop account for every point', async () => {
  const bytes = lasFile(ofClasses(1, 1, 2, 130, 2), { format: 6 });
  expect((await read(bytes, { classes: [130] })).heights).toEqual([13]);
  expect((await read(bytes, { classes: [9] })).said).toMatch(/No point has class 9.*1, 2, 130/);
  expect((await read(bytes, { classes: 'all' })).heights).toHaveLength(5);
  expect(await read(bytes, { bounds: [1, 0, 3, 99] })).toMatchObject({
    heights: [12],
    filtered: { class: 3, bounds: 1 },
  });
});

test('a count of zero over real records is mended aloud', async () => {
  const bytes = lasFile(ofClasses(2, 2, 2));
  bytes.writeUInt32LE(0, 107);
  expect(await read(bytes)).toMatchObject({ read: 3, said: expect.stringContaining('counts no points') });
});

test('a unit key outranks the code, and WKT in an EVLR outranks the keys', async () => {
  const keys: [number, number][] = [
    [3072, 26995],
    [3076, 9003],
    [4099, 9002],
  ];
  const { reference } = await read(lasFile(ofClasses(2), { keys }));
  expect(reference).toMatchObject({ epsg: 26995, xyUnit: 'US survey foot', zUnit: 'foot' });
  expect(reference.definition).toContain('+to_meter=0.3048006');
  const wkt = 'PROJCS["x",UNIT["metre",1],AUTHORITY["EPSG","25832"]]';
  expect((await read(lasFile(ofClasses(2), { format: 6, keys, wkt }))).reference.epsg).toBe(25832);
});

test('malformed WKT gives way to the keys, or else to a warning', async () => {
  const wkt = 'PROJCS["cut short",GEOGCS[';
  expect(await read(lasFile(ofClasses(2), { format: 6, wkt, keys: [[3072, 2154]] }))).toMatchObject({
    reference: { epsg: 2154 },
    said: '',
  });
  expect(await read(lasFile(ofClasses(2), { wkt }))).toMatchObject({
    read: 1,
    said: expect.stringContaining('malformed'),
  });
});

test.for<[string, (bytes: Buffer) => unknown, RegExp]>([
  ['a huge count', (bytes) => bytes.writeUInt32LE(3e9, 107), /truncated: 3 of 3000000000/],
  ['a zero scale', (bytes) => bytes.writeDoubleLE(0, 131), /header is damaged: the scale/],
  ['a short record', (bytes) => bytes.writeUInt16LE(0, 105), /0 bytes cannot hold/],
  ['an unknown format', (bytes) => bytes.writeUInt8(11, 104), /no point format 11/],
  ['no signature', (bytes) => bytes.write('XXXX'), /not a LAS or LAZ file/],
])('%s is refused', async ([, spoil, message]) => {
  const bytes = lasFile(ofClasses(2, 2, 2));
  spoil(bytes);
  await expect(read(bytes)).rejects.toThrow(message);
});

test('LAZ that is cut short, overcounted or of an unreadable kind is refused; a streamed one is read', async (context) => {
  needCorpus(context);
  const original = () => readFileSync(corpusFile('lidar/topography-lakes.laz'));
  await expect(read(original().subarray(0, 200_000))).rejects.toThrow(/truncated/);

  const overcounted = original();
  overcounted.writeUInt32LE(1e9, 107);
  await expect(read(overcounted)).rejects.toThrow(/does not match its header/);

  const old = original();
  old.writeUInt16LE(1, old.indexOf('laszip encoded') + 52);
  await expect(read(old)).rejects.toThrow(/compressor 1.*laszip -i/);

  const bytes = original();
  const start = bytes.readUInt32LE(96);
  const streamed = Buffer.concat([bytes, bytes.subarray(start, start + 8)]).fill(0xff, start, start + 8);
  expect((await read(streamed)).heights).toEqual((await read(bytes)).heights);
});
