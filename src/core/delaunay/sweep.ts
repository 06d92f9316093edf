import Delaunator from 'delaunator';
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

function draft(xy: Float64Array): Mesh {
  const { triangles, halfedges } = new Delaunator(xy);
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
