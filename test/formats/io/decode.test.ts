import { expect, test } from 'vitest';
import { textChunks } from '../../../src/formats/io/decode.ts';
import { withFile } from '../../../src/formats/io/input-file.ts';
import { scratchFiles } from '../../support/reading.ts';

const scratch = scratchFiles();

const decode = (bytes: Buffer) =>
  withFile(scratch('text', bytes), async (file) => (await Array.fromAsync(textChunks(file))).join(''));

test.for([0, 1, 2, 3])('characters survive the seams between chunks (shifted by %i)', async (shift) => {
  const text = `${'1,2,3\n'.repeat(999)}${' '.repeat(shift)}${'é€𝑥'.repeat(50_000)}`;
  for (const mark of ['', '\uFEFF']) {
    const wide = Buffer.from(mark + text, 'utf16le');
    for (const bytes of [Buffer.from(mark + text), wide, Buffer.from(wide).swap16()]) {
      expect((await decode(bytes)) === text).toBe(true);
    }
  }
});

test('Windows-1252 is recognised however late it shows', async () => {
  const text = await decode(Buffer.from(`${' '.repeat(300_000)}\x80\x93H\xF6he\x94 \xE9`, 'latin1'));
  expect(text.trim()).toBe('€“Höhe” é');
});
