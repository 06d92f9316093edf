import { orient } from '../geometry/predicates.ts';
import { bottleneckByCubic } from './cubic.ts';
import type { Chord, Face } from './face.ts';
import { bottleneckByQuadratic } from './quadratic.ts';

/** Up to this many corners, the dynamic programme's small constant beats the better bound. */
const SMALL_FACE = 64;

/** Whichever exact method is quickest for the face. */
export function bottleneckByHybrid(face: Face, bound: Chord): Chord {
  if (face.size > SMALL_FACE) return bottleneckByQuadratic(face, bound);
  return isCrossedByShorter(face, bound) ? bottleneckByCubic(face, bound) : bound;
}

/** Every triangulation holds a diagonal or crosses it, so one that nothing shorter crosses cannot be bettered. */
function isCrossedByShorter(face: Face, [p, q]: Chord): boolean {
  const { xy } = face;
  for (let right = face.after(p); right !== q; right = face.after(right)) {
    for (let left = face.after(q); left !== p; left = face.after(left)) {
      if (!face.isShorter(right, left, p, q)) continue;
      if (orient(xy, right, left, p) > 0 && orient(xy, right, left, q) < 0) return true;
    }
  }
  return false;
}
