// The limits of docs/limits.md, each passed by a small file. Those of single formats are with their readers.
import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { prepareSite } from '../src/engine/pipeline.ts';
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
