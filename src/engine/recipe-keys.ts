import type { Recipe } from './recipe.ts';

function keyOf(part: object): string {
  const stated = Object.entries(part).filter(([, value]) => value !== undefined);
  return JSON.stringify(stated.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Equal for recipes that give the same mesh. */
export const meshKey = (recipe: Recipe): string => keyOf(recipe);

/** Equal for recipes that differ only in method, whose meshes can be compared. */
export const contestKey = (recipe: Recipe): string =>
  keyOf({ ...recipe, method: undefined, algorithm: undefined });

/** Equal for recipes that give the same points. */
export const siteKey = (recipe: Recipe): string =>
  contestKey({ ...recipe, maxEdge: undefined, trim: undefined, tolerance: undefined, maxPoints: undefined });
