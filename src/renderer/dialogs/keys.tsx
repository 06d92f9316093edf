import type { JSX } from 'preact';
import { COMMANDS } from '../commands.ts';
import { closeDialog } from '../state/window.ts';
import { Dialog } from '../widgets/dialog.tsx';

const IN_THE_VIEW = [
  { label: 'Orbit (in plan, pan)', keys: 'Drag' },
  { label: 'Pan (in plan, orbit)', keys: 'Shift+Drag' },
  { label: 'Zoom', keys: 'Wheel' },
  { label: 'Pan', keys: 'Arrows' },
  { label: 'Orbit', keys: 'Shift+Arrows' },
  { label: 'Zoom in', keys: '+' },
  { label: 'Zoom out', keys: '-' },
];

const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

export function KeysDialog(): JSX.Element {
  return (
    <Dialog title="Shortcuts" onClose={closeDialog}>
      <div class="shortcuts">
        {Object.entries({ Anywhere: Object.values(COMMANDS), 'In the view': IN_THE_VIEW }).map(
          ([place, rows]) => (
            <section>
              <h3>{place}</h3>
              {rows.map(({ label, keys }) => (
                <p>
                  <span>{label}</span>
                  {keys.split(/\+(?=.)/).map((key) => (
                    <kbd>{key === 'Ctrl' ? CONTROL : key}</kbd>
                  ))}
                </p>
              ))}
            </section>
          ),
        )}
      </div>
    </Dialog>
  );
}
