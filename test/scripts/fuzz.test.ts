import { expect, test } from 'vitest';
import { fuzz } from '../../scripts/fuzz/supervise.ts';
import { TARGETS } from '../../scripts/fuzz/targets.ts';

const CASES = 300;

test.for(Object.keys(TARGETS))('mutated %s is read or refused, and nothing worse', async (name) => {
  const { accepted, faults } = await fuzz(name, CASES);
  expect(faults).toEqual([]);
  // Mutations that broke every file would test nothing but the first check.
  expect(accepted).toBeGreaterThan(CASES / 20);
});
