import { orient } from '../geometry/predicates.ts';
import { type Mesh, next, NONE, previous } from './mesh.ts';

/**
 * Walks from the half-edge `start` to a point, given as an index into the mesh's coordinates. Returns a
 * half-edge of a triangle that holds the point, on its border perhaps, or else a hull edge that has the
 * point strictly on its right.
 */
export function locate(mesh: Mesh, point: number, start: number): number {
  const { xy, origins, twins } = mesh;
  let entered = start;
  if (orient(xy, origins[start], mesh.destination(start), point) < 0) {
    if (twins[start] === NONE) return start;
    entered = twins[start];
  }
  // Outside a Delaunay mesh a walk that always tries the same side first can go round for ever
  // (Devillers, Pion and Teillaud, "Walking in a Triangulation"), so a shift register picks the side.
  for (let coin = 0xace1; ; coin = (coin >> 1) ^ (-(coin & 1) & 0xb400)) {
    let exit = coin & 1 ? next(entered) : previous(entered);
    if (orient(xy, origins[exit], mesh.destination(exit), point) >= 0) {
      exit = coin & 1 ? previous(entered) : next(entered);
      if (orient(xy, origins[exit], mesh.destination(exit), point) >= 0) return entered;
    }
    if (twins[exit] === NONE) return exit;
    entered = twins[exit];
  }
}
