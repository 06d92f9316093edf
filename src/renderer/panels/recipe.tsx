import type { JSX } from 'preact';
import { METHODS } from '../../core/methods.ts';
import type { DuplicateRule } from '../../core/surface/duplicates.ts';
import type { MeshMethod } from '../../engine/messages.ts';
import type { MeshReport } from '../../engine/report.ts';
import { counted, formatNumber, METHOD_NAMES, symbolOf } from '../format.ts';
import { shown } from '../state/meshes.ts';
import { edit, recipe, type PageRecipe } from '../state/recipe.ts';
import { Choice, LengthField } from '../widgets/fields.tsx';
import { DataStep } from './data-step.tsx';
import { Step } from './step.tsx';

const PROMISES: Record<MeshMethod, string> = {
  keep: 'The file’s own triangles',
  delaunay: 'Widest smallest angle',
  greedy: 'Shortest edges first',
  minmax: 'Shortest longest edge',
};

const planUnit = (): string => symbolOf(shown.value?.summary.report.xyUnit ?? null);

export function RecipePanel(): JSX.Element {
  return (
    <aside class="panel recipe" aria-label="Recipe">
      <DataStep />
      <CleanStep />
      <ConstrainStep />
      <MethodStep />
    </aside>
  );
}

function CleanStep(): JSX.Element {
  const { duplicates, snap } = recipe.value;
  const outcome = ({ points }: MeshReport): string =>
    `${points.merged ? formatNumber(points.merged) : 'None'} merged, ${formatNumber(points.used)} used`;
  return (
    <Step title="Clean" outcome={outcome}>
      <Choice<DuplicateRule | undefined>
        label="Duplicates"
        value={duplicates}
        options={[
          [undefined, 'Mean height'],
          ['low', 'Lowest height'],
          ['high', 'Highest height'],
          ['first', 'First in the file'],
        ]}
        onChange={(rule) => edit({ duplicates: rule })}
      />
      <LengthField
        label="Snap within"
        unit={planUnit()}
        placeholder="Exact only"
        value={snap}
        onChange={(length) => edit({ snap: length })}
      />
    </Step>
  );
}

function trimOutcome({ hiddenTriangles, maxEdge, xyUnit }: MeshReport): string {
  const hidden = hiddenTriangles ? `${counted(hiddenTriangles, 'triangle')} left out` : 'Nothing left out';
  return maxEdge === null ? hidden : `${hidden} at ${formatNumber(maxEdge, 2)} ${symbolOf(xyUnit)}`;
}

function ConstrainStep(): JSX.Element {
  const { maxEdge, trim } = recipe.value;
  const limit = typeof maxEdge === 'number' ? maxEdge : undefined;
  const report = shown.value?.summary.report;
  const suggestion = report ? (report.maxEdge ?? report.quality.longestEdge / 2) : 10;
  const hasRaster = shown.value?.summary.sources.some((source) => source.format === 'geotiff');
  const untrimmed: [PageRecipe['maxEdge'], string][] = hasRaster
    ? [
        [undefined, 'Not over no-data'],
        ['none', 'Keep all'],
      ]
    : [[maxEdge === 'none' ? maxEdge : undefined, 'Keep all']];
  return (
    <Step title="Constrain" outcome={trimOutcome}>
      <Choice<PageRecipe['maxEdge']>
        label="Long edges"
        value={maxEdge}
        options={[
          ...untrimmed,
          ['auto', 'Trim automatically'],
          [limit ?? Number(suggestion.toPrecision(2)), 'Trim at a length'],
        ]}
        onChange={(value) => edit({ maxEdge: value, trim: value && value !== 'none' ? trim : undefined })}
      />
      {limit !== undefined && (
        <LengthField
          label="Longer than"
          unit={planUnit()}
          placeholder="No limit"
          value={limit}
          onChange={(length) => edit({ maxEdge: length, trim: length ? trim : undefined })}
        />
      )}
      {maxEdge && maxEdge !== 'none' && (
        <Choice<PageRecipe['trim']>
          label="Trim"
          value={trim}
          options={[
            [undefined, 'From the rim'],
            ['all', 'Everywhere'],
          ]}
          onChange={(value) => edit({ trim: value })}
        />
      )}
    </Step>
  );
}

function MethodStep(): JSX.Element {
  const imported = shown.value?.summary.sources.every((source) => source.hasTriangles);
  const methods: readonly MeshMethod[] = imported ? ['keep', ...METHODS] : METHODS;
  return (
    <Step title="Method" outcome={(report) => counted(report.triangles, 'triangle')}>
      <div class="methods" role="radiogroup" aria-label="Method">
        {methods.map((method) => (
          <label class="option">
            <input
              type="radio"
              name="method"
              checked={recipe.value.method === method}
              onChange={() => edit({ method })}
            />
            <strong>{METHOD_NAMES[method]}</strong>
            <span class="muted">{PROMISES[method]}</span>
          </label>
        ))}
      </div>
    </Step>
  );
}
