import type { JSX } from 'preact';
import { edit, fileOf, recipe } from '../state/recipe.ts';
import { Check, Choice } from '../widgets/fields.tsx';

const GROUND = 2;
/** The standard classes of LAS 1.4. */
const NAMES: Record<number, string> = {
  0: 'Never classified',
  1: 'Unclassified',
  2: 'Ground',
  3: 'Low vegetation',
  4: 'Medium vegetation',
  5: 'High vegetation',
  6: 'Building',
  7: 'Low noise',
  8: 'Model key point',
  9: 'Water',
  10: 'Rail',
  11: 'Road surface',
  12: 'Overlap',
  13: 'Wire guard',
  14: 'Wire conductor',
  15: 'Transmission tower',
  16: 'Wire connector',
  17: 'Bridge deck',
  18: 'High noise',
};

/** `counts` has an entry for each file: its points by class, if it is LiDAR. */
export function Classes({ counts }: { counts: Record<string, number>[] }): JSX.Element | null {
  const { classes } = recipe.value;
  const present = [...new Set(counts.flatMap(Object.keys).map(Number))].sort((a, b) => a - b);
  // A file whose default classes cannot be meshed has given no counts, and needs this choice the most.
  if (present.length === 0 && !recipe.value.inputs.some((id) => /\.la[sz]$/i.test(fileOf(id).name)))
    return null;

  const hasGround = present.includes(GROUND);
  const chosen = Array.isArray(classes) ? classes : null;
  const toggle = (code: number): void =>
    edit({ classes: present.filter((other) => chosen!.includes(other) !== (other === code)) });
  return (
    <>
      <Choice<typeof classes>
        label="Classes"
        value={classes}
        options={[
          [undefined, hasGround ? 'Ground' : present.length > 0 ? 'All but noise' : 'Automatic'],
          ['all', 'All'],
          [chosen ?? (hasGround || present.length === 0 ? [GROUND] : present), 'Choose…'],
        ]}
        onChange={(value) => edit({ classes: value })}
      />
      {chosen && (
        <div class="classes">
          {present.map((code) => (
            <Check
              label={`${code} ${NAMES[code] ?? 'Other'}`}
              count={counts.reduce((sum, file) => sum + (file[code] ?? 0), 0)}
              checked={chosen.includes(code)}
              disabled={chosen.length === 1 && chosen[0] === code}
              onChange={() => toggle(code)}
            />
          ))}
        </div>
      )}
    </>
  );
}
