import type { JSX } from 'preact';
import type { TriangleFacts } from '../../engine/session/inspect.ts';
import { formatAngle, formatNumber, METHOD_NAMES } from '../format.ts';
import { deselect, exclude } from '../state/comparison.ts';
import { heightUnit, methodOf, outOfDate, planUnit, type Mesh } from '../state/meshes.ts';
import { IconButton } from '../widgets/icon.tsx';

const LETTERS = 'ABCA';

/** Keeps the digits of a sliver's side or area, which fixed decimals would show as zero. */
const fine = (value: number, decimals: number): string =>
  value > 0 && value < 10 ** -decimals ? value.toExponential(1) : formatNumber(value, decimals);

export function TriangleCard({ mesh, facts }: { mesh: Mesh; facts: TriangleFacts }): JSX.Element {
  const { corners, slope, area } = facts;
  const sides = corners.map(({ length }, i) => `${LETTERS.slice(i, i + 2)} ${fine(length, 3)}`);
  return (
    <section class="triangle" aria-label="Triangle">
      <header>
        <h2>{METHOD_NAMES[methodOf(mesh)]} triangle</h2>
        <IconButton icon="close" label="Deselect" onClick={deselect} />
      </header>
      {corners.map(({ position, name, description, isAdded, angle }, i) => (
        <div class="corner">
          <b>{LETTERS[i]}</b>
          <span>
            <strong>{name ?? (isAdded ? 'Added by a line' : 'Point')}</strong> {description}
          </span>
          <span>{formatAngle(angle, 2)}</span>
          <span class="muted">
            E {formatNumber(position[0], 3)} N {formatNumber(position[1], 3)} Z {formatNumber(position[2], 3)}{' '}
            {heightUnit()}
          </span>
          <button
            class="small"
            aria-label={`Exclude ${name ?? `corner ${LETTERS[i]}`}`}
            disabled={isAdded || outOfDate.value}
            onClick={() => exclude(position)}
          >
            Exclude
          </button>
        </div>
      ))}
      <p>
        Sides {sides.join(', ')} {planUnit()}
      </p>
      <p>
        Slope {formatNumber(slope, 1)}°, plan area {fine(area, 3)} {planUnit()}²
      </p>
    </section>
  );
}
