import { EUCLIDEAN, type Norm } from '../geometry/norm.ts';
import { inCircle, orient, squaredLength } from '../geometry/predicates.ts';
import type { Findings } from '../verify/findings.ts';
import { isOutOfReach, look, type Observer } from '../verify/sight.ts';
import { after, before, isClosed, isInDoubt, NOTHING, type Tiling } from '../verify/tiling.ts';

/**
 * Searches the lune of ab, which leaves a along `start` or through its triangle, by looking from a to either
 * side as far round as a wall. If a sees a point in the lune, a and b both see that point or one nearer to ab.
 */
export function searchLune(
  tiling: Tiling,
  norm: Norm,
  start: number,
  b: number,
): { isEmpty: boolean; sawDoubt: boolean } {
  const { xy, corners, across } = tiling;
  const a = corners[start];
  // No two of the norms differ by more than √2.
  const reach = squaredLength(xy, a, b) * (norm === EUCLIDEAN ? 1 : 2);
  const result = { isEmpty: true, sawDoubt: false };
  // The half that is being searched, or 0 while ab runs through the triangle in hand.
  let half = 0;
  const observer: Observer = {
    pass: (edge) =>
      !result.isEmpty || isOutOfReach(tiling, a, edge, reach) || isOutOfReach(tiling, b, edge, reach)
        ? null
        : 0,
    see(vertex) {
      const isInLune = norm.compare(xy, a, vertex, a, b) < 0 && norm.compare(xy, b, vertex, a, b) < 0;
      // The last triangle may reach round into the other half, behind a wall that hides that from b.
      if (isInLune && half * orient(xy, a, b, vertex) >= 0) result.isEmpty = false;
    },
  };
  observer.see(corners[after(start)], 0, false);
  for (const hand of isClosed(tiling, start) ? [1] : [1, -1]) {
    for (let spoke = hand > 0 ? start : after(across[start]); result.isEmpty;) {
      half = spoke === start ? 0 : hand;
      const farSide = hand > 0 ? before(spoke) : spoke;
      const farCorner = corners[hand > 0 ? farSide : after(spoke)];
      observer.see(farCorner, 0, false);
      if (look(tiling, spoke, observer, 0)) result.sawDoubt = true;
      // The lune is convex, so a straight angle is enough, and the Euclidean one lies within a right angle.
      const isBehind =
        squaredLength(xy, b, farCorner) > (reach + squaredLength(xy, a, farCorner)) * (1 + 1e-9);
      if (
        isClosed(tiling, farSide) ||
        hand * orient(xy, a, b, farCorner) <= 0 ||
        (isBehind && norm === EUCLIDEAN)
      )
        break;
      spoke = hand > 0 ? across[farSide] : after(across[farSide]);
    }
  }
  return result;
}

function checkAbsent(tiling: Tiling, norm: Norm, start: number, b: number, findings: Findings): void {
  const { isEmpty, sawDoubt } = searchLune(tiling, norm, start, b);
  const a = tiling.corners[start];
  if (isEmpty)
    findings.failUnless(sawDoubt, a, `The relative neighbourhood edge ${findings.segment(a, b)} is missing.`);
}

/** The graph's edges never cross, so a missing one is in sight across a face of those that are there. */
export function checkByLooking(tiling: Tiling, norm: Norm, isSide: Uint8Array, findings: Findings): void {
  for (let spoke = 0; spoke < tiling.corners.length; spoke++) {
    const observer: Observer = {
      pass: (edge) => (isSide[edge] ? null : 0),
      see(vertex) {
        if (vertex > tiling.corners[spoke]) checkAbsent(tiling, norm, spoke, vertex, findings);
      },
    };
    look(tiling, spoke, observer, 0);
  }
}

/** Quicker, for Euclidean length: an edge with an empty lune is in every Delaunay triangulation, so a missing one appears when a copy is flipped to that. */
export function checkByFlipping(original: Tiling, findings: Findings): void {
  const { corners, across, walls, doubts } = original;
  const copy = {
    ...original,
    corners: corners.slice(),
    across: across.slice(),
    walls: walls.slice(),
    doubts: doubts.slice(),
  };
  const isNew = new Uint8Array(corners.length);
  const suspects: number[] = [];
  for (let first = 0; first < corners.length; first++) {
    for (let edge: number | undefined = first; edge !== undefined; edge = suspects.pop()) {
      if (flipIfIllegal(copy, isNew, edge))
        suspects.push(after(edge), before(edge), after(copy.across[edge]), before(copy.across[edge]));
    }
  }
  for (let edge = 0; edge < corners.length; edge++) {
    if (isNew[edge] && edge < copy.across[edge])
      checkAbsent(copy, EUCLIDEAN, edge, copy.corners[after(edge)], findings);
  }
}

/** Turns the diagonal a quarter turn in its own two slots, so that each of the four sides moves on by one. */
function flipIfIllegal(tiling: Tiling, isNew: Uint8Array, edge: number): boolean {
  if (isClosed(tiling, edge)) return false;
  const { xy, corners, across, walls, doubts } = tiling;
  const twin = across[edge];
  if (inCircle(xy, corners[edge], corners[twin], corners[before(edge)], corners[before(twin)]) <= 0)
    return false;

  const slots = [after(edge), before(edge), after(twin), before(twin)];
  const sides = slots.map((slot) => ({
    corner: corners[slot],
    across: across[slot],
    wall: walls[slot],
    isNew: isNew[slot],
  }));
  slots.forEach((slot, i) => {
    const side = sides[(i + 1) % 4];
    corners[slot] = side.corner;
    across[slot] = side.across;
    walls[slot] = side.wall;
    isNew[slot] = side.isNew;
    if (side.across !== NOTHING) across[side.across] = slot;
  });
  corners[edge] = sides[3].corner;
  corners[twin] = sides[1].corner;
  isNew[edge] = isNew[twin] = 1;
  if (isInDoubt(tiling, edge) || isInDoubt(tiling, twin))
    doubts[Math.floor(edge / 3)] = doubts[Math.floor(twin / 3)] = 1;
  return true;
}
