import { expect, test } from 'vitest';
import { decimalsFor, inWindowWords, roundStep } from '../../src/renderer/format.ts';
import { cellsOf } from '../../src/renderer/panels/quality-rows.ts';

const row = (better, values, unit = 'length') =>
  cellsOf(
    { of: (report) => report.quality.minAngle, unit, better },
    values.map((minAngle) => ({ quality: { minAngle } })),
  );

test('marks the best of a row, ties included', () => {
  expect(row('lower', [5, 4, 4]).map((cell) => cell.best)).toEqual([false, true, true]);
  expect(row('higher', [5, 4, 4]).map((cell) => cell.best)).toEqual([true, false, false]);
});

test('marks nothing where the figures read the same', () => {
  expect(row('lower', [5.0001, 5.0002]).some((cell) => cell.best)).toBe(false);
  expect(row('lower', [5])[0].best).toBe(false);
});

test('never shows a thin triangle’s angle as zero', () => {
  expect(row('higher', [2.5e-7], 'degrees')[0].text).toBe('2.5e-7°');
  expect(row('higher', [0.003, 12], 'degrees')[0].text).toBe('3.0e-3°');
});

test('messages name the window’s controls, and leave other dashes alone', () => {
  expect(inWindowWords('a--crs.csv: use --crs (--z-unit) or --bounds.')).toBe(
    'a--crs.csv: use “System” (“Height unit”) or --bounds.',
  );
});

test('scale bars have round lengths', () => {
  expect([0.034, 1, 4.9, 5, 1999].map(roundStep)).toEqual([0.02, 1, 2, 5, 1000]);
  expect([0.02, 0.1, 1, 500].map(decimalsFor)).toEqual([2, 1, 0, 0]);
});
