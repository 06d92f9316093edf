import { compareLengths, LENGTH_MARGIN, orient, squaredLength } from '../geometry/predicates.ts';
import { isShorter } from '../geometry/ties.ts';
import { FREE, type Mesh, NONE, previous } from '../mesh/mesh.ts';

/** Stands for the length of a spoke that nothing may cross. */
const SOLID = -1;

/**
 * Finds the shortest ear at a vertex r: a segment pq with r in its diametral disk, which is shorter than every
 * spoke that it crosses between the arms rp and rq.
 *
 *              m
 *        p - - | - - - q       p and q are the nearest spokes on either side of m that are shorter than m,
 *          \   |  /  /         so one pass with a stack meets every possible pair
 *            \ | / /
 *              r
 */
export class EarFinder {
  /** The ear last found, counter-clockwise about its tip, or NONE. */
  p = NONE;
  q = NONE;

  private readonly mesh: Mesh;
  /** The spokes of the vertex, counter-clockwise: their far ends and rounded squared lengths. */
  private ends = new Int32Array(64);
  private lengths = new Float64Array(64);
  private stack = new Int32Array(64);
  private shortestSpoke = 0;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
  }

  /** Returns the number of spokes. */
  find(tip: number): number {
    const degree = this.loadSpokes(tip);
    const { lengths, stack, ends } = this;
    const { xy } = this.mesh;
    this.p = this.q = NONE;
    // No ear crosses the shortest spoke, so the ring can be cut open there.
    let spoke = this.shortestSpoke;
    let top = 0;
    stack[0] = spoke;
    for (let step = 0; step < degree; step++) {
      spoke = spoke + 1 === degree ? 0 : spoke + 1;
      for (; top > 0 && this.outlasts(tip, stack[top], spoke); top--) {
        const p = ends[stack[top - 1]];
        const isPromising = squaredLength(xy, p, ends[spoke]) <= lengths[stack[top]] * LENGTH_MARGIN;
        if (isPromising) this.consider(tip, p, ends[stack[top]], ends[spoke]);
      }
      stack[++top] = spoke;
    }
    return degree;
  }

  private loadSpokes(tip: number): number {
    const { ends, lengths } = this;
    const { xy, origins, twins, locks, outgoing } = this.mesh;
    const first = outgoing[tip];
    let degree = 0;
    let least = Infinity;
    // Each spoke is met as the half-edge that comes back, which names both its end and the next spoke.
    for (let edge = first; degree + 2 < ends.length;) {
      const back = previous(edge);
      edge = twins[back];
      const length = locks[back] === FREE && edge !== NONE ? squaredLength(xy, tip, origins[back]) : SOLID;
      if (length < least) {
        least = length;
        this.shortestSpoke = degree;
      }
      ends[degree] = origins[back];
      lengths[degree++] = length;
      if (edge === first) return degree;
      if (edge !== NONE) continue;
      ends[degree] = this.mesh.destination(first);
      lengths[degree] = SOLID;
      return degree + 1;
    }
    this.ends = new Int32Array(2 * ends.length);
    this.lengths = new Float64Array(2 * ends.length);
    this.stack = new Int32Array(2 * ends.length);
    return this.loadSpokes(tip);
  }

  /** Whether the greedy order reaches the first spoke later than the second. */
  private outlasts(tip: number, first: number, second: number): boolean {
    const { lengths, ends } = this;
    if (lengths[first] === SOLID || lengths[first] * LENGTH_MARGIN < lengths[second]) return false;
    if (lengths[second] * LENGTH_MARGIN < lengths[first]) return true;
    return isShorter(this.mesh.xy, tip, ends[second], tip, ends[first]);
  }

  private consider(tip: number, p: number, middle: number, q: number): void {
    const { xy } = this.mesh;
    const arms = squaredLength(xy, tip, p) + squaredLength(xy, tip, q);
    if (squaredLength(xy, p, q) * LENGTH_MARGIN < arms || orient(xy, tip, p, q) <= 0) return;
    if (!isShorter(xy, p, q, tip, middle)) return;
    if (compareLengths(xy, p, q, tip, p) <= 0 || compareLengths(xy, p, q, tip, q) <= 0) return;
    if (this.p !== NONE && isShorter(xy, this.p, this.q, p, q)) return;
    this.p = p;
    this.q = q;
  }
}
