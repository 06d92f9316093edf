import type { Feedback } from '../../core/feedback.ts';
import { type Method, METHODS } from '../../core/methods.ts';
import { remeshingOptions } from '../keep.ts';
import { buildSurface, type BuiltSurface, type GroundCache, recording, type Site } from '../pipeline.ts';
import type { MeshRecipe } from '../recipe.ts';

export type Contender = Method | 'keep';

/** Every method, and the inputs' own triangles if they all have some. */
export function contendersOf({ sources }: Site): Contender[] {
  return sources.every(({ triangles }) => triangles?.length) ? [...METHODS, 'keep'] : [...METHODS];
}

/** The norm is for minmax alone. An imported TIN runs as it came, whatever reshapes the others. */
export function buildContender(
  site: Site,
  recipe: MeshRecipe,
  method: Contender,
  feedback: Feedback,
  cache?: GroundCache,
): BuiltSurface {
  const shared = { ...recipe, method, algorithm: undefined };
  if (method !== 'keep')
    return buildSurface(site, method === 'minmax' ? shared : { ...shared, norm: undefined }, feedback, cache);

  const unheeded = remeshingOptions(site, { ...shared, norm: undefined });
  const warnings = [...site.warnings];
  if (unheeded.length > 0)
    recording(feedback, warnings).warn(
      `The imported surface is taken as it came, without ${unheeded.join(', ')}.`,
    );
  const { excluded = 0, ...filteredBy } = site.filteredBy;
  const points = { ...site.points, filtered: site.points.filtered - excluded };
  return buildSurface(
    { ...site, points, filteredBy, warnings, recipe: { inputs: site.recipe.inputs } },
    { method },
    feedback,
  );
}

export function buildContenders(
  site: Site,
  recipe: MeshRecipe,
  feedback: Feedback,
  cache: GroundCache = {},
): BuiltSurface[] {
  return contendersOf(site).map((method) => buildContender(site, recipe, method, feedback, cache));
}
