/** The entry of a helper thread. */
import { type MessagePort, workerData } from 'node:worker_threads';
import { Mesh } from '../../core/mesh/mesh.ts';
import { type Batch, REPORTED, workThrough } from './batch.ts';

const port: MessagePort = workerData;

port.on('message', (batch: Batch) => {
  // The mesh arrives as its fields alone.
  const mesh = Object.assign(new Mesh(new Float64Array()), batch.mesh);
  workThrough({ ...batch, mesh }, (report) => {
    port.postMessage(report);
    Atomics.add(batch.counters, REPORTED, 1);
    Atomics.notify(batch.counters, REPORTED);
  });
});
