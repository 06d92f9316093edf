import type { Feedback } from '../../core/feedback.ts';
import { type Method, METHODS } from '../../core/methods.ts';
import { buildSurface, type BuiltSurface, type GroundCache, type Site } from '../pipeline.ts';
import type { MeshRecipe } from '../recipe.ts';

export type Contender = Method | 'keep';

/** Every method, and the inputs' own triangles if they all have some. */
export function contendersOf({ sources }: Site): Contender[] {
  return sources.every(({ triangles }) => triangles?.length) ? [...METHODS, 'keep'] : [...METHODS];
}

/** An algorithm belongs to one method, so each contender runs its default. */
export function buildContender(
  site: Site,
  recipe: MeshRecipe,
  method: Contender,
  feedback: Feedback,
  cache?: GroundCache,
): BuiltSurface {
  return buildSurface(site, { ...recipe, method, algorithm: undefined }, feedback, cache);
}

export function buildContenders(
  site: Site,
  recipe: MeshRecipe,
  feedback: Feedback,
  cache: GroundCache = {},
): BuiltSurface[] {
  return contendersOf(site).map((method) => buildContender(site, recipe, method, feedback, cache));
}
