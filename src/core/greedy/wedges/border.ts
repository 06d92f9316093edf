import { orient, squaredLength } from '../../geometry/predicates.ts';
import { comparePoints } from '../../geometry/ties.ts';
import type { Grid } from '../pairs/grid.ts';

/** Leaving out a hull's shorter sides only enlarges the region. */
const MOST_SIDES = 256;
/** Far more than the rounding of a cosine, or of a distance as a share of the diagonal. */
const SLACK = 1e-12;

/** The paper's convex region C, as seen from one point. Its distances are never too short. */
export class Border {
  /** The distance to the nearest side. */
  clearance = 0;

  private readonly grid: Grid;
  /** By side: its first corner, its outward normal, and its distance from the point. */
  private readonly corners: number[];
  private readonly normals: Float64Array;
  private readonly distances: Float64Array;

  constructor(grid: Grid) {
    const { xy } = grid;
    const sides = hullSides(grid)
      .sort(([a, b], [c, d]) => squaredLength(xy, c, d) - squaredLength(xy, a, b))
      .slice(0, MOST_SIDES);
    this.grid = grid;
    this.corners = sides.map(([a]) => a);
    this.distances = new Float64Array(sides.length);
    this.normals = Float64Array.from(
      sides.flatMap(([a, b]) => {
        const length = Math.sqrt(squaredLength(xy, a, b));
        return [(xy[2 * b + 1] - xy[2 * a + 1]) / length, (xy[2 * a] - xy[2 * b]) / length];
      }),
    );
  }

  standAt(point: number): void {
    const { corners, normals, distances } = this;
    const { xy, diagonal } = this.grid;
    this.clearance = Infinity;
    for (let side = 0; side < corners.length; side++) {
      const dx = xy[2 * corners[side]] - xy[2 * point];
      const dy = xy[2 * corners[side] + 1] - xy[2 * point + 1];
      distances[side] = normals[2 * side] * dx + normals[2 * side + 1] * dy + SLACK * diagonal;
      this.clearance = Math.min(this.clearance, distances[side]);
    }
  }

  /** No point between two directions, less than 180° apart, is farther than this. */
  reach(fromAngle: number, toAngle: number): number {
    const { normals, distances } = this;
    const [fromX, fromY, toX, toY] = [
      Math.cos(fromAngle),
      Math.sin(fromAngle),
      Math.cos(toAngle),
      Math.sin(toAngle),
    ];
    let reach = this.grid.diagonal * (1 + SLACK);
    for (let side = 0; side < distances.length; side++) {
      const x = normals[2 * side];
      const y = normals[2 * side + 1];
      const approach = Math.min(x * fromX + y * fromY, x * toX + y * toY) - SLACK;
      if (distances[side] < reach * approach) reach = distances[side] / approach;
    }
    return reach;
  }
}

/** Counter-clockwise, by Andrew's monotone chains. */
function hullSides({ xy, points }: Grid): [number, number][] {
  const eastward = points.slice().sort((a, b) => comparePoints(xy, a, b));
  return [eastward, eastward.slice().reverse()].flatMap((order) => {
    const chain: number[] = [];
    for (const point of order) {
      while (chain.length > 1 && orient(xy, chain[chain.length - 2], chain[chain.length - 1], point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(1).map((corner, index): [number, number] => [chain[index], corner]);
  });
}
