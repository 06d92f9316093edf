import { expect, test } from 'vitest';
import { readDxf } from '../../../src/formats/dxf/read.ts';
import { readLandXml } from '../../../src/formats/landxml/read.ts';
import { readLinework } from '../../../src/formats/linework.ts';
import { corpusFile, needCorpus } from '../../support/outside.ts';
import { corners, manifestEntries, near, readWith, refusal, written } from './support.ts';

const factsOf = ({ min, max, reference, details }) => ({ min, max, ...reference, ...details });

test.for(manifestEntries('linework'))('$file has the values of the manifest', async (entry, context) => {
  needCorpus(context);
  const linework = await readWith(readLinework, corpusFile(entry.file));
  expect(factsOf(linework)).toMatchObject(near(entry.expect));
  const lines = [...linework.breaklines, ...linework.boundaries];
  expect(lines.length).toBeGreaterThanOrEqual(entry.expect.lines);
  expect(lines.filter(({ z }) => z.every((height) => height === 0))).toEqual([]);
});

test.for(manifestEntries('landxml'))('$file has the values of the manifest', async (entry, context) => {
  needCorpus(context);
  const reading = readWith(readLandXml, corpusFile(entry.file));
  if (entry.expect.refuse)
    await expect(reading).rejects.toMatchObject(refusal(new RegExp(entry.expect.refuse)));
  else expect(factsOf(await reading)).toMatchObject(near(entry.expect, 5));
});

const surfaces = manifestEntries('landxml').flatMap(({ file, expect: facts }) =>
  (facts.surfaces ?? [facts])
    .filter(({ faces }) => faces?.visible !== 0)
    .map(({ name = '', faces }) => ({ file, name, faces })),
);

test.for(surfaces)(
  '$file $name comes back from our LandXML and DXF',
  async ({ file, name, faces }, context) => {
    needCorpus(context);
    const original = await readWith(readLandXml, corpusFile(file), { surface: name });
    expect(original.triangles).toHaveLength(3 * faces.visible);
    const surface = { ...original, name: file, method: 'keep', breaklines: [], cutToRaster: false };
    for (const [extension, reader] of [
      ['xml', readLandXml],
      ['dxf', readDxf],
    ]) {
      const back = await readWith(reader, (await written(surface, extension)).path);
      expect(String(corners(back)) === String(corners(original))).toBe(true);
      const { epsg, xyUnit, zUnit, definition } = original.reference;
      expect(back.reference).toMatchObject({ epsg, xyUnit, zUnit, definition });
    }
  },
);
