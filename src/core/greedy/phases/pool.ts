import { LENGTH_MARGIN, squaredLength } from '../../geometry/predicates.ts';
import { isShorter } from '../../geometry/ties.ts';
import { NONE } from '../../mesh/mesh.ts';
import { cross } from './crossing.ts';
import { HashGrid } from './hash-grid.ts';
import type { PlaneGraph } from './plane-graph.ts';
import { RATIO, SLACK } from './scale.ts';

/**
 * How far a neighbourhood reaches, in units of l. A diagonal that crosses another ends within 1.2 of it.
 * Sliding its ends along their chains while it shortens leads to one in the pool, and moves each by under 0.8.
 */
const NEIGHBOURHOOD = 2;

/**
 * The shortest diagonals of the interacting pairs (section 7), numbered as they come.
 *
 * Opposite compvertices can have many anchors. These form a Cartesian tree, the shortest at its root, and an
 * anchor enters the pool only when its parent has left. That does the work of the anchor structure (7.3).
 */
export class Pool {
  /** The corners that each diagonal joins. */
  readonly from: number[] = [];
  readonly to: number[] = [];
  /** Rounded and squared. */
  readonly lengths: number[] = [];
  /** The diagonals that have entered, in that order. */
  readonly entered: number[] = [];
  readonly isIn: boolean[] = [];

  private readonly left: number[] = [];
  private readonly right: number[] = [];
  private readonly waiting: number[] = [];
  private readonly graph: PlaneGraph;
  private readonly grid: HashGrid;
  private size = 0;
  private parameter = 0;

  constructor(graph: PlaneGraph) {
    this.graph = graph;
    this.grid = new HashGrid(graph.xy, (diagonal) => this.isIn[diagonal]);
  }

  reset(parameter: number, expectedCount: number): void {
    this.parameter = parameter;
    this.size = this.entered.length = 0;
    this.grid.reset(NEIGHBOURHOOD * parameter, expectedCount);
  }

  /** Whether a squared length might belong to this phase. Anything shorter is an edge by now, or crosses one. */
  private isInRange(length: number): boolean {
    return length * SLACK > this.parameter ** 2 && length < (RATIO * this.parameter) ** 2 * SLACK;
  }

  offer(from: number, to: number): void {
    const diagonal = this.record(from, to);
    if (diagonal !== NONE) this.waiting.push(diagonal);
  }

  offerAnchors(anchors: number[]): void {
    const spine: number[] = [];
    for (let i = 0; i < anchors.length; i += 2) {
      const anchor = this.record(anchors[i], anchors[i + 1]);
      if (anchor === NONE) continue;
      while (spine.length > 0 && this.precedes(anchor, spine.at(-1)!)) this.left[anchor] = spine.pop()!;
      if (spine.length > 0) this.right[spine.at(-1)!] = anchor;
      spine.push(anchor);
    }
    if (spine.length > 0) this.waiting.push(spine[0]);
  }

  /** Lets in what has been offered or uncovered, if it is a diagonal. */
  admit(isDiagonal: (from: number, to: number) => boolean): void {
    for (let diagonal = this.waiting.pop(); diagonal !== undefined; diagonal = this.waiting.pop()) {
      if (isDiagonal(this.from[diagonal], this.to[diagonal])) {
        this.isIn[diagonal] = true;
        this.entered.push(diagonal);
        this.grid.add(diagonal, this.graph.origins[this.from[diagonal]]);
      } else {
        this.remove(diagonal);
      }
    }
  }

  /** The shortest diagonal in the neighbourhood of one, which may be itself. */
  strongestNear(diagonal: number): number {
    const { found } = this.grid;
    let strongest = diagonal;
    for (let i = this.searchNear(diagonal) - 1; i >= 0; i--) {
      if (found[i] !== strongest && this.precedes(found[i], strongest)) strongest = found[i];
    }
    return strongest;
  }

  /** Removes a diagonal that has become an edge, those that cross it, and those whose corners are gone. */
  removeSpoiledBy(produced: number): void {
    const { xy, origins } = this.graph;
    const { found } = this.grid;
    const a = this.from[produced];
    const b = this.to[produced];
    const isGone = (corner: number): boolean => corner === a || corner === b || !this.graph.isOpen(corner);
    for (let i = this.searchNear(produced) - 1; i >= 0; i--) {
      const c = this.from[found[i]];
      const d = this.to[found[i]];
      const isSpoiled = isGone(c) || isGone(d) || cross(xy, origins[a], origins[b], origins[c], origins[d]);
      if (isSpoiled && this.isIn[found[i]]) this.remove(found[i]);
    }
  }

  private record(from: number, to: number): number {
    const { graph } = this;
    const length = squaredLength(graph.xy, graph.origins[from], graph.origins[to]);
    if (!this.isInRange(length) || !graph.faceEachOther(from, to)) return NONE;
    const diagonal = this.size++;
    this.from[diagonal] = from;
    this.to[diagonal] = to;
    this.lengths[diagonal] = length;
    this.left[diagonal] = this.right[diagonal] = NONE;
    this.isIn[diagonal] = false;
    return diagonal;
  }

  private remove(diagonal: number): void {
    this.isIn[diagonal] = false;
    if (this.left[diagonal] !== NONE) this.waiting.push(this.left[diagonal]);
    if (this.right[diagonal] !== NONE) this.waiting.push(this.right[diagonal]);
  }

  private searchNear(diagonal: number): number {
    const { origins } = this.graph;
    return this.grid.search(
      origins[this.from[diagonal]],
      origins[this.to[diagonal]],
      NEIGHBOURHOOD * this.parameter,
    );
  }

  private precedes(first: number, second: number): boolean {
    const { from, to, lengths } = this;
    if (lengths[first] > lengths[second] * LENGTH_MARGIN) return false;
    const { xy, origins } = this.graph;
    return isShorter(
      xy,
      origins[from[first]],
      origins[to[first]],
      origins[from[second]],
      origins[to[second]],
    );
  }
}
