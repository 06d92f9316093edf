import { availableParallelism } from 'node:os';
import { withFile } from '../src/formats/io/input-file.ts';
import { batchesOf } from '../src/formats/las/batches.ts';
import { listChunks } from '../src/formats/las/chunks.ts';
import { readHeader } from '../src/formats/las/header.ts';
import { corpusFile, hasCorpus } from '../test/support/outside.ts';
import { printRow, race, silent } from './measure.ts';

/** The real files are decoded about as soon as a thread has started, so their chunks are read this many times over. */
const REPEATS = 10;

export async function benchLaz(): Promise<void> {
  if (!hasCorpus) return console.log('The corpus is absent; set TINSMITH_CORPUS to its folder.');
  printRow(`decoded ${REPEATS} times`, 'points', 'one thread', `${availableParallelism()} threads`, 'ratio');
  for (const name of ['ahn3-delft-1.laz', 'lone-star.copc.laz']) {
    await withFile(corpusFile(`lidar/${name}`), async (file) => {
      const header = await readHeader(file);
      const chunks = Array(REPEATS)
        .fill(await listChunks(file, header, silent))
        .flat();
      const count = REPEATS * header.count;
      const decode = async (threads?: number): Promise<void> => {
        let decoded = 0;
        for await (const { records, recordLength } of batchesOf(file, { ...header, count }, chunks, threads))
          decoded += records.byteLength / recordLength;
        if (decoded !== count) throw new Error(`${decoded} of ${count} points were decoded.`);
      };
      const { one, all } = await race({ one: () => decode(1), all: () => decode() });
      printRow(name, String(count), `${Math.round(one)} ms`, `${Math.round(all)} ms`, (all / one).toFixed(2));
    });
  }
}
