import type { JSX } from 'preact';
import type { DuplicateRule } from '../../core/surface/duplicates.ts';
import type { MeshReport } from '../../engine/report.ts';
import { formatNumber, heightSymbol } from '../format.ts';
import { exclude } from '../state/comparison.ts';
import { heightUnit, outOfDate, planUnit, shown } from '../state/meshes.ts';
import { edit, recipe } from '../state/recipe.ts';
import { Choice, Fold, NumberField } from '../widgets/fields.tsx';
import { IconButton } from '../widgets/icon.tsx';
import { PlaceButton } from './places.tsx';
import { Step } from './step.tsx';

export const HEIGHT_RULES: [DuplicateRule | undefined, string][] = [
  [undefined, 'Mean height'],
  ['low', 'Lowest height'],
  ['high', 'Highest height'],
  ['first', 'First in the file'],
];

function outcome(report: MeshReport): string {
  const { points, maxError } = report;
  const merged = `${points.merged ? formatNumber(points.merged) : 'None'} merged`;
  const thinned = maxError === null ? '' : `${formatNumber(points.thinned)} thinned, `;
  const error =
    maxError === null ? '' : `. Error reached: ${formatNumber(maxError, 3)} ${heightSymbol(report)}`;
  return `${merged}, ${thinned}${formatNumber(points.used)} used${error}`;
}

export function CleanStep(): JSX.Element {
  const { duplicates, snap } = recipe.value;
  return (
    <Step title="Clean" outcome={outcome}>
      <Choice
        label="Duplicates"
        value={duplicates === 'mean' ? undefined : duplicates}
        options={HEIGHT_RULES}
        onChange={(rule) => edit({ duplicates: rule })}
      />
      <NumberField
        label="Snap within"
        unit={planUnit()}
        placeholder="Exact only"
        value={snap}
        onChange={(length) => edit({ snap: length })}
      />
      <Thinning />
      <Blunders />
      <Excluded />
    </Step>
  );
}

function Thinning(): JSX.Element {
  const { tolerance, maxPoints } = recipe.value;
  const points = shown.value?.summary.report.points;
  const quarter = points ? Number(((points.used + points.thinned) / 4).toPrecision(1)) : 10_000;
  const goals = {
    none: {},
    tolerance: { tolerance: heightUnit().endsWith('ft') ? 0.15 : 0.05 },
    budget: { maxPoints: Math.max(10, quarter) },
  };
  return (
    <>
      <Choice<keyof typeof goals>
        label="Thin"
        value={tolerance !== undefined ? 'tolerance' : maxPoints ? 'budget' : 'none'}
        options={[
          ['none', 'Keep every point'],
          ['tolerance', 'To a height tolerance'],
          ['budget', 'To a point budget'],
        ]}
        onChange={(goal) => edit({ tolerance: undefined, maxPoints: undefined, ...goals[goal] })}
      />
      {tolerance !== undefined && (
        <NumberField
          label="Tolerance"
          unit={heightUnit()}
          placeholder="No thinning"
          value={tolerance}
          onChange={(value) => edit({ tolerance: value })}
        />
      )}
      {maxPoints !== undefined && (
        <NumberField
          label="Budget"
          kind="count"
          unit="points"
          placeholder="No limit"
          value={maxPoints}
          onChange={(value) => edit({ maxPoints: value })}
        />
      )}
    </>
  );
}

function Blunders(): JSX.Element | null {
  const suspects = shown.value?.summary.suspects;
  if (!suspects?.count) return null;
  const { count, listed } = suspects;
  const leaveOut = (some: typeof listed): void => exclude(...some.map(({ position }) => position));
  return (
    <Fold title="Probable blunders" state={formatNumber(count)} isOpen>
      {listed.map((suspect, index) => (
        <div class="list-row">
          <PlaceButton
            place={suspect.position}
            note={[suspect.name, `Z ${formatNumber(suspect.position[2], 2)} ${heightUnit()}`]
              .filter(Boolean)
              .join(' · ')}
          />
          <button
            class="link"
            aria-label={`Exclude probable blunder ${suspect.name ?? index + 1}`}
            disabled={outOfDate.value}
            onClick={() => leaveOut([suspect])}
          >
            Exclude
          </button>
        </div>
      ))}
      {count > 1 && (
        <button class="link" disabled={outOfDate.value} onClick={() => leaveOut(listed)}>
          Exclude {count > listed.length ? `these ${listed.length}` : 'them all'}
        </button>
      )}
    </Fold>
  );
}

function Excluded(): JSX.Element | null {
  const { excluded = [] } = recipe.value;
  if (excluded.length === 0) return null;
  const restore = (index: number): void =>
    edit({ excluded: excluded.length > 1 ? excluded.toSpliced(index, 1) : undefined });
  return (
    <Fold title="Excluded points" state={formatNumber(excluded.length)}>
      {excluded.map((place, index) => (
        <div class="list-row">
          <PlaceButton place={place} />
          <IconButton
            icon="undo"
            label={`Restore excluded point ${index + 1}`}
            onClick={() => restore(index)}
          />
        </div>
      ))}
    </Fold>
  );
}
