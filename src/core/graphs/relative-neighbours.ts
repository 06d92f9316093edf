import { compareLengths, LENGTH_MARGIN, squaredLength } from '../geometry/predicates.ts';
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
  const { xy, origins } = mesh;
  const a = origins[ab];
  const b = origins[next(ab)];
  const length = squaredLength(xy, a, b);
  for (let entered = ab; entered !== NONE;) {
    const back = previous(entered);
    const isNearA = isNearer(xy, origins[back], a, b, length);
    if (isNearA === isNearer(xy, origins[back], b, a, length)) return !isNearA;
    const exit = isNearA ? next(entered) : back;
    if (mesh.locks[exit] === FIXED) break;
    entered = mesh.twins[exit];
  }
  return true;
}

/** Whether a point is nearer to one end of an edge than the other end is. */
function isNearer(
  xy: Float64Array,
  point: number,
  end: number,
  otherEnd: number,
  squaredEdge: number,
): boolean {
  const squared = squaredLength(xy, point, end);
  // Close calls are rare, so this is the only branch, and it is foreseeable.
  if (Math.abs(squared - squaredEdge) > (LENGTH_MARGIN - 1) * (squared + squaredEdge))
    return squared < squaredEdge;
  return compareLengths(xy, point, end, otherEnd, end) < 0;
}
