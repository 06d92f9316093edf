import type { ComponentChildren, JSX } from 'preact';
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
