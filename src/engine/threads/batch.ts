/** A batch of jobs on one mesh, which every thread works through by drawing tickets. */
import { insertRange } from '../../core/delaunay/cavity.ts';
import { InputError } from '../../core/errors.ts';
import { cutEarsInRange } from '../../core/greedy/head-start.ts';
import type { Mesh } from '../../core/mesh/mesh.ts';
import { lockRange, solveRange } from '../../core/minmax/minmax.ts';
import type { Task } from '../../core/parallel/crew.ts';

/** Functions cannot be sent to a thread, so they go by their place here. */
export const TASKS: Task<Mesh>[] = [insertRange, cutEarsInRange, lockRange, solveRange];

export const NEXT_TICKET = 0;
/** How many of the helpers' reports have been sent. */
export const REPORTED = 1;

export interface Batch {
  task: number;
  mesh: Mesh;
  jobs: number[][];
  /** Shared, with the two counts above. */
  counters: Int32Array;
}

export type Report =
  | { job: number; result: Int32Array }
  | { job: number; fault: string; isBadInput: boolean };

export function workThrough({ task, mesh, jobs, counters }: Batch, deliver: (report: Report) => void): void {
  for (
    let job = Atomics.add(counters, NEXT_TICKET, 1);
    job < jobs.length;
    job = Atomics.add(counters, NEXT_TICKET, 1)
  ) {
    try {
      deliver({ job, result: TASKS[task](mesh, jobs[job]) });
    } catch (error) {
      const fault = error instanceof Error ? error.message : String(error);
      deliver({ job, fault, isBadInput: error instanceof InputError });
    }
  }
}
