import { delaunayByWalk } from '../../delaunay/walk.ts';
import { squaredLength } from '../../geometry/predicates.ts';
import { NONE } from '../../mesh/mesh.ts';
import type { Grid } from '../pairs/grid.ts';
import { MOST_STORED_PAIRS } from '../pairs/pair-list.ts';
import { GAMMA } from '../pairs/plausible.ts';

/** The paper's 2B/γ, with c = 4/π. Among uniform points, longer greedy edges are only at the border. */
export function shortLength({ points, side }: Grid): number {
  return (2 * side * Math.sqrt((4 / Math.PI) * Math.log(points.length))) / GAMMA;
}

/**
 * About how many pairs the points make that short edges leave open: those on the hull or on a long Delaunay edge.
 * It serves only to refuse early, so where all pairs together are few enough it is not worked out.
 */
export function foretellLongPairs(grid: Grid): number {
  const { xy, points } = grid;
  if (points.length ** 2 / 2 <= MOST_STORED_PAIRS) return 0;
  const mesh = delaunayByWalk(xy);
  const longest = shortLength(grid) ** 2;
  const open = new Set<number>();
  for (let edge = 0; edge < mesh.size; edge++) {
    const from = mesh.origins[edge];
    if (mesh.twins[edge] === NONE || squaredLength(xy, from, mesh.destination(edge)) > longest)
      open.add(from);
  }
  return open.size ** 2 / 2;
}
