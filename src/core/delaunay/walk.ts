import { orient } from '../geometry/predicates.ts';
import { Mesh, NONE } from '../mesh/mesh.ts';
import { ranges, runJobs } from '../parallel/crew.ts';
import { insertRange } from './cavity.ts';
import { insertVertex } from './insert-vertex.ts';

/** Each round of insertion is this many times denser than the one before. */
const GROWTH = 4;

/** A round is cut into so many ranges for each so many points, which share out evenly on most machines. */
const RANGES = 8;
const POINTS_PER_RANGES = 4_000_000;

/**
 * Delaunay by exact insertion along the points' Hilbert order, each found by a short walk from the last.
 * Coarse rounds come first, so that no point lands beside a long front of slivers (Amenta, Choi and Rote,
 * "Incremental Constructions con BRIO"). A range of the order is a compact patch, so ranges can run at once.
 */
export function delaunayByWalk(xy: Float64Array): Mesh {
  const mesh = new Mesh(xy);
  seed(mesh, (index) => index);
  for (const stride of strides(mesh.vertexCount)) insertRound(mesh, stride);
  return mesh;
}

/** The same for some of the points, given in ascending order, on one thread. */
export function delaunayOfSome(xy: Float64Array, some: Int32Array): Mesh {
  const mesh = new Mesh(xy);
  seed(mesh, (index) => some[index]);
  for (const stride of strides(some.length))
    insertAll(
      mesh,
      some.filter((_, index) => index % stride === 0),
    );
  return mesh;
}

/** Inserts those that are not vertices yet. It is quick if each is near the one before. */
export function insertAll(mesh: Mesh, points: Iterable<number>): void {
  let near = 0;
  for (const point of points) {
    if (mesh.outgoing[point] === NONE) insertVertex(mesh, point, near);
    near = mesh.outgoing[point];
  }
}

function strides(count: number): number[] {
  const all = [1];
  while (all[0] * GROWTH < count) all.unshift(all[0] * GROWTH);
  return all;
}

function seed(mesh: Mesh, pointAt: (index: number) => number): void {
  const [a, b] = [pointAt(0), pointAt(1)];
  let third = 2;
  while (orient(mesh.xy, a, b, pointAt(third)) === 0) third++;
  const c = pointAt(third);
  if (orient(mesh.xy, a, b, c) > 0) mesh.addTriangle(a, b, c);
  else mesh.addTriangle(b, a, c);
  mesh.indexVertices();
}

function insertRound(mesh: Mesh, stride: number): void {
  const count = Math.ceil(mesh.vertexCount / stride);
  const jobs = ranges(count, RANGES * Math.ceil(count / POINTS_PER_RANGES)).map(([from, to]) => {
    const [low, high] = [from * stride, Math.min(to * stride, mesh.vertexCount)];
    const free = mesh.size;
    for (let point = low; point < high; point += stride) if (mesh.outgoing[point] === NONE) mesh.size += 6;
    return [low, high, stride, free, mesh.size];
  });
  const results = runJobs(insertRange, mesh, jobs);

  // The points that were put off left their slots empty. The last triangles move in.
  for (let job = jobs.length - 1; job >= 0; job--) {
    const end = jobs[job][4];
    let empty = results[job][0];
    for (; empty < end && mesh.size > end; empty += 3) mesh.moveLastTriangle(empty);
    if (empty < end) mesh.size = empty;
  }
  const hull = mesh.twins.subarray(0, mesh.size);
  for (let edge = hull.indexOf(NONE); edge !== -1; edge = hull.indexOf(NONE, edge + 1))
    mesh.outgoing[mesh.origins[edge]] = edge;
  for (const result of results) insertAll(mesh, result.subarray(1));
}
