import type { JSX } from 'preact';
import { counted } from '../format.ts';
import { selection, tab } from '../state/comparison.ts';
import { contenders, outOfDate, shown, type Mesh } from '../state/meshes.ts';
import { Warnings } from '../widgets/message.tsx';
import { AccuracyTab } from './accuracy.tsx';
import { MeasureTab } from './measure.tsx';
import { QualityTab } from './quality.tsx';
import { TriangleCard } from './triangle.tsx';

const TABS = {
  quality: { title: 'Quality', Content: QualityTab },
  accuracy: { title: 'Accuracy', Content: AccuracyTab },
  measure: { title: 'Measure', Content: MeasureTab },
};

/** Blunders are flagged as the files are read, so the warning would outlast their exclusion. */
function standingWarnings({ summary: { report, suspects } }: Mesh): string[] {
  const isSettled = suspects.count === 0 && report.filteredBy.excluded > 0;
  return report.warnings.filter((text) => !(isSettled && text.includes('Probable blunder')));
}

export function ResultsPanel(): JSX.Element {
  const warnings = shown.value ? standingWarnings(shown.value) : [];
  const { title, Content } = TABS[tab.value];
  return (
    <aside class={outOfDate.value ? 'panel results out-of-date' : 'panel results'} aria-label="Results">
      <div class="tabs" role="group" aria-label="Kind of result">
        {(Object.keys(TABS) as (keyof typeof TABS)[]).map((name) => (
          <button aria-pressed={tab.value === name} onClick={() => (tab.value = name)}>
            {TABS[name].title}
          </button>
        ))}
      </div>
      <section key={title} class="figures" aria-label={title} tabIndex={0}>
        {outOfDate.value && <p class="muted prose">{title} of the last surface</p>}
        {contenders.value.length > 0 ? <Content /> : <p class="muted">No surface yet.</p>}
      </section>
      {selection.value ? (
        <TriangleCard {...selection.value} />
      ) : (
        warnings.length > 0 && (
          <section class="warnings" aria-label="Warnings" tabIndex={0}>
            <details open>
              <summary>{counted(warnings.length, 'warning')}</summary>
              <Warnings texts={warnings} />
            </details>
          </section>
        )
      )}
    </aside>
  );
}
