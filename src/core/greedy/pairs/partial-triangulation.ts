/** The constant-time compatibility test of Dickerson, Drysdale, McElfresh and Welzl, section 2. */
import { orient } from '../../geometry/predicates.ts';
import { comparePoints, isShorter } from '../../geometry/ties.ts';
import { IntList } from '../../int-list.ts';
import { meshFromTriangles } from '../../mesh/from-triangles.ts';
import { type Mesh, NONE } from '../../mesh/mesh.ts';

/** The corner of a point that has no edge yet. */
const ALL_ROUND = -2;

/**
 * The greedy edges so far. Half-edges e and e ^ 1 are twins, and each names the corner on its left. A corner is
 * open until it is a triangle's. An open one spans at least 60°, so a point has at most six.
 */
export class PartialTriangulation {
  tests = 0;
  /** The points that can still take an edge, and those on the hull. */
  openCount: number;

  private readonly xy: Float64Array;
  private readonly ends: Int32Array;
  /** The next half-edge out of the same point, each way round. */
  private readonly leftward: Int32Array;
  private readonly rightward: Int32Array;
  /** Each point's open corners, as a linked list. */
  private readonly firstOpen: Int32Array;
  private readonly nextOpen: Int32Array;
  private readonly triangles = new IntList();
  private size = 0;

  constructor(xy: Float64Array) {
    this.xy = xy;
    this.openCount = xy.length / 2;
    this.firstOpen = new Int32Array(this.openCount).fill(ALL_ROUND);
    this.ends = new Int32Array(6 * this.openCount);
    this.leftward = this.ends.slice();
    this.rightward = this.ends.slice();
    this.nextOpen = this.ends.slice();
  }

  openPoints(): Int32Array {
    return this.firstOpen.map((_, point) => point).filter((point) => this.firstOpen[point] !== NONE);
  }

  /** Adds pq if it is compatible. Every shorter greedy edge must have been offered, and no longer pair. */
  offer(p: number, q: number): void {
    this.tests++;
    if (this.firstOpen[q] === NONE) return;
    const atP = this.cornerToward(p, q);
    if (atP === NONE) return;
    const atQ = this.cornerToward(q, p);
    if (atQ === NONE || (this.verdictAt(p, q, atP) || this.verdictAt(q, p, atQ)) < 0) return;
    const edge = this.size;
    this.size += 2;
    this.attach(edge, p, q, atP);
    this.attach(edge + 1, q, p, atQ);
    this.closeIfTriangle(edge);
    this.closeIfTriangle(edge + 1);
  }

  toMesh(): Mesh {
    return meshFromTriangles(this.xy, this.triangles.view());
  }

  /** The open corner at p that q is strictly within. A pair that runs along an edge has none. */
  private cornerToward(p: number, q: number): number {
    const { xy, ends } = this;
    if (this.firstOpen[p] === ALL_ROUND) return ALL_ROUND;
    for (let corner = this.firstOpen[p]; corner !== NONE; corner = this.nextOpen[corner]) {
      const right = ends[corner];
      const left = ends[this.leftward[corner]];
      const pastRight = orient(xy, p, right, q);
      if (left === right) return pastRight === 0 && this.areOnOneSide(p, right, q) ? NONE : corner;
      const isPastRight = pastRight > 0;
      const isShortOfLeft = orient(xy, p, left, q) < 0;
      if (isPastRight === isShortOfLeft ? isPastRight : orient(xy, p, right, left) < 0) return corner;
    }
    return NONE;
  }

  /** Of p, for three points on a line. */
  private areOnOneSide(p: number, a: number, b: number): boolean {
    return comparePoints(this.xy, p, a) > 0 === comparePoints(this.xy, p, b) > 0;
  }

  /** Positive if the two chains from p show pq to be compatible, negative if not, zero if they leave it open. */
  private verdictAt(p: number, q: number, corner: number): number {
    if (corner === ALL_ROUND) return 0;
    const { ends, leftward, rightward } = this;
    const left = leftward[corner];
    return (
      this.verdictOfChain(p, q, ends[left], ends[leftward[left ^ 1]], 1) ||
      this.verdictOfChain(p, q, ends[corner], ends[rightward[corner ^ 1]], -1)
    );
  }

  /** Steps b to e of the test, for the chain p, first, second on one side of pq. */
  private verdictOfChain(p: number, q: number, first: number, second: number, side: number): number {
    const { xy } = this;
    if (side * orient(xy, p, q, first) <= 0) return 0;
    if (second === q) return 1;
    // Were pq compatible, this shorter pair would be an edge by now, and the chain would follow it.
    if (isShorter(xy, first, q, p, q)) return -1;
    const crosses =
      side * orient(xy, p, q, second) < 0 &&
      side * orient(xy, first, second, p) < 0 &&
      side * orient(xy, first, second, q) > 0;
    return crosses ? -1 : 0;
  }

  private attach(edge: number, from: number, to: number, corner: number): void {
    const isFirst = corner === ALL_ROUND;
    const right = isFirst ? edge : corner;
    const left = isFirst ? edge : this.leftward[corner];
    this.ends[edge] = to;
    this.leftward[right] = this.rightward[left] = edge;
    this.leftward[edge] = left;
    this.rightward[edge] = right;
    this.nextOpen[edge] = isFirst ? NONE : this.firstOpen[from];
    this.firstOpen[from] = edge;
  }

  /** By Lemma 1 a counter-clockwise loop of three edges holds no point. */
  private closeIfTriangle(edge: number): void {
    const { ends, rightward } = this;
    const second = rightward[edge ^ 1];
    const third = rightward[second ^ 1];
    if (rightward[third ^ 1] !== edge || orient(this.xy, ends[edge], ends[second], ends[third]) <= 0) return;
    for (const corner of [edge, second, third]) this.close(corner);
  }

  private close(corner: number): void {
    const { firstOpen, nextOpen } = this;
    const point = this.ends[corner ^ 1];
    this.triangles.push(point);
    let before = firstOpen[point];
    if (before === corner) {
      firstOpen[point] = nextOpen[corner];
      if (firstOpen[point] === NONE) this.openCount--;
      return;
    }
    while (nextOpen[before] !== corner) before = nextOpen[before];
    nextOpen[before] = nextOpen[corner];
  }
}
