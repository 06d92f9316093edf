import { InputError } from '../../core/errors.ts';
import { mapPaths } from '../../engine/analysis/study.ts';
import type { ChosenFile } from '../../engine/messages.ts';
import { call } from '../host/bridge.ts';
import { acceptFiles, pickFiles } from './choosing.ts';
import { runJob } from './job.ts';
import { LINE_ROLES, withLayers } from './lines.ts';
import { cancel } from './meshes.ts';
import { notifyFailure } from './notices.ts';
import { begin, mayLeave } from './project.ts';
import { columnQuestion, missingQuestion, type Found } from './questions.ts';
import { commit, edit, EMPTY_RECIPE, fileOf, know, recipe, type PageRecipe } from './recipe.ts';

type Placement = 'replace' | 'add';

/** What scripts/sample.ts writes; a text file cannot say so itself. */
const SAMPLE_SYSTEM: Partial<PageRecipe> = { crs: 32632, zUnit: 'metre' };

export function chooseFiles(placement: Placement): void {
  openFiles(pickFiles('terrain', cancel), placement);
}

export function takeFiles(files: File[], placement: Placement): void {
  if (files.length > 0) cancel();
  openFiles(acceptFiles(files), placement);
}

export function openSample(): void {
  openFiles(
    call('sample', { part: 'survey' }).then((file) => [file]),
    'replace',
  );
}

export function openFiles(choice: Promise<ChosenFile[]>, placement: Placement): void {
  choice.then((files) => open(files, placement)).catch(notifyFailure);
}

async function open(files: ChosenFile[], placement: Placement): Promise<void> {
  if (files.length === 0) return;
  const [project, another] = files.filter(({ isProject }) => isProject);
  if (another)
    throw new InputError(`Open one project at a time, not both ${project.name} and ${another.name}.`);
  const isAdded = placement === 'add' && !project && recipe.value.inputs.length > 0;
  if (!isAdded && !(await mayLeave())) return;
  // A busy engine could not preview the files until it had finished.
  cancel();
  if (project) return openProject(project, files);

  const fresh = { ...EMPTY_RECIPE, ...(files.every((file) => file.isSample) && SAMPLE_SYSTEM) };
  const next = await withInputs(isAdded ? recipe.value : fresh, files);
  if (!next) return;
  if (isAdded) return commit(next);
  begin(next);
  if (!files[0].isSample) await call('remember', { files: next.inputs });
}

/** Null if the user backs out at a file's columns. */
async function withInputs(base: PageRecipe, files: ChosenFile[]): Promise<PageRecipe | null> {
  let next = base;
  for (const file of files) {
    const preview = await runJob(`Opening ${file.name}`, () =>
      call('preview', { file: file.id, columns: base.columns }),
    );
    know({ ...file, isText: preview !== null });
    next = { ...next, inputs: [...next.inputs, file.id] };
    if (!preview || file.isSample) continue;
    const reply = await columnQuestion.ask({ file, preview, columns: undefined });
    if (!reply) return null;
    next = { ...next, ...columnsFor(next, file.id, reply.columns) };
  }
  return next;
}

function columnsFor(
  { inputs, columnsByInput }: PageRecipe,
  file: string,
  columns?: string,
): Partial<PageRecipe> {
  return tidy(inputs.map((id, i) => (id === file ? columns : columnsByInput?.[i]) ?? null));
}

const tidy = (columns: (string | null)[]): Partial<PageRecipe> => ({
  columnsByInput: columns.some(Boolean) ? columns : undefined,
});

export function editColumns(file: ChosenFile): void {
  const { inputs, columnsByInput } = recipe.value;
  const own = columnsByInput?.[inputs.indexOf(file.id)] ?? undefined;
  call('preview', { file: file.id, columns: own ?? recipe.value.columns })
    .then(async (preview) => {
      const reply = preview && (await columnQuestion.ask({ file, preview, columns: own }));
      if (reply) edit(columnsFor(recipe.value, file.id, reply.columns));
    })
    .catch(notifyFailure);
}

export function removeInput(file: string): void {
  const { inputs, columnsByInput = [] } = recipe.value;
  const stays = (_: unknown, index: number): boolean => inputs[index] !== file;
  if (inputs.length === 1) commit(EMPTY_RECIPE);
  else edit({ inputs: inputs.filter(stays), ...tidy(columnsByInput.filter(stays)) });
}

export function matchByName(missing: { id: string; name: string }[], files: ChosenFile[]): Found {
  const sole = <Named extends { name: string }>(some: Named[], name: string): Named | undefined => {
    const [first, second] = some.filter((file) => file.name === name);
    return second ? undefined : first;
  };
  return Object.fromEntries(
    missing.flatMap(({ id, name }) =>
      sole(missing, name) && sole(files, name) ? [[id, sole(files, name)!]] : [],
    ),
  );
}

/** `along` came with the project, and stand in for the missing files of their names. */
async function openProject(project: ChosenFile, along: ChosenFile[]): Promise<void> {
  const {
    recipe: stored,
    view,
    earthworks,
    files,
    missing,
    isCopy,
  } = await call('openProject', { file: project.id });
  const matched = matchByName(missing, along);
  const found = missing.every(({ id }) => matched[id])
    ? matched
    : await missingQuestion.ask({ project: project.name, missing, isCopy, found: matched });
  if (!found) return;

  for (const file of [...files, ...Object.values(found)]) know(file);
  const opened = mapPaths(stored, (id) => found[id]?.id ?? id);
  await runJob(`Opening ${project.name}`, (abort) => describeFiles(opened, abort));
  const locate = <Given>(id: Given): Given | string | undefined =>
    missing.some((file) => file.id === id) ? found[id as string]?.id : id;
  begin(opened, {
    view,
    earthworks: { base: locate(earthworks.base), within: locate(earthworks.within) },
    file: project,
    isMended: !isCopy && missing.length > 0,
  });
  await call('remember', { files: [project.id] });
}

/** A file that cannot be read is left for the meshing to explain. */
async function describeFiles(opened: PageRecipe, abort: AbortSignal): Promise<void> {
  for (const file of opened.inputs) {
    const preview = await call('preview', { file }).catch(() => null);
    know({ ...fileOf(file), isText: preview !== null });
    abort.throwIfAborted();
  }
  for (const file of LINE_ROLES.flatMap((role) => opened[role] ?? [])) {
    await withLayers(fileOf(file)).catch(() => null);
    abort.throwIfAborted();
  }
}
