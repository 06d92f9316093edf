import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { InputFile } from '../io/input-file.ts';
import type { Chunk } from './chunks.ts';
import { COPY_AGAIN, type LasHeader } from './header.ts';
import type { Answer, Order } from './laz-worker.ts';
import { decompress, loadLazPerf, type Batch } from './laz.ts';

const ENTRY = new URL(import.meta.url.endsWith('.ts') ? 'laz-worker.ts' : 'laz-worker.js', import.meta.url);
/** With fewer points to decode, a thread would not repay its start. */
const POINTS_PER_THREAD = 150_000;
const MOST_THREADS = 16;
/** A thread returns a chunk whole, so a larger one is decoded here, a batch at a time. */
const MOST_BYTES_SENT = 1 << 25;
/** So that no thread waits for its next order. */
const ORDERS_AHEAD = 3;

/** The point records in the order of the file, however many threads decompress them. */
export async function* batchesOf(
  file: InputFile,
  header: LasHeader,
  chunks: Chunk[],
  threads = availableParallelism(),
): AsyncGenerator<Batch> {
  const wanted = Math.min(threads, MOST_THREADS, chunks.length, Math.floor(header.count / POINTS_PER_THREAD));
  const lanes = header.isCompressed ? Math.max(1, wanted) : 1;
  // The chunks are dealt round the lanes. The first lane is this thread, which also serves any that is not ready.
  const decoders = Array.from({ length: lanes }, (_, lane) => (lane > 0 ? new Decoder() : null));
  const layout = { pointFormat: header.pointFormat, recordLength: header.recordLength };
  const answers = new Map<number, Promise<Answer>>();
  try {
    for (let index = 0; index < chunks.length; index++) {
      for (let ahead = index + 1; ahead < Math.min(chunks.length, index + ORDERS_AHEAD * lanes); ahead++) {
        const { start, byteLength, count } = chunks[ahead];
        const decoder = decoders[ahead % lanes];
        const isSmall = Math.max(byteLength, count * layout.recordLength) <= MOST_BYTES_SENT;
        if (decoder?.isReady && isSmall && !answers.has(ahead))
          answers.set(ahead, decoder.decode({ bytes: await file.read(start, byteLength), count, layout }));
      }
      const answer = await answers.get(index);
      answers.delete(index);
      // Whatever a thread could not do is done here, where damage also gets its message.
      if (answer)
        yield { records: new DataView(answer), recordLength: answer.byteLength / chunks[index].count };
      else yield* batchesIn(file, header, chunks[index]);
    }
  } finally {
    for (const decoder of decoders) decoder?.stop();
  }
}

/** The records of one chunk, on this thread. */
export async function* batchesIn(file: InputFile, header: LasHeader, chunk: Chunk): AsyncGenerator<Batch> {
  const bytes = await file.read(chunk.start, chunk.byteLength);
  if (!header.isCompressed)
    return yield { records: new DataView(bytes.buffer), recordLength: header.recordLength };
  const lazPerf = await loadLazPerf();
  try {
    yield* decompress(lazPerf, bytes, chunk.count, header);
  } catch {
    throw file.error(`its compressed points are damaged after byte ${chunk.start}. ${COPY_AGAIN}`);
  }
}

/** A thread. One that cannot start, or dies, answers null to everything. */
class Decoder {
  isReady = false;
  #worker: Worker | undefined;
  readonly #waiting: ((answer: Answer) => void)[] = [];

  constructor() {
    try {
      this.#worker = new Worker(ENTRY, { execArgv: [] })
        .on('message', (answer: Answer) => {
          this.isReady = true;
          this.#waiting.shift()?.(answer);
        })
        .on('error', () => this.stop())
        .on('exit', () => this.stop());
    } catch {
      // Threads are forbidden or used up here.
    }
  }

  decode(order: Order): Promise<Answer> {
    return new Promise((settle) => {
      if (!this.#worker) return settle(null);
      this.#waiting.push(settle);
      this.#worker.postMessage(order, [order.bytes.buffer as ArrayBuffer]);
    });
  }

  stop(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
    this.isReady = false;
    for (const settle of this.#waiting.splice(0)) settle(null);
  }
}
