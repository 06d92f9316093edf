import { insertEdge } from '../delaunay/insert-edge.ts';
import { CHOSEN, type Mesh, NONE } from '../mesh/mesh.ts';
import { EarFinder } from './ear-finder.ts';
import { SegmentQueue } from './segment-queue.ts';

/**
 * Turns a constrained Delaunay mesh into the greedy one.
 *
 * Run the definition, shortest segment first, and keep the Delaunay triangulation around the edges accepted
 * so far. The next segment pq is either an edge of it already, or has a point r in its diametral disk. Then
 * rp and rq are shorter, hence accepted, and pq closes an ear at r.
 *
 * Accepting an edge that is there changes nothing, so only the ears are events: about one for three points.
 * An ear is empty when its turn comes, because a point inside would have been joined to the tip before.
 */
export function greedyByEars(mesh: Mesh): void {
  const finder = new EarFinder(mesh);
  const queue = new SegmentQueue(mesh.xy);
  /** The ends of each vertex's shortest ear. A queue entry that differs is out of date. */
  const ears = new Int32Array(2 * mesh.vertexCount).fill(NONE);
  const refresh = (tip: number): void => {
    finder.find(tip);
    if (finder.p === ears[2 * tip] && finder.q === ears[2 * tip + 1]) return;
    ears[2 * tip] = finder.p;
    ears[2 * tip + 1] = finder.q;
    if (finder.p !== NONE) queue.push(finder.p, finder.q, tip);
  };

  const touched: number[] = [];
  const isTouched = new Uint8Array(mesh.vertexCount);
  const touch = (vertex: number): void => {
    if (!isTouched[vertex]) touched.push(vertex);
    isTouched[vertex] = 1;
  };
  const onFlip = (diagonal: number): void => {
    for (const half of [diagonal, mesh.twins[diagonal]]) {
      touch(mesh.origins[half]);
      touch(mesh.apex(half));
    }
  };

  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    if (mesh.outgoing[vertex] !== NONE) refresh(vertex);
  }
  while (queue.pop()) {
    const { from: p, to: q, tag: tip } = queue;
    if (p !== ears[2 * tip] || q !== ears[2 * tip + 1]) continue;
    insertEdge(mesh, p, q, CHOSEN, onFlip);
    for (let vertex = touched.pop(); vertex !== undefined; vertex = touched.pop()) {
      isTouched[vertex] = 0;
      refresh(vertex);
    }
  }
}
