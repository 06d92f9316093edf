import { EUCLIDEAN, type Norm } from '../geometry/norm.ts';
import { winsTie } from '../geometry/ties.ts';
import { FREE, type Mesh, next, NONE, triangleOf } from '../mesh/mesh.ts';

/** Two corners of a face. */
export type Chord = readonly [from: number, to: number];

/**
 * One region between a mesh's locked edges, copied out as a polygon with corners 0 … size − 1,
 * counter-clockwise. An edge that juts into it is two sides, so one vertex can be several corners.
 * The copy keeps the mesh's triangles as they were, as a map to look through. One instance serves all faces.
 */
export class Face {
  readonly norm: Norm;
  size = 0;
  /** By corner: its position, its vertex in the mesh, and the local half-edge of the side that leaves it. */
  readonly xy: Float64Array;
  readonly vertices: Int32Array;
  readonly sides: Int32Array;
  /** By local half-edge: the corner that it starts from, and its twin or NONE. */
  readonly origins: Int32Array;
  readonly twins: Int32Array;

  private readonly mesh: Mesh;
  /** Each mesh triangle's number within its face, once that has been loaded. */
  private readonly localTriangles: Int32Array;
  private triangleCount = 0;

  constructor(mesh: Mesh, norm: Norm = EUCLIDEAN) {
    this.norm = norm;
    this.mesh = mesh;
    this.localTriangles = new Int32Array(mesh.triangleCount).fill(NONE);
    // Room for the whole mesh as one face. Pages that are never touched cost nothing.
    this.xy = new Float64Array(2 * (mesh.triangleCount + 2));
    this.vertices = new Int32Array(mesh.triangleCount + 2);
    this.sides = new Int32Array(mesh.triangleCount + 2);
    this.origins = new Int32Array(mesh.size);
    this.twins = new Int32Array(mesh.size);
  }

  /** Loads each face in turn. `visit` may change the mesh inside that face. */
  forEach(visit: () => void): void {
    const { mesh, localTriangles } = this;
    for (let edge = 0; edge < mesh.size; edge++) {
      if (mesh.locks[edge] === FREE || localTriangles[triangleOf(edge)] !== NONE) continue;
      this.load(edge);
      visit();
    }
  }

  /** How many sides it is from one corner on to another. */
  span(from: number, to: number): number {
    return to >= from ? to - from : to - from + this.size;
  }

  after(corner: number, steps = 1): number {
    return corner + steps < this.size ? corner + steps : corner + steps - this.size;
  }

  /** Whether ab comes before cd in the order of length, which the tie rule makes total. */
  isShorter(a: number, b: number, c: number, d: number): boolean {
    const order = this.norm.compare(this.xy, a, b, c, d);
    return order === 0 ? winsTie(this.xy, a, b, c, d) : order < 0;
  }

  compareLengths(first: Chord, second: Chord): number {
    return this.norm.compare(this.xy, first[0], first[1], second[0], second[1]);
  }

  /** The longest diagonal that the face came with. It bounds the answer from above. */
  longestDiagonal(): Chord {
    const { origins, twins } = this;
    let from = 0;
    let to = 0;
    for (let edge = 0; edge < 3 * this.triangleCount; edge++) {
      if (twins[edge] < edge || !this.isShorter(from, to, origins[edge], origins[twins[edge]])) continue;
      from = origins[edge];
      to = origins[twins[edge]];
    }
    return [from, to];
  }

  private load(firstSide: number): void {
    const { mesh } = this;
    this.size = this.triangleCount = 0;
    let edge = firstSide;
    do {
      // Turn right about each corner, over its diagonals, as far as the side that leaves it.
      const local = this.localEdge(edge);
      this.origins[local] = this.size;
      if (mesh.locks[edge] === FREE) {
        this.twins[local] = this.localEdge(mesh.twins[edge]);
        edge = next(mesh.twins[edge]);
      } else {
        this.twins[local] = NONE;
        this.addCorner(mesh.origins[edge], local);
        edge = next(edge);
      }
    } while (edge !== firstSide);
    // The diagonals of corner 0 came last.
    for (let local = 0; local < 3 * this.triangleCount; local++) {
      if (this.origins[local] === this.size) this.origins[local] = 0;
    }
  }

  private localEdge(edge: number): number {
    const triangle = triangleOf(edge);
    if (this.localTriangles[triangle] === NONE) this.localTriangles[triangle] = this.triangleCount++;
    return edge + 3 * (this.localTriangles[triangle] - triangle);
  }

  private addCorner(vertex: number, side: number): void {
    const corner = this.size++;
    this.xy[2 * corner] = this.mesh.xy[2 * vertex];
    this.xy[2 * corner + 1] = this.mesh.xy[2 * vertex + 1];
    this.vertices[corner] = vertex;
    this.sides[corner] = side;
  }
}
