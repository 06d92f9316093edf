import { isUtf8 } from 'node:buffer';
import type { Feedback } from '../../core/feedback.ts';
import { decodeWindows1252 } from '../io/decode.ts';
import type { InputFile } from '../io/input-file.ts';

export const BINARY_SENTINEL = 'AutoCAD Binary DXF\r\n\x1A\0';

const CHUNK_BYTES = 1 << 20;
const FIXED_BYTES = { double: 8, int64: 8, int32: 4, int16: 2, boolean: 1 };

type ValueType = keyof typeof FIXED_BYTES | 'text' | 'bytes';

/** "Group Code Value Types" in the DXF reference: the last code of each run, and its type. */
// oxfmt-ignore
const RUNS: [number, ValueType][] = [
  [9, 'text'], [59, 'double'], [89, 'int16'], [99, 'int32'], [109, 'text'], [159, 'double'], [169, 'int64'],
  [209, 'int16'], [269, 'double'], [289, 'int16'], [299, 'boolean'], [309, 'text'], [319, 'bytes'],
  [369, 'text'], [389, 'int16'], [399, 'text'], [409, 'int16'], [419, 'text'], [429, 'int32'], [439, 'text'],
  [459, 'int32'], [469, 'double'], [1003, 'text'], [1004, 'bytes'], [1009, 'text'], [1059, 'double'],
  [1070, 'int16'], [1071, 'int32'],
];
const TYPES = Array.from({ length: 1072 }, (_, code) => RUNS.find(([last]) => code <= last)?.[1]);

export async function eachBinaryGroup(
  file: InputFile,
  legacyEncoding: string,
  feedback: Feedback,
  take: (code: number, value: string | number, offset: number) => boolean,
): Promise<void> {
  // Up to Release 12 a code is one byte, or 255 and then two. The first code is 0, for "SECTION".
  const isNarrow = (await file.read(BINARY_SENTINEL.length + 1, 1))[0] !== 0;
  for (let offset = BINARY_SENTINEL.length; offset < file.size;) {
    feedback.progress(`Reading ${file.name}`, offset / file.size);
    const bytes = await file.read(offset, CHUNK_BYTES);
    let at = 0;
    while (at + 3 <= bytes.length) {
      const start = at + (!isNarrow ? 2 : bytes[at] === 255 ? 3 : 1);
      const code = start === at + 1 ? bytes[at] : bytes.readUInt16LE(start - 2);
      const type = TYPES[code];
      if (!type) throw file.error(`it is damaged at byte ${offset + at}. Save the drawing as DXF again.`);
      const end = endOf(bytes, start, type);
      if (end > bytes.length) break;
      if (!take(code, valueOf(bytes, start, end, type, legacyEncoding), offset + at)) return;
      at = end;
    }
    // Not one whole group: the file is cut short, which the caller finds by the missing end of a section.
    if (at === 0) return;
    offset += at;
  }
}

function endOf(bytes: Buffer, start: number, type: ValueType): number {
  if (type === 'text') return bytes.indexOf(0, start) + 1 || Infinity;
  return start + (type === 'bytes' ? 1 + (bytes[start] ?? 0) : FIXED_BYTES[type]);
}

/** Nothing that we read is a 64-bit integer or a run of bytes. */
function valueOf(
  bytes: Buffer,
  start: number,
  end: number,
  type: ValueType,
  encoding: string,
): string | number {
  if (type === 'double') return bytes.readDoubleLE(start);
  if (type === 'text') return decode(bytes.subarray(start, end - 1), encoding);
  return type === 'int64' || type === 'bytes' ? '' : bytes.readIntLE(start, end - start);
}

function decode(bytes: Buffer, encoding: string): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return encoding === 'windows-1252' ? decodeWindows1252(bytes) : new TextDecoder(encoding).decode(bytes);
}
