import type { Counts } from '../counts.ts';
import { insertEdge } from '../delaunay/insert-edge.ts';
import { EUCLIDEAN, type Norm } from '../geometry/norm.ts';
import { relativeNeighboursIn } from '../graphs/relative-neighbours-normed.ts';
import { joinsRelativeNeighbours } from '../graphs/relative-neighbours.ts';
import { CHOSEN, FREE, type Mesh, next, NONE, previous } from '../mesh/mesh.ts';
import { type Chord, Face } from './face.ts';
import { bestApex, incompleteSide } from './one-edges.ts';

/** Finds the longest diagonal of a face's best triangulation, given that of its present one. */
export type FindBottleneck = (face: Face, bound: Chord) => Chord;

/**
 * Turns a constrained Delaunay mesh into the minmax-length one. By the Subgraph Theorem of Edelsbrunner and
 * Tan the relative neighbourhood graph can be kept, and that leaves faces to be solved one at a time.
 */
export function minmax(mesh: Mesh, findBottleneck: FindBottleneck, norm = EUCLIDEAN, counts?: Counts): void {
  lockSkeleton(mesh, norm);
  const face = new Face(mesh, norm);
  face.forEach(() => {
    if (face.size === 3) return;
    if (counts) {
      counts.faces = (counts.faces ?? 0) + 1;
      counts['pairs of corners'] = (counts['pairs of corners'] ?? 0) + (face.size * (face.size - 1)) / 2;
    }
    const present = face.longestDiagonal();
    const bottleneck = findBottleneck(face, present);
    if (face.compareLengths(bottleneck, present) < 0) fitWithin(mesh, face, bottleneck);
  });
}

/** Locks the hull and the relative neighbourhood graph of a constrained Delaunay mesh. */
export function lockSkeleton(mesh: Mesh, norm = EUCLIDEAN): void {
  if (norm !== EUCLIDEAN)
    for (const [a, b] of relativeNeighboursIn(norm, mesh)) insertEdge(mesh, a, b, CHOSEN);
  const { twins, locks } = mesh;
  for (let edge = 0; edge < mesh.size; edge++) {
    if (twins[edge] > edge || locks[edge] !== FREE) continue;
    if (twins[edge] === NONE || (norm === EUCLIDEAN && joinsRelativeNeighbours(mesh, edge)))
      mesh.lock(edge, CHOSEN);
  }
}

/**
 * Many triangulations of a face share the best longest diagonal. The rule that picks one keeps as much of
 * Delaunay's shape as it can: starting from the face's longest edge, a piece stays Delaunay if that is
 * within the limit, and otherwise has the best triangle stood on its base, which leaves two smaller pieces.
 */
function fitWithin(mesh: Mesh, face: Face, limit: Chord): void {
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
    const apex = bestApex(face, base);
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
