import { expect, test } from 'vitest';
import { seeded } from '../../../bench/families.ts';
import { decimal, putDecimal } from '../../../src/formats/io/decimal.ts';

const bytes = Buffer.alloc(64);
const put = (value: number) => bytes.toString('latin1', 0, putDecimal(bytes, 0, value));

test('digits are those of the language, on either side of the fast path', () => {
  const random = seeded(1);
  const values = [0, 1, -1, 0.1 + 0.2, 999999.999999999, 1e6, 999999999.999999, 1e9, 2 ** 31, 0.000001];
  for (let i = 0; i < 200_000; i++) {
    const value = (random() - 0.5) * 10 ** Math.floor(12 * random());
    values.push(value, Number(value.toFixed(i % 12)), Math.round(value * 1000) * 0.001);
  }
  expect(values.filter((value) => Math.abs(value) >= 1e-6 && put(value) !== String(value))).toEqual([]);
});

test('there is no exponent unless the number is absurd', () => {
  expect([1e-7, -1.25e-9, 1.5e-12, 1.5e21, -0].map(put)).toEqual([
    '0.0000001',
    '-0.00000000125',
    '0.0000000000015',
    '1500000000000000000000',
    '0',
  ]);
  for (const value of [5e-324, -1.2345678901234567e-30, Number.MAX_VALUE]) {
    expect(put(value)).toBe(decimal(value));
    expect(Number(put(value))).toBe(value);
  }
});
