import { inflateSync } from 'node:zlib';
import type { Tags } from './directory.ts';
import { decodeLzw } from './lzw.ts';

export interface Decompressed {
  bytes: Uint8Array;
  /** LERC alone: 0 for each pixel that has no value. */
  valid?: Uint8Array | null;
}

/** `size` is that of a whole block. Damaged input may throw anything, or give fewer bytes. */
export type Decompressor = (
  input: Uint8Array,
  size: number,
  tags: Tags,
) => Decompressed | Promise<Decompressed>;

/** For the headers of a LERC blob, and for writers that pad a block. */
const SLACK = 4096;

const inflate = (input: Uint8Array, size: number): Decompressed => ({
  bytes: inflateSync(input, { maxOutputLength: 2 * size + SLACK }),
});

/** By the Compression tag. */
export const DECOMPRESSORS: Record<number, Decompressor | undefined> = {
  1: (bytes) => ({ bytes }),
  5: (input, size) => ({ bytes: decodeLzw(input, size) }),
  8: inflate,
  32946: inflate,
  32773: packBits,
  50000: zstd,
  34887: lerc,
};

export const OTHER_COMPRESSIONS: Record<number, string | undefined> = {
  6: 'JPEG',
  7: 'JPEG',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50001: 'WebP',
  50002: 'JPEG XL',
  52546: 'JPEG XL',
};

/** geotiff calls this decoder without a size, and it then runs out of memory on a damaged block. */
async function zstd(input: Uint8Array, size: number): Promise<Decompressed> {
  const decoder = new (await import('zstddec')).ZSTDDecoder();
  await decoder.init();
  return { bytes: decoder.decode(input, size + SLACK) };
}

/** TIFF 6.0, section 9: a count, then that many bytes or one byte to repeat. */
function packBits(input: Uint8Array, size: number): Decompressed {
  const bytes = new Uint8Array(size + 128);
  let written = 0;
  for (let at = 0; at < input.length && written < size;) {
    const count = input[at++];
    if (count < 128) {
      const literal = input.subarray(at, (at += count + 1));
      bytes.set(literal, written);
      written += literal.length;
    } else if (count > 128) {
      bytes.fill(input[at++], written, (written += 257 - count));
    }
  }
  return { bytes: bytes.subarray(0, written) };
}

/** geotiff's LERC decoder drops the mask, so cells with no value would come out as height 0. */
async function lerc(input: Uint8Array, size: number, tags: Tags): Promise<Decompressed> {
  const { default: Lerc } = await import('lerc');
  const wrapping = tags.numbers('LercParameters')[1];
  const { bytes } =
    wrapping === 1 ? inflate(input, size) : wrapping === 2 ? await zstd(input, 2 * size) : { bytes: input };
  const blob = Buffer.from(new Uint8Array(bytes).buffer);
  // The decoder allocates what the blob's header claims: rows, then columns, after a checksum from version 3 on.
  const rowsAt = blob.readInt32LE(6) >= 3 ? 14 : 10;
  if (
    blob.toString('latin1', 0, 5) !== 'Lerc2' ||
    blob.readUInt32LE(rowsAt) * blob.readUInt32LE(rowsAt + 4) > size
  ) {
    throw new RangeError('The LERC header does not fit the block.');
  }
  const { pixels, mask } = Lerc.decode(blob.buffer, { returnPixelInterleavedDims: true });
  return { bytes: new Uint8Array(pixels[0].buffer, pixels[0].byteOffset, pixels[0].byteLength), valid: mask };
}
