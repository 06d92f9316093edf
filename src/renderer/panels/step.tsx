import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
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
  // The line keeps its height through a rebuild, or the controls below would jump under a dragging pointer.
  const line = useRef<HTMLParagraphElement>(null);
  const minHeight = report ? undefined : line.current?.offsetHeight;
  return (
    <section class={report ? 'step done' : 'step'} aria-label={props.title}>
      <header>
        <h2>{props.title}</h2>
        {props.action}
      </header>
      <p ref={line} class="outcome" style={{ minHeight: minHeight && `${minHeight}px` }}>
        {report ? props.outcome(report) : '–'}
      </p>
      {props.children}
    </section>
  );
}
