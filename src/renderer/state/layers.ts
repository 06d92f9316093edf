// The DXF layers that are read. Boundaries and holes have their own choice, so one drawing can serve all three.
import type { PageRecipe } from './recipe.ts';

export const LAYER_KEYS = ['layers', 'boundaryLayers', 'holeLayers'] as const;

export type LayerKey = (typeof LAYER_KEYS)[number];
export type LayerLists = Record<LayerKey, string[]>;

/** Of the layers that the drawings have, those that a recipe reads. DXF ignores the case of their names. */
export function chosenLayers(recipe: Partial<PageRecipe>, present: LayerLists): LayerLists {
  const chosen = (key: LayerKey): string[] => {
    const named = (recipe[key] ?? recipe.layers)?.map((name) => name.toUpperCase());
    return present[key].filter((layer) => !named?.length || named.includes(layer.toUpperCase()));
  };
  return {
    layers: chosen('layers'),
    boundaryLayers: chosen('boundaryLayers'),
    holeLayers: chosen('holeLayers'),
  };
}

/** The fewest settings that read just these layers. Without a list of its own, a role would follow `layers`. */
export function layerSettings(
  chosen: LayerLists,
  present: LayerLists,
  mayBeMore = false,
): Pick<PageRecipe, LayerKey> {
  const isNarrowed = (key: LayerKey): boolean => mayBeMore || chosen[key].length < present[key].length;
  const setting = (key: LayerKey): string[] | undefined =>
    chosen[key].length > 0 && (isNarrowed(key) || isNarrowed('layers')) ? chosen[key] : undefined;
  return {
    layers: setting('layers'),
    boundaryLayers: setting('boundaryLayers'),
    holeLayers: setting('holeLayers'),
  };
}
