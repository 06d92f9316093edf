import type { JSX } from 'preact';
import { METHODS } from '../../core/methods.ts';
import { counted, inWindowWords, METHOD_NAMES } from '../format.ts';
import { compareAll, contenders, current, outOfDate, shown, waiting, type Mesh } from '../state/meshes.ts';
import { edit } from '../state/recipe.ts';
import { Message } from '../widgets/message.tsx';
import { cellsOf, MEASURES, unitOf } from './quality-rows.ts';

export function QualityPanel(): JSX.Element {
  const meshes = contenders.value;
  const warnings = shown.value?.summary.report.warnings ?? [];
  return (
    <aside class={outOfDate.value ? 'panel results out-of-date' : 'panel results'} aria-label="Results">
      {warnings.length > 0 && (
        <section class="warnings" aria-label="Warnings" tabIndex={0}>
          <h2>{counted(warnings.length, 'warning')}</h2>
          {warnings.map((warning) => (
            <Message tone="warning">{inWindowWords(warning)}</Message>
          ))}
        </section>
      )}
      <section class="figures" aria-label="Quality" tabIndex={0}>
        <header>
          <h2>{outOfDate.value ? 'Quality of the last surface' : 'Quality'}</h2>
          {current.value &&
            METHODS.some((method) => !meshes.some((mesh) => mesh.summary.method === method)) && (
              <button class="small" disabled={waiting.value.length > 0} onClick={compareAll}>
                Compare all methods
              </button>
            )}
        </header>
        {meshes.length > 0 ? <QualityTable meshes={meshes} /> : <p class="muted">No surface yet.</p>}
        {meshes.length > 0 && (
          <p class="muted footnote">
            Angles and edges are measured in plan.
            {meshes.length > 1 && ' The best in each row is marked.'}
          </p>
        )}
      </section>
    </aside>
  );
}

function QualityTable({ meshes }: { meshes: Mesh[] }): JSX.Element {
  const reports = meshes.map((mesh) => mesh.summary.report);
  return (
    <table class="quality">
      <thead>
        <tr>
          <td />
          {meshes.map((mesh) => (
            <th scope="col">
              <button
                aria-pressed={mesh === shown.value}
                onClick={() => edit({ method: mesh.summary.method })}
              >
                {METHOD_NAMES[mesh.summary.method]}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      {Object.entries(MEASURES).map(([group, measures]) => (
        <tbody>
          <tr class="group">
            <th scope="rowgroup" colSpan={meshes.length + 1}>
              {group}
            </th>
          </tr>
          {measures.map((measure) => (
            <tr>
              <th scope="row" title={measure.hint}>
                {measure.label} <span class="unit">{unitOf(measure, reports[0])}</span>
              </th>
              {cellsOf(measure, reports).map(({ text, best }) => (
                <td>{best ? <mark title="Best">{text}</mark> : <span>{text}</span>}</td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
