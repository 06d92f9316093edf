import { inflateSync } from 'node:zlib';
import { getDecoder } from 'geotiff';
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

const [PACKBITS, ZSTD] = [32773, 50000];

const inflate = (input: Uint8Array, size: number): Decompressed => ({
  bytes: inflateSync(input, { maxOutputLength: 2 * size + 4096 }),
});

/** By the Compression tag. */
export const DECOMPRESSORS: Record<number, Decompressor | undefined> = {
  1: (bytes) => ({ bytes }),
  5: (input, size) => ({ bytes: decodeLzw(input, size) }),
  8: inflate,
  32946: inflate,
  [PACKBITS]: (input) => byGeotiff(PACKBITS, input),
  [ZSTD]: (input) => byGeotiff(ZSTD, input),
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

async function byGeotiff(compression: number, input: Uint8Array): Promise<Decompressed> {
  // With no predictor to undo, the decoder looks at no other parameter.
  const decoder = await getDecoder(compression, { predictor: 1 } as Parameters<typeof getDecoder>[1]);
  return { bytes: new Uint8Array(await decoder.decode(new Uint8Array(input).buffer)) };
}

/** geotiff's LERC decoder drops the mask, so cells with no value would come out as height 0. */
async function lerc(input: Uint8Array, size: number, tags: Tags): Promise<Decompressed> {
  const { default: Lerc } = await import('lerc');
  const wrapping = tags.numbers('LercParameters')[1];
  const { bytes } =
    wrapping === 1 ? inflate(input, size) : wrapping === 2 ? await byGeotiff(ZSTD, input) : { bytes: input };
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
