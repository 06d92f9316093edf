import { orient, squaredLength } from '../geometry/predicates.ts';
import { after, before, isClosed, isInDoubt, type Tiling } from './tiling.ts';

/** A way of looking. It carries one number of its own along each line of sight. */
export interface Observer {
  /** Sight is about to pass through an edge. Returns the number to carry on, or null to stop here. */
  pass(edge: number, carried: number): number | null;
  /** A vertex is in sight, by a segment that is not an edge and passes through no other vertex. */
  see(vertex: number, carried: number, throughDoubt: boolean): void;
}

/**
 * Looks from the first corner of `spoke` through the far side of its triangle, in a cone that each vertex
 * in sight divides in two. Walls and the outline block the view. Returns whether it took in a doubtful triangle.
 */
export function look(tiling: Tiling, spoke: number, observer: Observer, initial: number): boolean {
  const { xy, corners, across } = tiling;
  const eye = corners[spoke];
  let sawDoubt = isInDoubt(tiling, spoke);
  const cones = [
    {
      edge: after(spoke),
      right: corners[after(spoke)],
      left: corners[before(spoke)],
      carried: initial,
      throughDoubt: sawDoubt,
    },
  ];
  for (let cone = cones.pop(); cone; cone = cones.pop()) {
    let { edge, left, carried, throughDoubt } = cone;
    while (!isClosed(tiling, edge)) {
      const onward = observer.pass(edge, carried);
      if (onward === null) break;
      carried = onward;
      const behind = across[edge];
      if (isInDoubt(tiling, behind)) sawDoubt = throughDoubt = true;
      const vertex = corners[before(behind)];
      if (orient(xy, eye, cone.right, vertex) <= 0) {
        edge = before(behind);
        continue;
      }
      if (orient(xy, eye, left, vertex) < 0) {
        observer.see(vertex, carried, throughDoubt);
        cones.push({ edge: before(behind), right: vertex, left, carried, throughDoubt });
        left = vertex;
      }
      edge = after(behind);
    }
  }
  return sawDoubt;
}

/** True only if all of an edge is certainly farther from a vertex than the root of `squaredReach`. */
export function isOutOfReach(
  { xy, corners }: Tiling,
  vertex: number,
  edge: number,
  squaredReach: number,
): boolean {
  const a = corners[edge];
  const b = corners[after(edge)];
  const reach = squaredReach * (1 + 1e-9);
  const toA = squaredLength(xy, vertex, a);
  const toB = squaredLength(xy, vertex, b);
  if (toA <= reach || toB <= reach) return false;
  const length = squaredLength(xy, a, b);
  const rounding = 1e-14 * (toA + toB);
  if (Math.abs(toA - toB) > length + rounding) return true; // The nearest point is an end.
  const doubleArea = Math.max(0, Math.abs(orient(xy, a, b, vertex)) - rounding);
  return doubleArea * doubleArea > reach * length;
}
