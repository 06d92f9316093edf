/** Measures of single triangles, for colouring and for finding the worst. */
import { orient, squaredLength } from '../geometry/predicates.ts';
import { next, NONE, triangleOf } from '../mesh/mesh.ts';
import { findTwins } from '../mesh/twins.ts';
import type { Tin } from '../surface/tin.ts';

const DEGREES = 180 / Math.PI;

/** Somewhere to look: a triangle, and a position on it. */
export interface Place {
  triangle: number;
  x: number;
  y: number;
  z: number;
}

/** Where the extremes of `Quality` are. A surface with no inner edge has no longest one. */
export type WorstPlaces = Record<'minAngle' | 'maxAngle' | 'longestEdge', Place> & {
  longestInnerEdge: Place | null;
};

/** In degrees and in plan, at the corner where a half-edge starts. */
export function angleAt({ xy, triangles }: Tin, edge: number): number {
  const [a, b, c] = [triangles[edge], triangles[next(edge)], triangles[next(next(edge))]];
  const along =
    (xy[2 * b] - xy[2 * a]) * (xy[2 * c] - xy[2 * a]) +
    (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c + 1] - xy[2 * a + 1]);
  return Math.atan2(Math.abs(orient(xy, b, c, a)), along) * DEGREES;
}

export function lengthOf({ xy, triangles }: Tin, edge: number): number {
  return Math.sqrt(squaredLength(xy, triangles[edge], triangles[next(edge)]));
}

/** Points up, and is as long as twice the triangle's area. `zScale` turns heights into plan units. */
export function normalOf({ xy, z, triangles }: Tin, triangle: number, zScale: number): number[] {
  const [a, b, c] = [triangles[3 * triangle], triangles[3 * triangle + 1], triangles[3 * triangle + 2]];
  const [toB, toC] = [(z[b] - z[a]) * zScale, (z[c] - z[a]) * zScale];
  return [
    (xy[2 * b + 1] - xy[2 * a + 1]) * toC - (xy[2 * c + 1] - xy[2 * a + 1]) * toB,
    (xy[2 * c] - xy[2 * a]) * toB - (xy[2 * b] - xy[2 * a]) * toC,
    orient(xy, b, c, a),
  ];
}

/** Angles and slopes are in degrees. */
export const TRIANGLE_MEASURES = {
  slope(tin, triangle, zScale) {
    const [east, north, up] = normalOf(tin, triangle, zScale);
    return Math.atan2(Math.sqrt(east * east + north * north), up) * DEGREES;
  },
  minAngle: (tin, t) => Math.min(angleAt(tin, 3 * t), angleAt(tin, 3 * t + 1), angleAt(tin, 3 * t + 2)),
  longestEdge: (tin, t) => Math.max(lengthOf(tin, 3 * t), lengthOf(tin, 3 * t + 1), lengthOf(tin, 3 * t + 2)),
} satisfies Record<string, (tin: Tin, triangle: number, zScale: number) => number>;

export type TriangleMeasure = keyof typeof TRIANGLE_MEASURES;

export function triangleValues(tin: Tin, measure: TriangleMeasure, zScale: number): Float32Array {
  const values = new Float32Array(tin.triangles.length / 3);
  const valueOf = TRIANGLE_MEASURES[measure];
  for (let triangle = 0; triangle < values.length; triangle++)
    values[triangle] = valueOf(tin, triangle, zScale);
  return values;
}

/** An angle's place is its corner, and an edge's is its middle. */
export function worstPlaces(tin: Tin): WorstPlaces {
  const twins = findTwins(tin.triangles, tin.z.length);
  const highest = (score: (edge: number) => number): number => {
    let [best, record] = [NONE, -Infinity];
    for (let edge = 0; edge < twins.length; edge++) {
      const value = score(edge);
      if (value > record) [best, record] = [edge, value];
    }
    return best;
  };
  const corner = (edge: number): Place => midway(tin, edge, edge);
  const middle = (edge: number): Place => midway(tin, edge, next(edge));
  const inner = highest((edge) => (twins[edge] > edge ? lengthOf(tin, edge) : -Infinity));
  return {
    minAngle: corner(highest((edge) => -angleAt(tin, edge))),
    maxAngle: corner(highest((edge) => angleAt(tin, edge))),
    longestEdge: middle(highest((edge) => lengthOf(tin, edge))),
    longestInnerEdge: inner === NONE ? null : middle(inner),
  };
}

function midway({ xy, z, triangles }: Tin, from: number, to: number): Place {
  const [a, b] = [triangles[from], triangles[to]];
  return {
    triangle: triangleOf(from),
    x: (xy[2 * a] + xy[2 * b]) / 2,
    y: (xy[2 * a + 1] + xy[2 * b + 1]) / 2,
    z: (z[a] + z[b]) / 2,
  };
}
