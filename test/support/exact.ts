/** The definitions of the methods, by brute force in big integers. Nothing here comes from src. */

export type Edge = [number, number];

/** Doubles as integers on one common scale. */
function toIntegers(xy: Float64Array) {
  const doubled = Array.from(xy, (value) => {
    let bits = 0;
    for (; !Number.isInteger(value); bits++) value *= 2;
    return { integer: BigInt(value), bits };
  });
  const most = Math.max(...doubled.map(({ bits }) => bits));
  return doubled.map(({ integer, bits }) => integer << BigInt(most - bits));
}

const sign = (value: bigint) => (value > 0n ? 1 : value < 0n ? -1 : 0);
const range = (count: number) => Array.from({ length: count }, (_, i) => i);

export const edgeKey = (a: number, b: number) => (a < b ? `${a}-${b}` : `${b}-${a}`);
export const keysOf = (edges: Edge[]) => [...new Set(edges.map(([a, b]) => edgeKey(a, b)))].sort();

export function edgesOf(triangles: ArrayLike<number>): Edge[] {
  return range(triangles.length).map((i) => [triangles[i], triangles[i % 3 === 2 ? i - 2 : i + 1]]);
}

export class Exact {
  readonly points: number[];
  private readonly x: bigint[];
  private readonly y: bigint[];

  constructor(xy: Float64Array) {
    const integers = toIntegers(xy);
    this.points = range(xy.length / 2);
    this.x = this.points.map((i) => integers[2 * i]);
    this.y = this.points.map((i) => integers[2 * i + 1]);
  }

  area(a: number, b: number, c: number) {
    const { x, y } = this;
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }

  orient(a: number, b: number, c: number) {
    return sign(this.area(a, b, c));
  }

  sides(a: number, b: number) {
    const size = (value: bigint) => (value < 0n ? -value : value);
    return [size(this.x[a] - this.x[b]), size(this.y[a] - this.y[b])] as const;
  }

  length(a: number, b: number) {
    return (this.x[a] - this.x[b]) ** 2n + (this.y[a] - this.y[b]) ** 2n;
  }

  inCircle(a: number, b: number, c: number, d: number) {
    const term = (p: number, q: number, r: number) => this.length(p, d) * this.area(d, q, r);
    return sign(term(a, b, c) + term(b, c, a) + term(c, a, b));
  }

  comparePoints = (a: number, b: number) => sign(this.x[a] - this.x[b]) || sign(this.y[a] - this.y[b]);

  isOn(a: number, b: number, p: number) {
    return this.orient(a, b, p) === 0 && this.comparePoints(a, p) * this.comparePoints(p, b) > 0;
  }

  crosses([a, b]: Edge, [c, d]: Edge) {
    return this.orient(a, b, c) * this.orient(a, b, d) < 0 && this.orient(c, d, a) * this.orient(c, d, b) < 0;
  }

  /** All segments that pass through no point and cross no wall, by length and then by the tie rule. */
  segments(walls: Edge[] = []): Edge[] {
    const sorted = this.points.toSorted(this.comparePoints);
    return sorted
      .flatMap((a, i) => sorted.slice(i + 1).map((b): Edge => [a, b]))
      .filter(([a, b]) => !this.points.some((p) => this.isOn(a, b, p)) && this.sees(a, b, walls))
      .sort((first, second) => sign(this.length(...first) - this.length(...second)));
  }

  sees(a: number, b: number, walls: Edge[]) {
    return !walls.some((wall) => this.crosses(wall, [a, b]));
  }

  greedy(walls: Edge[] = []) {
    const edges = [...walls];
    for (const [a, b] of this.segments()) if (this.sees(a, b, edges)) edges.push([a, b]);
    return edges;
  }

  hull() {
    const isOneSided = (a: number, b: number) => this.points.every((p) => this.orient(a, b, p) >= 0);
    return this.segments().filter(([a, b]) => isOneSided(a, b) || isOneSided(b, a));
  }

  relativeNeighbours(walls: Edge[] = []) {
    const blocks = (p: number, end: number, length: bigint) =>
      this.length(p, end) < length && this.sees(p, end, walls);
    return this.segments(walls).filter(([a, b]) => {
      const length = this.length(a, b);
      return !this.points.some((p) => blocks(p, a, length) && blocks(p, b, length));
    });
  }

  /** Counter-clockwise triangles on a maximal set of segments that do not cross, with no point inside. */
  isTriangulation(triangles: ArrayLike<number>) {
    const halves = edgesOf(triangles);
    const hull = this.hull().length;
    return (
      triangles.length / 3 === 2 * this.points.length - 2 - hull &&
      new Set(halves.map(String)).size === halves.length &&
      keysOf(halves).length === 3 * this.points.length - 3 - hull &&
      halves.every(([a, b]) => this.sees(a, b, halves) && !this.points.some((p) => this.isOn(a, b, p))) &&
      range(triangles.length / 3).every((t) =>
        this.isEmptyTriangle(triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2]),
      )
    );
  }

  isEmptyTriangle(a: number, b: number, c: number) {
    const isInside = (p: number) =>
      this.orient(a, b, p) > 0 && this.orient(b, c, p) > 0 && this.orient(c, a, p) > 0;
    return this.orient(a, b, c) > 0 && !this.points.some(isInside);
  }

  /** No circumcircle holds a point; or with walls, the corner across any edge but a wall. */
  isDelaunay(triangles: ArrayLike<number>, walls: Edge[] = []) {
    const wallKeys = new Set(keysOf(walls));
    const halves = edgesOf(triangles);
    const apexOf = new Map(halves.map((half, i) => [String(half), triangles[i % 3 === 0 ? i + 2 : i - 1]]));
    return halves.every(([a, b]) => {
      const beyond = walls.length > 0 ? [apexOf.get(String([b, a])) ?? a] : this.points;
      return (
        wallKeys.has(edgeKey(a, b)) ||
        beyond.every((p) => this.inCircle(a, b, apexOf.get(String([a, b]))!, p) <= 0)
      );
    });
  }

  /**
   * Whether the edges hold the skeleton, and no face of it can be triangulated with only shorter diagonals
   * than it has. Each face is searched from every one of its sides.
   */
  isMinmax(triangles: ArrayLike<number>, walls: Edge[] = []) {
    const skeleton = [...this.hull(), ...walls, ...this.relativeNeighbours(walls)];
    const present = new Set(keysOf(edgesOf(triangles)));
    if (!keysOf(skeleton).every((key) => present.has(key))) return false;
    const sides = new Set(keysOf(skeleton));
    const open = new Set(keysOf(this.segments(skeleton)));

    // Whether all that lies left of a → b, as far as the skeleton, can be filled with diagonals under a limit.
    const canFill = (a: number, b: number, limit: bigint, known: Map<string, boolean>): boolean => {
      const fits = (p: number, q: number) =>
        sides.has(edgeKey(p, q)) || (this.length(p, q) < limit && canFill(p, q, limit, known));
      const isApex = (c: number) =>
        open.has(edgeKey(a, c)) && open.has(edgeKey(c, b)) && this.isEmptyTriangle(a, b, c);
      const key = String([a, b]);
      if (!known.has(key))
        known.set(
          key,
          this.points.some((c) => isApex(c) && fits(a, c) && fits(c, b)),
        );
      return known.get(key)!;
    };

    const halves = edgesOf(triangles);
    const slotOf = new Map(halves.map((half, i) => [String(half), i]));
    const longestBeyond = (a: number, b: number): bigint => {
      const slot = slotOf.get(String([a, b]))!;
      const c = triangles[slot % 3 === 0 ? slot + 2 : slot - 1];
      const lengths = (
        [
          [a, c],
          [c, b],
        ] as Edge[]
      )
        .filter(([p, q]) => !sides.has(edgeKey(p, q)))
        .flatMap(([p, q]) => [this.length(p, q), longestBeyond(p, q)]);
      return lengths.reduce((most, length) => (length > most ? length : most), 0n);
    };
    return halves
      .filter(([a, b]) => sides.has(edgeKey(a, b)))
      .every(([a, b]) => longestBeyond(a, b) === 0n || !canFill(a, b, longestBeyond(a, b), new Map()));
  }
}
