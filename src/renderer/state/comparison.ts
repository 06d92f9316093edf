import { computed, signal } from '@preact/signals';
import type { WorstPlaces } from '../../core/analysis/triangles.ts';
import type { Compared, ContestName } from '../../engine/messages.ts';
import type { TriangleFacts } from '../../engine/session/inspect.ts';
import type { Xyz } from '../../formats/dataset.ts';
import { call } from '../host/bridge.ts';
import { ask, type Answer } from './answers.ts';
import { runQuietly } from './job.ts';
import {
  chooseMethod,
  contenders,
  methodOf,
  nameOf,
  offeredMethods,
  variantOf,
  viewed,
  type Mesh,
} from './meshes.ts';
import { notifyFailure } from './notices.ts';
import { edit, recipe } from './recipe.ts';
import { flyTo } from './view.ts';

/** The full comparison meshes the site three times more, so beyond this size it waits to be asked for. */
const UNASKED_TRIANGLES = 1_000_000;

export const tab = signal<'quality' | 'accuracy' | 'measure'>('quality');
/** The large meshes whose full comparison the user has asked for. */
export const measuredInFull = signal<Mesh[]>([]);

/** All the meshes that are built, named the same whichever of them is chosen. */
export const contest = computed((): ContestName | null => {
  const meshes = contenders.value;
  return meshes.length > 0 ? { ...nameOf(meshes[0]), variants: meshes.map(variantOf) } : null;
});

export const hasAllMethods = computed(() =>
  offeredMethods.value.every((method) => contenders.value.some((mesh) => methodOf(mesh) === method)),
);

/** Null until every method is built. */
export const comparedName = computed((): ContestName | null => {
  const name = contest.value;
  if (!name || !hasAllMethods.value) return null;
  return { ...name, recipe: { ...name.recipe, checkpoints: recipe.value.checkpoints } };
});

/** Null until it is asked for. */
export const comparison = computed((): Answer<Compared> | null => {
  const meshes = contenders.value;
  if (!comparedName.value) return null;
  const isAsked = meshes[0].summary.report.triangles <= UNASKED_TRIANGLES || measuredInFull.value === meshes;
  return isAsked ? ask('compare', comparedName.value, 'Comparing') : null;
});

interface Selection {
  mesh: Mesh;
  facts: TriangleFacts;
}

const selected = signal<Selection | null>(null);
export const selection = computed(() =>
  selected.value && viewed.value.includes(selected.value.mesh) ? selected.value : null,
);

export function deselect(): void {
  selected.value = null;
}

async function inspect(mesh: Mesh, index: number): Promise<TriangleFacts> {
  const facts = await call('triangle', { ...nameOf(mesh), index });
  selected.value = { mesh, facts };
  return facts;
}

export function select(mesh: Mesh, triangle: number): void {
  runQuietly('Measuring', () => inspect(mesh, triangle)).catch(notifyFailure);
}

export function flyToWorst(mesh: Mesh, measure: keyof WorstPlaces): void {
  if (!viewed.value.includes(mesh)) chooseMethod(methodOf(mesh));
  runQuietly('Finding the triangle', async () => {
    const place = (await call('worst', nameOf(mesh)))[measure];
    if (place) flyTo((await inspect(mesh, place.triangle)).corners.map(({ position }) => position));
  }).catch(notifyFailure);
}

export function exclude(...positions: Xyz[]): void {
  edit({ excluded: [...(recipe.value.excluded ?? []), ...positions] });
}
