import { GeoTIFF, type ImageFileDirectory } from 'geotiff';
import type { InputFile } from '../io/input-file.ts';

/** One image's tags, by their names in the TIFF specification. A tag that is absent is empty. */
export interface Tags {
  numbers(name: string): number[];
  text(name: string): string;
}

const MAX_IMAGES = 64;
const MAX_TAG_BYTES = 1 << 26;
const [OVERVIEW, MASK] = [1, 4];

export interface Tiff {
  isLittleEndian: boolean;
  image: Tags;
  /** The internal mask of the full-size image, if any. */
  mask?: Tags;
  /** How many further full-size images there are. */
  pages: number;
}

export async function readDirectories(file: InputFile): Promise<Tiff> {
  const images: Tags[] = [];
  let isLittleEndian;
  try {
    const tiff = await GeoTIFF.fromSource(sourceOf(file));
    isLittleEndian = tiff.littleEndian;
    // Arrays that geotiff loads later are read as little-endian whatever the file is.
    tiff.parser.eager = true;
    for (let at = tiff.firstIFDOffset; at !== 0 && images.length < MAX_IMAGES;) {
      const directory = await tiff.parser.parseFileDirectoryAt(at);
      images.push(tagsOf(directory));
      at = directory.nextIFDByteOffset;
    }
  } catch {
    images.length = 0;
  }
  if (isLittleEndian === undefined || images.length === 0) {
    throw file.error(
      'it is not a TIFF file, or its directory is truncated or damaged. Download or export it again.',
    );
  }
  const [image, ...others] = images;
  const ofKind = (kind: number): Tags[] =>
    others.filter((tags) => ((tags.numbers('NewSubfileType')[0] ?? 0) & (OVERVIEW | MASK)) === kind);
  return { isLittleEndian, image, mask: ofKind(MASK)[0], pages: ofKind(0).length };
}

/** geotiff's own file source pads a short read with zeros, and allocates whatever a tag claims. */
function sourceOf(file: InputFile): Parameters<typeof GeoTIFF.fromSource>[0] {
  const fetchSlice = async ({
    offset,
    length,
  }: {
    offset: number;
    length: number;
  }): Promise<ArrayBufferLike> => {
    if (length > MAX_TAG_BYTES) throw new RangeError('The tag is too long.');
    return (await file.read(offset, length)).buffer;
  };
  const source = {
    fetch: (slices: { offset: number; length: number }[]) => Promise.all(slices.map(fetchSlice)),
  };
  return source as unknown as Parameters<typeof GeoTIFF.fromSource>[0];
}

function tagsOf(directory: ImageFileDirectory): Tags {
  const valueOf = (name: string): unknown => directory.getValue(name as 'ImageWidth');
  return {
    numbers(name) {
      const value = valueOf(name);
      if (typeof value === 'number') return [value];
      return typeof value === 'object' && value ? Array.from(value as ArrayLike<number>, Number) : [];
    },
    text(name) {
      const value = valueOf(name);
      return typeof value === 'string' ? value.replace(/\0+$/, '') : '';
    },
  };
}
