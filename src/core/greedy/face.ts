import { gatherPoints } from '../geometry/hilbert.ts';
import { squaredLength } from '../geometry/predicates.ts';
import { isShorter } from '../geometry/ties.ts';
import { CHOSEN, edgeKey, FIXED, FREE, Mesh, NONE, triangleOf } from '../mesh/mesh.ts';
import { findTwins } from '../mesh/twins.ts';
import { finishByPhases } from './phases/phases.ts';

/**
 * A face of the edges that are certain by the turn of the segment pq: breaklines, the hull, and all that are
 * shorter. Nothing outside it bears on how it is triangulated.
 */
export class Face {
  private readonly mesh: Mesh;
  private readonly p: number;
  private readonly q: number;
  private readonly triangles = new Set<number>();
  private readonly edges: number[] = [];
  /** In order, once the face is gathered. */
  vertices = new Int32Array(0);

  constructor(mesh: Mesh, p: number, q: number) {
    this.mesh = mesh;
    this.p = p;
    this.q = q;
  }

  /** Spreads from a half-edge's triangle. False if the face has more than `most` triangles. */
  gather(start: number, most: number): boolean {
    const { mesh, triangles, edges } = this;
    for (const triangle of triangles.add(triangleOf(start))) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        edges.push(edge);
        if (!this.isCertain(edge)) triangles.add(triangleOf(mesh.twins[edge]));
      }
      if (triangles.size > most) return false;
    }
    this.vertices = Int32Array.from(new Set(edges.map((edge) => mesh.origins[edge]))).sort();
    return true;
  }

  /** Gives the face its greedy triangles, and locks them all. */
  finish(): void {
    const copy = this.copyOut();
    finishByPhases(copy, Math.sqrt(squaredLength(this.mesh.xy, this.p, this.q)));
    this.copyBack(copy);
  }

  private isCertain(edge: number): boolean {
    const { mesh } = this;
    if (mesh.twins[edge] === NONE || mesh.locks[edge] === FIXED) return true;
    return isShorter(mesh.xy, mesh.origins[edge], mesh.destination(edge), this.p, this.q);
  }

  /** A mesh of the face alone, in which the certain edges are FIXED. */
  private copyOut(): Mesh {
    const { mesh, edges, vertices } = this;
    const numbers = new Map(Array.from(vertices, (vertex, i) => [vertex, i]));
    const copy = new Mesh(gatherPoints(mesh.xy, vertices));
    copy.size = edges.length;
    edges.forEach((edge, i) => {
      copy.origins[i] = numbers.get(mesh.origins[edge])!;
      copy.locks[i] = this.isCertain(edge) ? FIXED : FREE;
    });
    copy.twins.set(findTwins(copy.triangles, vertices.length));
    return copy;
  }

  private copyBack(copy: Mesh): void {
    const { mesh, edges, vertices, triangles } = this;
    const { origins, twins, locks, outgoing } = mesh;
    const keyOf = (edge: number): number => edgeKey(origins[edge], mesh.destination(edge));
    const certain = new Map(
      edges.filter((edge) => this.isCertain(edge)).map((edge) => [keyOf(edge), [twins[edge], locks[edge]]]),
    );
    for (const vertex of vertices) if (triangles.has(triangleOf(outgoing[vertex]))) outgoing[vertex] = NONE;
    edges.forEach((edge, i) => (origins[edge] = vertices[copy.origins[i]]));
    edges.forEach((edge, i) => {
      const [beyond, lock] = copy.locks[i] === FIXED ? certain.get(keyOf(edge))! : [NONE, FREE];
      mesh.link(edge, copy.twins[i] === NONE ? beyond : edges[copy.twins[i]]);
      mesh.lock(edge, Math.max(lock, CHOSEN));
      if (twins[edge] === NONE || outgoing[origins[edge]] === NONE) outgoing[origins[edge]] = edge;
    });
  }
}
