import { orient, squaredLength } from '../geometry/predicates.ts';
import { next, NONE } from '../mesh/mesh.ts';
import { findTwins } from '../mesh/twins.ts';
import type { Tin } from '../surface/tin.ts';

/** A triangle with an angle under this many degrees is a sliver. */
export const SLIVER_ANGLE = 10;

/** Angles are in degrees. Angles and lengths are measured in plan, as the methods measure them. */
export interface Quality {
  minAngle: number;
  maxAngle: number;
  /** The mean, over the triangles, of the smallest angle. */
  meanMinAngle: number;
  slivers: number;
  edges: number;
  totalLength: number;
  longestEdge: number;
  /** The longest edge with a triangle on both sides. Rim edges are much the same under every method. */
  longestInnerEdge: number;
  area2d: number;
  area3d: number;
}

const DEGREES = 180 / Math.PI;

/** `zScale` turns heights into plan units. */
export function measureQuality(tin: Tin & { twins?: Int32Array }, zScale: number): Quality {
  const { xy, z, triangles, twins = findTwins(triangles, z.length) } = tin;
  const quality = { minAngle: 180, maxAngle: 0, meanMinAngle: 0, slivers: 0, area2d: 0, area3d: 0 };
  for (let first = 0; first < triangles.length; first += 3) {
    const a = triangles[first];
    const b = triangles[first + 1];
    const c = triangles[first + 2];
    const ux = xy[2 * b] - xy[2 * a];
    const uy = xy[2 * b + 1] - xy[2 * a + 1];
    const uz = (z[b] - z[a]) * zScale;
    const vx = xy[2 * c] - xy[2 * a];
    const vy = xy[2 * c + 1] - xy[2 * a + 1];
    const vz = (z[c] - z[a]) * zScale;
    const doubleArea = Math.abs(orient(xy, b, c, a));
    // The three angles share one cross product, so the dot products put them in order.
    const atA = ux * vx + uy * vy;
    const atB = ux * (ux - vx) + uy * (uy - vy);
    const atC = vx * (vx - ux) + vy * (vy - uy);
    const smallest = Math.atan2(doubleArea, Math.max(atA, atB, atC)) * DEGREES;
    if (180 - 2 * smallest > quality.maxAngle) {
      quality.maxAngle = Math.max(
        quality.maxAngle,
        Math.atan2(doubleArea, Math.min(atA, atB, atC)) * DEGREES,
      );
    }
    quality.minAngle = Math.min(quality.minAngle, smallest);
    quality.meanMinAngle += smallest;
    if (smallest < SLIVER_ANGLE) quality.slivers++;
    quality.area2d += doubleArea / 2;
    quality.area3d += Math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + doubleArea ** 2) / 2;
  }
  quality.meanMinAngle /= triangles.length / 3;
  return { ...quality, ...measureEdges(xy, triangles, twins) };
}

function measureEdges(
  xy: Float64Array,
  triangles: Uint32Array,
  twins: Int32Array,
): Pick<Quality, 'edges' | 'totalLength' | 'longestEdge' | 'longestInnerEdge'> {
  const measures = { edges: 0, totalLength: 0, longestEdge: 0, longestInnerEdge: 0 };
  for (let edge = 0; edge < triangles.length; edge++) {
    if (twins[edge] > edge) continue;
    const length = Math.sqrt(squaredLength(xy, triangles[edge], triangles[next(edge)]));
    measures.edges++;
    measures.totalLength += length;
    measures.longestEdge = Math.max(measures.longestEdge, length);
    if (twins[edge] !== NONE) measures.longestInnerEdge = Math.max(measures.longestInnerEdge, length);
  }
  return measures;
}
