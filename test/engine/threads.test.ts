import { expect, test, vi } from 'vitest';
import { makePoints } from '../../bench/families.ts';
import { distinctPositions } from '../../src/core/geometry/positions.ts';
import { METHODS } from '../../src/core/methods.ts';
import { InputError, triangulate } from '../../src/index.ts';
import { prove } from '../support/site.ts';

const bytesOf = ({ triangles }: { triangles: Uint32Array }) => Buffer.from(triangles.buffer);

test.for(METHODS)(
  '%s is the same to the byte on one thread and on several, and is proved',
  async (method) => {
    for (const family of ['lake', 'rotated grid'] as const) {
      const { xy } = distinctPositions(makePoints(family, 130_000));
      const alone = await triangulate(xy, { method, threads: 1 });
      for (const threads of [2, 4])
        expect(bytesOf(await triangulate(xy, { method, threads })).equals(bytesOf(alone))).toBe(true);
      expect(prove({ xy, ...alone }, method)).toEqual({ faults: [], faultCount: 0, unchecked: [] });
    }
  },
);

test('helper threads do take jobs', async () => {
  const xy = makePoints('uniform', 130_000);
  // This thread counts each job that it leaves to a helper as a report owed, and reads the count of them.
  const load = vi.spyOn(Atomics, 'load');
  const reported = () => load.mock.results.some(({ value }) => value > 0);
  for (let attempt = 0; attempt < 50 && !reported(); attempt++)
    await triangulate(xy, { method: 'minmax', threads: 3 });
  expect(reported()).toBe(true);
  load.mockRestore();
});

test('a face too large for memory is refused in plain words, whichever thread meets it', async () => {
  const refusal = triangulate(makePoints('circle', 110_000), { method: 'minmax', threads: 2 });
  await expect(refusal).rejects.toThrow(InputError);
  await expect(refusal).rejects.toThrow(/face of \d+ corners/);
});

test('a count of threads must be a count', async () => {
  await expect(triangulate(makePoints('uniform', 9), { threads: 0 })).rejects.toThrow(/at least 1/);
});
