import { compareLengths, inCircle, orient, squaredLength } from '../geometry/predicates.ts';
import type { Findings } from '../verify/findings.ts';
import { isOutOfReach, look, type Observer } from '../verify/sight.ts';
import { after, before, isClosed, isInDoubt, NOTHING, type Tiling } from '../verify/tiling.ts';

/**
 * Searches the lune of an inner edge ab by looking from a, either side of the edge, as far round as a wall.
 * If a sees a point in the lune, then a and b both see that point or one nearer to the edge.
 */
export function searchLune(tiling: Tiling, edge: number): { isEmpty: boolean; sawDoubt: boolean } {
  const { xy, corners, across } = tiling;
  const [a, b] = [corners[edge], corners[after(edge)]];
  const reach = squaredLength(xy, a, b);
  const result = { isEmpty: true, sawDoubt: false };
  const observer: Observer = {
    pass: (through) =>
      !result.isEmpty || isOutOfReach(tiling, a, through, reach) || isOutOfReach(tiling, b, through, reach)
        ? null
        : 0,
    see(vertex) {
      if (compareLengths(xy, a, vertex, a, b) < 0 && compareLengths(xy, b, vertex, a, b) < 0)
        result.isEmpty = false;
    },
  };
  for (const hand of [1, -1]) {
    for (let spoke = hand > 0 ? edge : after(across[edge]); result.isEmpty;) {
      const farSide = hand > 0 ? before(spoke) : spoke;
      const farCorner = corners[hand > 0 ? farSide : after(spoke)];
      observer.see(farCorner, 0, false);
      if (look(tiling, spoke, observer, 0)) result.sawDoubt = true;
      // The lune lies within a right angle of the edge. Past a straight one, or well past a right one, is enough.
      const isBehind =
        squaredLength(xy, b, farCorner) > (reach + squaredLength(xy, a, farCorner)) * (1 + 1e-9);
      if (isBehind || isClosed(tiling, farSide) || hand * orient(xy, a, b, farCorner) <= 0) break;
      spoke = hand > 0 ? across[farSide] : after(across[farSide]);
    }
  }
  return result;
}

/** An edge with an empty lune is in every Delaunay triangulation, so a missing one appears when a copy is flipped to that. */
export function checkNoNeighboursMissing(original: Tiling, findings: Findings): void {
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
    if (!isNew[edge] || copy.across[edge] < edge) continue;
    const { isEmpty, sawDoubt } = searchLune(copy, edge);
    if (!isEmpty) continue;
    const [a, b] = [copy.corners[edge], copy.corners[after(edge)]];
    findings.failUnless(sawDoubt, a, `The relative neighbourhood edge ${findings.segment(a, b)} is missing.`);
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
