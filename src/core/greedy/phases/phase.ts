import { squaredLength } from '../../geometry/predicates.ts';
import { FIXED, NONE } from '../../mesh/mesh.ts';
import { anchorsBetween, fillBipartite } from './bipartite.ts';
import type { Breaklines } from './breaklines.ts';
import { cross } from './crossing.ts';
import { HashGrid } from './hash-grid.ts';
import type { Hypervertices } from './hypervertices.ts';
import { CONVEX, type PlaneGraph } from './plane-graph.ts';
import { Pool } from './pool.ts';
import { COMPVERTEX_SPAN, POLE_SPAN, RATIO, SLACK } from './scale.ts';

/** The first corners of two interacting hypervertices are between these distances apart, in units of l. */
const NEAREST = (1 - 2 * COMPVERTEX_SPAN) / SLACK;
const FARTHEST = (RATIO + 2 * COMPVERTEX_SPAN) * SLACK;

/**
 * Section 7. Given a graph with no diagonal under l, a phase produces the greedy edges under 1.2 l.
 *
 * The invariant: every anchor of two hypervertices that is such a diagonal is in the pool, or lies under one
 * that is. Any other diagonal has a shorter one beside it, so one that is the shortest of the pool in its
 * neighbourhood is crossed by nothing shorter, and is greedy.
 */
export class Phase {
  readonly counts = {
    phases: 0,
    hypervertices: 0,
    'pool diagonals': 0,
    'stack steps': 0,
    'bipartite polygons': 0,
    'bipartite edges': 0,
  };

  private readonly graph: PlaneGraph;
  private readonly hypervertices: Hypervertices;
  private readonly breaklines: Breaklines;
  private readonly grid: HashGrid;
  private readonly pool: Pool;
  private parameter = 0;
  private runs: number[] = [];

  constructor(graph: PlaneGraph, hypervertices: Hypervertices, breaklines: Breaklines) {
    this.breaklines = breaklines;
    this.graph = graph;
    this.hypervertices = hypervertices;
    this.grid = new HashGrid(graph.xy, hypervertices.isLive);
    this.pool = new Pool(graph);
  }

  /** Takes the hypervertices so far, and returns those for the next phase. Either list may hold dead ones. */
  run(index: number, runs: number[]): number[] {
    this.parameter = RATIO ** index;
    this.hypervertices.startPhase(this.parameter);
    for (const run of runs) this.closeIfFinished(run);
    this.runs = this.hypervertices.regroup(runs);
    this.counts.phases++;
    this.counts.hypervertices += this.runs.length;
    this.createPool();
    this.drainPool();
    return this.runs;
  }

  /** Section 7.1. */
  private createPool(): void {
    const { grid, pool, parameter } = this;
    const { origins } = this.graph;
    grid.reset(FARTHEST * parameter, this.runs.length);
    pool.reset(parameter, this.runs.length);
    for (const run of this.runs) {
      for (let i = grid.search(origins[run], origins[run], FARTHEST * parameter) - 1; i >= 0; i--) {
        if (this.mayInteract(run, grid.found[i])) this.offerPair(run, grid.found[i]);
      }
      grid.add(run, origins[run]);
    }
    pool.admit(this.isDiagonal);
  }

  private drainPool(): void {
    const { pool } = this;
    // The pool goes a little past this, so that rounding cannot keep a shorter rival out of it.
    const limit = (RATIO * this.parameter) ** 2;
    const stack: number[] = [];
    for (let start = pool.entered.pop(); start !== undefined; start = pool.entered.pop()) {
      this.counts['pool diagonals']++;
      if (pool.lengths[start] < limit) stack.push(start);
      for (let diagonal = stack.pop(); diagonal !== undefined; diagonal = stack.pop()) {
        if (!pool.isIn[diagonal]) continue;
        this.counts['stack steps']++;
        const strongest = pool.strongestNear(diagonal);
        if (strongest === diagonal) this.produce(diagonal);
        else stack.push(diagonal, strongest);
      }
    }
  }

  /** Section 7.2. New anchors can only be at the corners that the edge has made into ends of runs. */
  private produce(diagonal: number): void {
    const { graph, hypervertices, pool } = this;
    const from = pool.from[diagonal];
    const to = pool.to[diagonal];
    const created: number[] = [];
    const ends = [from, to];
    hypervertices.isolate(from, created, ends);
    hypervertices.isolate(to, created, ends);
    const edge = graph.connect(from, to);
    const halves = [edge, graph.twin(edge)];
    for (const half of halves) {
      if (half === from || half === to) continue;
      created.push(hypervertices.add(half));
      ends.push(half);
    }
    for (const half of halves) {
      this.closeIfFinished(half);
      this.fillIfBipartite(half);
    }
    for (const run of created) {
      if (!hypervertices.isLive(run)) continue;
      this.runs.push(run);
      this.grid.add(run, graph.origins[run]);
    }
    pool.removeSpoiledBy(diagonal);
    for (const end of ends) if (graph.isOpen(end)) this.offerMatesOf(end);
    pool.admit(this.isDiagonal);
  }

  private mayInteract(a: number, b: number): boolean {
    const { xy, origins } = this.graph;
    const distance = squaredLength(xy, origins[a], origins[b]);
    return distance > (NEAREST * this.parameter) ** 2 && distance < (FARTHEST * this.parameter) ** 2;
  }

  private offerPair(a: number, b: number): void {
    const { hypervertices } = this;
    const endOfA = hypervertices.slantEnd(a, b);
    if (endOfA !== NONE) return this.offerMate(endOfA, b);
    const endOfB = hypervertices.slantEnd(b, a);
    if (endOfB !== NONE) return this.offerMate(endOfB, a);
    const { last } = hypervertices;
    this.pool.offerAnchors(anchorsBetween(this.graph, [a, last[a]], [b, last[b]]));
  }

  private offerMatesOf(end: number): void {
    const { grid } = this;
    const vertex = this.graph.origins[end];
    for (let i = grid.search(vertex, vertex, FARTHEST * this.parameter) - 1; i >= 0; i--) {
      if (this.mayInteract(end, grid.found[i])) this.offerMate(end, grid.found[i]);
    }
  }

  private offerMate(end: number, run: number): void {
    const { hypervertices } = this;
    const { origins } = this.graph;
    const mate = hypervertices.mate(run, origins[end]);
    if (mate !== NONE && hypervertices.isNearestEnd(end, origins[mate])) this.pool.offer(end, mate);
  }

  /**
   * The paper does not say how to tell. If the segment is blocked, one of its ends sees the obstacle within
   * 0.6 l. A vertex or a short edge that near would have closed the corner in an earlier phase. So the obstacle
   * is a long open edge, which leads out of some hypervertex nearby, or a long breakline.
   */
  private readonly isDiagonal = (from: number, to: number): boolean => {
    const { graph, grid } = this;
    const { xy, origins, next } = graph;
    if (!graph.faceEachOther(from, to)) return false;
    for (let i = grid.search(origins[from], origins[to], FARTHEST * this.parameter) - 1; i >= 0; i--) {
      const edge = this.hypervertices.last[grid.found[i]];
      if (cross(xy, origins[from], origins[to], origins[edge], origins[next[edge]])) return false;
    }
    return !this.breaklines.block(origins[from], origins[to], this.parameter / 4);
  };

  /**
   * A point inside a triangle of short sides would have been joined to a corner in an earlier phase.
   * One with a long breakline for a side stays open until l has caught up with it.
   */
  private closeIfFinished(corner: number): void {
    const { graph, hypervertices } = this;
    const { next, previous, locks } = graph;
    if (!graph.isInOpenTriangle(corner)) return;
    const isShort = (side: number): boolean =>
      locks[side] !== FIXED || hypervertices.areWithin(side, next[side], 1 / SLACK);
    if (isShort(corner) && isShort(next[corner]) && isShort(previous[corner])) graph.closeTriangle(corner);
  }

  /** Without this, the walls between two compvertices could pile up, and neighbourhoods would not stay small. */
  private fillIfBipartite(wall: number): void {
    const otherWall = this.wallAfter(wall);
    if (otherWall === NONE || this.wallAfter(otherWall) !== wall) return;
    this.counts['bipartite polygons']++;
    this.counts['bipartite edges'] += fillBipartite(this.graph, wall, otherWall);
  }

  /** The half-edge beyond the pole that follows a wall, or NONE if no pole does. Poles end in convex corners. */
  private wallAfter(wall: number): number {
    const { hypervertices } = this;
    const { next, shapes } = this.graph;
    const start = next[wall];
    if (shapes[start] !== CONVEX) return NONE;
    if (!hypervertices.areWithin(start, next[start], POLE_SPAN)) return start;
    let run = next[start];
    while (hypervertices.canExtend(next[start], run, POLE_SPAN)) run = hypervertices.after(run);
    return shapes[run] === CONVEX && hypervertices.areWithin(start, run, POLE_SPAN) ? run : NONE;
  }
}
