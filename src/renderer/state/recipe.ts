import { signal } from '@preact/signals';
import type { ChosenFile } from '../../engine/messages.ts';
import type { Recipe } from '../../engine/recipe.ts';

/** In the page, `inputs` holds the ids of chosen files. The first mesh of a site fills in its `method`. */
export type PageRecipe = Recipe;

export interface Input extends ChosenFile {
  isText: boolean;
}

export const EMPTY_RECIPE: PageRecipe = { inputs: [] };

/** All that the user has asked for, as one value that is replaced and never changed. */
export const recipe = signal(EMPTY_RECIPE);

/** Every file that any recipe has named, by id. */
export const inputs = new Map<string, Input>();

export function edit(change: Partial<PageRecipe>): void {
  recipe.value = { ...recipe.value, ...change };
}
