/** What one corner of a face sees. Each question takes time linear in the face. */
import { EUCLIDEAN } from '../geometry/norm.ts';
import { orient, squaredLength } from '../geometry/predicates.ts';
import { next, NONE, previous } from '../mesh/mesh.ts';
import { type CanPass, lookThrough } from '../mesh/sight.ts';
import type { Chord, Face } from './face.ts';

/** The corners joined to `eye` by a side or a possible diagonal, counter-clockwise. */
export function visibleCorners(face: Face, eye: number, canPass?: CanPass): number[] {
  const visible = [face.after(eye)];
  for (let spoke = face.sides[eye]; spoke !== NONE; spoke = face.twins[previous(spoke)])
    lookThrough(face, spoke, visible, canPass);
  return visible;
}

/** The same, but of the diagonals only those that are no longer than a chord. */
export function visibleWithin(face: Face, eye: number, [from, to]: Chord): number[] {
  const { xy, norm, origins } = face;
  // Squared and rounded up. No two of our norms differ by more than √2.
  const reach = (norm === EUCLIDEAN ? 1.001 : 2.001) * squaredLength(xy, from, to);
  const corners = visibleCorners(face, eye, (edge) => {
    const a = origins[edge];
    const b = origins[next(edge)];
    // The nearest place on an edge is an end, or the foot of a perpendicular within half its length of one.
    return (
      Math.min(squaredLength(xy, eye, a), squaredLength(xy, eye, b)) < reach + 0.251 * squaredLength(xy, a, b)
    );
  });
  const limit = norm.estimate(xy, from, to);
  let kept = 1;
  for (let i = 1; i < corners.length - 1; i++) {
    const length = norm.estimate(xy, eye, corners[i]);
    if (length > limit * norm.margin) continue;
    if (length * norm.margin < limit || !face.isShorter(from, to, eye, corners[i]))
      corners[kept++] = corners[i];
  }
  corners[kept++] = corners[corners.length - 1];
  corners.length = kept;
  return corners;
}

/**
 * Those of the `visible` corners q for which the half-lune of eye → q on the given hand is empty, in the
 * order scanned. In the paper's words eye–q is an rng-edge, or a 1-edge with that hand beneath it.
 * This is the scan of section 6, step 1: the half-lunes that hold a corner are always on top of the stack.
 */
export function withEmptyHalfLune(
  face: Face,
  eye: number,
  visible: number[],
  hand: 'left' | 'right',
): number[] {
  const { xy } = face;
  const sign = hand === 'left' ? 1 : -1;
  const stack: number[] = [];
  for (let i = 0; i < visible.length; i++) {
    const corner = visible[sign > 0 ? i : visible.length - 1 - i];
    while (stack.length > 0) {
      const q = stack[stack.length - 1];
      if (!face.isShorter(eye, corner, eye, q) || !face.isShorter(q, corner, eye, q)) break;
      if (sign * orient(xy, eye, q, corner) <= 0) break;
      stack.pop();
    }
    stack.push(corner);
  }
  return stack;
}
