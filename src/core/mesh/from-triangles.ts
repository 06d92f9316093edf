import { Mesh } from './mesh.ts';
import { findTwins } from './twins.ts';

/** The mesh of counter-clockwise triangles that tile the points' hull. */
export function meshFromTriangles(xy: Float64Array, corners: Int32Array): Mesh {
  const mesh = new Mesh(xy);
  mesh.origins.set(corners);
  mesh.size = corners.length;
  mesh.twins.set(findTwins(mesh.triangles, mesh.vertexCount));
  mesh.indexVertices();
  return mesh;
}
