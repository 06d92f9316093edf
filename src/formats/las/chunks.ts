import type { Feedback } from '../../core/feedback.ts';
import type { InputFile } from '../io/input-file.ts';
import { counted } from '../io/messages.ts';
import { LIMITS } from '../limits.ts';
import { IntegerDecoder } from './arithmetic.ts';
import { COPY_AGAIN, RECORD_LENGTHS, type LasHeader } from './header.ts';

/** A run of points that can be read without any other, and so on any thread. */
export interface Chunk {
  start: number;
  byteLength: number;
  count: number;
}

const PLAIN_CHUNK_BYTES = 1 << 22;
const VARIABLE_CHUNKS = 0xffffffff;
const [POINTWISE_CHUNKED, LAYERED_CHUNKED] = [2, 3];
/** Even a perfectly regular grid compresses less well than this. */
const MAX_POINTS_PER_BYTE = 1000;

/** Checks that the file holds what its header claims before any point is read. */
export async function listChunks(file: InputFile, header: LasHeader, feedback: Feedback): Promise<Chunk[]> {
  if (header.isCompressed && header.count === 0) return [];
  return header.isCompressed ? compressedChunks(file, header) : plainChunks(file, header, feedback);
}

function plainChunks(file: InputFile, header: LasHeader, feedback: Feedback): Chunk[] {
  const { pointsStart, pointsEnd, recordLength, pointFormat } = header;
  const present = Math.floor((pointsEnd - pointsStart) / recordLength);
  if (present < header.count) {
    throw file.error(
      `it is truncated: ${present} of ${header.count} point records are present. ${COPY_AGAIN}`,
    );
  }
  // A writer fills in the count last, so one that was interrupted leaves zero.
  const count = header.count || present;
  const mayHoldWaveforms = [4, 5, 9, 10].includes(pointFormat);
  if (count !== header.count) {
    feedback.warn(`The header counts no points, but there are ${counted(count, 'record')}, which were read.`);
  } else if (present > count && !mayHoldWaveforms) {
    feedback.warn(
      `Room for ${counted(present - count, 'more point')} follows those that the header counts; it was not read.`,
    );
  }
  const step = Math.floor(PLAIN_CHUNK_BYTES / recordLength);
  return Array.from({ length: Math.ceil(count / step) }, (_, i) => {
    const size = Math.min(step, count - i * step);
    return { start: pointsStart + i * step * recordLength, byteLength: size * recordLength, count: size };
  });
}

async function compressedChunks(file: InputFile, header: LasHeader): Promise<Chunk[]> {
  const chunkSize = checkedLaszipRecord(file, header).readUInt32LE(12);
  const tableStart = await findTable(file, header);
  const entries = (await file.read(tableStart + 4, 4)).readUInt32LE();
  const damaged = file.error(
    `its table of LAZ chunks is damaged or does not match its header. ${COPY_AGAIN}`,
  );
  if (entries > tableStart / header.recordLength + 1) throw damaged;

  const decoder = new IntegerDecoder(await file.read(tableStart + 8, 16 * entries + 16));
  const chunks: Chunk[] = [];
  let [start, left, stated, byteLength] = [header.pointsStart + 8, header.count, 0, 0];
  for (let i = 0; i < entries && left > 0; i++, start += byteLength) {
    stated = chunkSize === VARIABLE_CHUNKS ? decoder.next(stated, 0) : chunkSize;
    byteLength = decoder.next(byteLength, 1);
    const count = Math.min(stated, left);
    if (decoder.isExhausted || start + byteLength > tableStart || byteLength > LIMITS.blockBytes)
      throw damaged;
    if (count === 0) continue;
    if (byteLength < header.recordLength || count > MAX_POINTS_PER_BYTE * byteLength) throw damaged;
    chunks.push({ start, byteLength, count });
    left -= count;
  }
  if (left > 0) throw damaged;
  return chunks;
}

/** The points open with the table's position, or with -1 if a streaming writer put that at the very end. */
async function findTable(file: InputFile, { pointsStart }: LasHeader): Promise<number> {
  const positionAt = async (at: number): Promise<number> =>
    at + 8 > file.size ? Infinity : Number((await file.read(at, 8)).readBigInt64LE());
  const stated = await positionAt(pointsStart);
  const start = stated === -1 ? await positionAt(file.size - 8) : stated;
  if (start >= pointsStart + 8 && start + 8 <= file.size) return start;
  throw file.error(`it is truncated: the table of LAZ chunks that ends it is missing. ${COPY_AGAIN}`);
}

/** The decoder does not check what it is given, so a variant that it would misread is refused here. */
function checkedLaszipRecord(file: InputFile, { records, pointFormat, recordLength }: LasHeader): Buffer {
  const record = records.laszip;
  if (!record || record.length < 40) {
    throw file.error(`it is compressed, but its LASzip record is missing. ${COPY_AGAIN}`);
  }
  const unsupported = (variant: string): Error =>
    file.error(
      `LAZ ${variant} cannot be read. Convert it to LAS first: laszip -i "${file.name}" -o converted.las`,
    );
  if (pointFormat === 4 || pointFormat === 5) throw unsupported(`with waveform point format ${pointFormat}`);
  const isLayered = pointFormat >= 6;
  const compressor = record.readUInt16LE(0);
  if (compressor !== (isLayered ? LAYERED_CHUNKED : POINTWISE_CHUNKED)) {
    throw unsupported(`with compressor ${compressor} for point format ${pointFormat}`);
  }
  const itemVersion = record.readUInt16LE(38);
  if (!(isLayered ? [3, 4] : [2]).includes(itemVersion))
    throw unsupported(`with item version ${itemVersion}`);
  if (recordLength - RECORD_LENGTHS[pointFormat] > 1024)
    throw unsupported('with over 1,024 extra bytes a point');
  return record;
}
