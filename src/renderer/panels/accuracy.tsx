import type { JSX } from 'preact';
import { accuracyTable } from '../../engine/analysis/table.ts';
import type { Compared } from '../../engine/messages.ts';
import { counted, formatNumber, METHOD_NAMES } from '../format.ts';
import { call } from '../host/bridge.ts';
import { comparison } from '../state/comparison.ts';
import { compareAll, contenders, methodOf, shown } from '../state/meshes.ts';
import { notifyFailure } from '../state/notices.ts';
import { edit, fileOf, know, recipe } from '../state/recipe.ts';
import { Warnings } from '../widgets/message.tsx';
import { FileSlot } from './file-slot.tsx';
import { PlaceButton } from './places.tsx';
import { Verdict } from './quality.tsx';
import { MethodTable, Rows } from './table.tsx';

const MOST_LISTED = 100;

function checkAgainst(checkpoints: string | undefined): void {
  edit({ checkpoints });
  if (checkpoints) compareAll();
}

export function AccuracyTab(): JSX.Element {
  const { checkpoints, inputs } = recipe.value;
  const compared = comparison.value?.value;
  const trySample = (): void =>
    void call('sample', { part: 'checkpoints' }).then((file) => checkAgainst(know(file).id), notifyFailure);
  return (
    <>
      <Verdict />
      <div class="prose">
        <FileSlot
          label="Check points"
          empty="Choose a file…"
          purpose="terrain"
          file={checkpoints}
          onChange={checkAgainst}
        />
        {!checkpoints && inputs.every((id) => fileOf(id).isSample) && (
          <button class="link" onClick={trySample}>
            Use the sample’s check points
          </button>
        )}
      </div>
      {compared && <Findings {...compared} />}
      <p class="muted prose">
        {checkpoints
          ? 'The figures describe these check points, and claim conformance to no standard.'
          : 'Without check points, a seeded sample of the site’s own points is held out, the same for every method. That ranks the methods; it is not the accuracy of the survey.'}
        {!checkpoints &&
          compared?.report.methods.keep &&
          ' An imported surface cannot leave points out, so only check points test it.'}
      </p>
    </>
  );
}

function Findings({ report, tested }: Compared): JSX.Element {
  const { title, rows } = accuracyTable(Object.values(report.methods).map(({ accuracy }) => accuracy));
  const ofMeshing = contenders.value.flatMap(({ summary }) => summary.report.warnings);
  const method = methodOf(shown.value!);
  const accuracy = report.methods[method]?.accuracy;
  return (
    <>
      <h2>{title}</h2>
      <MethodTable>
        <Rows rows={rows} />
      </MethodTable>
      <Warnings texts={report.warnings.filter((text) => !ofMeshing.includes(text))} />
      {!tested.isWhole && (
        <p class="muted prose">The map shows {formatNumber(tested.z.length)} of the residuals.</p>
      )}
      {!!accuracy?.outsideCount && (
        <section class="prose" aria-label="Points outside">
          <h2>
            {counted(accuracy.outsideCount, 'point')} outside the {METHOD_NAMES[method]} surface
          </h2>
          {accuracy.outside.slice(0, MOST_LISTED).map(({ index, name, x, y, z }) => (
            <PlaceButton place={[x, y, z]} note={name ?? `Row ${index + 1}`} />
          ))}
          {accuracy.outsideCount > MOST_LISTED && <p class="muted">These are the first {MOST_LISTED}.</p>}
        </section>
      )}
    </>
  );
}
