import { EUCLIDEAN, type Norm } from '../geometry/norm.ts';
import type { Findings } from '../verify/findings.ts';
import { after, isClosed, isGap, isInDoubt, NOTHING, type Tiling } from '../verify/tiling.ts';
import { canDoBetter, LARGEST_CHECKED_FACE } from './certificate-face.ts';
import { checkByFlipping, checkByLooking, searchLune } from './certificate-skeleton.ts';

/**
 * A tiling is minmax when it holds the relative neighbourhood graph, and no face between that, the walls and
 * the hull can be triangulated with only shorter diagonals than its longest.
 */
export function certifyMinmax(tiling: Tiling, findings: Findings, norm: Norm): void {
  const { corners, across } = tiling;
  const isSide = new Uint8Array(corners.length);
  const isDoubtful = new Uint8Array(corners.length);
  for (let edge = 0; edge < corners.length; edge++) {
    if (isClosed(tiling, edge)) isSide[edge] = 1;
    else if (edge < across[edge]) {
      const { isEmpty, sawDoubt } = searchLune(tiling, norm, edge, corners[after(edge)]);
      isSide[edge] = isSide[across[edge]] = Number(isEmpty);
      isDoubtful[edge] = isDoubtful[across[edge]] = Number(sawDoubt);
    }
  }
  if (norm === EUCLIDEAN) checkByFlipping(tiling, findings);
  else checkByLooking(tiling, norm, isSide, findings);
  // Without the whole skeleton a face may have holes, and means nothing.
  if (findings.faultCount > 0) return;

  const isDone = new Uint8Array(corners.length);
  for (let side = 0; side < corners.length; side++) {
    if (!isSide[side] || isDone[side] || isGap(tiling, side)) continue;
    const edges = edgesOfFace(tiling, isSide, side);
    for (const edge of edges) isDone[edge] = 1;
    const involvesDoubt = edges.some((edge) => isDoubtful[edge] || isInDoubt(tiling, edge));
    checkFace(tiling, norm, edges, isSide, involvesDoubt, findings);
  }
}

/** Its sides in order, with its diagonals among them. */
function edgesOfFace({ across }: Tiling, isSide: Uint8Array, first: number): number[] {
  const edges: number[] = [];
  let edge = first;
  do {
    edges.push(edge);
    edge = after(isSide[edge] ? edge : across[edge]);
  } while (edge !== first);
  return edges;
}

function checkFace(
  { xy, corners }: Tiling,
  norm: Norm,
  edges: number[],
  isSide: Uint8Array,
  involvesDoubt: boolean,
  findings: Findings,
): void {
  const longer = (best: number, edge: number): number =>
    best === NOTHING ||
    norm.compare(xy, corners[edge], corners[after(edge)], corners[best], corners[after(best)]) > 0
      ? edge
      : best;
  const longest = edges.filter((edge) => !isSide[edge]).reduce(longer, NOTHING);
  if (longest === NOTHING) return;
  const sides = edges.filter((edge) => isSide[edge]);
  const start = sides.indexOf(sides.reduce(longer)) + 1;
  const outline = [...sides.slice(start), ...sides.slice(0, start)].map((side) => corners[side]);

  const [a, b] = [corners[longest], corners[after(longest)]];
  const verdict = canDoBetter(xy, norm, outline, a, b);
  if (verdict === 'too large') {
    findings.unchecked.push(
      `A face of ${outline.length} corners at ${findings.place(a)} was not checked for its longest edge. ` +
        `The proof stops at ${LARGEST_CHECKED_FACE} corners.`,
    );
  } else if (verdict) {
    const message = `The edge ${findings.segment(a, b)} is longer than it need be: its face can be triangulated with shorter ones.`;
    findings.failUnless(involvesDoubt, a, message);
  }
}
