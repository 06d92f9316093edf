import type { JSX } from 'preact';
import { COMMANDS, CONTROL } from '../commands.ts';
import { closeDialog } from '../state/window.ts';
import { Dialog } from '../widgets/dialog.tsx';

const IN_THE_VIEW = [
  { label: 'Orbit (in plan, pan)', keys: 'Drag' },
  { label: 'Pan (in plan, orbit)', keys: 'Shift+Drag' },
  { label: 'Zoom', keys: 'Wheel' },
  { label: 'Pick a triangle', keys: 'Click' },
  { label: 'Click the middle', keys: 'Enter' },
  { label: 'Pan', keys: 'Arrows' },
  { label: 'Orbit', keys: 'Shift+Arrows' },
  { label: 'Zoom in', keys: '+' },
  { label: 'Zoom out', keys: '-' },
];

const KEYED = Object.values(COMMANDS).flatMap(({ label, keys }) =>
  keys ? { label: label.replace('…', ''), keys } : [],
);
const GROUPS = {
  Files: KEYED.filter(({ keys }) => keys.startsWith('Ctrl')),
  Anywhere: KEYED.filter(({ keys }) => !keys.startsWith('Ctrl')),
  'In the view': IN_THE_VIEW,
};

export function KeysDialog(): JSX.Element {
  return (
    <Dialog wide title="Shortcuts" onClose={closeDialog}>
      <div class="shortcuts">
        {Object.entries(GROUPS).map(([place, rows]) => (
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
        ))}
      </div>
    </Dialog>
  );
}
