import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { InputError, UsageError } from '../../core/errors.ts';
import { type Crew, withCrew } from '../../core/parallel/crew.ts';
import { type Batch, REPORTED, type Report, TASKS, workThrough } from './batch.ts';

/** Below this, a thread would still be starting when the work is done. */
const FEWEST_POINTS = 100_000;
const MOST_THREADS = 16;

/** An idle thread collects no garbage, so it would hold on to the last meshes that it saw. */
const IDLE_TIME = 2000;
const MOST_POINTS_HELD = 12_000_000;

const ENTRY = new URL(import.meta.url.endsWith('.ts') ? 'helper.ts' : 'helper.js', import.meta.url);

let helpers: { worker: Worker; port: MessagePort }[] = [];
let pointsHeld = 0;
let idle: NodeJS.Timeout | undefined;

/**
 * Runs synchronous geometry on about so many points with the help of other threads. This thread takes jobs too,
 * so helpers that are slow to start, or cannot, cost only time.
 */
export function withThreads<Result>(threads: number | undefined, points: number, work: () => Result): Result {
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1))
    throw new UsageError('threads must be a whole number, at least 1.');
  const wanted = Math.min(threads ?? availableParallelism(), MOST_THREADS) - 1;
  if (wanted === 0 || points < FEWEST_POINTS) return work();
  clearTimeout(idle);
  hire(wanted);
  try {
    return withCrew(crewOf(helpers.slice(0, wanted).map(({ port }) => port)), work);
  } finally {
    pointsHeld += points;
    if (pointsHeld > MOST_POINTS_HELD) dismiss();
    idle = setTimeout(dismiss, IDLE_TIME).unref();
  }
}

function hire(count: number): void {
  try {
    while (helpers.length < count) {
      const { port1: port, port2 } = new MessageChannel();
      const worker = new Worker(ENTRY, { workerData: port2, transferList: [port2], execArgv: [] });
      worker.on('error', () => {}).unref();
      helpers.push({ worker, port });
    }
  } catch {
    // Threads are forbidden or used up here. Those that there are give the same mesh.
  }
}

function dismiss(): void {
  for (const { worker, port } of helpers) {
    port.close();
    void worker.terminate();
  }
  helpers = [];
  pointsHeld = 0;
}

function crewOf(ports: MessagePort[]): Crew {
  return {
    run(task, mesh, jobs) {
      const counters = new Int32Array(new SharedArrayBuffer(8));
      const batch = {
        task: TASKS.findIndex((known) => known === (task as unknown)),
        mesh,
        jobs,
        counters,
      } as unknown as Batch;
      for (const port of ports) port.postMessage(batch);
      const reports: Report[] = [];
      workThrough(batch, (report) => reports.push(report));

      const owed = jobs.length - reports.length;
      for (let sent = Atomics.load(counters, REPORTED); sent < owed; sent = Atomics.load(counters, REPORTED))
        Atomics.wait(counters, REPORTED, sent);
      for (const port of ports) {
        for (let mail = receiveMessageOnPort(port); mail; mail = receiveMessageOnPort(port))
          reports.push(mail.message);
      }
      return reports
        .sort((a, b) => a.job - b.job)
        .map((report) => {
          if ('fault' in report)
            throw report.isBadInput ? new InputError(report.fault) : new Error(report.fault);
          return report.result;
        });
    },
  };
}
