const CLEAR = 256;
const END = 257;
const TABLE_SIZE = 4096;

/**
 * TIFF 6.0, section 13, stopping at `size` bytes. geotiff's own decoder builds arrays of numbers without a bound,
 * which damaged input can grow until memory ends. Every table entry is a stretch of the output so far.
 */
export function decodeLzw(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  const starts = new Uint32Array(TABLE_SIZE);
  const lengths = new Uint32Array(TABLE_SIZE);
  let [written, entries, width, bit] = [0, END + 1, 9, 0];
  while (written < size && bit + width <= 8 * input.length) {
    const byte = Math.floor(bit / 8);
    const window = (input[byte] << 16) | (input[byte + 1] << 8) | input[byte + 2];
    const code = (window >> (24 - (bit % 8) - width)) & ((1 << width) - 1);
    bit += width;
    if (code === END || code >= entries) break;
    if (code === CLEAR) {
      [entries, width] = [END + 1, 9];
      continue;
    }
    const length = code < CLEAR ? 1 : lengths[code];
    if (code < CLEAR) output[written] = code;
    else for (let i = 0, from = starts[code]; i < length; i++) output[written + i] = output[from + i];
    // The next entry is this string and the byte that will follow it.
    if (entries < TABLE_SIZE) {
      starts[entries] = written;
      lengths[entries++] = length + 1;
      if (entries === 1 << width && width < 12) width++;
    }
    written += length;
  }
  return output.subarray(0, written);
}
