import { batch, computed, signal } from '@preact/signals';
import { METHODS } from '../../core/methods.ts';
import { failureOf } from '../../engine/failure.ts';
import type { Failure, MeshSummary, Tile } from '../../engine/messages.ts';
import { contestKey, meshKey, siteKey } from '../../engine/recipe-keys.ts';
import { METHOD_NAMES } from '../format.ts';
import { call } from '../host/bridge.ts';
import { cancelJob, progress, runJob } from './job.ts';
import { notifyFailure } from './notices.ts';
import { recipe, type PageRecipe } from './recipe.ts';

export interface Mesh {
  recipe: PageRecipe;
  summary: MeshSummary;
  tiles: Tile[];
}

/** The meshes that differ only in method. They outlive the engine, and make switching instant. */
export const contenders = signal<Mesh[]>([]);
/** What is on screen. It stays there until another is ready, so it can lag behind the recipe. */
export const shown = signal<Mesh | null>(null);
/** The recipes still to build, the one in hand first. */
export const waiting = signal<PageRecipe[]>([]);
/** Why the recipe has no mesh. */
export const failure = signal<Failure | null>(null);

const same = (a: PageRecipe, b: PageRecipe): boolean => meshKey(a) === meshKey(b);

/** The mesh of the recipe as it stands, if that has been built. */
export const current = computed(() => contenders.value.find((mesh) => same(mesh.recipe, recipe.value)));

/** The view and the figures are of other data or settings than the recipe's. */
export const outOfDate = computed(
  () => !!shown.value && contestKey(shown.value.recipe) !== contestKey(recipe.value),
);

let building: PageRecipe | null = null;

recipe.subscribe(() => follow());

/** Shows the mesh of the recipe, building it if need be, and drops work that it has made pointless. */
export function follow(): void {
  const wanted = recipe.value;
  batch(() => {
    failure.value = null;
    waiting.value = waiting.value.filter((other) => contestKey(other) === contestKey(wanted));
    // Cancelling costs the engine its points, so work on the same points is left to finish.
    if (building && siteKey(building) !== siteKey(wanted)) cancelJob();
    if (wanted.inputs.length === 0) [contenders.value, shown.value] = [[], null];
    else if (current.value) shown.value = current.value;
    else waiting.value = [wanted, ...waiting.value.filter((other) => !same(other, wanted))];
  });
  void buildWaiting();
}

export function compareAll(): void {
  const known = [...waiting.value, ...contenders.value.map((mesh) => mesh.recipe)];
  const rivals = METHODS.map((method) => ({ ...recipe.value, method }));
  waiting.value = [...waiting.value, ...rivals.filter((rival) => !known.some((other) => same(other, rival)))];
  void buildWaiting();
}

export function cancel(): void {
  waiting.value = [];
  cancelJob();
}

async function buildWaiting(): Promise<void> {
  if (building || waiting.value.length === 0) return;
  const next = (building = waiting.value[0]);
  try {
    const mesh = await runJob('Building the surface', (signal) => fetchMesh(next, signal));
    batch(() => {
      keep(mesh);
      waiting.value = waiting.value.filter((other) => !same(other, next) && !same(other, mesh.recipe));
    });
  } catch (error) {
    giveUp(next, error);
  }
  building = null;
  await buildWaiting();
}

async function fetchMesh(recipe: PageRecipe, signal: AbortSignal): Promise<Mesh> {
  const summary = await call('mesh', { recipe });
  const tiles: Tile[] = [];
  for (let index = 0; index < summary.tiles; index++) {
    signal.throwIfAborted();
    progress.value = { stage: 'Drawing', fraction: index / summary.tiles };
    tiles.push(await call('tile', { recipe, revision: summary.revision, index }));
  }
  return { recipe: { ...recipe, method: summary.method }, summary, tiles };
}

function keep(mesh: Mesh): void {
  if (contestKey(mesh.recipe) !== contestKey(recipe.value)) return;
  const rivals = contenders.value.filter(
    (other) =>
      other.summary.method !== mesh.summary.method &&
      contestKey(other.recipe) === contestKey(mesh.recipe) &&
      other.summary.revision === mesh.summary.revision,
  );
  const order = (some: Mesh): number => Object.keys(METHOD_NAMES).indexOf(some.summary.method);
  contenders.value = [...rivals, mesh].sort((a, b) => order(a) - order(b));
  if (!recipe.value.method) recipe.value = mesh.recipe;
  shown.value = current.value ?? mesh;
}

function giveUp(failed: PageRecipe, error: unknown): void {
  const cause = failureOf(error);
  waiting.value = waiting.value.filter((other) => !same(other, failed));
  if (cause.kind === 'cancelled' || contestKey(failed) !== contestKey(recipe.value)) return;
  // A death has a notice of its own, since it can also come while nothing is being built.
  if (cause.kind === 'died') waiting.value = [];
  else if (same(failed, recipe.value)) failure.value = cause;
  else notifyFailure(error);
}
