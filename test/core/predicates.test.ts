import { expect, test } from 'vitest';
import { makePoints, seeded } from '../../bench/families.ts';
import { hilbertOrder } from '../../src/core/geometry/hilbert.ts';
import { compareLengths, inCircle, orient } from '../../src/core/geometry/predicates.ts';
import { integer, KINDS, smallSet } from '../support/awkward.ts';
import { Exact } from '../support/exact.ts';
import { lattice } from '../support/site.ts';

test.for(KINDS)('the predicates agree with big integers: %s', (kind) => {
  const wrong = [];
  for (let seed = 1; seed <= 10; seed++) {
    const xy = smallSet(kind, seed);
    const exact = new Exact(xy);
    const random = seeded(seed);
    for (let trial = 0; trial < 1000; trial++) {
      const [a, b, c, d] = [0, 0, 0, 0].map(() => integer(random, exact.points.length));
      const found = [orient(xy, a, b, c), inCircle(xy, a, b, c, d), compareLengths(xy, a, b, c, d)];
      const right = [
        exact.orient(a, b, c),
        exact.inCircle(a, b, c, d),
        Number(exact.length(a, b) - exact.length(c, d)),
      ];
      if (found.some((value, i) => Math.sign(value) !== Math.sign(right[i])))
        wrong.push({ seed, a, b, c, d });
    }
  }
  expect(wrong).toEqual([]);
});

test('the Hilbert order steps from each cell to a neighbour', () => {
  const xy = lattice(64);
  const order = hilbertOrder(xy);
  const steps = Array.from(order.subarray(1), (to, i) =>
    Math.hypot(xy[2 * to] - xy[2 * order[i]], xy[2 * to + 1] - xy[2 * order[i] + 1]),
  );
  expect(new Set(steps)).toEqual(new Set([1]));
});

test('a far outlier does not spoil the order of the rest', () => {
  const xy = Float64Array.from([...makePoints('uniform', 10_000), 1e12, 1e12]);
  const order = hilbertOrder(xy).filter((point) => point < 10_000);
  const path = order.reduce(
    (sum, to, i) =>
      sum + (i && Math.hypot(xy[2 * to] - xy[2 * order[i - 1]], xy[2 * to + 1] - xy[2 * order[i - 1] + 1])),
    0,
  );
  expect(new Set(order).size).toBe(10_000);
  expect(path).toBeLessThan(12_000);
});
