import { type DuplicateRule, settleHeight } from './duplicates.ts';

/** Heights that differ by no more than this, in their own unit, agree. Surveys are written to about 0.001. */
export const HEIGHT_RESOLUTION = 0.002;

/** A place where heights disagree. */
export interface Conflict {
  /** Whether lines disagree with each other, or a line with a surveyed point that lies on it. */
  between: 'lines' | 'line and point';
  x: number;
  y: number;
  /** The height that stands. */
  z: number;
  low: number;
  high: number;
}

/** The heights that lines give to the vertices they pass through. */
export class HeightClaims {
  private readonly claims = new Map<number, number[]>();

  has(vertex: number): boolean {
    return this.claims.has(vertex);
  }

  add(vertex: number, height: number): void {
    const heights = this.claims.get(vertex);
    if (heights) heights.push(height);
    else this.claims.set(vertex, [height]);
  }

  /**
   * Between lines the rule decides. A line outranks a surveyed point, since it was drawn to shape the
   * surface there, but a point that agrees with it keeps its measured value. Vertices below `surveyed` are such points.
   */
  settle(xy: Float64Array, z: Float64Array, surveyed: number, rule: DuplicateRule): Conflict[] {
    const conflicts: Conflict[] = [];
    for (const [vertex, claimed] of this.claims) {
      if (vertex >= surveyed && claimed.every((height) => height === claimed[0])) {
        z[vertex] = claimed[0];
        continue;
      }
      const heights = [...new Set(claimed)];
      const height = settleHeight(heights, rule);
      const linesDisagree = settleHeight(heights, 'high') - settleHeight(heights, 'low') > HEIGHT_RESOLUTION;
      const overrulesPoint = vertex < surveyed && Math.abs(height - z[vertex]) > HEIGHT_RESOLUTION;
      if (overrulesPoint) heights.push(z[vertex]);
      if (overrulesPoint || vertex >= surveyed) z[vertex] = height;
      if (!linesDisagree && !overrulesPoint) continue;
      conflicts.push({
        between: linesDisagree ? 'lines' : 'line and point',
        x: xy[2 * vertex],
        y: xy[2 * vertex + 1],
        z: z[vertex],
        low: settleHeight(heights, 'low'),
        high: settleHeight(heights, 'high'),
      });
    }
    return conflicts.sort((a, b) => b.high - b.low - (a.high - a.low) || a.x - b.x || a.y - b.y);
  }
}
