import FlatQueue from 'flatqueue';
import { insertVertex } from '../delaunay/insert-vertex.ts';
import { heightIn } from '../geometry/interpolate.ts';
import { locate } from '../mesh/locate.ts';
import { type Mesh, NONE, triangleOf } from '../mesh/mesh.ts';

/** The points that are not vertices of a mesh, each filed under its triangle, and the worst fit in each. */
export class Misfits {
  private readonly mesh: Mesh;
  private readonly z: Float64Array;
  /** Each triangle's points as a linked list. */
  private readonly firstIn: Int32Array;
  private readonly following: Int32Array;
  private readonly worstIn: Int32Array;
  private readonly errorIn: Float64Array;
  /** Triangles by falling error. An entry whose error is no longer its triangle's is out of date. */
  private readonly queue = new FlatQueue<number>();

  constructor(mesh: Mesh, z: Float64Array, points: Iterable<number>) {
    this.mesh = mesh;
    this.z = z;
    this.firstIn = new Int32Array(2 * mesh.vertexCount).fill(NONE);
    this.following = new Int32Array(mesh.vertexCount);
    this.worstIn = new Int32Array(2 * mesh.vertexCount);
    this.errorIn = new Float64Array(2 * mesh.vertexCount);
    this.file(points, 0);
  }

  /** Makes a vertex of the worst point, unless it is within the tolerance. */
  insertWorst(tolerance: number): boolean {
    const { mesh, queue, errorIn, firstIn } = this;
    while (queue.length > 0 && -queue.peekValue()! !== errorIn[queue.peek()!]) queue.pop();
    if (queue.length === 0 || errorIn[queue.peek()!] <= tolerance) return false;
    const home = queue.pop()!;
    const vertex = this.worstIn[home];
    insertVertex(mesh, vertex, 3 * home);

    // Flips reuse their slots, so the triangles round the new vertex hold the lists of those it replaced.
    const displaced: number[] = [];
    for (const spoke of mesh.spokes(vertex)) {
      const triangle = triangleOf(spoke);
      for (let point = firstIn[triangle]; point !== NONE; point = this.following[point]) {
        if (point !== vertex) displaced.push(point);
      }
      firstIn[triangle] = NONE;
      errorIn[triangle] = 0;
    }
    this.file(displaced, mesh.outgoing[vertex]);
    return true;
  }

  /** Worst first. */
  worstOfEachTriangle(): { point: number; error: number }[] {
    const worst: { point: number; error: number }[] = [];
    this.errorIn.forEach((error, triangle) => {
      if (error > 0) worst.push({ point: this.worstIn[triangle], error });
    });
    return worst.sort((a, b) => b.error - a.error);
  }

  private file(points: Iterable<number>, start: number): void {
    const { mesh, z, firstIn, errorIn } = this;
    const worsened = new Set<number>();
    let edge = start;
    for (const point of points) {
      edge = locate(mesh, point, edge);
      const triangle = triangleOf(edge);
      this.following[point] = firstIn[triangle];
      firstIn[triangle] = point;
      const error = Math.abs(
        z[point] - heightIn(mesh.xy, z, mesh.origins[edge], mesh.destination(edge), mesh.apex(edge), point),
      );
      if (error <= errorIn[triangle]) continue;
      errorIn[triangle] = error;
      this.worstIn[triangle] = point;
      worsened.add(triangle);
    }
    for (const triangle of worsened) this.queue.push(triangle, -errorIn[triangle]);
  }
}
