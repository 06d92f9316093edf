import { expect, test } from 'vitest';
import { decimalsFor, inWindowWords, roundStep, typedNumber, unitFor } from '../../src/renderer/format.ts';
import { cellsOf } from '../../src/renderer/panels/quality-rows.ts';
import { chosenLayers, layerSettings } from '../../src/renderer/state/layers.ts';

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
  expect(row('lower', [179.9999], 'degrees')[0].text).toBe('>179.99°');
});

test('a figure of eight digits gets a larger unit', () => {
  expect(unitFor(9_999_999, 'm', '²')).toEqual({ symbol: 'm²', size: 1 });
  expect(unitFor(6e7, 'm', '')).toEqual({ symbol: 'km', size: 1000 });
  expect(unitFor(6e7, 'm', '²')).toEqual({ symbol: 'km²', size: 1_000_000 });
  expect(unitFor(6e7, 'ft', '³')).toEqual({ symbol: '10⁶ ft³', size: 1_000_000 });
});

test('a typed number may have a decimal comma or grouped digits, but is never guessed at', () => {
  const read = ['0,125', '12,5', '1,250.5', '5,200,015', '5 200 015,5', '-3', '1e-3'].map((text) =>
    typedNumber(text),
  );
  expect(read).toEqual([0.125, 12.5, 1250.5, 5_200_015, 5_200_015.5, -3, 0.001]);
  for (const text of ['1,250', '1.250,5', '0x10', 'near', '']) expect(typedNumber(text), text).toBeNaN();
  expect(typedNumber('1,250', true)).toBe(1250);
});

test('messages name the window’s controls, and leave other dashes alone', () => {
  expect(inWindowWords('a--crs.csv: use --crs (--z-unit) or --threads.')).toBe(
    'a--crs.csv: use “System” (“Height unit”) or --threads.',
  );
});

test('a choice of layers for the breaklines leaves the boundary its own', () => {
  const present = { layers: ['Kerb', 'Text'], boundaryLayers: ['Site'], holeLayers: [] };
  const settings = layerSettings({ ...present, layers: ['Kerb'] }, present);
  expect(settings).toEqual({ layers: ['Kerb'], boundaryLayers: ['Site'] });
  expect(layerSettings(present, present)).toEqual({});
  expect(chosenLayers({ layers: ['KERB'] }, present)).toEqual({
    layers: ['Kerb'],
    boundaryLayers: [],
    holeLayers: [],
  });
});

test('scale bars have round lengths', () => {
  expect([0.034, 1, 4.9, 5, 1999].map(roundStep)).toEqual([0.02, 1, 2, 5, 1000]);
  expect([0.02, 0.1, 1, 500].map(decimalsFor)).toEqual([2, 1, 0, 0]);
});
