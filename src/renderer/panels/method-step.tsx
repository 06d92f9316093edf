import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { MeshMethod, PageCalls, ResultOf } from '../../engine/messages.ts';
import { counted, METHOD_NAMES } from '../format.ts';
import { call } from '../host/bridge.ts';
import { chooseMethod, offeredMethods, shown } from '../state/meshes.ts';
import { edit, recipe } from '../state/recipe.ts';
import { Choice, Fold, NumberField } from '../widgets/fields.tsx';
import { Step } from './step.tsx';

const PROMISES: Record<MeshMethod, string> = {
  keep: 'the file’s own',
  delaunay: 'widest smallest angle',
  greedy: 'shortest edges first',
  minmax: 'shortest longest edge',
};

export function MethodStep(): JSX.Element {
  return (
    <Step
      title="Method"
      outcome={({ method, triangles }) =>
        `${counted(triangles, 'triangle')}, ${PROMISES[method as MeshMethod]}`
      }
    >
      <div class="methods" role="radiogroup" aria-label="Method">
        {offeredMethods.value.map((method) => (
          <label title={PROMISES[method]}>
            <input
              type="radio"
              name="method"
              checked={recipe.value.method === method}
              onChange={() => chooseMethod(method)}
            />
            {METHOD_NAMES[method]}
          </label>
        ))}
      </div>
      <Advanced />
    </Step>
  );
}

function Advanced(): JSX.Element | null {
  const { method, algorithm, norm } = recipe.value;
  const [all, setAll] = useState<ResultOf<PageCalls['algorithms']>>([]);
  useEffect(() => {
    // A call that dies with its engine is made again with the next mesh.
    if (all.length === 0 && shown.value) call('algorithms', {}).then(setAll, () => {});
  }, [shown.value]);
  const [first, ...others] = all.filter((some) => some.method === method);
  if (!first) return null;
  return (
    <Fold title="Advanced" state={[algorithm, method === 'minmax' && norm].filter(Boolean).join(', ')}>
      <Choice<string | undefined>
        label="Algorithm"
        value={algorithm === first.name ? undefined : algorithm}
        options={[
          [undefined, `${first.name} (default)`],
          ...others.map(({ name, pointsOnly }): [string, string] => [
            name,
            pointsOnly ? `${name} (points only)` : name,
          ]),
        ]}
        onChange={(name) => edit({ algorithm: name })}
      />
      {method === 'minmax' && <Norm />}
      <p class="muted">The algorithms of one method give the same triangles, at different speeds.</p>
    </Fold>
  );
}

function Norm(): JSX.Element {
  const { norm } = recipe.value;
  const exponent = norm?.startsWith('lp:') ? Number(norm.slice(3)) : undefined;
  return (
    <>
      <Choice<string | undefined>
        label="Norm"
        value={norm === 'l2' ? undefined : norm}
        options={[
          [undefined, 'Euclidean (l2)'],
          ['l1', 'Manhattan (l1)'],
          ['linf', 'Maximum (l∞)'],
          [exponent === undefined ? 'lp:3' : norm, 'Another exponent'],
        ]}
        onChange={(name) => edit({ norm: name })}
      />
      {exponent !== undefined && (
        <NumberField
          label="Exponent"
          kind="exponent"
          unit=""
          placeholder="2"
          value={exponent}
          onChange={(value) => edit({ norm: value ? `lp:${value}` : undefined })}
        />
      )}
    </>
  );
}
