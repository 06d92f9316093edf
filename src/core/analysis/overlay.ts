/** Cuts triangles along the edges of other surfaces, into convex pieces on which every surface is one plane. */
import type { Tin } from '../surface/tin.ts';
import { indexOf } from './sampler.ts';

/** A piece narrower than this share of its reach is what rounding leaves along a shared edge. */
const HAIRLINE = 1e-13;

/** Each cut adds at most one corner, but rounding can make a hairline zigzag. */
const MOST_CORNERS = 64;

/** A convex polygon with a value that is linear over it. Its corners are relative to an origin close by. */
export class Piece {
  size = 0;
  originX = 0;
  originY = 0;
  readonly x = new Float64Array(MOST_CORNERS);
  readonly y = new Float64Array(MOST_CORNERS);
  readonly value = new Float64Array(MOST_CORNERS);

  /** Becomes a triangle, valued at its height above `level`. */
  load({ xy, z, triangles }: Tin, triangle: number, level: number): void {
    this.size = 0;
    this.originX = xy[2 * triangles[3 * triangle]];
    this.originY = xy[2 * triangles[3 * triangle] + 1];
    for (let corner = 0; corner < 3; corner++) {
      const vertex = triangles[3 * triangle + corner];
      this.add(xy[2 * vertex] - this.originX, xy[2 * vertex + 1] - this.originY, z[vertex] - level);
    }
  }

  /** Of the triangle between corners 0, `corner` and `corner + 1`. */
  fanArea(corner: number): number {
    const { x, y } = this;
    return ((x[corner] - x[0]) * (y[corner + 1] - y[0]) - (y[corner] - y[0]) * (x[corner + 1] - x[0])) / 2;
  }

  /** Becomes the part of `whole` left of a → b, and says whether there is any (Sutherland and Hodgman). */
  clip(whole: Piece, ax: number, ay: number, bx: number, by: number): boolean {
    const { x, y, value, size } = whole;
    this.size = 0;
    let hasInside = false;
    let before = side(ax, ay, bx, by, x[size - 1], y[size - 1]);
    for (let from = size - 1, to = 0; to < size; from = to++) {
      const here = side(ax, ay, bx, by, x[to], y[to]);
      if (before * here < 0) {
        const share = before / (before - here);
        this.add(
          x[from] + share * (x[to] - x[from]),
          y[from] + share * (y[to] - y[from]),
          value[from] + share * (value[to] - value[from]),
        );
      }
      if (here >= 0) this.add(x[to], y[to], value[to]);
      hasInside ||= here > 0;
      before = here;
    }
    return hasInside;
  }

  isHairline(): boolean {
    let [area, reach] = [0, 0];
    for (let corner = 1; corner + 1 < this.size; corner++) area += this.fanArea(corner);
    for (let corner = 0; corner < this.size; corner++)
      reach = Math.max(reach, this.x[corner] ** 2 + this.y[corner] ** 2);
    return area <= HAIRLINE * reach;
  }

  private add(x: number, y: number, value: number): void {
    this.x[this.size] = x;
    this.y[this.size] = y;
    this.value[this.size++] = value;
  }
}

export type Visit = (piece: Piece) => void;

/** Splits a piece among the triangles of a surface, takes that surface's height off, and passes each part on. */
export function subtracting(tin: Tin, visit: Visit): Visit {
  const { xy, z, triangles } = tin;
  const index = indexOf(tin);
  const [part, spare] = [new Piece(), new Piece()];
  return (whole) => {
    const { originX, originY } = whole;
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let corner = 0; corner < whole.size; corner++) {
      west = Math.min(west, whole.x[corner]);
      east = Math.max(east, whole.x[corner]);
      south = Math.min(south, whole.y[corner]);
      north = Math.max(north, whole.y[corner]);
    }
    part.originX = originX;
    part.originY = originY;
    for (const triangle of index.search(originX + west, originY + south, originX + east, originY + north)) {
      const [a, b, c] = [triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]];
      const [ax, bx, cx] = [xy[2 * a] - originX, xy[2 * b] - originX, xy[2 * c] - originX];
      const [ay, by, cy] = [xy[2 * a + 1] - originY, xy[2 * b + 1] - originY, xy[2 * c + 1] - originY];
      const overlaps =
        part.clip(whole, ax, ay, bx, by) &&
        spare.clip(part, bx, by, cx, cy) &&
        part.clip(spare, cx, cy, ax, ay);
      if (!overlaps || part.isHairline()) continue;
      for (let corner = 0; corner < part.size; corner++) {
        // Weights that are never negative keep the height between the corners', even in a sliver.
        const weightA = Math.max(0, side(bx, by, cx, cy, part.x[corner], part.y[corner]));
        const weightB = Math.max(0, side(cx, cy, ax, ay, part.x[corner], part.y[corner]));
        const weightC = Math.max(0, side(ax, ay, bx, by, part.x[corner], part.y[corner]));
        const rise = weightB * (z[b] - z[a]) + weightC * (z[c] - z[a]);
        part.value[corner] -= z[a] + rise / (weightA + weightB + weightC || 1);
      }
      visit(part);
    }
  };
}

/** Positive left of a → b, and exactly zero at a and at b. */
function side(ax: number, ay: number, bx: number, by: number, x: number, y: number): number {
  return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
}
