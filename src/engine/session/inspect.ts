import { angleAt, lengthOf, normalOf, TRIANGLE_MEASURES } from '../../core/analysis/triangles.ts';
import type { Labels, Xyz } from '../../formats/dataset.ts';
import { labelAt } from '../../formats/io/labels.ts';
import type { Built } from './session.ts';

export interface Corner {
  position: Xyz;
  name: string | null;
  description: string | null;
  /** It comes from a line, and is no surveyed point. */
  isAdded: boolean;
  angle: number;
  /** The side to the next corner. */
  length: number;
}

/** Angles, lengths and the area are in plan. */
export interface TriangleFacts {
  corners: Corner[];
  slope: number;
  area: number;
}

export function triangleFacts(
  { surface, inputIndex, site, summary }: Built,
  triangle: number,
): TriangleFacts {
  const corners = [0, 1, 2].map((side): Corner => {
    const edge = 3 * triangle + side;
    const vertex = surface.triangles[edge];
    const point = inputIndex[vertex];
    const source = site.sources.findLast(({ first }) => first <= point);
    const label = (labels?: Labels): string | null =>
      (labels && labelAt(labels, point - source!.first)) || null;
    return {
      position: [surface.xy[2 * vertex], surface.xy[2 * vertex + 1], surface.z[vertex]],
      name: label(source?.names),
      description: label(source?.descriptions),
      isAdded: point < 0,
      angle: angleAt(surface, edge),
      length: lengthOf(surface, edge),
    };
  });
  return {
    corners,
    slope: TRIANGLE_MEASURES.slope(surface, triangle, summary.zScale),
    area: normalOf(surface, triangle, summary.zScale)[2] / 2,
  };
}
