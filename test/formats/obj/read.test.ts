import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readObj } from '../../../src/formats/obj/read.ts';
import { readWith, refusal, saved, site, written } from '../exchange/support.ts';

const SQUARE = 'v 0 0 1\nv 4 0 2\nv 4 4 3\nv 0 4 4\n';
const read = (text: string | Uint8Array, options = {}) => readWith(readObj, saved('obj', text), options);

test('reads every form of face as wound, and keeps unused vertices', async () => {
  const text = `mtllib a.mtl\n${SQUARE}vn 0 0 1\nf 1/1/1 3//1 \\\n 2/5 # note\nf\t-4 -2 -1\nv 9 9 9 0.5 0.5 0.5\nl 1 2`;
  for (const content of [
    text,
    text.replaceAll('\n', '\r'),
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ]) {
    const dataset = await read(content);
    expect([...dataset.triangles]).toEqual([0, 2, 1, 0, 2, 3]);
    expect(dataset).toMatchObject({
      read: 5,
      max: [9, 9, 9],
      warnings: expect.stringMatching(/skipped.*1 "l"/),
    });
  }
});

test('a concave face is cut inside itself', async () => {
  const dataset = await read('v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 4 0\nf 1 2 3 4');
  expect([...dataset.triangles]).toEqual([1, 2, 3, 0, 1, 3]);
  expect(dataset.warnings).toMatch(/cut 1 face/);
});

test('cropping drops the triangles that lose a corner', async () => {
  const dataset = await read(`v 9 9 9\n${SQUARE}f 2 3 4\nf 3 1 4`, { bounds: [0, 0, 5, 5] });
  expect(dataset).toMatchObject({ read: 5, filtered: { bounds: 1 }, triangles: Uint32Array.of(0, 1, 2) });
});

test("another program's comments move nothing, and its Y-up is noticed", async () => {
  const dataset = await read('# origin: 5 5 5\nv 0 0 0\nv 4 0 0\nv 0 1 -4\nf 1 2 3');
  expect(dataset).toMatchObject({
    min: [0, 0, -4],
    warnings: expect.stringMatching(/was not applied.*\n.*Y up/),
  });
});

test('our header survives an editor', async () => {
  const dataset = await read(`#  Written\u00A0by Tinsmith, then tidied\n# origin:\t5 6 7 \n${SQUARE}`);
  expect(dataset).toMatchObject({ min: [5, 6, 8], warnings: '' });
});

test('a file of ours that was cut at a line end says so', async () => {
  const text = readFileSync((await written(site(), 'obj')).path, 'utf8');
  expect((await read(text.slice(0, text.lastIndexOf('f ')))).warnings).toMatch(
    /written with 98 triangles and now has 97/,
  );
});

test.for(
  [
    [`${SQUARE}f 1 2 5`, /line 5: a face names vertex 5/],
    [`${SQUARE}f 1 2 0`, /line 5: "0"/],
    [`${SQUARE}f 1 2`, /2 corners/],
    ['v 1,5 2,5 3', /line 1.*three numbers/],
    ['v 0x10 2 3', /three numbers/],
    ['v 1e999 2 3', /three numbers/],
    ['# nothing', /no points/],
    [`# Written by Tinsmith\n# origin: 1 2\n${SQUARE}`, /origin/],
    ['v'.repeat(3e6), /over a million characters/],
    ['v 1 \\\n'.repeat(1e6), /over a million characters/],
  ].map(([text, message]) => ({ text, message })),
)('refuses with $message', async ({ text, message }) => {
  await expect(read(text)).rejects.toMatchObject(refusal(message));
});
