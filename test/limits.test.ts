// The limits of docs/limits.md, each passed by a small file. Those of single formats are with their readers.
import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openProject } from '../src/engine/analysis/project.ts';
import { prepareSite } from '../src/engine/pipeline.ts';
import { withFile } from '../src/formats/io/input-file.ts';
import { hasLongStretch } from '../src/formats/io/stretches.ts';
import { lasFile } from './support/las.ts';
import { listener, scratchFiles } from './support/reading.ts';

const scratch = scratchFiles();
const SITE = scratch('site.csv', '0,0,1\n2000,0,2\n0,2000,3');
const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => text(i));
const drawing = (entities: string) =>
  `0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`.split(/\s+/).join('\n');
const asInput = (path: string) => ({ inputs: [path] });
const asLines = (path: string) => ({ inputs: [SITE], breaklines: [path] });

/** Zeros that take no room on the disk. */
function padded(path: string, size: number) {
  truncateSync(path, size);
  return path;
}

function claiming(count: number, size?: number) {
  const bytes = lasFile([{ x: 0, y: 0, z: 0 }], { format: 6 });
  bytes.writeBigUInt64LE(BigInt(count), 247);
  return padded(scratch('claim.las', bytes), size ?? bytes.length);
}

/** One cell of Float32, in a tile of any size. */
function tiffWithTile(side: number) {
  const tags = Object.entries({
    256: 1,
    257: 1,
    258: 32,
    259: 8,
    322: side,
    323: side,
    324: 8,
    325: 4,
    339: 3,
  });
  const bytes = Buffer.alloc(14 + 12 * tags.length);
  bytes.write('II*\0\x08\0\0\0', 'latin1');
  bytes.writeUInt16LE(tags.length, 8);
  tags.forEach(([tag, value], i) => {
    const long = 4;
    bytes.writeUInt16LE(Number(tag), 10 + 12 * i);
    [1, value].forEach((word, k) => bytes.writeUInt32LE(word, 14 + 12 * i + 4 * k));
    bytes.writeUInt16LE(long, 12 + 12 * i);
  });
  return bytes;
}

test.for<[string, () => { inputs: string[] }, RegExp]>([
  ['points', () => asInput(claiming(9e7, 375 + 30 * 9e7)), /about 90,000,000 points.*--max-points.*--bounds/],
  ['LiDAR records', () => asInput(claiming(5e9)), /limit is 4,000,000,000/],
  ['a line of points', () => asInput(scratch('wide.csv', '1,2,3,'.repeat(11_000))), /65,536 characters/],
  ['a coordinate', () => asInput(scratch('far.obj', 'v 2e12 0 0')), /three numbers/],
  [
    'corners of a face',
    () => asInput(scratch('face.obj', `v 0 0 0\nf ${times(257, () => '1').join(' ')}`)),
    /257 corners/,
  ],
  ['XML nesting', () => asInput(scratch('deep.xml', `<LandXML>${'<a>'.repeat(100)}`)), /nested over 100/],
  [
    'an XML element',
    () => asInput(padded(scratch('long.xml', '<LandXML><P>1 2 3'), 2 ** 27 + 2 ** 20)),
    /over 128 MB/,
  ],
  [
    'fields of a DXF entity',
    () =>
      asLines(
        scratch('long.dxf', drawing('0 LWPOLYLINE FIELDS').replace('FIELDS\n', '8\n\n'.repeat(10_300_000))),
      ),
    /one of its entities has over 10 million fields/,
  ],
  [
    'a line of DXF',
    () => asLines(scratch('wide.dxf', drawing(`0 TEXT 1 ${'a'.repeat(2 ** 21)}`))),
    /a million characters/,
  ],
  [
    'a raster block',
    () => asInput(scratch('tile.tif', tiffWithTile(16_384))),
    /blocks of 16384 × 16384 cells/,
  ],
  ['GeoJSON size', () => asLines(padded(scratch('big.geojson', '{'), 2 ** 27 + 1)), /128 MB/],
  [
    'vertices of arcs',
    () => asLines(scratch('arcs.dxf', drawing(times(600, () => '0 CIRCLE 10 0 20 0 40 90000').join(' ')))),
    /5 million vertices/,
  ],
  [
    'breakline crossings',
    () => {
      const pairs = times(
        1001,
        (i) => `0 LINE 10 -1 20 ${i} 11 1001 21 ${i} 0 LINE 10 ${i} 20 -1 11 ${i} 21 1001`,
      );
      return asLines(scratch('net.dxf', drawing(pairs.join(' '))));
    },
    /net.dxf: its lines cross more than 1,000,000 times/,
  ],
])('the limit on %s is refused before any meshing', async ([, recipe, message]) => {
  const refusal = { name: 'InputError', message: expect.stringMatching(message) };
  await expect(prepareSite(recipe(), listener())).rejects.toMatchObject(refusal);
});

test('a project past its limit is refused unread', async () => {
  await expect(openProject(padded(scratch('big.tinsmith', '{'), 2 ** 26 + 1))).rejects.toThrow(/too large/);
});

test('probes find a long stretch wherever it lies, and pass shorter ones', async () => {
  const MIB = 2 ** 20;
  const limit = { mark: /</, weigh: ({ length }: Buffer) => length, most: 2 * MIB };
  const isFound = (...lengths: number[]) =>
    withFile(scratch('stretches.txt', lengths.map((length) => 'a'.repeat(length * MIB)).join('<')), (file) =>
      hasLongStretch(file, limit),
    );
  expect(await isFound(1.75, 2, 0.25, 2)).toBe(false);
  for (const before of [0, 0.375, 1, 1.875]) expect(await isFound(before, 2.625, 1)).toBe(true);
});
