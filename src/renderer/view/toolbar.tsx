import type { JSX } from 'preact';
import type { GraphKind } from '../../core/graphs/kinds.ts';
import type { MeshMethod } from '../../engine/messages.ts';
import { METHOD_NAMES } from '../format.ts';
import { arrange, compareAll, contenders, methodOf, panes, sideBySide, viewed } from '../state/meshes.ts';
import { recipe } from '../state/recipe.ts';
import * as view from '../state/view.ts';
import { Check, Choice } from '../widgets/fields.tsx';
import { IconButton, Icon } from '../widgets/icon.tsx';
import { Popover } from '../widgets/popover.tsx';
import { baseMesh } from './colouring.ts';

const { COLOURINGS, EXAGGERATIONS, OVERLAYS, exaggeration, inPlan } = view;
const LAYOUTS = ['One view', 'Two views', 'Three views'];

/** A difference or an edge of one's own needs another method to be held against. */
function needRival(): void {
  if (sideBySide.value.length === 0 && contenders.value.length < 2) compareAll();
}

export function ViewToolbar(): JSX.Element {
  return (
    <div class="view-toolbar" role="group" aria-label="View">
      <div class="segments">
        <button aria-pressed={!inPlan.value} onClick={() => view.setPlan(false)} title="Orbit in 3D (P)">
          3D
        </button>
        <button aria-pressed={inPlan.value} onClick={() => view.setPlan(true)} title="Look straight down (P)">
          Plan
        </button>
      </div>
      <div class="segments tight">
        {LAYOUTS.map((label, i) => (
          <button
            aria-label={label}
            title={`${label} (V)`}
            aria-pressed={panes.value.length === i + 1}
            disabled={!recipe.value.method}
            onClick={() => arrange(i + 1)}
          >
            <Icon name={(['one', 'two', 'columns'] as const)[i]} />
          </button>
        ))}
      </div>
      <IconButton icon="fit" label="Fit the whole site (F)" onClick={view.fitView} />
      <ColourChoice />
      <Popover label="Overlays" icon="layers">
        {(Object.keys(OVERLAYS) as view.Overlay[]).map((overlay) => (
          <Check
            label={OVERLAYS[overlay]}
            checked={view.shows(overlay)}
            onChange={() => {
              view.toggleOverlay(overlay);
              if (overlay === 'ownEdges' && view.shows(overlay)) needRival();
            }}
          />
        ))}
        <Choice<GraphKind | undefined>
          label="Graph"
          value={view.graph.value}
          options={[[undefined, 'None'], ...(Object.entries(view.GRAPHS) as [GraphKind, string][])]}
          onChange={(kind) => (view.graph.value = kind)}
        />
      </Popover>
      <label class="exaggeration" title="Vertical exaggeration">
        <Icon name="vertical" />
        <input
          type="range"
          aria-label="Vertical exaggeration"
          aria-valuetext={`${exaggeration.value} times`}
          max={EXAGGERATIONS.length - 1}
          value={EXAGGERATIONS.indexOf(exaggeration.value)}
          onInput={(event) => (exaggeration.value = EXAGGERATIONS[event.currentTarget.valueAsNumber])}
        />
        <span>×{exaggeration.value}</span>
      </label>
    </div>
  );
}

function ColourChoice(): JSX.Element {
  const { difference: _, ...measures } = COLOURINGS;
  const built = contenders.value
    .filter((mesh) => viewed.value.length > 1 || mesh !== viewed.value[0])
    .map(methodOf);
  const choose = (value: string): void => {
    const [kind, method] = value.split(' ') as [view.Colouring, MeshMethod?];
    view.colouring.value = kind;
    if (method) view.baseMethod.value = method;
    if (kind === 'difference') needRival();
  };
  const base = baseMesh.value;
  return (
    <select
      class="colouring"
      aria-label="Colour by"
      title="Colour by"
      value={base ? `difference ${methodOf(base)}` : view.colouring.value}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {Object.entries(measures).map(([kind, label]) => (
        <option value={kind}>{label}</option>
      ))}
      {built.length === 0 && <option value="difference">Difference</option>}
      {built.length > 0 && (
        <optgroup label="Difference in height">
          {built.map((method) => (
            <option value={`difference ${method}`}>Against {METHOD_NAMES[method]}</option>
          ))}
        </optgroup>
      )}
    </select>
  );
}
