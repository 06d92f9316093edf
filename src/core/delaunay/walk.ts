import { orient } from '../geometry/predicates.ts';
import { Mesh, NONE } from '../mesh/mesh.ts';
import { insertVertex } from './insert-vertex.ts';

/** Each round of insertion is this many times denser than the one before. */
const GROWTH = 8;

/**
 * Delaunay by exact insertion along the points' Hilbert order, each found by a short walk from the last.
 * Coarse rounds come first, so that no point lands beside a long front of slivers (Amenta, Choi and Rote,
 * "Incremental Constructions con BRIO"). With `only`, the other points are left out.
 */
export function delaunayByWalk(xy: Float64Array, only?: ArrayLike<number>): Mesh {
  const mesh = new Mesh(xy);
  const count = only?.length ?? mesh.vertexCount;
  const pointAt = (index: number): number => (only ? only[index] : index);
  const [a, b] = [pointAt(0), pointAt(1)];
  let third = 2;
  while (orient(xy, a, b, pointAt(third)) === 0) third++;
  const c = pointAt(third);
  if (orient(xy, a, b, c) > 0) mesh.addTriangle(a, b, c);
  else mesh.addTriangle(b, a, c);
  mesh.indexVertices();

  let stride = 1;
  while (stride * GROWTH < count) stride *= GROWTH;
  for (let near = 0; stride >= 1; stride /= GROWTH) {
    for (let index = 0; index < count; index += stride) {
      const vertex = pointAt(index);
      if (mesh.outgoing[vertex] === NONE) insertVertex(mesh, vertex, near);
      near = mesh.outgoing[vertex];
    }
  }
  return mesh;
}
