import type { JSX } from 'preact';
import { inWindowWords } from '../format.ts';
import { progress } from '../state/job.ts';
import { current, failure, follow, shown, waiting } from '../state/meshes.ts';
import { recipe } from '../state/recipe.ts';
import { Caption, Legend, NorthArrow, ScaleBar } from '../view/overlays.tsx';
import { ViewToolbar } from '../view/toolbar.tsx';
import { Viewport } from '../view/viewport.tsx';
import { Message } from '../widgets/message.tsx';

export function Terrain(): JSX.Element {
  const mesh = shown.value;
  return (
    <section class="terrain" aria-label="Terrain">
      {mesh && <ViewToolbar />}
      <div class="views">
        {mesh && (
          <>
            <Viewport mesh={mesh} />
            <Caption mesh={mesh} />
            <NorthArrow />
            <ScaleBar mesh={mesh} />
            <Legend mesh={mesh} />
          </>
        )}
        {!mesh && waiting.value.length > 0 && <Working />}
        {!current.value && waiting.value.length === 0 && <NotBuilt />}
      </div>
    </section>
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
          {mesh && <button onClick={() => (recipe.value = mesh.recipe)}>Go back to that surface</button>}
        </div>
      </Message>
    </div>
  );
}
