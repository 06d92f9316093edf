import { batch, computed, signal } from '@preact/signals';
import type { ChosenFile, Earthworks } from '../../engine/messages.ts';
import { studyKey } from '../../engine/recipe-keys.ts';
import type { JsonObject } from '../../formats/project/document.ts';
import { call } from '../host/bridge.ts';
import { announce } from './exporting.ts';
import { earthworks, profileLine } from './measuring.ts';
import { dismissErrors, notifyFailure } from './notices.ts';
import { unsavedQuestion } from './questions.ts';
import { EMPTY_RECIPE, recipe, startOver, type PageRecipe } from './recipe.ts';
import { restoreView, savedView } from './saved-view.ts';

/** What is measured is work too, though it is no part of the recipe. */
const measured = (): string =>
  JSON.stringify([profileLine.value, earthworks.value.base, earthworks.value.within]);

/** The work as it was last opened or saved. */
const saved = signal<{ recipe: PageRecipe; measured: string; file?: ChosenFile; isMended?: boolean }>({
  recipe: EMPTY_RECIPE,
  measured: '',
});

/** A recipe that has none of a project's inputs is other work, and must not be saved over it. */
export const projectFile = computed(() =>
  saved.value.recipe.inputs.some((id) => recipe.value.inputs.includes(id)) ? saved.value.file : undefined,
);

/** Looking at another method of files that were only just opened is no work to lose. */
export const isUnsaved = computed(() => {
  const [now, then] = [recipe.value, saved.value.recipe];
  if (now.inputs.length === 0) return false;
  if (saved.value.isMended) return true;
  return (
    studyKey({ ...now, method: then.method && now.method }) !== studyKey(then) ||
    measured() !== saved.value.measured
  );
});

interface Stored {
  view: JsonObject;
  earthworks: Partial<Earthworks>;
  file: ChosenFile;
  /** One of its files has moved, which leaves a new path to save. */
  isMended: boolean;
}

export function begin(first: PageRecipe, stored?: Stored): void {
  batch(() => {
    dismissErrors();
    restoreView(stored?.view ?? {});
    earthworks.value = stored?.earthworks ?? {};
    startOver(first);
    saved.value = { recipe: first, measured: measured(), file: stored?.file, isMended: stored?.isMended };
  });
}

/** Resolves to whether it was saved. It needs no engine, so it works while that is busy. */
export async function saveProject(inPlace: boolean): Promise<boolean> {
  const now = { recipe: recipe.value, measured: measured() };
  try {
    const result = await call('saveProject', {
      recipe: now.recipe,
      view: savedView(),
      earthworks: earthworks.value,
      file: projectFile.value?.id,
      inPlace,
    });
    if (!result) return false;
    saved.value = { ...now, file: result.file };
    announce('Saved', result);
    await call('remember', { files: [result.file.id] });
    return true;
  } catch (error) {
    notifyFailure(error);
    return false;
  }
}

/** Resolves to whether the work in hand may be replaced. */
export async function mayLeave(): Promise<boolean> {
  if (!isUnsaved.value) return true;
  const reply = await unsavedQuestion.ask({});
  return reply === 'save' ? saveProject(true) : reply === 'discard';
}

export async function closeProject(): Promise<void> {
  if (await mayLeave()) begin(EMPTY_RECIPE);
}
