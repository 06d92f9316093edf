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

/** The corners, counter-clockwise, that one end of a base may be joined to. The triangle lies on the given hand. */
export type Reach = (face: Face, end: number, hand: 'left' | 'right') => number[];

/** For a complete face: the 1-edges that have the triangle beneath them. Only shorter edges follow one. */
export const byOneEdges: Reach = (face, end, hand) => {
  const corners = withEmptyHalfLune(face, end, visibleCorners(face, end), hand);
  return hand === 'left' ? corners : corners.reverse();
};

/**
 * For an incomplete face, where the best apex may need a 2-edge. Any diagonal shorter than the incomplete side
 * has a corner in its far half-lune, or it would be a 1-edge with that longer side beyond it. The corner nearest
 * to it is in sight of both ends (Visibility Lemma), so here too only shorter edges follow.
 */
export const bySight: Reach = (face, end) => visibleCorners(face, end);

/** The corner to stand on a base: of those that both ends reach, the one whose longer edge is shortest. */
export function bestApex(face: Face, [from, to]: Chord, reach: Reach): number {
  const reachedByTo = reach(face, to, 'right');
  let match = 0;
  let best = NONE;
  let bestEnd = NONE;
  for (const apex of reach(face, from, 'left')) {
    if (face.span(from, apex) >= face.span(from, to)) break;
    while (match + 1 < reachedByTo.length && face.span(to, reachedByTo[match]) < face.span(to, apex)) match++;
    if (reachedByTo[match] !== apex) continue;
    const end = face.isShorter(from, apex, to, apex) ? to : from;
    if (best !== NONE && face.isShorter(bestEnd, best, end, apex)) continue;
    best = apex;
    bestEnd = end;
  }
  if (best === NONE) throw new Error('A base of a minmax face cannot be expanded.');
  return best;
}
