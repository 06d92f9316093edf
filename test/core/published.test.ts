import { expect, test } from 'vitest';
import { makePoints } from '../../bench/families.ts';
import { chooseAlgorithm } from '../../src/core/algorithms.ts';
import type { Counts } from '../../src/core/counts.ts';
import { InputError } from '../../src/core/errors.ts';
import { distinctPositions } from '../../src/core/geometry/positions.ts';
import { curveSet } from '../support/curves.ts';

test.for(['half-disk', 'enumerate', 'wedges'])(
  '%s refuses a large circle, and names a better algorithm',
  (name) => {
    const { xy } = distinctPositions(makePoints('circle', 30_000));
    expect(() => chooseAlgorithm('greedy', name).start(xy)).toThrow(
      expect.objectContaining({
        constructor: InputError,
        message: expect.stringContaining('--algorithm phases'),
      }),
    );
  },
);

test('flip refuses points that take quadratically many flips', () => {
  // Each point of the steep line is first joined to the whole of a long one.
  const count = 100_000;
  const points = Array.from({ length: count }, (_, i) => (i % 2 ? [0, i] : [count + i / count, i]));
  const { xy } = distinctPositions(Float64Array.from(points.flat()));
  expect(() => chooseAlgorithm('delaunay', 'flip').start(xy)).toThrow(/--algorithm incremental/);
});

test('sweep refuses two dense curves that face each other', () => {
  const { xy } = distinctPositions(curveSet('facing parabolas', 1, 100_000));
  expect(() => chooseAlgorithm('delaunay', 'sweep').start(xy)).toThrow(/--algorithm incremental/);
});

test('wedges finds about the 180n candidate pairs that its paper expects', () => {
  const counts: Counts = {};
  chooseAlgorithm('greedy', 'wedges').start(distinctPositions(makePoints('uniform', 5000)).xy, counts);
  expect(counts['candidate pairs'] / 5000).toBeGreaterThan(140);
  expect(counts['candidate pairs'] / 5000).toBeLessThan(200);
});
