// From a block's decompressed bytes to numbers. geotiff undoes predictor 2 before it swaps big-endian bytes,
// which gives wrong heights with no error, and cannot undo it for 64 bits. Hosts are little-endian.

export interface SampleLayout {
  /** Pixels in a row of a block. */
  blockWidth: number;
  /** Samples in a pixel of a block: 1 if the bands are stored apart. */
  stride: number;
  bits: number;
  /** 1 unsigned, 2 signed, 3 floating point. */
  format: number;
  /** 1 none, 2 differences of samples, 3 differences of bytes. */
  predictor: number;
  isLittleEndian: boolean;
}

type Reader = (buffer: ArrayBuffer) => ArrayLike<number>;

/** By format and bits. */
const READERS: Record<string, Reader> = {
  '1 8': (buffer) => new Uint8Array(buffer),
  '1 16': (buffer) => new Uint16Array(buffer),
  '1 32': (buffer) => new Uint32Array(buffer),
  '1 64': (buffer) => Float64Array.from(new BigUint64Array(buffer), Number),
  '2 8': (buffer) => new Int8Array(buffer),
  '2 16': (buffer) => new Int16Array(buffer),
  '2 32': (buffer) => new Int32Array(buffer),
  '2 64': (buffer) => Float64Array.from(new BigInt64Array(buffer), Number),
  '3 16': (buffer) => Float32Array.from(new Uint16Array(buffer), halfFloat),
  '3 32': (buffer) => new Float32Array(buffer),
  '3 64': (buffer) => new Float64Array(buffer),
};

export function isReadable({ format, bits, predictor }: SampleLayout): boolean {
  if (`${format} ${bits}` in READERS) return [1, 2, 3].includes(predictor);
  return format === 1 && Number.isInteger(bits) && bits > 0 && bits < 32 && bits !== 24 && predictor === 1;
}

/** Rows begin on a byte. */
export function rowBytes({ blockWidth, stride, bits }: SampleLayout): number {
  return Math.ceil((blockWidth * stride * bits) / 8);
}

/** Every sample of these whole rows, in order. */
export function decodeSamples(rows: Uint8Array, layout: SampleLayout): ArrayLike<number> {
  const read = READERS[`${layout.format} ${layout.bits}`];
  if (!read) return unpackBits(rows, layout);
  const bytes = new Uint8Array(rows);
  if (layout.predictor === 3) {
    accumulate(bytes, rowBytes(layout), layout.stride);
    return read(joinBytePlanes(bytes, layout).buffer);
  }
  if (!layout.isLittleEndian && layout.bits > 8)
    Buffer.from(bytes.buffer)[`swap${layout.bits as 16 | 32 | 64}`]();
  if (layout.predictor === 2) {
    const Words = { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array, 64: BigUint64Array }[layout.bits];
    // Adding two elements is the same code for numbers and for big integers.
    accumulate(
      new (Words as Uint8ArrayConstructor)(bytes.buffer),
      layout.blockWidth * layout.stride,
      layout.stride,
    );
  }
  return read(bytes.buffer);
}

/** A number as a band of this type would store it, so that no-data compares exactly. */
export function asStored(value: number, { format, bits }: SampleLayout): number {
  if (format !== 3 || bits === 64 || !Number.isFinite(value)) return value;
  if (bits === 32) return Math.fround(value);
  const step = 2 ** (Math.max(-14, Math.floor(Math.log2(Math.abs(value)))) - 10);
  return Math.round(value / step) * step;
}

function accumulate(words: Uint8Array, rowLength: number, stride: number): void {
  for (let row = 0; row < words.length; row += rowLength) {
    for (let i = row + stride; i < row + rowLength; i++) words[i] += words[i - stride];
  }
}

/** Predictor 3 stores a row as all its most significant bytes, then all the next (TIFF Technical Note 3). */
function joinBytePlanes(
  planes: Uint8Array,
  { blockWidth, stride, bits }: SampleLayout,
): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(planes.length);
  const [count, size] = [blockWidth * stride, bits / 8];
  for (let row = 0; row < bytes.length; row += count * size) {
    for (let plane = 0; plane < size; plane++) {
      for (let i = 0; i < count; i++)
        bytes[row + i * size + size - 1 - plane] = planes[row + plane * count + i];
    }
  }
  return bytes;
}

function unpackBits(bytes: Uint8Array, layout: SampleLayout): ArrayLike<number> {
  const { bits } = layout;
  const [count, length] = [layout.blockWidth * layout.stride, rowBytes(layout)];
  const samples = new (bits < 8 ? Uint8Array : Uint32Array)((bytes.length / length) * count);
  for (let row = 0, sample = 0; row < bytes.length; row += length) {
    for (let bit = 0; bit < count * bits; sample++) {
      for (let i = 0; i < bits; i++, bit++) {
        samples[sample] = 2 * samples[sample] + ((bytes[row + (bit >>> 3)] >> (7 - (bit & 7))) & 1);
      }
    }
  }
  return samples;
}

function halfFloat(word: number): number {
  const [sign, exponent, fraction] = [word & 0x8000 ? -1 : 1, (word >> 10) & 31, (word & 1023) / 1024];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? 2 ** (exponent - 15) * (1 + fraction) : 2 ** -14 * fraction);
}
