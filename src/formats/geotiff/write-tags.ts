/** The head of a little-endian TIFF with one directory. geotiff's own writer holds the whole image. */

const TYPES = {
  ascii: { code: 2, bytes: 1 },
  short: { code: 3, bytes: 2 },
  long: { code: 4, bytes: 4 },
  double: { code: 12, bytes: 8 },
};
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;

export type Tag = [id: number, type: keyof typeof TYPES, values: number[]];

export function asciiTag(id: number, text: string): Tag {
  return [id, 'ascii', [...Buffer.from(`${text}\0`, 'latin1')]];
}

/** Its length depends on how many values the tags have, and not on what they are. */
export function encodeHead(tags: Tag[]): Buffer {
  const directory = Buffer.alloc(HEADER_BYTES + 2 + ENTRY_BYTES * tags.length + 4);
  directory.write('II*\0', 'latin1');
  directory.writeUInt32LE(HEADER_BYTES, 4);
  directory.writeUInt16LE(tags.length, HEADER_BYTES);
  const parts: Buffer[] = [directory];
  let end = directory.length;
  for (const [index, [id, type, values]] of tags.toSorted((a, b) => a[0] - b[0]).entries()) {
    const at = HEADER_BYTES + 2 + ENTRY_BYTES * index;
    const data = encodeValues(type, values);
    directory.writeUInt16LE(id, at);
    directory.writeUInt16LE(TYPES[type].code, at + 2);
    directory.writeUInt32LE(values.length, at + 4);
    if (data.length <= 4) {
      data.copy(directory, at + 8);
    } else {
      directory.writeUInt32LE(end, at + 8);
      parts.push(data);
      end += data.length;
    }
  }
  return Buffer.concat(parts);
}

/** Padded to an even length, since every offset must be even. */
function encodeValues(type: Tag[1], values: number[]): Buffer {
  const { bytes } = TYPES[type];
  const data = Buffer.alloc(2 * Math.ceil((bytes * values.length) / 2));
  values.forEach((value, i) =>
    type === 'double' ? data.writeDoubleLE(value, bytes * i) : data.writeUIntLE(value, bytes * i, bytes),
  );
  return data;
}
