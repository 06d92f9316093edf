import { expect, test } from 'vitest';
import { decode, encode } from '../../src/engine/wire.ts';

test('typed arrays cross the wire bit for bit, whatever their alignment', async () => {
  const value = {
    name: '測量',
    none: null,
    odd: Uint16Array.of(1, 2, 65_535),
    nested: [{ xy: Float64Array.of(9, 5_403_100.001, -0, NaN).subarray(1) }, new Float32Array(0)],
  };
  expect(decode(await new Blob(encode(value)).arrayBuffer())).toEqual(value);
});
