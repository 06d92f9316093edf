import { batch, computed, signal } from '@preact/signals';
import type { Study } from '../../engine/analysis/study.ts';
import type { ChosenFile, Tally } from '../../engine/messages.ts';
import { studyKey } from '../../engine/recipe-keys.ts';
import { notify } from './notices.ts';

/** In the page, files are named by their ids. The first mesh of a site fills in its `method`. */
export type PageRecipe = Study;

export interface KnownFile extends ChosenFile {
  isText?: boolean;
  /** A drawing's layers, with how many lines each has. */
  layers?: Tally | null;
}

export const EMPTY_RECIPE: PageRecipe = { inputs: [] };
const MOST_STEPS = 200;

/** Every file that any recipe has named, by id. */
const files = new Map<string, KnownFile>();

/** Recipes are values that are replaced and never changed, so undoing is going back along a list. */
const history = signal({ steps: [EMPTY_RECIPE], at: 0 });
/** The gesture that made the last step, and may still change it. */
let lastGesture: object | undefined;

/** All that the user has asked for. */
export const recipe = computed(() => history.value.steps[history.value.at]);
export const canUndo = computed(() => history.value.at > 0);
export const canRedo = computed(() => history.value.at + 1 < history.value.steps.length);

/** The changes of one gesture, such as a drag, are undone as one. An unseen change is no step of its own. */
export function commit(next: PageRecipe, gesture?: object | 'unseen'): void {
  const { steps, at } = history.value;
  if (studyKey(next) === studyKey(recipe.value)) return;
  if (gesture === 'unseen') {
    history.value = { steps: steps.with(at, next), at };
    return;
  }
  const before = steps.slice(0, gesture && gesture === lastGesture ? at : at + 1).slice(-MOST_STEPS);
  lastGesture = gesture;
  history.value = { steps: [...before, next], at: before.length };
}

export function edit(change: Partial<PageRecipe>, gesture?: object): void {
  const next = { ...recipe.value, ...change };
  if (next.method !== 'keep' || canKeep(next) || !canKeep(recipe.value)) return commit(next, gesture);
  batch(() => {
    commit({ ...next, method: 'delaunay' }, gesture);
    notify('success', 'That changes the triangles, so the imported surface is meshed again by Delaunay.');
  });
}

export function travel(steps: 1 | -1): void {
  lastGesture = undefined;
  history.value = { ...history.value, at: history.value.at + steps };
}

/** Begins a new history. */
export function startOver(first: PageRecipe): void {
  history.value = { steps: [first], at: 0 };
}

export const fileOf = (id: string): KnownFile => files.get(id)!;

export function know<File extends KnownFile>(file: File): File {
  files.set(file.id, file);
  return file;
}

/** Whether an imported surface's own triangles can meet the recipe. */
function canKeep(some: PageRecipe): boolean {
  const { maxEdge, tolerance, maxPoints, snap, excluded, breaklines, boundary, holes } = some;
  const asked = [maxEdge === 'none' ? undefined : maxEdge, tolerance, maxPoints, snap];
  return (
    asked.every((value) => !value) && [excluded, breaklines, boundary, holes].every((list) => !list?.length)
  );
}
