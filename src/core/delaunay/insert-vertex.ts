import { locate } from '../mesh/locate.ts';
import { type Mesh, next } from '../mesh/mesh.ts';
import { splitAt } from '../mesh/split.ts';
import { needsFlip } from './legalize.ts';

const facing: number[] = [];

/** Adds a point, distinct from every vertex, and keeps the mesh Delaunay. `near` is any half-edge near it. */
export function insertVertex(mesh: Mesh, vertex: number, near: number): void {
  splitAt(mesh, vertex, locate(mesh, vertex, near), facing);
  // A new edge always ends at the vertex, so of the four sides of a flip only the far two need a look.
  for (let edge = facing.pop(); edge !== undefined; edge = facing.pop()) {
    if (!needsFlip(mesh, edge)) continue;
    facing.push(edge, next(mesh.twins[edge]));
    mesh.flip(edge);
  }
}
