import { orient } from '../../geometry/predicates.ts';
import { comparePoints, isShorter } from '../../geometry/ties.ts';
import { FIXED, type Mesh, NONE } from '../../mesh/mesh.ts';

/** The shapes of a corner. This one is a vertex with no edge yet. */
const BARE = 0;
/** Under 180°. */
export const CONVEX = 1;
/** From 180° to about 225°, so it can be part of a compvertex. */
export const SHALLOW = 2;
const SHARP = 3;
/** In a finished triangle. */
const CLOSED = 4;
/** Beyond a rim of breaklines. */
const OUTSIDE = 5;

/** Half-edges are kept beside the others out of their vertex, as far as this many. That spares the cache. */
const ROOM = 6;

/**
 * The greedy edges produced so far, as half-edges with their face on the left. A half-edge also names the
 * corner of that face at its origin. A vertex starts with one bare corner, which its first edge takes over.
 */
export class PlaneGraph {
  readonly xy: Float64Array;
  readonly origins: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly shapes: Uint8Array;
  readonly locks: Uint8Array;
  private readonly twins: Int32Array;
  private readonly degrees: Int32Array;
  private size: number;

  constructor(xy: Float64Array, vertexCount: number) {
    this.xy = xy;
    this.size = ROOM * vertexCount;
    this.degrees = new Int32Array(vertexCount);
    const capacity = this.size + 6 * vertexCount;
    this.origins = new Int32Array(capacity);
    this.next = new Int32Array(capacity);
    this.previous = new Int32Array(capacity);
    this.twins = new Int32Array(capacity);
    this.shapes = new Uint8Array(capacity);
    this.locks = new Uint8Array(capacity);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const corner = this.firstCornerOf(vertex);
      this.origins[corner] = vertex;
      this.next[corner] = this.previous[corner] = corner;
    }
  }

  firstCornerOf(vertex: number): number {
    return ROOM * vertex;
  }

  twin(edge: number): number {
    return this.twins[edge];
  }

  isOpen(corner: number): boolean {
    return this.shapes[corner] < CLOSED;
  }

  cornersOf(vertex: number): number[] {
    const corners = [this.firstCornerOf(vertex)];
    for (let i = 1; i < this.degrees[vertex]; i++) corners.push(this.next[this.twins[corners[i - 1]]]);
    return corners;
  }

  /** Whether an open corner's face has three sides. There may still be loose points inside. */
  isInOpenTriangle(corner: number): boolean {
    return this.shapes[corner] === CONVEX && this.next[this.next[corner]] === this.previous[corner];
  }

  closeTriangle(corner: number): void {
    this.shapes[corner] = this.shapes[this.next[corner]] = this.shapes[this.previous[corner]] = CLOSED;
  }

  /** Whether the direction to a vertex lies strictly between the corner's arms. */
  opensToward(corner: number, vertex: number): boolean {
    const { xy, origins } = this;
    const shape = this.shapes[corner];
    if (shape === BARE || shape >= CLOSED) return shape === BARE;
    const tip = origins[corner];
    const ahead = origins[this.next[corner]];
    const behind = origins[this.previous[corner]];
    if (vertex === ahead || vertex === behind) return false;
    const isLeftOfAhead = orient(xy, tip, ahead, vertex) > 0;
    if (shape === CONVEX) return isLeftOfAhead && orient(xy, behind, tip, vertex) > 0;
    if (isLeftOfAhead || orient(xy, behind, tip, vertex) > 0) return true;
    // The end of a lone edge also sees straight on.
    return ahead === behind && comparePoints(xy, tip, ahead) > 0 !== comparePoints(xy, tip, vertex) > 0;
  }

  faceEachOther(first: number, second: number): boolean {
    return this.opensToward(first, this.origins[second]) && this.opensToward(second, this.origins[first]);
  }

  /** Whether the first corner is nearer to the vertex than the second. */
  isNearer(first: number, second: number, vertex: number): boolean {
    return isShorter(this.xy, vertex, this.origins[first], vertex, this.origins[second]);
  }

  /** Whether the edges into `first` and out of `last` differ by under 45°. Nothing needs this to be exact. */
  turnsLittle(first: number, last: number): boolean {
    const { xy, origins } = this;
    const a = 2 * origins[this.previous[first]];
    const b = 2 * origins[first];
    const c = 2 * origins[last];
    const d = 2 * origins[this.next[last]];
    const inX = xy[b] - xy[a];
    const inY = xy[b + 1] - xy[a + 1];
    const outX = xy[d] - xy[c];
    const outY = xy[d + 1] - xy[c + 1];
    return Math.abs(inX * outY - inY * outX) < inX * outX + inY * outY;
  }

  /** Adds the diagonal between two corners, splitting each in two. Returns the half that leaves `from`. */
  connect(from: number, to: number): number {
    const forth = this.allocate(this.origins[from]);
    const back = this.allocate(this.origins[to]);
    this.twins[forth] = back;
    this.twins[back] = forth;
    this.splice(from, forth, back);
    this.splice(to, back, forth);
    this.classify(from);
    this.classify(to);
    this.classify(forth);
    this.classify(back);
    return forth;
  }

  /** Copies in some edges of the mesh. If they include its whole rim, what lies beyond is shut off. */
  addBreaklines(mesh: Mesh, edges: number[]): void {
    const cornerToward = (vertex: number, other: number): number =>
      this.cornersOf(vertex).find((corner) => this.opensToward(corner, other))!;
    const outside: number[] = [];
    for (const edge of edges) {
      const [a, b] = [mesh.origins[edge], mesh.destination(edge)];
      const copy = this.connect(cornerToward(a, b), cornerToward(b, a));
      this.locks[copy] = this.locks[this.twins[copy]] = FIXED;
      if (mesh.twins[edge] === NONE) outside.push(this.twins[copy]);
    }
    const isRimFixed = mesh.twins
      .subarray(0, mesh.size)
      .every((twin, edge) => twin !== NONE || mesh.locks[edge] === FIXED);
    if (isRimFixed) for (const corner of outside) this.shapes[corner] = OUTSIDE;
  }

  /** Replaces the mesh's triangles by those of the finished graph. */
  writeTo(mesh: Mesh): void {
    const { origins, next, previous, twins, shapes } = this;
    const slots = new Int32Array(this.size).fill(NONE);
    mesh.size = 0;
    // Triangles follow the order of the vertices, which later stages rely on for speed.
    for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
      let edge = this.firstCornerOf(vertex);
      for (let i = 0; i < this.degrees[vertex]; i++, edge = next[twins[edge]]) {
        if (slots[edge] === NONE && (shapes[edge] === CLOSED || this.isInOpenTriangle(edge))) {
          slots[edge] = mesh.addTriangle(vertex, origins[next[edge]], origins[previous[edge]]);
          slots[next[edge]] = slots[edge] + 1;
          slots[previous[edge]] = slots[edge] + 2;
        }
      }
    }
    for (let edge = 0; edge < this.size; edge++) {
      if (slots[edge] === NONE) continue;
      mesh.twins[slots[edge]] = slots[twins[edge]];
      mesh.locks[slots[edge]] = this.locks[edge];
    }
    mesh.outgoing.fill(NONE);
    mesh.indexVertices();
  }

  private allocate(vertex: number): number {
    const degree = this.degrees[vertex]++;
    return degree < ROOM ? this.firstCornerOf(vertex) + degree : this.size++;
  }

  private splice(corner: number, leaving: number, arriving: number): void {
    const { next, previous } = this;
    if (leaving !== corner) {
      this.origins[leaving] = this.origins[corner];
      next[previous[corner]] = leaving;
      previous[leaving] = previous[corner];
    }
    next[arriving] = corner;
    previous[corner] = arriving;
  }

  private classify(corner: number): void {
    const { origins } = this;
    const behind = origins[this.previous[corner]];
    const ahead = origins[this.next[corner]];
    if (ahead !== behind && orient(this.xy, behind, origins[corner], ahead) > 0) this.shapes[corner] = CONVEX;
    else this.shapes[corner] = this.turnsLittle(corner, corner) ? SHALLOW : SHARP;
  }
}
