import type { Algorithm } from '../algorithms.ts';
import { insertEdge, traceSegment } from '../delaunay/insert-edge.ts';
import { gatherPoints, hilbertOrder } from '../geometry/hilbert.ts';
import { FIXED, triangleOf } from '../mesh/mesh.ts';
import { maskOutside, type Rim } from './rim.ts';

/**
 * The triangles that a method would put between a rim and the convex hull, so that a trimmed mesh can be
 * proved as a whole one. If the rim crosses itself or passes through a point, a vertex near there instead.
 */
export function fillGaps(xy: Float64Array, rim: Rim, { start, finish }: Algorithm): Uint32Array | number {
  const order = hilbertOrder(xy);
  const placeOf = new Int32Array(order.length);
  order.forEach((point, place) => (placeOf[point] = place));
  const sortedRim: Rim = rim.map(([from, to]) => [placeOf[from], placeOf[to]]);

  const mesh = start(gatherPoints(xy, order));
  for (const [from, to] of sortedRim) {
    const crossed: number[] = [];
    const reached = traceSegment(mesh, from, to, crossed);
    if (reached !== to || crossed.some((edge) => mesh.locks[edge] === FIXED)) return order[reached];
    insertEdge(mesh, from, to, FIXED);
  }
  finish?.(mesh);
  const isGap = maskOutside(mesh, sortedRim);
  return mesh.triangles.filter((_, edge) => isGap[triangleOf(edge)]).map((place) => order[place]);
}
