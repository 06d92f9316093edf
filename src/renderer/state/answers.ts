// Figures and lines that follow from the meshes. Whatever shows one simply asks for it while rendering.
import { signal, type Signal } from '@preact/signals';
import { failureOf } from '../../engine/failure.ts';
import type { Failure, PageCalls, RequestOf, ResultOf } from '../../engine/messages.ts';
import { call } from '../host/bridge.ts';
import { runQuietly } from './job.ts';
import { outOfDate, waiting } from './meshes.ts';

/** With neither a value nor a failure, it is on its way. */
export interface Answer<Value> {
  value?: Value;
  failure?: Failure;
  retry?: () => void;
}

const MOST_ANSWERS = 80;

/** The last used comes last. */
const answers = new Map<string, Signal<Answer<unknown>>>();

/** Asks the engine once for each distinct request, and only after the meshes, which matter more. */
export function ask<Name extends keyof PageCalls>(
  name: Name,
  request: RequestOf<PageCalls[Name]>,
  stage: string,
): Answer<ResultOf<PageCalls[Name]>> {
  const key = JSON.stringify([name, request]);
  const known = answers.get(key);
  if (!known && (outOfDate.value || waiting.value.length > 0)) return {};
  const answer = known ?? signal<Answer<unknown>>({});
  answers.delete(key);
  answers.set(key, answer);
  if (answers.size > MOST_ANSWERS) answers.delete(answers.keys().next().value!);

  const fetch = (): void => {
    runQuietly(stage, () => call(name, request)).then(
      (value) => (answer.value = { value }),
      (error: unknown) => (answer.value = { failure: failureOf(error), retry }),
    );
  };
  const retry = (): void => {
    answer.value = {};
    fetch();
  };
  if (!known) fetch();
  return answer.value as Answer<ResultOf<PageCalls[Name]>>;
}
