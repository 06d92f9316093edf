import { orient } from '../geometry/predicates.ts';
import { locate } from '../mesh/locate.ts';
import { type Mesh, next, previous } from '../mesh/mesh.ts';
import { extendHull, splitEdge, splitTriangle } from '../mesh/split.ts';
import { needsFlip } from './legalize.ts';

const facing: number[] = [];

/** Adds a point, distinct from every vertex, and keeps the mesh Delaunay. `near` is any half-edge near it. */
export function insertVertex(mesh: Mesh, vertex: number, near: number): void {
  const { xy, origins } = mesh;
  const ab = locate(mesh, vertex, near);
  const bc = next(ab);
  const ca = previous(ab);
  const side = orient(xy, origins[ab], origins[bc], vertex);
  if (side < 0) extendHull(mesh, ab, vertex, facing);
  else if (side === 0) splitEdge(mesh, ab, vertex, facing);
  else if (orient(xy, origins[bc], origins[ca], vertex) === 0) splitEdge(mesh, bc, vertex, facing);
  else if (orient(xy, origins[ca], origins[ab], vertex) === 0) splitEdge(mesh, ca, vertex, facing);
  else splitTriangle(mesh, ab, vertex, facing);

  // A new edge always ends at the vertex, so of the four sides of a flip only the far two need a look.
  for (let edge = facing.pop(); edge !== undefined; edge = facing.pop()) {
    if (!needsFlip(mesh, edge)) continue;
    facing.push(edge, next(mesh.twins[edge]));
    mesh.flip(edge);
  }
}
