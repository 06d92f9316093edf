import Flatbush from 'flatbush';
import { squaredLength } from '../../geometry/predicates.ts';
import { FIXED, type Mesh } from '../../mesh/mesh.ts';
import { cross } from './crossing.ts';

/**
 * The FIXED edges, which the paper does not have. They can be far longer than l, so they can block a segment
 * from beyond its neighbourhood. The longest 1, 2, 4, ... of them each get an R-tree when first asked for,
 * so that a search never wades through the many that have become too short to matter.
 */
export class Breaklines {
  /** One half of each, longest first. */
  readonly edges: number[] = [];
  private readonly mesh: Mesh;
  private readonly trees: Flatbush[] = [];

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    for (let edge = 0; edge < mesh.size; edge++) {
      if (mesh.locks[edge] === FIXED && mesh.twins[edge] < edge) this.edges.push(edge);
    }
    this.edges.sort((first, second) => this.lengthOf(second) - this.lengthOf(first));
  }

  /** Whether ab crosses one. Those under `shortest` long may be overlooked. */
  block(a: number, b: number, shortest: number): boolean {
    const { edges, mesh } = this;
    if (edges.length === 0 || this.lengthOf(edges[0]) < shortest ** 2) return false;
    let level = 0;
    while (1 << level < edges.length && this.lengthOf(edges[1 << level]) >= shortest ** 2) level++;
    const tree = (this.trees[level] ??= this.treeOf(edges.slice(0, 1 << level)));
    return tree
      .search(...this.boxOf(a, b))
      .some((i) => cross(mesh.xy, a, b, mesh.origins[edges[i]], mesh.destination(edges[i])));
  }

  private treeOf(edges: number[]): Flatbush {
    const tree = new Flatbush(edges.length);
    for (const edge of edges) tree.add(...this.boxOf(this.mesh.origins[edge], this.mesh.destination(edge)));
    tree.finish();
    return tree;
  }

  private boxOf(a: number, b: number): [number, number, number, number] {
    const { xy } = this.mesh;
    const [ax, ay, bx, by] = [xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]];
    return [Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)];
  }

  private lengthOf(edge: number): number {
    return squaredLength(this.mesh.xy, this.mesh.origins[edge], this.mesh.destination(edge));
  }
}
