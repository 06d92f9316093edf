import { signal } from '@preact/signals';
import { unwrap } from '../../engine/failure.ts';
import type { ChosenFile } from '../../engine/messages.ts';
import type { PointFilePreview } from '../../engine/session/preview.ts';
import { bridge, call } from '../host/bridge.ts';
import { runJob } from './job.ts';
import { cancel } from './meshes.ts';
import { notifyFailure } from './notices.ts';
import { edit, EMPTY_RECIPE, inputs, recipe, type PageRecipe } from './recipe.ts';

type Placement = 'replace' | 'add';

export interface ColumnQuestion {
  file: ChosenFile;
  preview: PointFilePreview;
  columns: string | undefined;
  /** How many other text files share the recipe's columns. */
  others: number;
  /** Null backs out. Undefined columns leave each file to its own header. */
  answer(reply: { columns: string | undefined } | null): void;
}

/** What scripts/sample.ts writes; a text file cannot say so itself. */
const SAMPLE_SYSTEM: Partial<PageRecipe> = { crs: 32632, zUnit: 'metre' };

export const columnQuestion = signal<ColumnQuestion | null>(null);

export function chooseFiles(placement: Placement): void {
  const choice = bridge.choose?.();
  if (choice) return openFiles(choice.then(unwrap), placement);
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => takeFiles([...(input.files ?? [])], placement);
  input.click();
}

export function takeFiles(files: File[], placement: Placement): void {
  if (files.length === 0) return;
  cancel();
  openFiles(
    runJob('Opening', () => bridge.accept(files).then(unwrap)),
    placement,
  );
}

export function openSample(): void {
  openFiles(
    call('sample', {}).then((file) => [file]),
    'replace',
  );
}

export function openFiles(choice: Promise<ChosenFile[]>, placement: Placement): void {
  choice.then((files) => open(files, placement)).catch(notifyFailure);
}

export function editColumns(file: ChosenFile): void {
  const { columns } = recipe.value;
  call('preview', { file: file.id, columns })
    .then(async (preview) => {
      const reply =
        preview && (await askColumns({ file, preview, columns, others: textFiles(recipe.value.inputs) - 1 }));
      if (reply) edit(reply);
    })
    .catch(notifyFailure);
}

async function open(files: ChosenFile[], placement: Placement): Promise<void> {
  if (files.length === 0) return;
  // A busy engine could not preview the files until it had finished.
  cancel();
  const fresh = { ...EMPTY_RECIPE, ...(files.every((file) => file.isSample) && SAMPLE_SYSTEM) };
  const base = placement === 'add' ? recipe.value : fresh;
  let { columns } = base;
  const ids = [...base.inputs];
  for (const file of files) {
    const preview = await runJob(`Opening ${file.name}`, () => call('preview', { file: file.id, columns }));
    inputs.set(file.id, { ...file, isText: preview !== null });
    ids.push(file.id);
    if (!preview || file.isSample) continue;
    const reply = await askColumns({ file, preview, columns, others: textFiles(ids) - 1 });
    if (!reply) return;
    columns = reply.columns;
  }
  recipe.value = { ...base, columns, inputs: ids };
}

function textFiles(ids: string[]): number {
  return ids.filter((id) => inputs.get(id)!.isText).length;
}

function askColumns(
  question: Omit<ColumnQuestion, 'answer'>,
): Promise<Parameters<ColumnQuestion['answer']>[0]> {
  columnQuestion.value?.answer(null);
  return new Promise((resolve) => {
    columnQuestion.value = {
      ...question,
      answer(reply) {
        columnQuestion.value = null;
        resolve(reply);
      },
    };
  });
}
