import { compareLengths, LENGTH_MARGIN, orient, squaredLength } from '../geometry/predicates.ts';
import { isShorter } from '../geometry/ties.ts';
import { FREE, type Mesh, NONE } from '../mesh/mesh.ts';

/** Stands for the length of a spoke that nothing may cross. */
const SOLID = -1;

/**
 * Finds the shortest ear at a vertex r: a segment pq that is longer than its arms rp and rq, but shorter
 * than every spoke that it crosses between them.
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
  private readonly ends: Int32Array;
  private readonly lengths: Float64Array;
  private readonly stack: Int32Array;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.ends = new Int32Array(mesh.vertexCount);
    this.lengths = new Float64Array(mesh.vertexCount);
    this.stack = new Int32Array(mesh.vertexCount + 1);
  }

  find(tip: number): void {
    const { lengths, stack } = this;
    const degree = this.loadSpokes(tip);
    this.p = this.q = NONE;
    // No ear crosses the shortest spoke, so the ring can be cut open there.
    let spoke = 0;
    for (let i = 1; i < degree; i++) if (lengths[i] < lengths[spoke]) spoke = i;
    const first = spoke;
    let top = 0;
    stack[0] = first;
    do {
      spoke = spoke + 1 === degree ? 0 : spoke + 1;
      for (; top > 0 && this.outlasts(tip, stack[top], spoke); top--) {
        this.consider(tip, stack[top - 1], stack[top], spoke);
      }
      stack[++top] = spoke;
    } while (spoke !== first);
  }

  private loadSpokes(tip: number): number {
    const { mesh, ends, lengths } = this;
    const first = mesh.outgoing[tip];
    let degree = 0;
    for (let edge = first; ;) {
      const end = mesh.destination(edge);
      ends[degree] = end;
      lengths[degree++] = mesh.locks[edge] === FREE ? squaredLength(mesh.xy, tip, end) : SOLID;
      const onward = mesh.turnLeft(edge);
      if (onward === first) return degree;
      if (onward === NONE) {
        ends[degree] = mesh.apex(edge);
        lengths[0] = lengths[degree] = SOLID;
        return degree + 1;
      }
      edge = onward;
    }
  }

  /** Whether the greedy order reaches the first spoke later than the second. */
  private outlasts(tip: number, first: number, second: number): boolean {
    const { lengths, ends } = this;
    if (lengths[first] === SOLID || lengths[first] * LENGTH_MARGIN < lengths[second]) return false;
    if (lengths[second] * LENGTH_MARGIN < lengths[first]) return true;
    return isShorter(this.mesh.xy, tip, ends[second], tip, ends[first]);
  }

  private consider(tip: number, right: number, middle: number, left: number): void {
    const { xy } = this.mesh;
    const p = this.ends[right];
    const q = this.ends[left];
    if (squaredLength(xy, p, q) > this.lengths[middle] * LENGTH_MARGIN || orient(xy, tip, p, q) <= 0) return;
    if (!isShorter(xy, p, q, tip, this.ends[middle])) return;
    if (compareLengths(xy, p, q, tip, p) <= 0 || compareLengths(xy, p, q, tip, q) <= 0) return;
    if (this.p !== NONE && isShorter(xy, this.p, this.q, p, q)) return;
    this.p = p;
    this.q = q;
  }
}
