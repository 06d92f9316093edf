import { expect, test } from 'vitest';
import { readText } from '../../../src/formats/text/read.ts';
import { listener, scratchFiles } from '../../support/reading.ts';

const scratch = scratchFiles();

/** Point n is at height n, so a line reads as its point numbers. */
async function string(
  descriptions: string[],
  codes: string[],
  options = {},
  numbers = descriptions.map((_, i) => i + 1),
) {
  const text = descriptions
    .map((description, i) => `${numbers[i]},0,${numbers[i]},${numbers[i]},${description}`)
    .join('\n');
  const feedback = listener();
  const { lines, details } = await readText(
    scratch('coded.csv', text),
    { columns: 'PNEZD', codes, ...options },
    feedback,
  );
  return {
    lines: lines?.breaklines.map(({ label, z }) => `${label} ${z.join('')}`),
    details,
    said: feedback.warnings.join(),
  };
}

test.for([
  ['EP1|EP2|ep1|EP2|EPX|GS', 'EP', 'EP1 13|EP2 24'],
  ['EP1|EP2|EP1|EP2', 'ep2', 'EP2 24'],
  ['EP B|EP|EP E|EP|EP|EP BEG|EP', 'EP', 'EP 123|EP 45|EP 67'],
  ['B EP|EP.END|EP +7|EP -7', 'EP', 'EP 12|EP 34'],
  ['BLD|BLD|BLD CLS|BLD|BLD', 'BLD', 'BLD 1231|BLD 45'],
  ['EP SW|EP E SW|EP/SW|EP+SW', 'EP,SW', 'EP 12|EP 34|SW 1234'],
  ['EC B|EP EC|EC E', 'EC', 'EC 123'],
  ['TOP|TOE|TOP|TOE', 'TO*', 'TOP 13|TOE 24'],
  ['30-1|30-2|30-9|30-1|30-9', '30', '30 123|30 45'],
  ['30-1|30-2|30-1|30-2', '30', '30-1 13|30-2 24'],
])('%s with --codes %s', async ([descriptions, codes, lines]) => {
  expect(await string(descriptions.split('|'), codes.split(','))).toMatchObject({
    lines: lines.split('|'),
    said: '',
  });
});

test('points are strung by number, and a crop cuts a line', async () => {
  const shuffled = await string(['EP', 'EP', 'EP'], ['EP'], {}, [3, 1, 2]);
  expect(shuffled).toMatchObject({ lines: ['EP 123'], said: expect.stringContaining('strung by number') });
  const cropped = await string(
    Array(5).fill('EP'),
    ['EP'],
    { columns: '-NEZD', bounds: [0, 0, 5, 0] },
    [1, 2, 9, 3, 4],
  );
  expect(cropped.lines).toEqual(['EP 12', 'EP 34']);
});

test('codes are counted, and those that give no line are reported', async () => {
  const { details, said } = await string(['EP1 B', 'EP2 SW', 'TREE 12', 'EP1'], ['EP', 'KERB']);
  expect(details.codes).toEqual({ EP: 3, SW: 1, TREE: 1 });
  expect(said).toMatch(/field code KERB.*EP2 at point 2/);
});
