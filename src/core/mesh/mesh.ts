import { extend, withSpare } from '../geometry/room.ts';
import { allocate } from '../parallel/crew.ts';

/** No such half-edge: beyond the hull, or out of a vertex that is not in the mesh yet. */
export const NONE = -1;

/** Why an edge may not be flipped. */
export const FREE = 0;
/** A method has settled on it. */
export const CHOSEN = 1;
/** The user has: it is part of a breakline or a boundary. */
export const FIXED = 2;

export function next(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

export function previous(edge: number): number {
  return edge % 3 === 0 ? edge + 2 : edge - 1;
}

export function triangleOf(edge: number): number {
  return (edge / 3) | 0;
}

/** One number for an edge, whichever way it runs. */
export function edgeKey(a: number, b: number): number {
  return Math.min(a, b) * 2 ** 26 + Math.max(a, b);
}

/**
 * A triangulation of a convex region, as half-edges in flat arrays. Triangle t owns half-edges 3t, 3t + 1
 * and 3t + 2, counter-clockwise, so each has its triangle on its left. This class is topology alone.
 * Trimming never removes a triangle; it keeps a mask beside the mesh.
 */
export class Mesh {
  xy: Float64Array;
  /** The vertex that each half-edge starts from. */
  origins: Int32Array;
  /** The same edge as the neighbouring triangle has it, or NONE on the hull. */
  twins: Int32Array;
  /** FREE, CHOSEN or FIXED, alike on both halves. */
  locks: Uint8Array;
  /** A half-edge out of each vertex. On the hull it is the hull edge, so that turning left meets them all. */
  outgoing: Int32Array;
  /** The half-edges in use. */
  size = 0;
  vertexCount: number;
  /** The vertices that it started with. Those after them came from `addVertex`. */
  givenCount: number;

  /** Starts empty, with room for any triangulation of the points. */
  constructor(xy: Float64Array) {
    this.xy = xy;
    this.vertexCount = this.givenCount = xy.length / 2;
    const room = withSpare(this.vertexCount);
    this.origins = new Int32Array(allocate(24 * room));
    this.twins = new Int32Array(allocate(24 * room));
    this.locks = new Uint8Array(allocate(6 * room));
    this.outgoing = new Int32Array(allocate(4 * room), 0, this.vertexCount).fill(NONE);
  }

  get triangleCount(): number {
    return this.size / 3;
  }

  /** Three vertices a triangle, as a view of the mesh's own memory. */
  get triangles(): Uint32Array {
    return new Uint32Array(this.origins.buffer, 0, this.size);
  }

  /** A copy that shares the coordinates, until either mesh adds a vertex. */
  clone(): Mesh {
    const copy = new Mesh(this.xy.subarray(0, 2 * this.vertexCount));
    copy.origins.set(this.origins.subarray(0, this.size));
    copy.twins.set(this.twins.subarray(0, this.size));
    copy.locks.set(this.locks.subarray(0, this.size));
    copy.outgoing.set(this.outgoing.subarray(0, this.vertexCount));
    copy.size = this.size;
    copy.givenCount = this.givenCount;
    return copy;
  }

  /** Numbers a new point, which is in no triangle yet. All of the arrays may be replaced. */
  addVertex(x: number, y: number): number {
    if (6 * this.vertexCount === this.origins.length) Object.assign(this, this.clone());
    if (2 * this.vertexCount === this.xy.length) {
      this.outgoing = new Int32Array(this.outgoing.buffer).fill(NONE, this.vertexCount);
      this.xy = extend(this.xy, this.outgoing.length);
    }
    this.xy[2 * this.vertexCount] = x;
    this.xy[2 * this.vertexCount + 1] = y;
    return this.vertexCount++;
  }

  destination(edge: number): number {
    return this.origins[next(edge)];
  }

  /** The corner that faces the half-edge in its triangle. */
  apex(edge: number): number {
    return this.origins[previous(edge)];
  }

  /** The next half-edge counter-clockwise out of the same vertex, or NONE past the hull. */
  turnLeft(edge: number): number {
    return this.twins[previous(edge)];
  }

  /** The half-edges out of a vertex, one for each triangle at it. */
  spokes(vertex: number): number[] {
    const spokes = [this.outgoing[vertex]];
    for (
      let edge = this.turnLeft(spokes[0]);
      edge !== NONE && edge !== spokes[0];
      edge = this.turnLeft(edge)
    ) {
      spokes.push(edge);
    }
    return spokes;
  }

  /** The hull edge that ends where the hull edge `edge` starts. */
  hullEdgeBefore(edge: number): number {
    let last = edge;
    while (this.turnLeft(last) !== NONE) last = this.turnLeft(last);
    return previous(last);
  }

  /** The half-edge a → b, or NONE. It turns about both ends at once, so a crowded end costs nothing. */
  findEdge(a: number, b: number): number {
    const { outgoing } = this;
    let fromA = outgoing[a];
    let fromB = outgoing[b];
    do {
      if (this.destination(fromA) === b) return fromA;
      if (this.apex(fromB) === a) return previous(fromB);
      fromA = this.turnLeft(fromA);
      fromB = this.turnLeft(fromB);
    } while (fromA !== NONE && fromB !== NONE && fromA !== outgoing[a] && fromB !== outgoing[b]);
    return NONE;
  }

  /** Either half of the edge between a and b, or NONE. A hull edge has only one. */
  findEitherHalf(a: number, b: number): number {
    const edge = this.findEdge(a, b);
    return edge === NONE ? this.findEdge(b, a) : edge;
  }

  link(edge: number, twin: number): void {
    this.twins[edge] = twin;
    if (twin !== NONE) this.twins[twin] = edge;
  }

  lock(edge: number, reason: number): void {
    this.locks[edge] = reason;
    if (this.twins[edge] !== NONE) this.locks[this.twins[edge]] = reason;
  }

  /** Adds a triangle with no neighbours, and returns its half-edge a → b. */
  addTriangle(a: number, b: number, c: number): number {
    const edge = this.size;
    this.size += 3;
    this.origins[edge] = a;
    this.origins[edge + 1] = b;
    this.origins[edge + 2] = c;
    this.twins[edge] = this.twins[edge + 1] = this.twins[edge + 2] = NONE;
    return edge;
  }

  /** Hands an edge over from one slot to another, and leaves the old slot free. */
  moveEdge(from: number, to: number): void {
    this.link(to, this.twins[from]);
    this.locks[to] = this.locks[from];
    this.locks[from] = FREE;
    if (this.outgoing[this.origins[to]] === from) this.outgoing[this.origins[to]] = to;
  }

  /** Moves the last triangle into the unused slots from `first` on. */
  moveLastTriangle(first: number): void {
    this.size -= 3;
    for (let side = 0; side < 3; side++) {
      this.origins[first + side] = this.origins[this.size + side];
      this.moveEdge(this.size + side, first + side);
    }
  }

  /**
   * Swaps the diagonal ab for cd, and returns c → d. Two of the four sides change their slots.
   *
   *           c                      c
   *      ca ↙   ↖ bc            ba ↙ | ↖ bc
   *       a --ab→ b       ⇒      a dc|cd b       cd takes the slot of ca,
   *      ad ↘   ↗ db            ad ↘ | ↗ ab      and dc that of db
   *           d                      d
   */
  flip(ab: number): number {
    const { origins, outgoing } = this;
    const ba = this.twins[ab];
    const ca = previous(ab);
    const db = previous(ba);
    if (outgoing[origins[ab]] === ab) outgoing[origins[ab]] = next(ba);
    if (outgoing[origins[ba]] === ba) outgoing[origins[ba]] = next(ab);
    origins[ab] = origins[db];
    origins[ba] = origins[ca];
    this.moveEdge(db, ab);
    this.moveEdge(ca, ba);
    this.link(ca, db);
    return ca;
  }

  /** Fills in `outgoing` after the triangles and twins were written in bulk. */
  indexVertices(): void {
    const { origins, twins, outgoing } = this;
    for (let edge = 0; edge < this.size; edge++) {
      if (twins[edge] === NONE || outgoing[origins[edge]] === NONE) outgoing[origins[edge]] = edge;
    }
  }
}
