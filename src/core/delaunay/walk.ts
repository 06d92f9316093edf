import { orient } from '../geometry/predicates.ts';
import { Mesh, NONE } from '../mesh/mesh.ts';
import { insertVertex } from './insert-vertex.ts';

/** Each round of insertion is this many times denser than the one before. */
const GROWTH = 8;

/**
 * Delaunay by exact insertion along the points' Hilbert order, each found by a short walk from the last.
 * Coarse rounds come first, so that no point lands beside a long front of slivers (Amenta, Choi and Rote,
 * "Incremental Constructions con BRIO").
 */
export function delaunayByWalk(xy: Float64Array): Mesh {
  const mesh = seedMesh(xy);
  let stride = 1;
  while (stride * GROWTH < mesh.vertexCount) stride *= GROWTH;
  for (; stride >= 1; stride /= GROWTH) insertMissing(mesh, stride);
  return mesh;
}

/** Inserts every `stride`-th point that is not a vertex yet. */
export function insertMissing(mesh: Mesh, stride = 1): void {
  let near = 0;
  for (let vertex = 0; vertex < mesh.vertexCount; vertex += stride) {
    if (mesh.outgoing[vertex] === NONE) insertVertex(mesh, vertex, near);
    near = mesh.outgoing[vertex];
  }
}

/** One triangle of the points, which must not all be on a line. */
export function seedMesh(xy: Float64Array): Mesh {
  let third = 2;
  while (orient(xy, 0, 1, third) === 0) third++;
  const mesh = new Mesh(xy);
  if (orient(xy, 0, 1, third) > 0) mesh.addTriangle(0, 1, third);
  else mesh.addTriangle(1, 0, third);
  mesh.indexVertices();
  return mesh;
}
