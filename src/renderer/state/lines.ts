// Files of breaklines, boundaries and holes.
import type { ChosenFile, Tally } from '../../engine/messages.ts';
import { call } from '../host/bridge.ts';

import { runJob } from './job.ts';
import { chosenLayers, LAYER_KEYS, layerSettings, type LayerKey, type LayerLists } from './layers.ts';
import { sourceOf } from './meshes.ts';
import { notifyFailure } from './notices.ts';
import { edit, fileOf, know, recipe, type KnownFile, type PageRecipe } from './recipe.ts';

export const LINE_ROLES = ['breaklines', 'boundary', 'holes'] as const;

export const ROLE_NAMES = { breaklines: 'Breaklines', boundary: 'Boundary', holes: 'Holes' };

export type LineRole = (typeof LINE_ROLES)[number];

const ROLE_OF = { layers: 'breaklines', boundaryLayers: 'boundary', holeLayers: 'holes' } as const;

export async function withLayers(file: ChosenFile): Promise<KnownFile> {
  return know({ ...file, layers: await call('layers', { file: file.id }) });
}

/** The entities on each layer of the drawings that one choice of layers governs. */
export function layerCounts(some: PageRecipe, key: LayerKey): Map<string, number> {
  const inputs = key === 'layers' ? some.inputs.map((id) => sourceOf(id)?.layers) : [];
  return sumOf([...inputs, ...(some[ROLE_OF[key]] ?? []).map((id) => fileOf(id).layers)]);
}

export function layersIn(some: PageRecipe): LayerLists {
  return Object.fromEntries(LAYER_KEYS.map((key) => [key, [...layerCounts(some, key).keys()]])) as LayerLists;
}

/** Changes the files of lines. A layer that was left out stays out, and any new one is read. */
function editLines(files: Partial<PageRecipe>): void {
  const [before, after] = [layersIn(recipe.value), layersIn({ ...recipe.value, ...files })];
  const chosen = chosenLayers(recipe.value, before);
  for (const key of LAYER_KEYS)
    chosen[key] = after[key].filter((layer) => chosen[key].includes(layer) || !before[key].includes(layer));
  const { inputs, layers } = recipe.value;
  // Until the inputs have been read, it is not known which of the named layers are theirs.
  const isUnread = layers && inputs.some((id) => !sourceOf(id));
  if (isUnread) chosen.layers = [...new Set([...layers, ...chosen.layers])];
  edit({ ...files, ...layerSettings(chosen, after, isUnread) });
}

async function addLines(chosen: [LineRole, ChosenFile][]): Promise<void> {
  for (const [, file] of chosen) await runJob(`Opening ${file.name}`, () => withLayers(file));
  const files: Pick<PageRecipe, LineRole> = {};
  for (const [role, { id }] of chosen) files[role] = [...(files[role] ?? recipe.value[role] ?? []), id];
  if (chosen.length > 0) editLines(files);
}

export function openLines(choice: Promise<ChosenFile[]>, role: LineRole): void {
  choice.then((files) => addLines(files.map((file) => [role, file]))).catch(notifyFailure);
}

export function addSampleLines(): void {
  const parts = (['breaklines', 'boundary'] as const).map(async (part): Promise<[LineRole, ChosenFile]> => [
    part,
    await call('sample', { part }),
  ]);
  Promise.all(parts).then(addLines).catch(notifyFailure);
}

export function removeLines(role: LineRole, file: string): void {
  const rest = recipe.value[role]!.filter((id) => id !== file);
  editLines({ [role]: rest.length > 0 ? rest : undefined });
}

export function sumOf(tallies: (Tally | null | undefined)[]): Map<string, number> {
  const sum = new Map<string, number>();
  for (const [name, count] of tallies.flatMap((tally) => Object.entries(tally ?? {})))
    sum.set(name, (sum.get(name) ?? 0) + count);
  return sum;
}
