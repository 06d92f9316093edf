import { squaredLength } from '../../geometry/predicates.ts';
import { NONE } from '../../mesh/mesh.ts';
import { type PlaneGraph, SHALLOW } from './plane-graph.ts';
import { radixSort } from '../../radix-sort.ts';
import { COMPVERTEX_SPAN, SLACK } from './scale.ts';

/** More runs than this are put in the order of their vertices, which keeps neighbours together in the cache. */
const CACHED_RUNS = 1000;

/**
 * The open corners, cut into runs along their faces (section 6). A run is a single corner, an isolvertex, or a
 * compvertex: shallow corners that span under l/8 and turn by under 45°, outer arms included. Each is named by
 * its first corner. A disk of radius O(l) holds only a constant number (lemma 6.4).
 *
 * If a vertex has a diagonal to a compvertex, its distance to the corners in turn falls and then rises
 * (observation 4.3a). The nearest corner is its mate.
 */
export class Hypervertices {
  /** For the first corner of a run, its last. NONE for any other. */
  readonly last: Int32Array;
  private readonly first: Int32Array;
  private readonly graph: PlaneGraph;
  private parameter = 0;
  /** The compvertices that have been searched in this phase, laid out for bisection, and where each corner is. */
  private readonly row: number[] = [];
  private readonly places: Int32Array;

  constructor(graph: PlaneGraph, vertexCount: number) {
    this.graph = graph;
    this.last = new Int32Array(graph.origins.length);
    this.first = new Int32Array(graph.origins.length);
    this.places = new Int32Array(graph.origins.length);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      for (const corner of graph.cornersOf(vertex)) this.add(corner);
    }
  }

  readonly isLive = (corner: number): boolean => this.last[corner] !== NONE && this.graph.isOpen(corner);

  /** Makes an isolvertex of a new corner, and returns it. */
  add(corner: number): number {
    this.mark(corner, corner);
    return corner;
  }

  /** The next run along the face. */
  after(run: number): number {
    return this.graph.next[this.last[run]];
  }

  startPhase(parameter: number): void {
    this.parameter = parameter;
    this.row.length = 0;
  }

  /** Merges neighbours until the set is legal for the new l (definition 6.3). Returns the runs that are left. */
  regroup(runs: number[]): number[] {
    const { last, first } = this;
    for (const run of runs) {
      if (last[run] === NONE || this.graph.shapes[run] !== SHALLOW) continue;
      for (
        let other = this.after(run);
        this.canExtend(run, other, COMPVERTEX_SPAN);
        other = this.after(run)
      ) {
        const end = last[other];
        first[last[run]] = last[other] = NONE;
        this.mark(run, end);
      }
    }
    const live = runs.filter(this.isLive);
    if (live.length < CACHED_RUNS) return live;
    const sorted = radixSort(new Int32Array(live), this.graph.origins);
    for (let i = 0; i < sorted.length; i++) live[i] = sorted[i];
    return live;
  }

  /** Whether the chain from `start` up to just before `run` would still be short and straight with `run` added. */
  canExtend(start: number, run: number, span: number): boolean {
    const { graph } = this;
    const end = this.last[run];
    return graph.shapes[run] === SHALLOW && this.areWithin(start, end, span) && graph.turnsLittle(start, end);
  }

  /** The span is in units of l. */
  areWithin(a: number, b: number, span: number): boolean {
    const { xy, origins } = this.graph;
    return squaredLength(xy, origins[a], origins[b]) < (span * this.parameter) ** 2;
  }

  /** Cuts a corner out of its run. Runs with new names go onto `created`, corners that now end one onto `ends`. */
  isolate(corner: number, created: number[], ends: number[]): void {
    const { next, previous } = this.graph;
    const start = this.runHolding(corner);
    const end = this.last[start];
    this.mark(corner, corner);
    if (corner !== start) {
      this.mark(start, previous[corner]);
      created.push(corner);
      ends.push(previous[corner]);
    }
    if (corner !== end) {
      this.mark(next[corner], end);
      created.push(next[corner]);
      ends.push(next[corner]);
    }
  }

  /** The corner of a run that is nearest to a vertex, or NONE if the vertex is behind a compvertex. */
  mate(run: number, vertex: number): number {
    const { graph, row, places } = this;
    const end = this.last[run];
    if (run === end) return run;
    if (!graph.opensToward(run, vertex) && !graph.opensToward(end, vertex)) return NONE;
    if (graph.isNearer(run, graph.next[run], vertex)) return run;
    if (graph.isNearer(end, graph.previous[end], vertex)) return end;
    if (places[run] >= row.length || row[places[run]] !== run) this.layOut(run);
    let low = places[run];
    for (let high = places[end]; low < high;) {
      const middle = (low + high) >> 1;
      if (graph.isNearer(row[middle], row[middle + 1], vertex)) high = middle;
      else low = middle + 1;
    }
    return row[low];
  }

  /** Whether the end of a run is nearer to a vertex than the rest of the run. */
  isNearestEnd(end: number, vertex: number): boolean {
    const { graph } = this;
    if (this.last[end] === end) return true;
    return graph.isNearer(end, this.last[end] === NONE ? graph.previous[end] : graph.next[end], vertex);
  }

  /** If `run` is certainly slant to `other` (section 7.1), its end that is the mate of all of `other`. Or NONE. */
  slantEnd(run: number, other: number): number {
    const end = this.last[run];
    if (run === end || this.liesBeyond(run, this.graph.next[run], other)) return run;
    return this.liesBeyond(end, this.graph.previous[end], other) ? end : NONE;
  }

  private liesBeyond(end: number, inner: number, run: number): boolean {
    const { xy, origins } = this.graph;
    const a = origins[inner];
    const b = origins[end];
    const c = origins[run];
    const along =
      (xy[2 * c] - xy[2 * b]) * (xy[2 * b] - xy[2 * a]) +
      (xy[2 * c + 1] - xy[2 * b + 1]) * (xy[2 * b + 1] - xy[2 * a + 1]);
    const radius = Math.sqrt(squaredLength(xy, c, origins[this.last[run]])) + (SLACK - 1) * this.parameter;
    return along > radius * Math.sqrt(squaredLength(xy, a, b));
  }

  /** Walks both ways at once, so it costs no more than the smaller part that the corner cuts off. */
  private runHolding(corner: number): number {
    const { next, previous } = this.graph;
    for (let back = corner, forth = corner; ; back = previous[back], forth = next[forth]) {
      if (this.last[back] !== NONE) return back;
      if (this.first[forth] !== NONE) return this.first[forth];
    }
  }

  private layOut(run: number): void {
    for (let corner = run; ; corner = this.graph.next[corner]) {
      this.places[corner] = this.row.push(corner) - 1;
      if (corner === this.last[run]) return;
    }
  }

  private mark(start: number, end: number): void {
    this.last[start] = end;
    this.first[end] = start;
  }
}
