import { orient } from '../geometry/predicates.ts';
import { type Mesh, next, NONE, previous } from './mesh.ts';

/**
 * Joins a point to the mesh where `locate` found it, flipping nothing. It must be distinct from every vertex.
 * The half-edges that now face it, the only ones that it can have made illegal, are pushed onto `facing`.
 */
export function splitAt(mesh: Mesh, vertex: number, ab: number, facing: number[]): void {
  const { xy, origins } = mesh;
  const bc = next(ab);
  const ca = previous(ab);
  const side = orient(xy, origins[ab], origins[bc], vertex);
  if (side < 0) extendHull(mesh, ab, vertex, facing);
  else if (side === 0) splitEdge(mesh, ab, vertex, facing);
  else if (orient(xy, origins[bc], origins[ca], vertex) === 0) splitEdge(mesh, bc, vertex, facing);
  else if (orient(xy, origins[ca], origins[ab], vertex) === 0) splitEdge(mesh, ca, vertex, facing);
  else splitTriangle(mesh, ab, vertex, facing);
}

/** The vertex is strictly inside the triangle of `ab`. */
function splitTriangle(mesh: Mesh, ab: number, vertex: number, facing: number[]): void {
  const bc = next(ab);
  const ca = previous(ab);
  const { origins } = mesh;
  const second = mesh.addTriangle(origins[bc], origins[ca], vertex);
  const third = mesh.addTriangle(origins[ca], origins[ab], vertex);
  mesh.moveEdge(bc, second);
  mesh.moveEdge(ca, third);
  origins[ca] = vertex;
  mesh.link(bc, second + 2);
  mesh.link(second + 1, third + 2);
  mesh.link(third + 1, ca);
  mesh.outgoing[vertex] = ca;
  facing.push(ab, second, third);
}

/** The vertex is strictly between the ends of `ab`. Both pieces keep its lock. */
function splitEdge(mesh: Mesh, ab: number, vertex: number, facing: number[]): void {
  const ba = mesh.twins[ab];
  const toB = splitHalf(mesh, ab, vertex, facing);
  mesh.outgoing[vertex] = toB;
  if (ba === NONE) return;
  mesh.link(ab, splitHalf(mesh, ba, vertex, facing));
  mesh.link(ba, toB);
}

/** Shortens `ab` to end at the vertex, and returns the half-edge that goes on to b. */
function splitHalf(mesh: Mesh, ab: number, vertex: number, facing: number[]): number {
  const bc = next(ab);
  const rest = mesh.addTriangle(vertex, mesh.origins[bc], mesh.apex(ab));
  mesh.moveEdge(bc, rest + 1);
  mesh.origins[bc] = vertex;
  mesh.link(bc, rest + 2);
  mesh.locks[rest] = mesh.locks[ab];
  facing.push(previous(ab), rest + 1);
  return rest;
}

/** The vertex is strictly outside the hull edge `seen`. It is joined to every hull edge that it sees. */
function extendHull(mesh: Mesh, seen: number, vertex: number, facing: number[]): void {
  const { xy, origins, outgoing } = mesh;
  const isSeen = (edge: number): boolean => orient(xy, origins[edge], mesh.destination(edge), vertex) < 0;
  let first = seen;
  while (isSeen(mesh.hullEdgeBefore(first))) first = mesh.hullEdgeBefore(first);

  const start = origins[first];
  const inward = mesh.size + 1;
  let outward = NONE;
  for (let edge = first; isSeen(edge); edge = outgoing[mesh.destination(edge)]) {
    const base = mesh.addTriangle(mesh.destination(edge), origins[edge], vertex);
    mesh.link(base, edge);
    mesh.locks[base] = mesh.locks[edge];
    mesh.link(base + 1, outward);
    outward = base + 2;
    facing.push(base);
  }
  outgoing[start] = inward;
  outgoing[vertex] = outward;
}
