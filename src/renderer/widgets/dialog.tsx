import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from './icon.tsx';

interface Props {
  title: string;
  subtitle?: string;
  wide?: boolean;
  /** The main button, which Enter presses too. */
  action?: { label: string; disabled?: boolean; run: () => void };
  /** A second way on, besides the main button and Cancel. */
  other?: { label: string; run: () => void };
  onClose: () => void;
  children: ComponentChildren;
}

/** The platform's own modal dialog, which traps the focus, gives it back and closes on Escape. */
export function Dialog({ title, subtitle, wide, action, other, onClose, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    return () => element.close();
  }, []);
  const submit = (event: Event): void => {
    event.preventDefault();
    action?.run();
  };
  return (
    <dialog ref={dialog} class={wide ? 'wide' : ''} aria-labelledby={heading} onCancel={onClose}>
      <form onSubmit={submit}>
        <header>
          <div>
            <h2 id={heading}>{title}</h2>
            {subtitle && <p>{subtitle}</p>}
          </div>
          <IconButton icon="close" label="Close" onClick={onClose} />
        </header>
        <div class="dialog-body">{children}</div>
        {action && (
          <footer>
            {other && (
              <button type="button" onClick={other.run}>
                {other.label}
              </button>
            )}
            <button type="button" onClick={onClose}>
              Cancel
            </button>
            <button class="primary" disabled={action.disabled} autofocus>
              {action.label}
            </button>
          </footer>
        )}
      </form>
    </dialog>
  );
}
