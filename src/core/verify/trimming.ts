import { orient, squaredLength } from '../geometry/predicates.ts';
import type { Method } from '../methods.ts';
import type { Findings } from './findings.ts';
import { type Line, lineTolerance } from './lines.ts';
import { SiteArea } from './site-area.ts';
import { after, isClosed, isGap, NOTHING, type Tiling } from './tiling.ts';

/** What the mesh is said to have been cut by. */
export interface Trimming {
  /** `keep` asks only for a valid surface, of any outline. */
  method: Method | 'keep';
  lines: Line[];
  maxEdge?: number | 'auto';
  trim: 'rim' | 'all';
  isCutToRaster: boolean;
  /** Thinning makes long edges after the trimming. */
  isThinned: boolean;
}

/** Requires that what the options hide is absent, and that what is absent is what they hide. */
export function checkTrimming(tiling: Tiling, trimming: Trimming, findings: Findings): void {
  const { lines, maxEdge } = trimming;
  const area = new SiteArea(lines);
  const tolerance = lines.length > 0 ? lineTolerance(tiling.xy, lines) : -1;
  // A sliver along a rounded line is on neither side of it.
  const isMisplaced = (edge: number): boolean =>
    edge % 3 === 0 &&
    widthOf(tiling, edge) > tolerance &&
    area.includes(...centroidOf(tiling, edge)) === isGap(tiling, edge);
  const seen = new Uint8Array(tiling.gaps.length);
  let unexplained = 0;
  for (let first = 0; first < tiling.corners.length; first += 3) {
    if (seen[first / 3] || !(isGap(tiling, first) || area.isLimited)) continue;
    const patch = patchAround(tiling, first, seen);
    const misplaced = patch.filter(isMisplaced);
    if (misplaced.length === 0) continue;
    const [x, y] = centroidOf(tiling, misplaced[0]);
    const isLong = (edge: number): boolean => typeof maxEdge === 'number' && lengthOf(tiling, edge) > maxEdge;
    if (!isGap(tiling, first)) {
      findings.failAt(x, y, `The surface at (${x}, ${y}) is outside the boundary or in a hole.`);
    } else if (trimming.isCutToRaster || maxEdge === 'auto') {
      unexplained++;
    } else if (
      maxEdge === undefined ||
      !(patch.some(isLong) || mayHaveHeldLongEdge(tiling, patch, maxEdge, trimming))
    ) {
      findings.failAt(
        x,
        y,
        `There is a gap in the surface at (${x}, ${y}). If it was cut on purpose, give verify the options that cut it.`,
      );
    } else if (!trimming.isThinned) {
      for (const edge of misplaced)
        if (![edge, edge + 1, edge + 2].some(isLong)) findings.doubt(tiling.corners[edge]);
    }
  }
  if (typeof maxEdge === 'number' && !trimming.isThinned)
    checkLongEdges(tiling, maxEdge, trimming.trim, findings);
  if (unexplained > 0) {
    const cause = trimming.isCutToRaster
      ? 'where the raster has no data'
      : 'those that --max-edge auto cuts; give the length to check that';
    findings.unchecked.push(`It was not checked that the gaps in the surface (${unexplained}) are ${cause}.`);
  }
}

/**
 * A gap is filled without the points and lines that were trimmed away with it, so it may have held longer edges
 * than it does now. A Delaunay triangle that is lost lay within the circle of one that took its place, and
 * no edge of an enclosed gap was longer than the gap is wide.
 */
function mayHaveHeldLongEdge(
  tiling: Tiling,
  patch: number[],
  maxEdge: number,
  { method, lines, isThinned }: Trimming,
): boolean {
  const { xy, corners, across } = tiling;
  const hasWideCircle = (edge: number): boolean =>
    edge % 3 === 0 && circleDiameter(tiling, edge) > maxEdge * (1 - 1e-9);
  if (method === 'delaunay' && lines.length === 0 && !isThinned && !patch.some(hasWideCircle)) return false;
  if (patch.some((edge) => across[edge] === NOTHING)) return true;
  const vertices = [...new Set(patch.map((edge) => corners[edge]))];
  return vertices.some((a) => vertices.some((b) => Math.sqrt(squaredLength(xy, a, b)) > maxEdge));
}

function circleDiameter(tiling: Tiling, first: number): number {
  const { xy, corners } = tiling;
  const product = lengthOf(tiling, first) * lengthOf(tiling, first + 1) * lengthOf(tiling, first + 2);
  return product / orient(xy, corners[first], corners[first + 1], corners[first + 2]);
}

/** The edges of the triangles that can be reached from one without crossing a wall or the rim. */
function patchAround(tiling: Tiling, first: number, seen: Uint8Array): number[] {
  const edges = [first, first + 1, first + 2];
  seen[first / 3] = 1;
  for (const edge of edges) {
    const beyond = tiling.across[edge];
    if (isClosed(tiling, edge) || isGap(tiling, beyond) !== isGap(tiling, edge)) continue;
    const triangle = Math.floor(beyond / 3);
    if (seen[triangle]) continue;
    seen[triangle] = 1;
    edges.push(3 * triangle, 3 * triangle + 1, 3 * triangle + 2);
  }
  return edges;
}

function centroidOf({ xy, corners }: Tiling, first: number): [x: number, y: number] {
  const [a, b, c] = [2 * corners[first], 2 * corners[first + 1], 2 * corners[first + 2]];
  return [(xy[a] + xy[b] + xy[c]) / 3, (xy[a + 1] + xy[b + 1] + xy[c + 1]) / 3];
}

/** The triangle's least height. */
function widthOf(tiling: Tiling, first: number): number {
  const { xy, corners } = tiling;
  const longest = Math.max(lengthOf(tiling, first), lengthOf(tiling, first + 1), lengthOf(tiling, first + 2));
  return orient(xy, corners[first], corners[first + 1], corners[first + 2]) / longest;
}

function checkLongEdges(tiling: Tiling, maxEdge: number, trim: Trimming['trim'], findings: Findings): void {
  const { corners, across, walls } = tiling;
  for (let edge = 0; edge < corners.length; edge++) {
    if (isGap(tiling, edge) || walls[edge] || lengthOf(tiling, edge) <= maxEdge) continue;
    const isOnRim = across[edge] === NOTHING || isGap(tiling, across[edge]);
    if (!isOnRim && (trim === 'rim' || across[edge] < edge)) continue;
    findings.fail(
      corners[edge],
      `The edge ${findings.segment(corners[edge], corners[after(edge)])} is longer than ${maxEdge}.`,
    );
  }
}

function lengthOf({ xy, corners }: Tiling, edge: number): number {
  return Math.sqrt(squaredLength(xy, corners[edge], corners[after(edge)]));
}
