import type { Algorithm } from '../core/algorithms.ts';
import { UsageError } from '../core/errors.ts';
import type { Feedback } from '../core/feedback.ts';
import { requireTriangle } from '../core/geometry/positions.ts';
import { type BuiltTin, buildTin, type Ground, layGround } from '../core/surface/build.ts';
import { findSteps } from '../core/surface/steps.ts';
import type { Tin } from '../core/surface/tin.ts';
import { counted } from '../formats/io/messages.ts';
import { coverageOf } from './coverage.ts';
import type { MeshRecipe } from './recipe.ts';
import type { Site } from './site.ts';

/** Lets the methods share one constrained Delaunay triangulation, at the cost of a copy of it. Start with `{}`. */
export interface GroundCache {
  last?: { site: Site; start: Algorithm['start']; hidesNoData: boolean; ground: Ground; time: number };
}

/** Meshes a site's points and lines anew, and says what was decided on the way. */
export function remesh(
  site: Site,
  algorithm: Algorithm,
  recipe: MeshRecipe,
  feedback: Feedback,
  cache?: GroundCache,
): BuiltTin & Pick<Ground, 'conflicts'> & { reusedTime: number } {
  if (site.mergeWarning) feedback.warn(site.mergeWarning);
  requireTriangle(site.xy);
  const { maxEdge, tolerance, maxPoints } = recipe;
  feedback.progress(`Triangulating ${counted(site.z.length, 'point')} (${algorithm.method})`);
  if (algorithm.pointsOnly && (site.lines.length > 0 || tolerance !== undefined || maxPoints !== undefined)) {
    throw new UsageError(
      `The ${algorithm.name} algorithm cannot take breaklines, boundaries, holes or thinning. ` +
        'Leave out --algorithm; the default can, and gives the same triangles.',
    );
  }
  const { ground, reusedTime } = groundOf(site, algorithm, recipe, cache);
  reportLines(ground, site, feedback);

  // A raster's voids are inside it, where trimming from the rim would never reach them.
  const trim = recipe.trim ?? (site.sources.some(({ raster }) => raster) ? 'all' : 'rim');
  const built = buildTin(
    ground,
    algorithm,
    { maxEdge: maxEdge === 'none' ? undefined : maxEdge, trim, tolerance, maxPoints },
    feedback,
  );
  if (tolerance !== undefined && built.thinning!.maxError > Math.max(tolerance, 1e-9)) {
    feedback.warn(
      `--max-points ran out first: the error reached is ${built.thinning!.maxError.toFixed(3)}, not ${tolerance}.`,
    );
  }
  if (ground.draped > 0 || ground.conflicts.length > 0) reportSteps(built.tin, algorithm, feedback);
  return { ...built, conflicts: ground.conflicts, reusedTime };
}

/** The constrained Delaunay mesh of a site, for the caller to use up. */
export function groundOf(
  site: Site,
  { start }: Algorithm,
  { maxEdge }: MeshRecipe,
  cache?: GroundCache,
): { ground: Ground; reusedTime: number } {
  const hidesNoData = maxEdge === undefined;
  const known = cache?.last;
  if (known?.site === site && known.start === start && known.hidesNoData === hidesNoData) {
    return { ground: { ...known.ground, mesh: known.ground.mesh.clone() }, reusedTime: known.time };
  }
  const started = performance.now();
  const coverage = hidesNoData ? coverageOf(site) : null;
  const ground = layGround(start(site.xy), site.z, site.lines, site.recipe.crossings ?? 'mean', coverage);
  const time = performance.now() - started;
  if (cache)
    cache.last = { site, start, hidesNoData, time, ground: { ...ground, mesh: ground.mesh.clone() } };
  return { ground, reusedTime: 0 };
}

function reportLines({ conflicts, draped, offSurface }: Ground, site: Site, feedback: Feedback): void {
  if (draped > 0) feedback.warn(`Draped ${counted(draped, 'line')} with no heights on the surface.`);
  if (offSurface > 0) {
    feedback.warn(
      `Cut ${counted(offSurface, 'draped line')} at the edge of the data, since there is no height beyond it.`,
    );
  }
  const outcomes = {
    lines: `Lines that meet disagree in height, and the ${site.recipe.crossings ?? 'mean'} height stands (--crossings)`,
    'line and point': "Points on a line disagree with it in height, and the line's height stands",
  };
  for (const [between, outcome] of Object.entries(outcomes)) {
    const places = conflicts.filter((conflict) => conflict.between === between);
    if (places.length === 0) continue;
    const { x, y, low, high } = places[0];
    feedback.warn(
      `${outcome}: ${counted(places.length, 'place')}, the worst at (${x.toFixed(3)}, ${y.toFixed(3)}) ` +
        `with ${low.toFixed(3)} against ${high.toFixed(3)}.`,
    );
  }
}

function reportSteps(tin: Tin, { method }: Algorithm, feedback: Feedback): void {
  const steps = findSteps(tin);
  if (steps.length === 0) return;
  const { x, y, height } = steps[0];
  feedback.warn(
    `The ${method} surface has ${counted(steps.length, 'upright triangle')} of no width, where an edge passes by a vertex ` +
      `on a line. The highest step is ${height.toFixed(3)}, at (${x.toFixed(3)}, ${y.toFixed(3)}). ` +
      `Give the lines heights that agree${method === 'delaunay' ? '' : ', or use --method delaunay'}.`,
  );
}
