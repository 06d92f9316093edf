import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Bounds } from '../../formats/dataset.ts';
import { edit, recipe } from '../state/recipe.ts';
import { Fold, NumberField } from '../widgets/fields.tsx';

/** In the order of `Bounds`. */
const SIDES = ['West', 'South', 'East', 'North'];
const OPEN: (number | undefined)[] = SIDES.map(() => undefined);

/** The recipe changes once all four sides make a box, or all are empty. */
export function Crop(): JSX.Element {
  const { bounds } = recipe.value;
  const [sides, setSides] = useState(OPEN);
  useLayoutEffect(() => setSides(bounds ?? OPEN), [bounds]);
  const isBox = ([west = NaN, south = NaN, east = NaN, north = NaN]: typeof sides): boolean =>
    west < east && south < north;
  const isEmpty = (some: typeof sides): boolean => some.every((side) => side === undefined);
  const change = (next: typeof sides): void => {
    setSides(next);
    if (isBox(next) || isEmpty(next)) edit({ bounds: isBox(next) ? (next as Bounds) : undefined });
  };
  return (
    <Fold title="Crop" state={bounds ? 'To a box' : 'None'}>
      {SIDES.map((label, i) => (
        <NumberField
          label={label}
          kind="coordinate"
          unit=""
          placeholder={i % 2 ? 'Northing' : 'Easting'}
          value={sides[i]}
          onChange={(value) => change(sides.with(i, value))}
        />
      ))}
      <p class="muted">
        {isBox(sides) || isEmpty(sides)
          ? 'In the files’ own coordinates.'
          : 'Not applied yet: it needs four sides, with west below east and south below north.'}
      </p>
      {bounds && (
        <button class="link" onClick={() => change(OPEN)}>
          Remove the crop
        </button>
      )}
    </Fold>
  );
}
