import { certifyDelaunay } from '../delaunay/certificate.ts';
import { EUCLIDEAN, type Norm } from '../geometry/norm.ts';
import { certifyGreedy } from '../greedy/certificate.ts';
import { certifyMinmax } from '../minmax/certificate.ts';
import { type Finding, Findings } from './findings.ts';
import { traceLines } from './lines.ts';
import { after, NOTHING, type Tiling } from './tiling.ts';
import { checkTrimming, type Trimming } from './trimming.ts';
import { checkDistinct, checkTriangles, findOutlineFault, findUnusedPoint, openEdges } from './validity.ts';

export interface Claim extends Trimming {
  xy: Float64Array;
  triangles: Uint32Array;
  norm?: Norm;
}

/**
 * Offers triangles for the rest of the convex hull, outside a rim of directed edges; or a vertex where the
 * rim runs into itself. It need not be trusted: the proof then covers its triangles too.
 */
export type FillGaps = (rim: [from: number, to: number][]) => Uint32Array | number;

export interface Verdict {
  /** The first few of `faultCount`. */
  faults: Finding[];
  faultCount: number;
  /** Whatever could not be checked. With no fault and nothing here, the proof is whole. */
  unchecked: string[];
}

const CERTIFICATES = { delaunay: certifyDelaunay, greedy: certifyGreedy, minmax: certifyMinmax };

/** Proves a mesh valid and true to its method, or finds where it is not. */
export function verify(claim: Claim, fillGaps: FillGaps): Verdict {
  const findings = new Findings(claim.xy);
  const tiling = wholeTiling(claim, fillGaps, findings);
  if (tiling && claim.method !== 'keep') {
    checkTrimming(tiling, claim, findings);
    // Points that were trimmed away can explain a breach beside a gap, though not an illegal edge. That takes a
    // rim that was meshed as a wall, as it is for thinning, and for lines on a raster or draped past the data.
    const rimMayBeWall = claim.isThinned || claim.isCutToRaster || claim.lines.length > 0;
    if (rimMayBeWall || claim.method !== 'delaunay') tiling.doubts.fill(1, claim.triangles.length / 3);
    if (claim.method === 'minmax' && claim.maxEdge !== undefined) doubtHull(tiling);
    CERTIFICATES[claim.method](tiling, findings, claim.norm ?? EUCLIDEAN);
  }
  return { faults: findings.faults, faultCount: findings.faultCount, unchecked: findings.caveats };
}

/** Trimming may have taken the true hull away, and then the faces along this one went on beyond it. */
function doubtHull({ across, walls, doubts }: Tiling): void {
  across.forEach((beyond, edge) => {
    if (beyond === NOTHING && !walls[edge]) doubts[Math.floor(edge / 3)] = 1;
  });
}

/** The mesh with its walls marked and its gaps filled, if that tiles the convex hull of all its points. */
function wholeTiling({ xy, triangles, lines }: Claim, fillGaps: FillGaps, findings: Findings): Tiling | null {
  let tiling: Tiling | null = checkTriangles(xy, triangles, findings);
  if (findings.faultCount > 0) return null;
  if (findOutlineFault(tiling) !== NOTHING || findUnusedPoint(tiling) !== NOTHING)
    tiling = filled(tiling, fillGaps, findings);
  if (tiling) traceLines(tiling, lines, findings);
  return findings.faultCount > 0 ? null : tiling;
}

function filled(part: Tiling, fillGaps: FillGaps, findings: Findings): Tiling | null {
  const { xy, corners } = part;
  const failOverlap = (vertex: number): null => {
    findings.fail(
      vertex,
      `Triangles overlap, or meet other than edge to edge, near ${findings.place(vertex)}.`,
    );
    return null;
  };
  checkDistinct(xy, findings);
  if (findings.faultCount > 0) return null;
  const filling = fillGaps(openEdges(part).map((edge) => [corners[edge], corners[after(edge)]]));
  if (typeof filling === 'number') return failOverlap(filling);

  const all = new Uint32Array(corners.length + filling.length);
  all.set(corners);
  all.set(filling, corners.length);
  const whole = checkTriangles(xy, all, findings);
  whole.gaps.fill(1, corners.length / 3);
  const fault = findings.faultCount > 0 ? NOTHING : findOutlineFault(whole);
  if (fault !== NOTHING) return failOverlap(fault);
  const unused = findUnusedPoint(whole);
  if (unused !== NOTHING)
    findings.fail(unused, `The point ${findings.place(unused)} is a corner of no triangle.`);
  return findings.faultCount > 0 ? null : whole;
}
