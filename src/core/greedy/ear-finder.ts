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
    let best = Infinity;
    // No ear crosses the shortest spoke, so the ring can be cut open there.
    let spoke = this.shortestSpoke;
    let top = 0;
    stack[0] = spoke;
    for (let step = 0; step < degree; step++) {
      spoke = spoke + 1 === degree ? 0 : spoke + 1;
      const q = ends[spoke];
      const length = lengths[spoke];
      // Each spoke that the greedy order reaches later than this one is a middle.
      for (; top > 0; top--) {
        const middle = stack[top];
        const crossed = lengths[middle];
        if (crossed === SOLID || crossed * LENGTH_MARGIN < length) break;
        if (crossed <= length * LENGTH_MARGIN && isShorter(xy, tip, ends[middle], tip, q)) break;
        const p = ends[stack[top - 1]];
        const span = squaredLength(xy, p, q);
        if (span > Math.min(crossed, best) * LENGTH_MARGIN) continue;
        if (span * LENGTH_MARGIN < squaredLength(xy, tip, p) + squaredLength(xy, tip, q)) continue;
        if (orient(xy, tip, p, q) > 0 && this.consider(tip, p, ends[middle], q)) best = span;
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

  /** Keeps pq if, exactly, it is shorter than the middle and than the ear in hand, and longer than its arms. */
  private consider(tip: number, p: number, middle: number, q: number): boolean {
    const { xy } = this.mesh;
    if (!isShorter(xy, p, q, tip, middle)) return false;
    if (compareLengths(xy, p, q, tip, p) <= 0 || compareLengths(xy, p, q, tip, q) <= 0) return false;
    if (this.p !== NONE && isShorter(xy, this.p, this.q, p, q)) return false;
    this.p = p;
    this.q = q;
    return true;
  }
}
