import { insertTraced, traceSegment } from '../delaunay/insert-edge.ts';
import { insertVertex } from '../delaunay/insert-vertex.ts';
import { legalize } from '../delaunay/legalize.ts';
import { InputError } from '../errors.ts';
import { between, fractionAlong, fractionAtCrossing } from '../geometry/interpolate.ts';
import { compareLengths, orient, squaredLength } from '../geometry/predicates.ts';
import { locate } from '../mesh/locate.ts';
import { FIXED, FREE, type Mesh, next, NONE, previous } from '../mesh/mesh.ts';

export const MOST_CROSSINGS = 1_000_000;

/** A stretch of one segment. Splitting it keeps it as the first part, so a segment is its first piece. */
export interface Piece {
  from: number;
  to: number;
  next: Piece | null;
}

/** From the start of each segment to its end. */
export function verticesAlong(segments: Piece[]): number[] {
  const vertices: number[] = [];
  for (const segment of segments) {
    vertices.push(segment.from);
    for (let piece: Piece | null = segment; piece; piece = piece.next) vertices.push(piece.to);
  }
  return vertices;
}

/**
 * Turns segments that may cross, touch and overlap into fixed edges of a Delaunay mesh.
 *
 * A crossing can seldom be written in doubles, so lines bend by a rounding error to meet there. For the same
 * reason a vertex within `tolerance` of a line counts as on it. Every split replaces a piece by two that are
 * strictly shorter, and there are only so many doubles, so the splitting always ends.
 */
export class LineNetwork {
  readonly mesh: Mesh;
  /** By vertex. A new one starts as NaN, or at a crossing with the height of the line that was there first. */
  z: Float64Array;
  crossings = 0;

  private readonly tolerance: number;
  /** The pieces that are edges, under the higher of their ends. Small keys are much quicker than `edgeKey`s. */
  private readonly placed = new Map<number, Piece[]>();
  private readonly pending: Piece[] = [];
  private near = 0;

  constructor(mesh: Mesh, z: Float64Array, tolerance: number) {
    this.mesh = mesh;
    this.z = z.subarray(0, mesh.vertexCount);
    this.makeRoomForHeights();
    this.tolerance = tolerance;
  }

  /** The nearest corner of the triangle at a position, if it is within reach, or NONE. */
  cornerNear(x: number, y: number, reach: number): number {
    const { mesh } = this;
    const probe = mesh.addVertex(x, y);
    this.near = locate(mesh, probe, this.near);
    mesh.vertexCount--;
    let nearest = mesh.origins[this.near];
    for (const corner of [mesh.destination(this.near), mesh.apex(this.near)]) {
      if (compareLengths(mesh.xy, probe, corner, probe, nearest) < 0) nearest = corner;
    }
    return squaredLength(mesh.xy, probe, nearest) <= reach * reach ? nearest : NONE;
  }

  /** The vertex at a position, which is made if need be. A height is taken only if it has none. */
  vertexAt(x: number, y: number, height: number): number {
    const vertex = this.findOrInsert(x, y, height);
    this.settle();
    return vertex;
  }

  /** Adds a segment between two different vertices. Later segments may split it further. */
  addSegment(from: number, to: number): Piece {
    const segment = { from, to, next: null };
    this.pending.push(segment);
    this.settle();
    return segment;
  }

  private settle(): void {
    for (let piece = this.pending.pop(); piece; piece = this.pending.pop()) this.place(piece);
  }

  private place(piece: Piece): void {
    const { mesh } = this;
    const { from, to } = piece;
    const crossed: number[] = [];
    const reached = traceSegment(mesh, from, to, crossed);
    const via = reached === to ? this.bystanderOn(piece, crossed) : reached;
    if (via !== NONE) return this.split(piece, via);

    const blocking = crossed.filter((edge) => mesh.locks[edge] === FIXED);
    // Halving keeps a line that crosses many others from being traced whole for each of them.
    if (blocking.length > 0) return this.cross(piece, blocking[blocking.length >> 1]);

    insertTraced(mesh, from, to, crossed, FIXED);
    const others = this.placed.get(Math.max(from, to));
    if (others) others.push(piece);
    else this.placed.set(Math.max(from, to), [piece]);
  }

  private piecesOn(a: number, b: number): Piece[] {
    const pieces = this.placed.get(Math.max(a, b)) ?? [];
    return pieces.filter(({ from, to }) => Math.min(from, to) === Math.min(a, b));
  }

  /** Of the vertices that would stand next to a piece, one that counts as on it, or NONE. */
  private bystanderOn({ from, to }: Piece, crossed: number[]): number {
    const { mesh } = this;
    for (const edge of crossed) {
      if (this.liesOn(from, to, mesh.origins[edge])) return mesh.origins[edge];
      if (this.liesOn(from, to, mesh.destination(edge))) return mesh.destination(edge);
    }
    if (crossed.length > 0) return NONE;
    for (const half of [mesh.findEdge(from, to), mesh.findEdge(to, from)]) {
      if (half !== NONE && this.liesOn(from, to, mesh.apex(half))) return mesh.apex(half);
    }
    return NONE;
  }

  private cross(piece: Piece, edge: number): void {
    if (++this.crossings > MOST_CROSSINGS) {
      throw new InputError(
        `The lines cross more than ${MOST_CROSSINGS.toLocaleString('en')} times. Pick fewer layers.`,
      );
    }
    const { mesh, z } = this;
    const { from: a, to: b } = piece;
    const [c, d] = [mesh.origins[edge], mesh.destination(edge)];
    const alongNew = fractionAtCrossing(mesh.xy, a, b, c, d);
    // A line that runs along an axis gives that coordinate exactly.
    const [x, y] = [0, 1].map((axis) => {
      const at = (vertex: number): number => mesh.xy[2 * vertex + axis];
      return at(c) === at(d) ? at(c) : between(at(a), at(b), alongNew);
    });
    const onOld = between(z[c], z[d], fractionAtCrossing(mesh.xy, c, d, a, b));
    this.near = edge;
    const crossing = this.findOrInsert(x, y, Number.isNaN(onOld) ? between(z[a], z[b], alongNew) : onOld);

    // Among near-duplicates the crossing may shorten neither line. Then an end does: of two segments that
    // cross, one always has an end of the other in its lune.
    const ends = [a, b, c, d].sort((p, q) => compareLengths(mesh.xy, crossing, p, crossing, q));
    for (const via of [crossing, ...ends]) {
      if (this.shortens(c, d, via)) this.reroute(c, d, via);
      if (this.shortens(a, b, via)) return this.split(piece, via);
      if (this.piecesOn(c, d).length === 0) break;
    }
    this.pending.push(piece);
  }

  private findOrInsert(x: number, y: number, height: number): number {
    const { mesh } = this;
    let vertex = this.cornerNear(x, y, this.tolerance);
    if (vertex === NONE) {
      vertex = mesh.addVertex(x, y);
      this.makeRoomForHeights();
      // Before, so that no fixed edge is split unawares; after, for those that were behind a sliver.
      this.rerouteThrough(vertex, [this.near, next(this.near), previous(this.near)]);
      insertVertex(mesh, vertex, this.near);
      this.rerouteThrough(vertex, mesh.spokes(vertex).map(next));
    }
    if (Number.isNaN(this.z[vertex])) this.z[vertex] = height;
    return vertex;
  }

  private makeRoomForHeights(): void {
    if (this.z.length > this.mesh.vertexCount) return;
    const roomier = new Float64Array(this.mesh.origins.length / 6 + 1).fill(NaN, this.z.length);
    roomier.set(this.z);
    this.z = roomier;
  }

  private rerouteThrough(vertex: number, edges: number[]): void {
    const { mesh } = this;
    if (this.placed.size === 0) return;
    const fixed = edges.filter((edge) => mesh.locks[edge] === FIXED);
    for (const [a, b] of fixed.map((edge) => [mesh.origins[edge], mesh.destination(edge)])) {
      if (this.liesOn(a, b, vertex)) this.reroute(a, b, vertex);
    }
  }

  /** Frees the edge ab, and sends the lines that ran along it by way of a vertex. */
  private reroute(a: number, b: number, via: number): void {
    const pieces = this.piecesOn(a, b);
    if (pieces.length === 0) return;
    const others = this.placed
      .get(Math.max(a, b))!
      .filter(({ from, to }) => Math.min(from, to) !== Math.min(a, b));
    this.placed.set(Math.max(a, b), others);
    const edge = this.mesh.findEitherHalf(a, b);
    this.mesh.lock(edge, FREE);
    legalize(this.mesh, [edge]);
    for (const piece of pieces) this.split(piece, via);
  }

  private split(piece: Piece, via: number): void {
    const { z } = this;
    if (Number.isNaN(z[via]))
      z[via] = between(z[piece.from], z[piece.to], fractionAlong(this.mesh.xy, piece.from, piece.to, via));
    const rest = { from: via, to: piece.to, next: piece.next };
    piece.to = via;
    piece.next = rest;
    this.pending.push(rest, piece);
  }

  private liesOn(a: number, b: number, vertex: number): boolean {
    const { xy } = this.mesh;
    const isNear = orient(xy, a, b, vertex) ** 2 <= this.tolerance ** 2 * squaredLength(xy, a, b);
    return isNear && this.shortens(a, b, vertex);
  }

  private shortens(a: number, b: number, via: number): boolean {
    const { xy } = this.mesh;
    return compareLengths(xy, a, via, a, b) < 0 && compareLengths(xy, b, via, a, b) < 0;
  }
}
