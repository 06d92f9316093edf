import type { JSX } from 'preact';
import { chosenLayers, layerSettings, type LayerKey } from '../state/layers.ts';
import { layerCounts, layersIn } from '../state/lines.ts';
import { edit, recipe } from '../state/recipe.ts';
import { Check, Fold } from '../widgets/fields.tsx';

const TITLES = { layers: 'Layers', boundaryLayers: 'Boundary layers', holeLayers: 'Hole layers' };

export function Layers({ of: key }: { of: LayerKey }): JSX.Element | null {
  const present = layersIn(recipe.value);
  const chosen = chosenLayers(recipe.value, present);
  const [all, ticked, counts] = [present[key], chosen[key], layerCounts(recipe.value, key)];
  const isNarrowed = ticked.length < all.length || (key === 'layers' && !!recipe.value.layers);
  if (all.length < 2 && !isNarrowed) return null;
  const choose = (layers: string[]): void => edit(layerSettings({ ...chosen, [key]: layers }, present));
  return (
    <Fold title={TITLES[key]} state={`${ticked.length} of ${all.length}`}>
      {all.map((layer) => (
        <div class="list-row">
          <Check
            label={layer}
            count={counts.get(layer)}
            checked={ticked.includes(layer)}
            disabled={ticked.length === 1 && ticked[0] === layer}
            onChange={() => choose(all.filter((other) => ticked.includes(other) !== (other === layer)))}
          />
          <button class="link" aria-label={`Only ${layer}`} onClick={() => choose([layer])}>
            Only
          </button>
        </div>
      ))}
      {isNarrowed && (
        <button class="link" onClick={() => choose(all)}>
          Use every layer
        </button>
      )}
    </Fold>
  );
}
