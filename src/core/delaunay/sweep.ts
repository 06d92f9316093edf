import Delaunator from 'delaunator';
import { requireAffordable } from '../effort.ts';
import { orient } from '../geometry/predicates.ts';
import { comparePoints } from '../geometry/ties.ts';
import { Mesh, next, NONE } from '../mesh/mesh.ts';
import { legalizeAll } from './legalize.ts';
import { delaunayByWalk, insertAll } from './walk.ts';

/**
 * Delaunay by Delaunator's radial sweep, made exact. Its circle test is rounded and it skips points that
 * are very close, so its mesh is only a draft: we flip what is illegal and insert what is missing.
 * Where rounding has folded the draft over, exact insertion starts afresh; the triangles are the same.
 */
export function delaunayBySweep(xy: Float64Array): Mesh {
  const mesh = draft(xy);
  if (!tilesConvexRegion(mesh)) return delaunayByWalk(xy);
  legalizeAll(mesh);
  if (mesh.outgoing.includes(NONE)) insertAll(mesh, mesh.outgoing.keys());
  return mesh;
}

/** Scattered points take about three flips each. Between densely sampled curves the count is quadratic. */
const SPARE_FLIPS = 100e6;
const FLIPS_PER_POINT = 100;

/** Delaunator does all its work in its constructor, before a field of ours could exist. */
let links = 0;
let mostFlips = 0;

/** Delaunator with the two members that its declarations hide. A test fails if they go. */
type OpenSweep = new (xy: Float64Array) => Pick<
  Delaunator<Float64Array>,
  'coords' | 'triangles' | 'halfedges'
> & {
  trianglesLen: number;
  _link(edge: number, twin: number): void;
};

/** It reports no progress, but it links three half-edges for each flip or new triangle. */
class WatchedSweep extends (Delaunator as unknown as OpenSweep) {
  override _link(edge: number, twin: number): void {
    if (++links > 3 * mostFlips) {
      const shareDone = this.trianglesLen / (3 * this.coords.length);
      requireAffordable('sweep', links / 3 / shareDone, mostFlips, 'flips', 'incremental');
    }
    super._link(edge, twin);
  }
}

function draft(xy: Float64Array): Mesh {
  links = 0;
  mostFlips = SPARE_FLIPS + (FLIPS_PER_POINT * xy.length) / 2;
  const { triangles, halfedges } = new WatchedSweep(xy);
  const mesh = new Mesh(xy);
  const last = triangles.length - 1;
  // Delaunator winds clockwise when north is up. Reading its arrays backward turns every triangle round,
  // and puts at slot `last - e` the reverse of the half-edge before e.
  for (let edge = 0; edge <= last; edge++) {
    const twin = halfedges[edge];
    mesh.origins[last - edge] = triangles[edge];
    mesh.twins[last - next(edge)] = twin === NONE ? NONE : last - next(twin);
  }
  mesh.size = triangles.length;
  mesh.indexVertices();
  return mesh;
}

/** Counter-clockwise triangles, glued into one convex loop that winds once, cover it exactly once. */
function tilesConvexRegion(mesh: Mesh): boolean {
  const { xy, origins, twins, outgoing } = mesh;
  let westernCorners = 0;
  for (let edge = 0; edge < mesh.size; edge++) {
    const a = origins[edge];
    const b = mesh.destination(edge);
    if (edge % 3 === 0 && orient(xy, a, b, origins[edge + 2]) <= 0) return false;
    const twin = twins[edge];
    if (twin !== NONE) {
      if (twins[twin] !== edge || origins[twin] !== b) return false;
      continue;
    }
    if (outgoing[a] !== edge || twins[outgoing[b]] !== NONE) return false;
    const c = mesh.destination(outgoing[b]);
    const turn = orient(xy, a, b, c);
    const wasHeadingWest = comparePoints(xy, a, b) > 0;
    const isHeadingWest = comparePoints(xy, b, c) > 0;
    if (turn < 0 || (turn === 0 && wasHeadingWest !== isHeadingWest)) return false;
    if (wasHeadingWest && !isHeadingWest) westernCorners++;
  }
  return westernCorners === 1;
}
