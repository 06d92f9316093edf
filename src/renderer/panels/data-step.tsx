import type { JSX } from 'preact';
import type { SourceSummary } from '../../engine/messages.ts';
import type { MeshReport } from '../../engine/report.ts';
import type { LengthUnit, PlanUnit } from '../../formats/crs/units.ts';
import { counted, formatNumber, symbolOf } from '../format.ts';
import { current, sourceOf } from '../state/meshes.ts';
import { chooseFiles, editColumns, removeInput } from '../state/opening.ts';
import { edit, fileOf, recipe } from '../state/recipe.ts';
import { openDialog } from '../state/window.ts';
import { Choice, Field } from '../widgets/fields.tsx';
import { Icon, IconButton } from '../widgets/icon.tsx';
import { Classes } from './classes.tsx';
import { Crop } from './crop.tsx';
import { Step } from './step.tsx';

const LENGTH_UNITS: [LengthUnit, string][] = [
  ['metre', 'Metres'],
  ['foot', 'International feet'],
  ['US survey foot', 'US survey feet'],
];
const REASONS: Record<string, string> = {
  class: 'in other classes',
  bounds: 'outside the crop',
  surface: 'in other surfaces',
  hidden: 'in no visible triangle',
};

function outcome({ points, filteredBy }: MeshReport): string {
  const left = Object.entries(filteredBy)
    .filter(([, count]) => count > 0)
    .map(([reason, count]) => `${formatNumber(count)} ${REASONS[reason] ?? reason}`);
  const kept = left.length > 0 ? [`${formatNumber(points.read - points.filtered)} kept`] : [];
  return [`${counted(points.read, 'point')} read`, ...left, ...kept].join(', ');
}

export function DataStep(): JSX.Element {
  const { inputs: ids, crs, xyUnit, zUnit } = recipe.value;
  const sources = current.value?.summary.sources ?? [];
  const stated = (words: (source: SourceSummary) => string | null): string => {
    const all = [...new Set(sources.map((source) => words(source) ?? 'Not stated'))];
    return all.length > 1 ? 'Several' : (all[0] ?? 'Automatic');
  };
  const automatic = (key: 'xyUnit' | 'zUnit'): string =>
    recipe.value[key]
      ? 'Automatic'
      : stated((source) => source[key] && `Automatic (${symbolOf(source[key])})`);
  const add = (
    <button class="quiet small" onClick={() => chooseFiles('add')}>
      <Icon name="plus" /> Add files
    </button>
  );
  return (
    <Step title="Data" outcome={outcome} action={add}>
      <ul class="files">
        {ids.map((id) => (
          <FileRow key={id} id={id} />
        ))}
      </ul>
      <SurfaceChoice />
      <Classes counts={ids.map((id) => sourceOf(id)?.classes ?? {})} />
      <Field label="System">
        {(id) => (
          <button
            id={id}
            class="picker"
            title={stated(({ name }) => name)}
            onClick={() => (openDialog.value = 'system')}
          >
            {crs ? `EPSG:${crs}` : stated(({ epsg, name }) => (epsg ? `EPSG:${epsg}` : name))}
          </button>
        )}
      </Field>
      <Choice<PlanUnit | undefined>
        label="Plan unit"
        value={xyUnit}
        options={[[undefined, automatic('xyUnit')], ...LENGTH_UNITS, ['degree', 'Degrees']]}
        onChange={(unit) => edit({ xyUnit: unit })}
      />
      <Choice<LengthUnit | undefined>
        label="Height unit"
        value={zUnit}
        options={[[undefined, automatic('zUnit')], ...LENGTH_UNITS]}
        onChange={(unit) => edit({ zUnit: unit })}
      />
      <Crop />
    </Step>
  );
}

function FileRow({ id }: { id: string }): JSX.Element {
  const [file, source] = [fileOf(id), sourceOf(id)];
  return (
    <li>
      <span title={source ? `${file.name}: ${counted(source.read, 'point')}` : file.name}>{file.name}</span>
      {file.isText && (
        <IconButton icon="columns" label={`Columns of ${file.name}`} onClick={() => editColumns(file)} />
      )}
      <IconButton icon="close" label={`Remove ${file.name}`} onClick={() => removeInput(id)} />
    </li>
  );
}

/** A file that was read for one surface does not list the others, so the names are kept, by file. */
const surfaceNames = new Map<string, string[]>();

function SurfaceChoice(): JSX.Element | null {
  const { inputs, surface } = recipe.value;
  for (const id of inputs)
    surfaceNames.set(id, [...new Set([...(surfaceNames.get(id) ?? []), ...(sourceOf(id)?.surfaces ?? [])])]);
  const names = [
    ...new Set([...inputs.flatMap((id) => surfaceNames.get(id)!), ...(surface ? [surface] : [])]),
  ];
  if (names.length < 2 && !surface) return null;
  return (
    <Choice<string | undefined>
      label="Surface"
      value={surface}
      options={[[undefined, 'First in the file'], ...names.map((name): [string, string] => [name, name])]}
      // The other surface may have no triangles to keep, so the method goes back to its default.
      onChange={(name) =>
        edit({ surface: name, ...(recipe.value.method === 'keep' && { method: undefined }) })
      }
    />
  );
}
