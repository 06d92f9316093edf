import type { Norm } from '../geometry/norm.ts';
import { orient } from '../geometry/predicates.ts';

/** The search keeps a bit for each pair of corners, and is cubic at worst. */
export const LARGEST_CHECKED_FACE = 30_000;

/**
 * Whether a polygon can be triangulated with every diagonal strictly shorter than ab, by trying all ways.
 * Counter-clockwise triangles that fit together into the outline cannot leave it, so that is all they are asked.
 * It is quickest if the side from the last corner to the first is the longest.
 */
export function canDoBetter(
  xy: Float64Array,
  norm: Norm,
  outline: number[],
  a: number,
  b: number,
): boolean | 'too large' {
  const last = outline.length - 1;
  const isAllowed = (i: number, j: number): boolean =>
    j === i + 1 || norm.compare(xy, outline[i], outline[j], a, b) < 0;
  const isTriangle = (i: number, m: number, j: number): boolean =>
    orient(xy, outline[i], outline[m], outline[j]) > 0;
  // Some triangle must stand on the closing side. Along the hull, where faces are largest, often none can.
  const fitsOnClosingSide = (m: number): boolean =>
    m > 0 && m < last && isAllowed(0, m) && isAllowed(m, last) && isTriangle(0, m, last);
  if (
    !someTriangleIsEmpty(
      xy,
      outline[last],
      outline[0],
      outline.filter((_, m) => fitsOnClosingSide(m)),
      outline,
    )
  )
    return false;
  if (outline.length > LARGEST_CHECKED_FACE) return 'too large';

  // Bit j of `from`, and bit i of row j in `into`, say that the corners i … j can be closed off by an allowed edge.
  const words = (last >> 5) + 1;
  const from = new Int32Array(words);
  const into = new Int32Array(words * outline.length);
  const lowestInto = new Int32Array(outline.length);
  const hasApex = (i: number, j: number, highestFrom: number): boolean => {
    for (let word = lowestInto[j] >> 5; word <= highestFrom >> 5; word++) {
      for (let both = from[word] & into[j * words + word]; both !== 0; both &= both - 1) {
        if (isTriangle(i, 32 * word + 31 - Math.clz32(both & -both), j)) return true;
      }
    }
    return false;
  };
  for (let i = last - 1; i >= 0; i--) {
    from.fill(0);
    for (let j = i + 1, highestFrom = j; j <= last; j++) {
      if (i === 0 && j === last) return hasApex(i, j, highestFrom);
      if (j > i + 1 && !(lowestInto[j] <= highestFrom && isAllowed(i, j) && hasApex(i, j, highestFrom)))
        continue;
      from[j >> 5] |= 1 << j;
      into[j * words + (i >> 5)] |= 1 << i;
      lowestInto[j] = i;
      highestFrom = j;
    }
  }
  return false;
}

/** Whether any of the apexes, all left of a → b, makes a triangle with none of the points strictly inside. */
function someTriangleIsEmpty(
  xy: Float64Array,
  a: number,
  b: number,
  apexes: number[],
  points: number[],
): boolean {
  // A point that spoils one triangle mostly spoils the next too.
  let spoiler: number | undefined = a;
  return apexes.some((apex) => {
    const isInside = (point: number): boolean =>
      orient(xy, b, apex, point) > 0 && orient(xy, apex, a, point) > 0 && orient(xy, a, b, point) > 0;
    if (!isInside(spoiler!)) spoiler = points.find(isInside);
    return spoiler === undefined;
  });
}
