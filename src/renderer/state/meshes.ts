import { batch, computed, signal, type Signal } from '@preact/signals';
import { METHODS } from '../../core/methods.ts';
import { failureOf } from '../../engine/failure.ts';
import type {
  Failure,
  MeshMethod,
  MeshName,
  MeshSummary,
  SourceSummary,
  Variant,
} from '../../engine/messages.ts';
import type { Segments, Tile } from '../../engine/session/drawing.ts';
import { contestKey, meshKey, meshPart, siteKey } from '../../engine/recipe-keys.ts';
import { heightSymbol, METHOD_NAMES, symbolOf } from '../format.ts';
import { call } from '../host/bridge.ts';
import { cancelJob, progress, runJob } from './job.ts';
import { notifyFailure } from './notices.ts';
import { commit, recipe, type PageRecipe } from './recipe.ts';

export interface Mesh {
  recipe: PageRecipe;
  summary: MeshSummary;
  /** The tiles that have arrived, by node. The roots are always there. */
  tiles: Signal<ReadonlyMap<number, Tile>>;
  breaklines: Segments;
}

export const nameOf = ({ recipe, summary }: Mesh): MeshName => ({ recipe, revision: summary.revision });
export const variantOf = ({ recipe: { method, algorithm, norm } }: Mesh): Variant => ({
  method,
  algorithm,
  norm,
});
export const methodOf = (mesh: Mesh): MeshMethod => mesh.summary.method;

/** The meshes that differ only in method. They outlive the engine, and make switching instant. */
export const contenders = signal<Mesh[]>([]);
/** What is on screen. It stays there until another is ready, so it can lag behind the recipe. */
export const shown = signal<Mesh | null>(null);
/** The methods that are side by side, the recipe's among them. Empty for a single view. */
export const sideBySide = signal<MeshMethod[]>([]);
/** Each method's mesh of an earlier recipe, which holds its view until the new one is ready. */
const earlier = signal<Mesh[]>([]);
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

/** What each view holds. */
export const panes = computed((): { method: MeshMethod; mesh: Mesh | undefined }[] => {
  if (!shown.value) return [];
  if (sideBySide.value.length === 0) return [{ method: methodOf(shown.value), mesh: shown.value }];
  const meshes = [...contenders.value, ...earlier.value];
  return sideBySide.value.map((method) => ({
    method,
    mesh: meshes.find((mesh) => methodOf(mesh) === method),
  }));
});

export const viewed = computed(() => panes.value.flatMap(({ mesh }) => mesh ?? []));

export const offeredMethods = computed((): MeshMethod[] =>
  shown.value?.summary.sources.every(({ hasTriangles }) => hasTriangles)
    ? ['keep', ...METHODS]
    : [...METHODS],
);

/** Once asked for, the comparison of a small site is kept up to date. */
export const isComparing = signal(false);
const QUICK_TRIANGLES = 200_000;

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
    if (wanted.inputs.length === 0) {
      [contenders.value, earlier.value, sideBySide.value, shown.value] = [[], [], [], null];
      return;
    }
    if (current.value) settleOn(current.value);
    else waiting.value = [wanted, ...waiting.value.filter((other) => other.method !== wanted.method)];
  });
  void buildWaiting();
}

/** Shows the recipe's own mesh, and only then builds the others that the views and the comparison need. */
function settleOn(mesh: Mesh): void {
  shown.value = mesh;
  arrange(sideBySide.value.length);
  const isQuick = mesh.summary.report.triangles <= QUICK_TRIANGLES;
  if (isQuick && (isComparing.value || recipe.value.checkpoints)) build(offeredMethods.value);
}

/** The recipe for a method, with the algorithm that it was last built by. */
function recipeFor(method: MeshMethod): PageRecipe {
  if (method === recipe.value.method) return recipe.value;
  const built = outOfDate.value ? undefined : contenders.value.find((mesh) => methodOf(mesh) === method);
  return { ...recipe.value, method, algorithm: built?.recipe.algorithm };
}

export function chooseMethod(method: MeshMethod): void {
  commit(recipeFor(method));
}

/** Shows so many methods side by side, keeping those that are there. */
export function arrange(count: number): void {
  const own = recipe.value.method!;
  const kept = sideBySide.value.filter((method) => method === own || offeredMethods.value.includes(method));
  const chosen = [...new Set([own, ...kept, ...offeredMethods.value])].slice(0, count);
  const order = kept.length > 0 ? [...kept, ...chosen] : [...offeredMethods.value, own];
  showSideBySide(count > 1 ? [...new Set(order)].filter((method) => chosen.includes(method)) : []);
}

export function showSideBySide(methods: MeshMethod[]): void {
  sideBySide.value = methods;
  build(methods);
}

export function compareAll(): void {
  isComparing.value = true;
  build(offeredMethods.value);
}

export function build(methods: readonly MeshMethod[]): void {
  const known = [...waiting.value, ...contenders.value.map((mesh) => mesh.recipe)];
  const missing = methods.map(recipeFor).filter((rival) => !known.some((other) => same(other, rival)));
  waiting.value = [...waiting.value, ...missing];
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

async function fetchMesh(recipe: PageRecipe, abort: AbortSignal): Promise<Mesh> {
  const summary = await call('mesh', { recipe });
  const name = { recipe, revision: summary.revision };
  const { roots } = summary.tiles;
  const tiles = new Map<number, Tile>();
  for (const index of roots) {
    abort.throwIfAborted();
    progress.value = { stage: 'Drawing', fraction: tiles.size / roots.length };
    tiles.set(index, await call('tile', { ...name, index }));
  }
  abort.throwIfAborted();
  const breaklines = await call('lines', { ...name, layer: { kind: 'breaklines' } });
  return {
    recipe: meshPart({ ...recipe, method: summary.method }),
    summary,
    tiles: signal(tiles),
    breaklines,
  };
}

/** A mesh that the recipe has outrun is still shown if it is the newest, so the view follows a slider. */
function keep(mesh: Mesh): void {
  const isOutrun = contestKey(mesh.recipe) !== contestKey(recipe.value);
  if (isOutrun && (current.value || siteKey(mesh.recipe) !== siteKey(recipe.value))) return;
  const others = [...contenders.value, ...earlier.value].filter(
    (other) => methodOf(other) !== methodOf(mesh),
  );
  const isRival = (other: Mesh): boolean =>
    contestKey(other.recipe) === contestKey(mesh.recipe) && other.summary.revision === mesh.summary.revision;
  const holdsView = (other: Mesh): boolean =>
    sideBySide.value.includes(methodOf(other)) && other.summary.origin.join() === mesh.summary.origin.join();
  const order = (some: Mesh): number => Object.keys(METHOD_NAMES).indexOf(methodOf(some));
  contenders.value = [...others.filter(isRival), mesh].sort((a, b) => order(a) - order(b));
  earlier.value = others.filter((other) => !isRival(other) && holdsView(other));
  if (current.value === mesh) settleOn(mesh);
  else shown.value = current.value ?? mesh;
  if (!recipe.value.method && !isOutrun) commit({ ...recipe.value, method: methodOf(mesh) }, 'unseen');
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

/** What a file holds does not depend on the recipe, so the last mesh can say. */
export function sourceOf(id: string): SourceSummary | undefined {
  return shown.value?.summary.sources[shown.value.recipe.inputs.indexOf(id)];
}

export const planUnit = (): string => symbolOf(shown.value?.summary.report.xyUnit ?? null);
export const heightUnit = (): string =>
  shown.value ? heightSymbol(shown.value.summary.report) : symbolOf(null);
