// The public header block and the variable-length records of LAS 1.0 to 1.4 (ASPRS LAS 1.4 R15, §2.4–2.7).
import type { Xyz } from '../dataset.ts';
import type { InputFile } from '../io/input-file.ts';
import { LIMITS } from '../limits.ts';

export interface LasHeader {
  version: string;
  pointFormat: number;
  isCompressed: boolean;
  recordLength: number;
  count: number;
  /** Where the point records begin, and where they must end. */
  pointsStart: number;
  pointsEnd: number;
  scale: Xyz;
  offset: Xyz;
  /** As claimed; often wrong. */
  min: Xyz;
  max: Xyz;
  prefersWkt: boolean;
  /** The records that we understand. */
  records: Partial<Record<RecordName, Buffer>>;
}

const RECORD_NAMES = {
  'LASF_Projection 2112': 'wkt',
  'LASF_Projection 34735': 'geoKeys',
  'LASF_Projection 34736': 'geoDoubles',
  'LASF_Projection 34737': 'geoText',
  'laszip encoded 22204': 'laszip',
  'copc 1': 'copc',
} as const;
type RecordName = (typeof RECORD_NAMES)[keyof typeof RECORD_NAMES];

/** By point format, without extra bytes. */
export const RECORD_LENGTHS = [20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67];
export const COPY_AGAIN = 'Download or export it again.';
const MAX_RECORDS = 4096;
const MAX_RECORD_BYTES = 1 << 20;

export async function readHeader(file: InputFile): Promise<LasHeader> {
  const bytes = await file.read(0, 375);
  if (bytes.toString('latin1', 0, 4) !== 'LASF') {
    throw file.error(`it is not a LAS or LAZ file, as it does not begin with "LASF". ${COPY_AGAIN}`);
  }
  const [major, minor] = [bytes[24], bytes[25]];
  if (bytes.length < (minor >= 4 ? 375 : 227))
    throw file.error(`it is truncated inside its header. ${COPY_AGAIN}`);
  if (major !== 1 || minor > 4)
    throw file.error(`LAS ${major}.${minor} is not supported. Convert it to LAS 1.4.`);

  const headerSize = bytes.readUInt16LE(94);
  const isExtended = minor === 4 && headerSize >= 375;
  const triple = (at: number, step = 8): Xyz =>
    [0, 1, 2].map((axis) => bytes.readDoubleLE(at + axis * step)) as Xyz;
  const extendedStart = isExtended && bytes.readUInt32LE(243) > 0 ? Number(bytes.readBigUInt64LE(235)) : 0;
  const pointsStart = bytes.readUInt32LE(96);
  const header: LasHeader = {
    version: `${major}.${minor}`,
    pointFormat: bytes[104] & 0x3f,
    isCompressed: bytes[104] >= 0x40,
    recordLength: bytes.readUInt16LE(105),
    count: (isExtended && Number(bytes.readBigUInt64LE(247))) || bytes.readUInt32LE(107),
    pointsStart,
    pointsEnd: extendedStart >= pointsStart ? Math.min(extendedStart, file.size) : file.size,
    scale: triple(131),
    offset: triple(155),
    max: triple(179, 16),
    min: triple(187, 16),
    prefersWkt: (bytes[6] & 0x10) !== 0,
    records: {},
  };
  checkHeader(file, header, headerSize);
  await readRecords(file, header, {
    start: headerSize,
    end: pointsStart,
    count: bytes.readUInt32LE(100),
    wide: false,
  });
  if (extendedStart > 0) {
    await readRecords(file, header, {
      start: extendedStart,
      end: file.size,
      count: bytes.readUInt32LE(243),
      wide: true,
    });
  }
  return header;
}

function checkHeader(file: InputFile, header: LasHeader, headerSize: number): void {
  const { pointFormat, recordLength, pointsStart, scale, offset, count } = header;
  const damaged = (cause: string): Error => file.error(`its header is damaged: ${cause}. ${COPY_AGAIN}`);
  if (pointFormat >= RECORD_LENGTHS.length) throw damaged(`there is no point format ${pointFormat}`);
  if (recordLength < RECORD_LENGTHS[pointFormat]) {
    throw damaged(`${recordLength} bytes cannot hold a point of format ${pointFormat}`);
  }
  if (headerSize < 227 || pointsStart < headerSize) throw damaged('the points would begin inside it');
  if (pointsStart > file.size) throw file.error(`it is truncated before its first point. ${COPY_AGAIN}`);
  const isSane = (value: number): boolean => Math.abs(value) < LIMITS.coordinate;
  if (!offset.every(isSane) || !scale.every((factor) => factor !== 0 && isSane(factor))) {
    throw damaged(`the scale is ${scale.join(', ')} and the offset ${offset.join(', ')}`);
  }
  if (count > LIMITS.lidarRecords) {
    throw damaged(`it claims ${count} points, and the limit is ${LIMITS.lidarRecords.toLocaleString('en')}`);
  }
}

/** Stops where the list runs out of its space: some writers count records that they never wrote. */
async function readRecords(
  file: InputFile,
  header: LasHeader,
  { start, end, count, wide }: { start: number; end: number; count: number; wide: boolean },
): Promise<void> {
  const headLength = wide ? 60 : 54;
  for (let i = 0, at = start; i < Math.min(count, MAX_RECORDS) && at + headLength <= end; i++) {
    const head = await file.read(at, headLength);
    const length = wide ? Number(head.readBigUInt64LE(20)) : head.readUInt16LE(20);
    const id = `${head.toString('latin1', 2, 18).split('\0')[0]} ${head.readUInt16LE(18)}`;
    if (id in RECORD_NAMES) {
      const name = RECORD_NAMES[id as keyof typeof RECORD_NAMES];
      header.records[name] = await file.read(at + headLength, Math.min(length, MAX_RECORD_BYTES));
    }
    at += headLength + length;
  }
}
