import { EUCLIDEAN, type Norm } from '../geometry/norm.ts';
import { winsTie } from '../geometry/ties.ts';
import { FREE, type Mesh, next, NONE, previous, triangleOf } from '../mesh/mesh.ts';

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
  xy = new Float64Array(0);
  vertices = new Int32Array(0);
  sides = new Int32Array(0);
  /** By local half-edge: the corner that it starts from, and its twin or NONE. */
  origins = new Int32Array(0);
  twins = new Int32Array(0);
  /** The mesh's half-edge from corner 0, and the range of the vertices. */
  firstSide = NONE;
  lowestVertex = 0;
  highestVertex = 0;

  private readonly mesh: Mesh;
  /** By mesh triangle: whether its face has been loaded. */
  private readonly isLoaded: Uint8Array;

  constructor(mesh: Mesh, norm: Norm = EUCLIDEAN) {
    this.norm = norm;
    this.mesh = mesh;
    this.isLoaded = new Uint8Array(mesh.triangleCount);
    this.reserve(256);
  }

  /** Loads in turn each face whose lowest vertex is in a range. `visit` may change the mesh inside that face. */
  forEach(visit: () => void, low = 0, high = this.mesh.vertexCount): void {
    const { mesh, isLoaded } = this;
    const sides: number[] = [];
    for (let vertex = low; vertex < high; vertex++) {
      // Gathered first, because flips move a face's half-edges, though only among its own triangles.
      const first = mesh.outgoing[vertex];
      for (let spoke = first; spoke !== NONE;) {
        if (mesh.locks[spoke] !== FREE && !isLoaded[triangleOf(spoke)]) sides.push(spoke);
        spoke = mesh.turnLeft(spoke);
        if (spoke === first) break;
      }
      for (let side = sides.pop(); side !== undefined; side = sides.pop()) {
        if (isLoaded[triangleOf(side)]) continue;
        this.load(side);
        if (this.lowestVertex >= low) visit();
      }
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
    const { xy, origins, twins, norm } = this;
    let longest = 3;
    let estimate = -1;
    for (let edge = 3; edge < 3 * (this.size - 2); edge += 3) {
      const length = norm.estimate(xy, origins[edge], origins[edge + 1]);
      if (length * norm.margin < estimate) continue;
      if (
        length <= estimate * norm.margin &&
        !this.isShorter(origins[longest], origins[longest + 1], origins[edge], origins[edge + 1])
      )
        continue;
      longest = edge;
      estimate = length;
    }
    return [origins[longest], origins[twins[longest]]];
  }

  /** Loads the face on the left of a locked half-edge. */
  load(firstSide: number): void {
    while (!this.tour(firstSide)) this.reserve(4 * this.vertices.length);
    this.firstSide = firstSide;
  }

  /**
   * Turns right about each corner, over its diagonals, as far as the side that leaves it. The triangles form a
   * tree, and each is numbered from the half-edge by which it was entered. False if there was too little room.
   */
  private tour(firstSide: number): boolean {
    const { mesh, xy, vertices, sides, origins, twins, isLoaded } = this;
    let size = 0;
    let edges = 3;
    let lowest = mesh.origins[firstSide];
    let highest = lowest;
    let edge = firstSide;
    let local = 0;
    isLoaded[triangleOf(edge)] = 1;
    do {
      origins[local] = size;
      if (mesh.locks[edge] !== FREE) {
        const vertex = mesh.origins[edge];
        if (vertex < lowest) lowest = vertex;
        if (vertex > highest) highest = vertex;
        xy[2 * size] = mesh.xy[2 * vertex];
        xy[2 * size + 1] = mesh.xy[2 * vertex + 1];
        vertices[size] = vertex;
        sides[size++] = local;
        twins[local] = NONE;
      } else {
        edge = mesh.twins[edge];
        if (local % 3 !== 0) {
          if (edges + 9 > origins.length) return false;
          isLoaded[triangleOf(edge)] = 1;
          twins[local] = edges;
          twins[edges] = local;
          edges += 3;
        }
        local = twins[local];
      }
      edge = next(edge);
      local = next(local);
    } while (edge !== firstSide);
    // The diagonals of corner 0 came last.
    for (local = twins[2]; local !== NONE; local = twins[previous(local)]) origins[local] = 0;
    this.size = size;
    this.lowestVertex = lowest;
    this.highestVertex = highest;
    return true;
  }

  private reserve(corners: number): void {
    this.xy = new Float64Array(2 * corners);
    this.vertices = new Int32Array(corners);
    this.sides = new Int32Array(corners);
    this.origins = new Int32Array(3 * corners);
    this.twins = new Int32Array(3 * corners);
  }
}
