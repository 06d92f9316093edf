/**
 * Edelsbrunner and Tan, section 5.1. A base [from, to] closes the corners from … to, counter-clockwise.
 *
 * Lunes here hold only the corners that an end can see. That changes nothing for the paper's faces (its
 * Reduction and Visibility Lemmas), and it lets a breakline or a tie be a side like any other.
 */
import { NONE } from '../mesh/mesh.ts';
import type { Chord, Face } from './face.ts';
import { visibleCorners, withEmptyHalfLune } from './sight.ts';

/**
 * The side with a corner in its lune, as the base that closes the whole face, or null if the face is
 * "complete". Everything beyond such a side can be triangulated with shorter edges, so only the longest can be one.
 */
export function incompleteSide(face: Face): Chord | null {
  let start = 0;
  for (let corner = 1; corner < face.size; corner++) {
    if (face.isShorter(start, face.after(start), corner, face.after(corner))) start = corner;
  }
  const end = face.after(start);
  return withEmptyHalfLune(face, start, visibleCorners(face, start), 'left')[0] === end ? null : [end, start];
}

/**
 * The corner to stand on a base: of those whose two new edges have the triangle beneath them, the one
 * whose longer edge is shortest. Each new edge is a base for the rest, and only shorter ones follow it.
 */
export function bestApex(face: Face, [from, to]: Chord): number {
  const reachesTo = withEmptyHalfLune(face, to, visibleCorners(face, to), 'right');
  let match = reachesTo.length - 1;
  let best = NONE;
  let bestEnd = NONE;
  for (const apex of withEmptyHalfLune(face, from, visibleCorners(face, from), 'left')) {
    if (face.span(from, apex) >= face.span(from, to)) break;
    // The two lists run round the face in opposite directions.
    while (match > 0 && face.span(to, reachesTo[match]) < face.span(to, apex)) match--;
    if (reachesTo[match] !== apex) continue;
    const end = face.isShorter(from, apex, to, apex) ? to : from;
    if (best !== NONE && face.isShorter(bestEnd, best, end, apex)) continue;
    best = apex;
    bestEnd = end;
  }
  if (best === NONE) throw new Error('A base of a minmax face cannot be expanded.');
  return best;
}
