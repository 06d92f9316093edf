import type { JSX } from 'preact';
import type { MeshReport } from '../../engine/report.ts';
import { counted, formatNumber, symbolOf } from '../format.ts';
import { pickFiles } from '../state/choosing.ts';
import { LAYER_KEYS } from '../state/layers.ts';
import { addSampleLines, LINE_ROLES, openLines, removeLines, ROLE_NAMES, sumOf } from '../state/lines.ts';
import { heightUnit, shown, sourceOf } from '../state/meshes.ts';
import { edit, fileOf, recipe } from '../state/recipe.ts';
import { Check, Choice, Fold } from '../widgets/fields.tsx';
import { Icon, IconButton } from '../widgets/icon.tsx';
import { HEIGHT_RULES } from './clean-step.tsx';
import { Layers } from './layers.tsx';
import { PlaceButton } from './places.tsx';
import { Step } from './step.tsx';
import { Trimming } from './trimming.tsx';

const MOST_LISTED = 100;

function outcome({ lines, hiddenTriangles, maxEdge, xyUnit }: MeshReport): string {
  const hidden = hiddenTriangles ? `${counted(hiddenTriangles, 'triangle')} left out` : '';
  const text = [
    lines.breaklines && counted(lines.breaklines, 'breakline'),
    lines.boundaries &&
      (lines.boundaries > 1 ? `${formatNumber(lines.boundaries)} boundaries` : '1 boundary'),
    lines.holes && counted(lines.holes, 'hole'),
    maxEdge === null
      ? hidden
      : `${hidden || 'nothing left out'} at ${formatNumber(maxEdge, 2)} ${symbolOf(xyUnit)}`,
  ]
    .filter(Boolean)
    .join(', ');
  return text ? text[0].toUpperCase() + text.slice(1) : 'Nothing left out';
}

export function ConstrainStep(): JSX.Element {
  const { inputs, codes, ownLines, crossings } = recipe.value;
  const lineFiles = LINE_ROLES.flatMap((role) => (recipe.value[role] ?? []).map((id) => ({ role, id })));
  const hasOwn =
    ownLines === false || inputs.some((id) => sourceOf(id)?.lines && sourceOf(id)!.format !== 'text');
  const hasLines = lineFiles.length > 0 || !!codes || (hasOwn && ownLines !== false);
  return (
    <Step title="Constrain" outcome={outcome}>
      <div class="adders">
        {LINE_ROLES.map((role) => (
          <button
            class="small"
            aria-label={`Add ${role}`}
            onClick={() => openLines(pickFiles('lines'), role)}
          >
            <Icon name="plus" /> {ROLE_NAMES[role]}
          </button>
        ))}
      </div>
      {lineFiles.length === 0 && inputs.every((id) => fileOf(id).isSample) && (
        <button class="link" onClick={addSampleLines}>
          Use the sample’s breaklines and boundary
        </button>
      )}
      {lineFiles.length > 0 && (
        <ul class="files">
          {lineFiles.map(({ role, id }) => (
            <li key={role + id}>
              <span title={fileOf(id).name}>{fileOf(id).name}</span>
              <small>{ROLE_NAMES[role]}</small>
              <IconButton
                icon="close"
                label={`Remove ${fileOf(id).name}`}
                onClick={() => removeLines(role, id)}
              />
            </li>
          ))}
        </ul>
      )}
      {hasOwn && (
        <Check
          label="Use the surface’s own lines"
          checked={ownLines !== false}
          onChange={() => edit({ ownLines: ownLines === false ? undefined : false })}
        />
      )}
      {LAYER_KEYS.map((key) => (
        <Layers key={key} of={key} />
      ))}
      <FieldCodes />
      {hasLines && (
        <Choice
          label="Crossings"
          value={crossings === 'mean' ? undefined : crossings}
          options={HEIGHT_RULES}
          onChange={(rule) => edit({ crossings: rule })}
        />
      )}
      <Conflicts />
      <Trimming />
    </Step>
  );
}

function FieldCodes(): JSX.Element | null {
  const { inputs, codes = [] } = recipe.value;
  const counts = sumOf(inputs.map((id) => sourceOf(id)?.codes));
  const all = [...new Set([...counts.keys(), ...codes])].sort();
  if (all.length === 0) return null;
  const toggle = (code: string): void => {
    const next = all.filter((other) => codes.includes(other) !== (other === code));
    edit({ codes: next.length > 0 ? next : undefined });
  };
  return (
    <Fold title="Field codes" state={`${codes.length || 'None'} strung`}>
      <p class="muted">The points of a ticked code become breaklines, in point order.</p>
      {all.map((code) => (
        <Check
          label={code}
          count={counts.get(code)}
          checked={codes.includes(code)}
          onChange={() => toggle(code)}
        />
      ))}
    </Fold>
  );
}

function Conflicts(): JSX.Element | null {
  const report = shown.value?.summary.report;
  if (!report?.conflictCount) return null;
  return (
    <Fold title="Height conflicts" state={formatNumber(report.conflictCount)}>
      <p class="muted">
        Orange diamonds in the view.{' '}
        {report.conflictCount > MOST_LISTED ? `The worst ${MOST_LISTED}:` : 'The worst first:'}
      </p>
      {report.conflicts.slice(0, MOST_LISTED).map(({ x, y, z, low, high, between }) => (
        <PlaceButton
          place={[x, y, z]}
          note={`${formatNumber(high - low, 3)} ${heightUnit()} between ${between}`}
        />
      ))}
    </Fold>
  );
}
