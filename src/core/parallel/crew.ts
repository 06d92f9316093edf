/**
 * Work is cut into jobs by the size of the input alone, and no job depends on another. So one thread or many,
 * in any order, leave the same bytes. Whoever owns threads lends them to the geometry through `withCrew`.
 */
/** A mesh, which itself depends on this module for its memory. */
export interface Shareable {
  xy: Float64Array;
  origins: Int32Array;
}

/** It may write only what no other job of the same batch reads or writes. */
export type Task<Mesh> = (mesh: Mesh, job: number[]) => Int32Array;

export interface Crew {
  /** Returns when all are done, with the results in the order of the jobs. */
  run<Mesh extends Shareable>(task: Task<Mesh>, mesh: Mesh, jobs: number[][]): Int32Array[];
}

/** Smaller jobs would be mostly border. */
const SMALLEST_JOB = 30_000;

let crew: Crew | null = null;

export function withCrew<Result>(helpers: Crew | null, work: () => Result): Result {
  const outer = crew;
  crew = helpers;
  try {
    return work();
  } finally {
    crew = outer;
  }
}

/** Zeroed memory, which the crew can reach if there is one. */
export function allocate(bytes: number): ArrayBufferLike {
  return crew ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

export function runJobs<Mesh extends Shareable>(
  task: Task<Mesh>,
  mesh: Mesh,
  jobs: number[][],
): Int32Array[] {
  const isReachable = !(mesh.xy.buffer instanceof ArrayBuffer || mesh.origins.buffer instanceof ArrayBuffer);
  return crew && isReachable && jobs.length > 1
    ? crew.run(task, mesh, jobs)
    : jobs.map((job) => task(mesh, job));
}

/** Cuts 0 … count into ranges [from, to), no more than `most` of them. */
export function ranges(count: number, most: number): [from: number, to: number][] {
  const parts = Math.max(1, Math.min(most, Math.floor(count / SMALLEST_JOB)));
  return Array.from({ length: parts }, (_, part) => [
    Math.floor((count * part) / parts),
    Math.floor((count * (part + 1)) / parts),
  ]);
}
