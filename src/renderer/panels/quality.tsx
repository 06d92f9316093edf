import type { JSX } from 'preact';
import { canExport, runCommand } from '../commands.ts';
import { METHOD_NAMES } from '../format.ts';
import { comparison, flyToWorst, hasAllMethods, measuredInFull } from '../state/comparison.ts';
import { compareAll, contenders, current, methodOf, outOfDate, waiting } from '../state/meshes.ts';
import { Awaited } from '../widgets/message.tsx';
import { Histograms } from './charts.tsx';
import { cellsOf, MEASURES, unitOf, type Figures, type Measure } from './quality-rows.ts';
import { Cell, MethodTable } from './table.tsx';

/** The sentence, or the way to it. */
export function Verdict(): JSX.Element {
  const answer = comparison.value;
  if (answer?.value)
    return (
      <p class="verdict prose" data-testid="verdict">
        {answer.value.report.verdict}
      </p>
    );
  if (answer) return <Awaited answer={answer} doing="Comparing" />;
  const isBusy = !current.value || waiting.value.length > 0;
  return (
    <div class="verdict prose">
      <p>
        {hasAllMethods.value
          ? 'Accuracy and histograms need every method meshed once more, which takes a while on a site this large.'
          : 'Which method suits this site best?'}
      </p>
      <button
        disabled={isBusy}
        onClick={hasAllMethods.value ? () => (measuredInFull.value = contenders.value) : compareAll}
      >
        {hasAllMethods.value ? 'Compare in full' : 'Compare all methods'}
      </button>
    </div>
  );
}

export function QualityTab(): JSX.Element {
  const meshes = contenders.value;
  const compared = comparison.value?.value?.report;
  const reports = meshes.map((mesh): Figures => compared?.methods[methodOf(mesh)] ?? mesh.summary.report);
  const norm = meshes.find(({ recipe }) => recipe.norm)?.recipe.norm;
  return (
    <>
      <Verdict />
      <MethodTable>
        {Object.entries(MEASURES).map(([group, measures]) => (
          <tbody>
            <tr class="group">
              <th scope="rowgroup" colSpan={meshes.length + 1}>
                {group}
              </th>
            </tr>
            {measures.map((measure) => (
              <Row measure={measure} reports={reports} />
            ))}
          </tbody>
        ))}
      </MethodTable>
      <p class="muted prose">
        Angles and edges are measured in plan.
        {norm && ` Minmax was built in the ${norm} norm; the figures are Euclidean.`}
        {meshes.length > 1 && ' The best in each row is marked.'} Click an underlined figure to fly there.
      </p>
      {compared && (
        <>
          <h2>Distributions</h2>
          <Histograms {...compared.histograms} />
          <button disabled={!canExport()} onClick={() => runCommand('report')}>
            Export the report
          </button>
        </>
      )}
    </>
  );
}

function Row({ measure, reports }: { measure: Measure; reports: Figures[] }): JSX.Element | null {
  const cells = cellsOf(measure, reports);
  const { label, hint, place } = measure;
  if (cells.length === 0) return null;
  return (
    <tr>
      <th scope="row" title={hint}>
        {label} <span class="unit">{unitOf(measure, reports)}</span>
      </th>
      {contenders.value.map((mesh, i) => (
        <td>
          {place && measure.of(reports[i]) && !outOfDate.value ? (
            <button
              title={`Fly there in ${METHOD_NAMES[methodOf(mesh)]}`}
              onClick={() => flyToWorst(mesh, place)}
            >
              <Cell {...cells[i]} />
            </button>
          ) : (
            <Cell {...cells[i]} />
          )}
        </td>
      ))}
    </tr>
  );
}
