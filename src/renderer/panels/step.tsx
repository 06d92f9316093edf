import type { ComponentChildren, JSX } from 'preact';
import type { MeshReport } from '../../engine/report.ts';
import { current } from '../state/meshes.ts';

/** One step of the recipe. What it did is told only of the recipe as it stands, never of an older one. */
export function Step(props: {
  title: string;
  outcome: (report: MeshReport) => string;
  action?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  const report = current.value?.summary.report;
  return (
    <section class={report ? 'step done' : 'step'} aria-label={props.title}>
      <header>
        <h2>{props.title}</h2>
        {props.action}
      </header>
      <p class="outcome">{report ? props.outcome(report) : '–'}</p>
      {props.children}
    </section>
  );
}
