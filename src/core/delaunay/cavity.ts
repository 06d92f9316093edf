import { inCircle, orient } from '../geometry/predicates.ts';
import { winsTie } from '../geometry/ties.ts';
import { type Mesh, next, NONE, previous } from '../mesh/mesh.ts';

/** A point that would replace more triangles than this is left to the general insertion. */
const LARGEST_CAVITY = 250;

const pending = new Int32Array(LARGEST_CAVITY + 8);
/** The first half-edge of each triangle that goes, and of the two that are added. */
const slots = new Int32Array(LARGEST_CAVITY + 8);
/** Round the cavity, counter-clockwise: each corner, and the half-edge beyond the side that leaves it. */
const corners = new Int32Array(LARGEST_CAVITY + 8);
const beyond = new Int32Array(LARGEST_CAVITY + 8);

/**
 * Bowyer and Watson's insertion of every `stride`-th point from `low` up to `high`, in a mesh with no locks.
 * New triangles are written from the half-edge `free` on. Returns the next free one, and then the points put off.
 *
 * Other ranges may be at work in the same mesh. A range replaces only triangles whose corners are all its own,
 * and crosses only edges whose ends both are, so it never meets anything that another can change. A point
 * that would need more, or that is not strictly inside the hull, is put off. `outgoing` is left valid, but
 * on the hull it may no longer be the hull edge.
 */
export function insertRange(mesh: Mesh, [low, high, stride, free]: number[]): Int32Array {
  const { origins, twins, outgoing } = mesh;
  const putOff = [free];
  let near = NONE;
  for (let vertex = Math.ceil(low / stride) * stride; vertex < high; vertex += stride) {
    if (outgoing[vertex] !== NONE) {
      near = outgoing[vertex];
      continue;
    }
    const found = near === NONE ? NONE : walk(mesh, vertex, near, low, high);
    const sides = found === NONE ? 0 : carve(mesh, vertex, found, low, high);
    if (sides === 0) {
      putOff.push(vertex);
      continue;
    }
    slots[sides - 2] = free;
    slots[sides - 1] = free + 3;
    free += 6;
    for (let i = sides - 1, following = 0; i >= 0; following = i--) {
      const edge = slots[i];
      origins[edge] = corners[i];
      origins[edge + 1] = corners[following];
      origins[edge + 2] = vertex;
      twins[edge] = beyond[i];
      if (beyond[i] !== NONE) twins[beyond[i]] = edge;
      twins[edge + 1] = slots[following] + 2;
      twins[slots[following] + 2] = edge + 1;
      outgoing[corners[i]] = edge;
    }
    near = outgoing[vertex] = slots[0] + 2;
  }
  putOff[0] = free;
  return Int32Array.from(putOff);
}

/** The first half-edge of the triangle that holds the point, if that and the way to it are the range's own. */
function walk({ xy, origins, twins }: Mesh, point: number, start: number, low: number, high: number): number {
  for (let entered = NONE, first = start - (start % 3); ; first = entered - (entered % 3)) {
    const a = origins[first];
    const b = origins[first + 1];
    const c = origins[first + 2];
    let exit: number;
    if (first !== entered && orient(xy, a, b, point) < 0) exit = first;
    else if (first + 1 !== entered && orient(xy, b, c, point) < 0) exit = first + 1;
    else if (first + 2 !== entered && orient(xy, c, a, point) < 0) exit = first + 2;
    else return Math.min(a, b, c) >= low && Math.max(a, b, c) < high ? first : NONE;
    const from = origins[exit];
    const to = origins[next(exit)];
    if (from < low || from >= high || to < low || to >= high) return NONE;
    entered = twins[exit];
    if (entered === NONE) return NONE;
  }
}

/** Gathers the triangles whose circles hold the point, changing nothing. Returns the number of sides, or 0. */
function carve(
  { xy, origins, twins }: Mesh,
  point: number,
  first: number,
  low: number,
  high: number,
): number {
  let sides = 0;
  let taken = 1;
  let waiting = 3;
  slots[0] = first;
  pending[0] = first + 2;
  pending[1] = first + 1;
  pending[2] = first;
  // No vertex is inside a cavity, so its triangles form a tree and none is met twice.
  while (waiting > 0) {
    const edge = pending[--waiting];
    const twin = twins[edge];
    const a = origins[edge];
    if (twin === NONE) {
      if (orient(xy, a, origins[next(edge)], point) <= 0) return 0;
    } else {
      const b = origins[twin];
      const back = previous(twin);
      const apex = origins[back];
      const inside = inCircle(xy, b, a, apex, point);
      if (inside > 0 || (inside === 0 && winsTie(xy, point, apex, a, b))) {
        if (apex < low || apex >= high || taken === LARGEST_CAVITY) return 0;
        slots[taken++] = twin - (twin % 3);
        pending[waiting++] = back;
        pending[waiting++] = next(twin);
        continue;
      }
    }
    corners[sides] = a;
    beyond[sides++] = twin;
  }
  return sides;
}
