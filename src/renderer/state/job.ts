import { signal } from '@preact/signals';
import { CallError } from '../../engine/failure.ts';
import type { Progress } from '../../engine/messages.ts';
import { bridge } from '../host/bridge.ts';

/** What the running job is doing, or null if there is none. */
export const progress = signal<Progress | null>(null);

let running: AbortController | null = null;
let queue: Promise<unknown> = Promise.resolve();
/** A job that began before the host had handled a cancel would be ended by it too. */
let cancelling: Promise<unknown> = Promise.resolve();

bridge.listen((event) => {
  if (event.type === 'progress' && progress.value) progress.value = event.progress;
});

/** Runs long work under the progress bar, one job at a time. The bar waits `patience` ms before it shows. */
export function runJob<Value>(
  stage: string,
  work: (signal: AbortSignal) => Promise<Value>,
  patience = 0,
): Promise<Value> {
  const result = queue.then(async () => {
    await cancelling;
    const { signal } = (running = new AbortController());
    if (patience === 0) progress.value = { stage };
    const timer = setTimeout(() => (progress.value ??= { stage }), patience);
    try {
      return await Promise.race([work(signal), rejectOnAbort(signal)]);
    } finally {
      clearTimeout(timer);
      running = progress.value = null;
    }
  });
  queue = result.catch(() => {});
  return result;
}

/** For work that the user did not start, and that is mostly over at once. */
export function runQuietly<Value>(
  stage: string,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  return runJob(stage, work, 500);
}

export function cancelJob(): void {
  if (!running) return;
  cancelling = bridge.call({ name: 'cancel', request: {} });
  running.abort(new CallError({ kind: 'cancelled', message: 'Cancelled.' }));
}

function rejectOnAbort(signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason as Error)));
}
