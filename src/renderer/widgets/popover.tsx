import type { ComponentChildren, JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { Icon, type IconName } from './icon.tsx';

/** A button with the platform's own popover below it, which closes on Escape or on a click elsewhere. */
export function Popover(props: { label: string; icon: IconName; children: ComponentChildren }): JSX.Element {
  const id = useId();
  const [button, panel] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const place = (): void => {
    const { left, bottom } = button.current!.getBoundingClientRect();
    Object.assign(panel.current!.style, { left: `${left}px`, top: `${bottom + 4}px` });
  };
  return (
    <>
      <button
        ref={button}
        class="quiet"
        title={props.label}
        aria-label={props.label}
        popovertarget={id}
        onClick={place}
      >
        <Icon name={props.icon} /> <span>{props.label}</span>
      </button>
      <div ref={panel} id={id} popover="auto" class="popover" role="group" aria-label={props.label}>
        {props.children}
      </div>
    </>
  );
}
