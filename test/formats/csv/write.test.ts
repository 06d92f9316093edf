import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeCsv } from '../../../src/formats/csv/write.ts';
import { scratch } from '../exchange/support.ts';

test('numbers stay numbers, and text is never a formula', async () => {
  const path = scratch('csv');
  const rows = [
    [-1.5, '=1+1'],
    [1e-7, ' @SUM(A1)'],
    [NaN, '6" pipe, old'],
    [null, 'a;-2+3'],
    [true, 'top-of-bank'],
  ];
  await writeCsv(['height', '+code'], rows, path);
  expect(readFileSync(path, 'utf8').split('\r\n')).toEqual([
    "height,'+code",
    "-1.5,'=1+1",
    "0.0000001,' @SUM(A1)",
    ',"6"" pipe, old"',
    `,"a;'-2+3"`,
    'true,top-of-bank',
    '',
  ]);
});
