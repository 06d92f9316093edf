/** The graphs that lie within an unconstrained Delaunay mesh. Each is a flat list of edges, two vertices apiece. */
import { isShorter } from '../geometry/ties.ts';
import { PairList } from '../greedy/pairs/pair-list.ts';
import { IntList } from '../int-list.ts';
import { type Mesh, NONE } from '../mesh/mesh.ts';
import { joinsRelativeNeighbours } from './relative-neighbours.ts';

/** From each vertex in turn to its nearest neighbour, so two that are each other's are joined twice. */
export function nearestNeighbours(mesh: Mesh): Int32Array {
  const edges = new Int32Array(2 * mesh.vertexCount).fill(NONE);
  const offer = (from: number, to: number): void => {
    if (edges[2 * from] !== NONE && !isShorter(mesh.xy, from, to, from, edges[2 * from + 1])) return;
    edges[2 * from] = from;
    edges[2 * from + 1] = to;
  };
  forEachEdge(mesh, (a, b) => {
    offer(a, b);
    offer(b, a);
  });
  return edges;
}

/** Kruskal's method. The tie rule leaves only one such tree. */
export function minimumSpanningTree(mesh: Mesh): Int32Array {
  const parents = new Int32Array(mesh.vertexCount).map((_, vertex) => vertex);
  const rootOf = (vertex: number): number => {
    let root = vertex;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  };
  const pairs = new PairList(mesh.xy);
  forEachEdge(mesh, (a, b) => pairs.add(a, b));
  const edges = new IntList();
  pairs.shortestFirst((a, b) => {
    if (rootOf(a) === rootOf(b)) return;
    parents[rootOf(a)] = rootOf(b);
    edges.push(a);
    edges.push(b);
  });
  return edges.view();
}

export function relativeNeighbourhoodGraph(mesh: Mesh): Int32Array {
  const edges = new IntList();
  forEachEdge(mesh, (a, b, edge) => {
    if (!joinsRelativeNeighbours(mesh, edge)) return;
    edges.push(a);
    edges.push(b);
  });
  return edges.view();
}

/** The vertices on the hull, collinear ones too, counter-clockwise and back to the first. */
export function hullRing(mesh: Mesh): number[] {
  const ring = [mesh.origins[mesh.twins.indexOf(NONE)]];
  do ring.push(mesh.destination(mesh.outgoing[ring[ring.length - 1]]));
  while (ring[ring.length - 1] !== ring[0]);
  return ring;
}

function forEachEdge(mesh: Mesh, visit: (a: number, b: number, edge: number) => void): void {
  for (let edge = 0; edge < mesh.size; edge++) {
    if (mesh.twins[edge] < edge) visit(mesh.origins[edge], mesh.destination(edge), edge);
  }
}
