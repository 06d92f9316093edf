import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { MeshMethod } from '../../engine/messages.ts';
import { inWindowWords, METHOD_NAMES } from '../format.ts';
import { comparison } from '../state/comparison.ts';
import { progress } from '../state/job.ts';
import { isDrawing, profile } from '../state/measuring.ts';
import { build, current, failure, follow, panes, shown, waiting } from '../state/meshes.ts';
import { commit, recipe } from '../state/recipe.ts';
import type { Size } from '../view/camera.ts';
import { Caption, Legend, NorthArrow } from '../view/overlays.tsx';
import { ViewToolbar } from '../view/toolbar.tsx';
import { Viewport } from '../view/viewport.tsx';
import { Message } from '../widgets/message.tsx';
import { useSize } from '../widgets/use-size.ts';
import { Histograms } from './charts.tsx';
import { Notices } from './chrome.tsx';
import { ProfileDock } from './profile.tsx';

const CAPTION_HEIGHT = 30;

export function Terrain(): JSX.Element {
  const area = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 1, height: 1 });
  useSize(area, setSize);
  const count = panes.value.length;
  const columns = columnsFor(count, size);
  // Whole pixels, since a canvas that is stretched by a fraction of one blurs every edge.
  const tracks = (length: number, number: number): string =>
    `repeat(${number}, ${Math.floor((length + 1) / number) - 1}px)`;
  const grid = {
    gridTemplate: `${tracks(size.height, Math.ceil(count / columns) || 1)} / ${tracks(size.width, columns)}`,
  };
  return (
    <section class="terrain" aria-label="Terrain">
      {count > 0 && <ViewToolbar />}
      <div ref={area} class="views" style={grid}>
        {panes.value.map(({ method, mesh }) => (
          <div class="pane">{mesh ? <Viewport mesh={mesh} /> : <EmptyPane method={method} />}</div>
        ))}
        {count % columns > 0 && <SparePane />}
        {count > 0 && <NorthArrow />}
        {count === 0 && waiting.value.length > 0 && <Working />}
        {!current.value && waiting.value.length === 0 && <NotBuilt />}
        <Notices />
      </div>
      {count > 0 && <Legend />}
      {count > 0 && (isDrawing.value || profile.value) && <ProfileDock />}
    </section>
  );
}

/** The grid in which the site comes out largest. Tilting makes it a little wider than it is in plan. */
function columnsFor(count: number, { width, height }: Size): number {
  const box = shown.value?.summary.box;
  const aspect = box ? (1.2 * (box.max[0] - box.min[0])) / (box.max[1] - box.min[1]) : 1;
  const room = (columns: number): number =>
    Math.min(
      width / columns / Math.max(0.7, Math.min(2, aspect)),
      height / Math.ceil(count / columns) - CAPTION_HEIGHT,
    );
  return [1, 2, 3]
    .slice(0, Math.max(1, count))
    .reduce((best, next) => (room(next) >= room(best) ? next : best));
}

/** Three views in a square leave a corner, which the histograms take. */
function SparePane(): JSX.Element {
  const histograms = comparison.value?.value?.report.histograms;
  return <div class="spare">{histograms && <Histograms {...histograms} />}</div>;
}

function EmptyPane({ method }: { method: MeshMethod }): JSX.Element {
  return (
    <>
      {waiting.value.length > 0 ? (
        <Working />
      ) : (
        <div class="placeholder">
          {current.value && <button onClick={() => build([method])}>Build {METHOD_NAMES[method]}</button>}
        </div>
      )}
      <Caption method={method} />
    </>
  );
}

function Working(): JSX.Element {
  return (
    <div class="placeholder">
      <div class="spinner" />
      <p>{progress.value?.stage}</p>
    </div>
  );
}

/** After a failure or Cancel: says that the view is behind the recipe, and offers both ways to mend that. */
function NotBuilt(): JSX.Element {
  const [cause, mesh] = [failure.value, shown.value];
  return (
    <div class={mesh ? 'banner' : 'banner alone'}>
      <Message tone={cause ? 'error' : 'warning'}>
        <p>{cause ? inWindowWords(cause.message) : 'This recipe has not been built.'}</p>
        {mesh && <p class="muted">The view still shows the last surface.</p>}
        <div class="buttons">
          <button onClick={follow}>{cause ? 'Try again' : 'Build it'}</button>
          {mesh && (
            <button onClick={() => commit({ ...mesh.recipe, checkpoints: recipe.value.checkpoints })}>
              Go back to that surface
            </button>
          )}
        </div>
      </Message>
    </div>
  );
}
