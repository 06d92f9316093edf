import { insertEdge } from '../delaunay/insert-edge.ts';
import type { Norm } from '../geometry/norm.ts';
import { CHOSEN, FREE, type Mesh, next, previous } from '../mesh/mesh.ts';
import type { Chord, Face } from './face.ts';
import { bestApex, byOneEdges, bySight, incompleteSide } from './one-edges.ts';

/**
 * Many triangulations of a face share the best longest diagonal. The rule that picks one keeps as much of
 * Delaunay's shape as it can: starting from the face's longest edge, a piece stays Delaunay if that is
 * within the limit, and otherwise has the best triangle stood on its base, which leaves two smaller pieces.
 */
export function fitWithin(mesh: Mesh, face: Face, limit: Chord): void {
  const { vertices } = face;
  const bases: Chord[] = [];
  const draw = (from: number, to: number): void => {
    if (face.span(from, to) === 1) return;
    insertEdge(mesh, vertices[from], vertices[to], CHOSEN);
    bases.push([from, to]);
  };
  const side = incompleteSide(face);
  if (side === null) {
    draw(limit[0], limit[1]);
    bases.push([limit[1], limit[0]]);
  } else {
    bases.push(side);
  }
  for (let base = bases.pop(); base !== undefined; base = bases.pop()) {
    const [from, to] = base;
    const edge = mesh.findEdge(vertices[to], vertices[from]);
    if (!hasLongerDiagonal(mesh, face.norm, edge, vertices[limit[0]], vertices[limit[1]])) continue;
    const apex = bestApex(face, base, side === null ? byOneEdges : bySight);
    draw(from, apex);
    draw(apex, to);
  }
}

/** Whether the piece on the left of a locked half-edge has a free edge longer than ab. */
function hasLongerDiagonal(mesh: Mesh, norm: Norm, base: number, a: number, b: number): boolean {
  const edges = [next(base), previous(base)];
  for (let edge = edges.pop(); edge !== undefined; edge = edges.pop()) {
    if (mesh.locks[edge] !== FREE) continue;
    if (norm.compare(mesh.xy, mesh.origins[edge], mesh.destination(edge), a, b) > 0) return true;
    edges.push(next(mesh.twins[edge]), previous(mesh.twins[edge]));
  }
  return false;
}
