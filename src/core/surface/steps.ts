import { between, fractionAlong } from '../geometry/interpolate.ts';
import { orient, squaredLength } from '../geometry/predicates.ts';
import { HEIGHT_RESOLUTION } from './line-heights.ts';
import type { Tin } from './tin.ts';

/** As a share of the coordinates: a few hundred rounding errors. */
const NO_WIDTH = 2 ** -44;

export interface Step {
  x: number;
  y: number;
  height: number;
}

/**
 * Where a triangle of no width stands upright, the highest first. A vertex that is added to a line lies a rounding
 * error off it, so a method that goes by length may join its two neighbours and pass it by on one side.
 */
export function findSteps({ xy, z, triangles }: Tin): Step[] {
  const steps: Step[] = [];
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = [triangles[first], triangles[first + 1], triangles[first + 2]];
    const width = NO_WIDTH * Math.max(Math.abs(xy[2 * a]), Math.abs(xy[2 * a + 1]));
    const longest = Math.max(squaredLength(xy, a, b), squaredLength(xy, b, c), squaredLength(xy, c, a));
    if (orient(xy, a, b, c) ** 2 > width ** 2 * longest) continue;
    for (const [from, to, middle] of [
      [a, b, c],
      [b, c, a],
      [c, a, b],
    ]) {
      if (squaredLength(xy, from, to) < longest) continue;
      const height = Math.abs(z[middle] - between(z[from], z[to], fractionAlong(xy, from, to, middle)));
      if (height > HEIGHT_RESOLUTION) steps.push({ x: xy[2 * middle], y: xy[2 * middle + 1], height });
      break;
    }
  }
  return steps.sort((p, q) => q.height - p.height);
}
