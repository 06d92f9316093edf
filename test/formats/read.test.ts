import { expect, test } from 'vitest';
import { formatOf, readDataset } from '../../src/formats/read.ts';
import { lasFile } from '../support/las.ts';
import { listener, scratchFiles } from '../support/reading.ts';

const scratch = scratchFiles();

test.for([
  ['las', lasFile([{ x: 1, y: 2, z: 3 }])],
  ['geotiff', 'II*\0'],
  ['landxml', Buffer.from('\uFEFF<?xml version="1.0"?>', 'utf16le')],
  ['dxf', '999\r\nnote\r\n  0\r\nSECTION\r\n'],
  ['obj', '# made by hand\nv 1 2 3\n'],
  ['text', '1,2,3\n'],
] as const)('%s is known by its content, under any name', async ([format, contents]) => {
  expect(await formatOf(scratch('местность 1.dat', contents))).toBe(format);
});

test.for([
  ['absent.csv', undefined, /absent.csv: there is no such file/],
  ['', undefined, /is a folder/],
  ['empty.csv', '', /empty.csv is empty/],
  ['book.xlsx', 'PK\x03\x04', /book.xlsx: .*save the sheet as CSV/],
  ['grid.asc', 'ncols 3\nnrows 1\n1 2 3\n', /ASCII grid/],
  ['noise.bin', Uint8Array.from({ length: 999 }, (_, i) => i * 37), /format is not known/],
] as const)('"%s" is refused with its cause', async ([name, contents, message]) => {
  await expect(readDataset(scratch(name, contents), {}, listener())).rejects.toThrow(message);
});
