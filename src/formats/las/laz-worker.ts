/** The entry of a thread that decompresses LAZ chunks. */
import { parentPort } from 'node:worker_threads';
import { decompress, loadLazPerf, type RecordLayout } from './laz.ts';

export interface Order {
  bytes: Uint8Array;
  count: number;
  layout: RecordLayout;
}

/** The records side by side, or null if the chunk would not decompress. */
export type Answer = ArrayBuffer | null;

async function recordsOf({ bytes, count, layout }: Order): Promise<ArrayBuffer> {
  let records: Uint8Array<ArrayBuffer> | undefined;
  let at = 0;
  for (const batch of decompress(await loadLazPerf(), Buffer.from(bytes.buffer), count, layout)) {
    const { buffer, byteOffset, byteLength } = batch.records;
    records ??= new Uint8Array(count * batch.recordLength);
    records.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    at += byteLength;
  }
  return records!.buffer;
}

// One at a time, so that the answers come in the order of the orders.
// A first, empty answer says that the thread is ready.
let queue = loadLazPerf().then(() => parentPort!.postMessage(null));
parentPort!.on('message', (order: Order) => {
  queue = queue.then(async () => {
    const answer: Answer = await recordsOf(order).catch(() => null);
    parentPort!.postMessage(answer, answer ? [answer] : []);
  });
});
