import { orient } from '../geometry/predicates.ts';
import { comparePoints } from '../geometry/ties.ts';
import { FREE, type Mesh, next, previous } from '../mesh/mesh.ts';
import { legalize, type OnFlip } from './legalize.ts';

/**
 * Follows the segment from vertex a toward vertex b as far as the first vertex on it, which it returns.
 * The half-edges crossed on the way are pushed onto `crossed`, each running from right to left.
 */
export function traceSegment(mesh: Mesh, a: number, b: number, crossed: number[]): number {
  const { xy, twins } = mesh;
  const isAhead = (onLine: number): boolean =>
    comparePoints(xy, a, onLine) > 0 === comparePoints(xy, a, b) > 0;
  let spoke = mesh.outgoing[a];
  for (; ; spoke = mesh.turnLeft(spoke)) {
    const right = orient(xy, a, b, mesh.destination(spoke));
    const left = orient(xy, a, b, mesh.apex(spoke));
    if (right === 0 && isAhead(mesh.destination(spoke))) return mesh.destination(spoke);
    if (left === 0 && isAhead(mesh.apex(spoke))) return mesh.apex(spoke);
    if (right < 0 && left > 0) break;
  }
  for (let edge = next(spoke); ;) {
    crossed.push(edge);
    const beyond = twins[edge];
    const side = orient(xy, a, b, mesh.apex(beyond));
    if (side === 0) return mesh.apex(beyond);
    edge = side > 0 ? next(beyond) : previous(beyond);
  }
}

/**
 * Makes an edge of the segment from a toward b, as far as the first vertex on it, locks it and keeps the
 * rest of the mesh Delaunay. Returns that vertex. The segment must cross no locked edge.
 * After Sloan, "A Fast Algorithm for Generating Constrained Delaunay Triangulations".
 */
export function insertEdge(mesh: Mesh, a: number, b: number, lock: number, onFlip?: OnFlip): number {
  const crossed: number[] = [];
  const end = traceSegment(mesh, a, b, crossed);
  insertTraced(mesh, a, end, crossed, lock, onFlip);
  return end;
}

/** The same, given what `traceSegment` found. */
export function insertTraced(
  mesh: Mesh,
  a: number,
  end: number,
  crossed: number[],
  lock: number,
  onFlip?: OnFlip,
): void {
  const { xy, origins, twins } = mesh;
  // Flips move half-edges between slots, so edges are remembered by their ends.
  let crossing: number[] = [];
  for (const edge of crossed) {
    if (mesh.locks[edge] !== FREE) throw new Error('A new edge crosses a locked one.');
    crossing.push(origins[edge], mesh.destination(edge));
  }
  const cleared: number[] = [];
  while (crossing.length > 0) {
    const remaining: number[] = [];
    for (let i = 0; i < crossing.length; i += 2) {
      const edge = mesh.findEdge(crossing[i], crossing[i + 1]);
      const c = mesh.apex(edge);
      const d = mesh.apex(twins[edge]);
      if (!separates(xy, c, d, crossing[i], crossing[i + 1])) {
        remaining.push(crossing[i], crossing[i + 1]);
        continue;
      }
      const diagonal = mesh.flip(edge);
      onFlip?.(diagonal);
      (separates(xy, a, end, c, d) ? remaining : cleared).push(c, d);
    }
    crossing = remaining;
  }

  const inserted = mesh.findEitherHalf(a, end);
  if (mesh.locks[inserted] < lock) mesh.lock(inserted, lock);
  const suspects: number[] = [];
  for (let i = 0; i < cleared.length; i += 2) suspects.push(mesh.findEdge(cleared[i], cleared[i + 1]));
  legalize(mesh, suspects, onFlip);
}

/** Whether p and q are strictly on opposite sides of the line ab. */
function separates(xy: Float64Array, a: number, b: number, p: number, q: number): boolean {
  return Math.sign(orient(xy, a, b, p)) * Math.sign(orient(xy, a, b, q)) < 0;
}
