import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { planUnit, shown } from '../state/meshes.ts';
import { edit, recipe, type PageRecipe } from '../state/recipe.ts';
import { Choice, NumberField } from '../widgets/fields.tsx';

/** The slider's ends, as powers of ten times the suggested length. */
const SLIDER = { min: -0.6, max: 1.4, step: 0.01 };

export function Trimming(): JSX.Element {
  const { maxEdge, trim } = recipe.value;
  const summary = shown.value?.summary;
  const suggested = summary?.report.suggestedMaxEdge;
  const start = suggested ?? Number(((summary?.report.quality.longestEdge ?? 20) / 2).toPrecision(2));
  const limit = typeof maxEdge === 'number' ? maxEdge : undefined;
  const hasRaster = summary?.sources.some((source) => source.format === 'geotiff');
  const untrimmed: [PageRecipe['maxEdge'], string][] = hasRaster
    ? [
        [undefined, 'Not over no-data'],
        ['none', 'Keep all'],
      ]
    : [[maxEdge === 'none' ? maxEdge : undefined, 'Keep all']];
  return (
    <>
      <Choice<PageRecipe['maxEdge']>
        label="Long edges"
        value={maxEdge}
        options={[...untrimmed, ['auto', 'Trim automatically'], [limit ?? start, 'Trim at a length']]}
        onChange={(value) => edit({ maxEdge: value, trim: value && value !== 'none' ? trim : undefined })}
      />
      {limit !== undefined && (
        <>
          <NumberField
            label="Longer than"
            unit={planUnit()}
            placeholder="No limit"
            value={limit}
            onChange={(length) => edit({ maxEdge: length, trim: length ? trim : undefined })}
          />
          {suggested && <Slider limit={limit} suggested={suggested} />}
        </>
      )}
      {maxEdge && maxEdge !== 'none' && (
        <Choice<PageRecipe['trim']>
          label="Trim"
          value={trim ?? (hasRaster ? 'all' : 'rim')}
          options={[
            ['rim', 'From the rim'],
            ['all', 'Everywhere'],
          ]}
          onChange={(value) => edit({ trim: value })}
        />
      )}
    </>
  );
}

function Slider({ limit, suggested }: { limit: number; suggested: number }): JSX.Element {
  const drag = useRef({});
  return (
    <div class="slider">
      <input
        type="range"
        {...SLIDER}
        aria-label="Edge limit"
        aria-valuetext={`${limit} ${planUnit()}`}
        value={Math.log10(limit / suggested)}
        onInput={(event) =>
          edit(
            { maxEdge: Number((suggested * 10 ** event.currentTarget.valueAsNumber).toPrecision(3)) },
            drag.current,
          )
        }
        onChange={() => (drag.current = {})}
      />
      <button class="link" onClick={() => edit({ maxEdge: suggested })}>
        Suggested: {suggested} {planUnit()}
      </button>
    </div>
  );
}
