import { compareLengths } from '../geometry/predicates.ts';
import { FIXED, type Mesh, next, NONE, previous } from '../mesh/mesh.ts';

/**
 * Whether an edge ab of a constrained Delaunay mesh is in the relative neighbourhood graph: no point that
 * its ends can see is strictly nearer to both of them than they are to each other.
 */
export function joinsRelativeNeighbours(mesh: Mesh, edge: number): boolean {
  const twin = mesh.twins[edge];
  return isHalfLuneEmpty(mesh, edge) && (twin === NONE || isHalfLuneEmpty(mesh, twin));
}

/**
 * The lune is where the disks of radius |ab| about a and about b overlap. Walk into it through edges that
 * have one end in each disk. An apex in one disk replaces that end, because its triangle's empty circle
 * covers all of the lune behind the other side. An apex in neither means that the circle covers the rest.
 */
function isHalfLuneEmpty(mesh: Mesh, ab: number): boolean {
  const { xy } = mesh;
  const a = mesh.origins[ab];
  const b = mesh.destination(ab);
  for (let entered = ab; entered !== NONE;) {
    const apex = mesh.apex(entered);
    const isNearA = compareLengths(xy, a, apex, a, b) < 0;
    const isNearB = compareLengths(xy, b, apex, a, b) < 0;
    if (isNearA === isNearB) return !isNearA;
    const exit = isNearA ? next(entered) : previous(entered);
    if (mesh.locks[exit] === FIXED) break;
    entered = mesh.twins[exit];
  }
  return true;
}
