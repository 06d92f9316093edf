import type { JSX } from 'preact';
import { exaggeration, fitView, inPlan, setPlan, showEdges } from '../state/view.ts';
import { Icon } from '../widgets/icon.tsx';

const EXAGGERATIONS = [1, 1.5, 2, 3, 5, 10, 20];

export function ViewToolbar(): JSX.Element {
  return (
    <div class="view-toolbar" role="group" aria-label="View">
      <div class="segments">
        <button aria-pressed={!inPlan.value} onClick={() => setPlan(false)} title="Orbit in 3D (P)">
          3D
        </button>
        <button aria-pressed={inPlan.value} onClick={() => setPlan(true)} title="Look straight down (P)">
          Plan
        </button>
      </div>
      <button class="quiet" onClick={fitView} title="Fit the whole site (F)">
        <Icon name="fit" /> Fit
      </button>
      <button
        class="quiet"
        aria-pressed={showEdges.value}
        onClick={() => (showEdges.value = !showEdges.value)}
        title="Show triangle edges (E)"
      >
        <Icon name="edges" /> Edges
      </button>
      <label class="exaggeration" title="Vertical exaggeration">
        Vertical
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
