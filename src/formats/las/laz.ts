import type { LazPerf } from 'laz-perf';
import { RECORD_LENGTHS } from './header.ts';

export interface RecordLayout {
  pointFormat: number;
  recordLength: number;
}

/** Point records side by side. The view is valid only until the next batch. */
export interface Batch {
  records: DataView;
  recordLength: number;
}

const BATCH_POINTS = 1 << 14;
const CORE_FORMAT = 6;
const CORE_LENGTH = RECORD_LENGTHS[CORE_FORMAT];
const CORE_LAYERS = 9;
/** For colour, infrared and waveform, by point format. */
const FURTHER_LAYERS: Record<number, number> = { 6: 0, 7: 1, 8: 2, 9: 1, 10: 3 };

let loading: Promise<LazPerf> | undefined;

/** One instance a thread. It takes bytes and numbers alone, so a worker can hold its own. */
export function loadLazPerf(): Promise<LazPerf> {
  return (loading ??= start());
}

async function start(): Promise<LazPerf> {
  const { createLazPerf } = await import('laz-perf');
  const emitter: NodeJS.EventEmitter = process;
  const events = ['uncaughtException', 'unhandledRejection'];
  const ours = new Set(events.flatMap((event) => emitter.listeners(event)));
  const starting = createLazPerf();
  // It has just added process-wide handlers that rethrow.
  for (const event of events) {
    for (const listener of emitter.listeners(event))
      if (!ours.has(listener)) emitter.off(event, listener as () => void);
  }
  return starting;
}

/** Decompresses one chunk. Damaged bytes may throw anything, or decode to wrong points. */
export function* decompress(
  lazPerf: LazPerf,
  chunk: Buffer,
  count: number,
  layout: RecordLayout,
): Generator<Batch> {
  const isLayered = layout.pointFormat >= CORE_FORMAT;
  const bytes = isLayered ? coreLayers(chunk, count, layout) : chunk;
  const recordLength = isLayered ? CORE_LENGTH : layout.recordLength;
  const input = lazPerf._malloc(bytes.length + BATCH_POINTS * recordLength);
  const output = input + bytes.length;
  const decoder = new lazPerf.ChunkDecoder();
  try {
    lazPerf.HEAPU8.set(bytes, input);
    decoder.open(isLayered ? CORE_FORMAT : layout.pointFormat, recordLength, input);
    for (let done = 0; done < count; done += BATCH_POINTS) {
      const length = Math.min(BATCH_POINTS, count - done) * recordLength;
      for (let at = 0; at < length; at += recordLength) decoder.getPoint(output + at);
      // The heap may have moved while decoding.
      yield { records: new DataView(lazPerf.HEAPU8.buffer, output, length), recordLength };
    }
  } catch (error) {
    loading = undefined; // Its heap can no longer be trusted.
    throw error;
  } finally {
    decoder.delete();
    lazPerf._free(input);
  }
}

/**
 * Formats 6 to 10 compress each field in a layer of its own:
 *
 *     first point, raw | point count | size of each layer | the layers
 *
 * Cut down to the layers of format 6, a chunk decodes sooner, and laz-perf never meets the waveform layer of
 * formats 9 and 10, on which it crashes.
 */
function coreLayers(chunk: Buffer, count: number, { pointFormat, recordLength }: RecordLayout): Buffer {
  const extraBytes = recordLength - RECORD_LENGTHS[pointFormat];
  const sizesStart = recordLength + 4;
  const layersStart = sizesStart + 4 * (CORE_LAYERS + FURTHER_LAYERS[pointFormat] + extraBytes);
  let layersEnd = layersStart;
  for (let layer = 0; layer < CORE_LAYERS; layer++) layersEnd += chunk.readUInt32LE(sizesStart + 4 * layer);
  if (layersEnd > chunk.length || chunk.readUInt32LE(recordLength) < count) {
    throw new RangeError('The chunk is smaller than it claims.');
  }
  return Buffer.concat([
    chunk.subarray(0, CORE_LENGTH),
    chunk.subarray(recordLength, sizesStart + 4 * CORE_LAYERS),
    chunk.subarray(layersStart, layersEnd),
  ]);
}
