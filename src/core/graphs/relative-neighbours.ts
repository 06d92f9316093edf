import { compareLengths, LENGTH_MARGIN, squaredLength } from '../geometry/predicates.ts';
import { FIXED, type Mesh, next, NONE, previous } from '../mesh/mesh.ts';

const OCCUPIED = -2;

/**
 * Whether an edge ab of a constrained Delaunay mesh is in the relative neighbourhood graph: no point that
 * its ends can see is strictly nearer to both of them than they are to each other.
 */
export function joinsRelativeNeighbours(mesh: Mesh, edge: number): boolean {
  const a = mesh.origins[edge];
  const b = mesh.destination(edge);
  const length = squaredLength(mesh.xy, a, b);
  // The two halves take turns, since between facing curves one is empty for a very long way.
  for (let left = edge, right = mesh.twins[edge]; left !== NONE || right !== NONE;) {
    if (left !== NONE) left = stepIntoLune(mesh, left, a, b, length);
    if (left === OCCUPIED) return false;
    if (right !== NONE) right = stepIntoLune(mesh, right, b, a, length);
    if (right === OCCUPIED) return false;
  }
  return true;
}

/**
 * The lune is where the disks of radius |ab| about a and about b overlap. Walk into it through edges that
 * have one end in each disk. An apex in one disk replaces that end, because its triangle's empty circle
 * covers all of the lune behind the other side. An apex in neither means that the circle covers the rest.
 * Returns the half-edge entered next, or OCCUPIED, or NONE if the half-lune is empty.
 */
function stepIntoLune(mesh: Mesh, entered: number, a: number, b: number, length: number): number {
  const back = previous(entered);
  const apex = mesh.origins[back];
  const isNearA = isNearer(mesh.xy, apex, a, b, length);
  if (isNearA === isNearer(mesh.xy, apex, b, a, length)) return isNearA ? OCCUPIED : NONE;
  const exit = isNearA ? next(entered) : back;
  return mesh.locks[exit] === FIXED ? NONE : mesh.twins[exit];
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
