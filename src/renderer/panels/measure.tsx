import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Product } from '../../engine/messages.ts';
import { canExport } from '../commands.ts';
import { formatNumber, METHOD_NAMES, unitFor } from '../format.ts';
import { contest } from '../state/comparison.ts';
import { exportProduct } from '../state/exporting.ts';
import {
  chosenInterval,
  earthworks,
  interval,
  planLine,
  profile,
  startProfile,
  volume,
} from '../state/measuring.ts';
import { current, heightUnit, methodOf, nameOf, planUnit, shown } from '../state/meshes.ts';
import { shows, toggleOverlay } from '../state/view.ts';
import { Check, Choice, NumberField } from '../widgets/fields.tsx';
import { Icon } from '../widgets/icon.tsx';
import { Awaited, Warnings } from '../widgets/message.tsx';
import { FileSlot } from './file-slot.tsx';
import { MethodTable, Rows } from './table.tsx';

const VOLUME_ROWS = [
  ['cut', 'Cut', '³'],
  ['fill', 'Fill', '³'],
  ['net', 'Net cut', '³'],
  ['cutArea', 'Cut area', '²'],
  ['fillArea', 'Fill area', '²'],
  ['area', 'Whole area', '²'],
] as const;

/** What has one surface is of the chosen method; what has columns has one for each that is built. */
function ExportButton({ label, product }: { label: string; product: Product }): JSX.Element {
  return (
    <button
      class="small"
      disabled={!canExport()}
      onClick={() => exportProduct({ ...contest.value!, ...nameOf(current.value!) }, product)}
    >
      <Icon name="export" /> {label}
    </button>
  );
}

export function MeasureTab(): JSX.Element {
  return (
    <>
      <Contours />
      <section aria-label="Profile line" class="prose">
        <h2>Profile</h2>
        <p class="muted">A section along a line that you draw, with every method that is built.</p>
        <div class="buttons">
          <button class="small" onClick={startProfile}>
            <Icon name="profile" /> {profile.value ? 'Draw another' : 'Draw a profile'}
          </button>
          {profile.value && (
            <ExportButton label="Profile CSV" product={{ kind: 'profile', line: planLine.value }} />
          )}
        </div>
      </section>
      <CutAndFill />
    </>
  );
}

function Contours(): JSX.Element {
  const change = (value: number | undefined): void => {
    chosenInterval.value = value;
    if (!shows('contours')) toggleOverlay('contours');
  };
  return (
    <section aria-label="Contours" class="prose">
      <h2>Contours</h2>
      <Check label="Show contours" checked={shows('contours')} onChange={() => toggleOverlay('contours')} />
      <NumberField
        label="Interval"
        unit={heightUnit()}
        placeholder={`${interval.value}`}
        value={chosenInterval.value}
        onChange={change}
      />
      <p class="muted">
        Every fifth is major. Exports are of the {METHOD_NAMES[methodOf(shown.value!)]} surface.
      </p>
      <div class="buttons">
        <ExportButton
          label="Contours DXF"
          product={{ kind: 'contours', interval: interval.value, format: 'dxf' }}
        />
        <ExportButton
          label="Contours GeoJSON"
          product={{ kind: 'contours', interval: interval.value, format: 'geojson' }}
        />
      </div>
    </section>
  );
}

function CutAndFill(): JSX.Element {
  const { base, within } = earthworks.value;
  const [wantsLevel, setLevel] = useState(true);
  const isLevel = base === undefined ? wantsLevel : typeof base === 'number';
  const setBase = (value: typeof base): unknown => (earthworks.value = { within, base: value });
  const answer = volume.value;
  const rows = VOLUME_ROWS.map(([key, label, power]) => {
    const values = answer?.value?.volumes.map((figures) => figures[key]) ?? [];
    const { symbol, size } = unitFor(Math.max(...values.map(Math.abs)), planUnit(), power);
    return {
      label: `${label} (${symbol})`,
      cells: values.map((value) => ({ text: formatNumber(value / size, size > 1 ? 3 : 1) })),
    };
  });
  return (
    <section aria-label="Cut and fill">
      <h2>Cut and fill</h2>
      <div class="prose">
        <Choice
          label="Against"
          value={isLevel}
          options={[
            [true, 'A level'],
            [false, 'Another surface'],
          ]}
          onChange={(value) => {
            setLevel(value);
            setBase(undefined);
          }}
        />
        {isLevel ? (
          <NumberField
            label="Level"
            kind="level"
            unit={heightUnit()}
            placeholder="Enter a height"
            value={base as number | undefined}
            onChange={setBase}
          />
        ) : (
          <FileSlot
            label="Base surface"
            empty="Choose a file…"
            purpose="terrain"
            file={base as string | undefined}
            onChange={setBase}
          />
        )}
        <FileSlot
          label="Within"
          empty="The whole surface…"
          purpose="lines"
          file={within}
          onChange={(file) => (earthworks.value = { base, within: file })}
        />
      </div>
      {answer && <Awaited answer={answer} doing="Measuring" />}
      {answer?.value && (
        <>
          <MethodTable>
            <Rows rows={rows} />
          </MethodTable>
          <Warnings texts={answer.value.warnings} />
          <p class="muted prose">Cut is where this surface is above the {isLevel ? 'level' : 'base'}.</p>
          <ExportButton label="Volumes CSV" product={{ kind: 'volume', base: base!, within }} />
        </>
      )}
    </section>
  );
}
