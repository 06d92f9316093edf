import type { ComponentChildren, JSX } from 'preact';
import { inWindowWords } from '../format.ts';
import type { Answer } from '../state/answers.ts';
import { outOfDate, waiting } from '../state/meshes.ts';
import type { Notice } from '../state/notices.ts';
import { Icon } from './icon.tsx';

export function Message(props: {
  tone: Notice['tone'];
  actions?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class={`message ${props.tone}`} role={props.tone === 'error' ? 'alert' : 'status'}>
      <Icon name={props.tone} />
      <div>{props.children}</div>
      {props.actions}
    </div>
  );
}

/** Stands in for an answer that has not come. */
export function Awaited({ answer, doing }: { answer: Answer<unknown>; doing: string }): JSX.Element | null {
  const { value, failure, retry } = answer;
  if (value) return null;
  if (!failure && outOfDate.value && waiting.value.length === 0)
    return <p class="muted prose">This follows once the recipe is built.</p>;
  if (!failure)
    return (
      <p class="muted prose" aria-busy="true">
        {doing}…
      </p>
    );
  return (
    <Message tone={failure.kind === 'cancelled' ? 'warning' : 'error'}>
      <p>{inWindowWords(failure.message)}</p>
      <div class="buttons">
        <button class="small" onClick={retry}>
          Try again
        </button>
      </div>
    </Message>
  );
}

export function Warnings({ texts }: { texts: string[] }): JSX.Element {
  return (
    <>
      {texts.map((text) => (
        <Message tone="warning">{inWindowWords(text)}</Message>
      ))}
    </>
  );
}
