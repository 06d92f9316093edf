/** Randomised incremental construction with a history graph (Guibas, Knuth and Sharir). */
import type { Counts } from '../counts.ts';
import { addCounts, randomOrder } from '../effort.ts';
import { orient } from '../geometry/predicates.ts';
import { comparePoints, isIllegal } from '../geometry/ties.ts';
import { IntList } from '../int-list.ts';
import { meshFromTriangles } from '../mesh/from-triangles.ts';
import { type Mesh, next, NONE, previous, triangleOf } from '../mesh/mesh.ts';

// Two symbolic points, so far off that from them the others appear in the order of the tie rule.
// With the last point of that order they make a triangle round all the rest.
const FAR_NORTH = -1;
const FAR_SOUTH = -2;

export function delaunayByIncrement(xy: Float64Array, counts?: Counts): Mesh {
  const order = randomOrder(xy.length / 2);
  const eastmost = order.reduce((best, point) => (comparePoints(xy, point, best) > 0 ? point : best));
  const history = new History(xy, eastmost);
  for (const point of order) if (point !== eastmost) history.insert(point);
  addCounts(counts, history.counts);
  return meshFromTriangles(xy, history.realTriangles());
}

/** `orient`, where a and b may be symbolic. */
function sideOf(xy: Float64Array, a: number, b: number, point: number): number {
  if (a >= 0 && b >= 0) return orient(xy, a, b, point);
  if (a < 0 && b < 0) return a === FAR_NORTH ? 1 : -1;
  if (a < 0) return -sideOf(xy, b, a, point);
  return b === FAR_NORTH ? comparePoints(xy, a, point) : comparePoints(xy, point, a);
}

/** Every triangle that ever was, with half-edges numbered as in `Mesh`. The leaves are the triangulation. */
class History {
  readonly counts = { 'history steps': 0, flips: 0 };
  private readonly xy: Float64Array;
  private readonly origins = new IntList();
  private readonly twins = new IntList();
  /** By triangle: the first half-edge of those that replaced it, which are consecutive. NONE for a leaf. */
  private readonly successors = new IntList();

  constructor(xy: Float64Array, eastmost: number) {
    this.xy = xy;
    this.addTriangle(eastmost, FAR_NORTH, FAR_SOUTH);
  }

  insert(point: number): void {
    const first = this.locate(point);
    const sides = [first, first + 1, first + 2];
    const under = sides.find((edge) => this.side(edge, point) === 0);
    const rim =
      under === undefined
        ? sides
        : [under, this.twins.items[under]].flatMap((edge) => [next(edge), previous(edge)]);
    const facing = this.fan(point, rim);
    this.link(facing[facing.length - 1] + 1, facing[0] + 2);
    for (const edge of rim) this.successors.items[triangleOf(edge)] = facing[0];
    for (let edge = facing.pop(); edge !== undefined; edge = facing.pop()) {
      if (this.needsFlip(edge, point)) facing.push(...this.flip(edge, point));
    }
  }

  realTriangles(): Int32Array {
    const corners = new IntList();
    const origins = this.origins.view();
    for (let edge = 0; edge < origins.length; edge++) {
      const isReal = Math.min(origins[edge], origins[next(edge)], origins[previous(edge)]) >= 0;
      if (isReal && this.successors.items[triangleOf(edge)] === NONE) corners.push(origins[edge]);
    }
    return corners.view();
  }

  private locate(point: number): number {
    const successors = this.successors.items;
    let first = 0;
    while (successors[first / 3] !== NONE) {
      // A triangle's successors cover it, so one of them holds the point.
      first = successors[first / 3];
      while (
        this.side(first + 1, point) < 0 ||
        this.side(first + 2, point) < 0 ||
        this.side(first, point) < 0
      )
        first += 3;
      this.counts['history steps']++;
    }
    return first;
  }

  private side(edge: number, point: number): number {
    return sideOf(this.xy, this.origins.items[edge], this.origins.items[next(edge)], point);
  }

  /** A symbolic point is outside every circle, so its edges give way wherever a real one can stand. */
  private needsFlip(edge: number, point: number): boolean {
    const twin = this.twins.items[edge];
    if (twin === NONE) return false;
    const origins = this.origins.items;
    const a = origins[edge];
    const b = origins[twin];
    const beyond = origins[previous(twin)];
    if (beyond < 0) return false;
    if (a < 0) return orient(this.xy, beyond, b, point) > 0;
    if (b < 0) return orient(this.xy, point, a, beyond) > 0;
    return isIllegal(this.xy, a, b, point, beyond);
  }

  private flip(edge: number, point: number): number[] {
    const twin = this.twins.items[edge];
    const facing = this.fan(point, [next(twin), previous(twin)]);
    this.link(facing[0] + 2, this.twins.items[previous(edge)]);
    this.link(facing[1] + 1, this.twins.items[next(edge)]);
    this.successors.items[triangleOf(edge)] = this.successors.items[triangleOf(twin)] = facing[0];
    this.counts.flips++;
    return facing;
  }

  /** New triangles from the point to a chain of half-edges. Returns the half-edges that take their place. */
  private fan(point: number, rim: number[]): number[] {
    return rim.map((edge, index) => {
      const base = this.addTriangle(this.origins.items[edge], this.origins.items[next(edge)], point);
      this.link(base, this.twins.items[edge]);
      if (index > 0) this.link(base + 2, base - 2);
      return base;
    });
  }

  private addTriangle(a: number, b: number, c: number): number {
    for (const corner of [a, b, c]) {
      this.origins.push(corner);
      this.twins.push(NONE);
    }
    this.successors.push(NONE);
    return this.origins.length - 3;
  }

  private link(edge: number, twin: number): void {
    this.twins.items[edge] = twin;
    if (twin !== NONE) this.twins.items[twin] = edge;
  }
}
