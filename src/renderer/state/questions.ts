import { signal, type ReadonlySignal } from '@preact/signals';
import type { ChosenFile, OpenedProject } from '../../engine/messages.ts';
import type { PointFilePreview } from '../../engine/session/preview.ts';

interface Question<Facts, Reply> {
  /** Null backs out. */
  asked: ReadonlySignal<(Facts & { answer(reply: Reply | null): void }) | null>;
  ask(facts: Facts): Promise<Reply | null>;
}

export type Asked<Some extends { asked: ReadonlySignal<unknown> }> = NonNullable<Some['asked']['value']>;

/** A dialog that some work waits for. */
function question<Facts, Reply>(): Question<Facts, Reply> {
  const asked = signal<Question<Facts, Reply>['asked']['value']>(null);
  return {
    asked,
    ask(facts) {
      asked.value?.answer(null);
      return new Promise((resolve) => {
        const answer = (reply: Reply | null): void => {
          asked.value = null;
          resolve(reply);
        };
        asked.value = { ...facts, answer };
      });
    },
  };
}

/** Undefined columns leave the file to its own header. */
export const columnQuestion = question<
  { file: ChosenFile; preview: PointFilePreview; columns: string | undefined },
  { columns: string | undefined }
>();

export const unsavedQuestion = question<object, 'save' | 'discard'>();

/** The files that the user found, by the ids that stood in for them. */
export type Found = Record<string, ChosenFile>;

export const missingQuestion = question<
  Pick<OpenedProject, 'missing' | 'isCopy'> & { project: string; found: Found },
  Found
>();
