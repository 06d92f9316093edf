import type { JSX } from 'preact';
import type { Xyz } from '../../formats/dataset.ts';
import { formatNumber } from '../format.ts';
import { shown } from '../state/meshes.ts';
import { flyTo } from '../state/view.ts';

/** A position in a list. Pressing it flies there. */
export function PlaceButton({ place, note }: { place: Xyz; note?: string | null }): JSX.Element {
  return (
    <button class="place" title="Fly there" disabled={!shown.value} onClick={() => flyTo([place])}>
      <span>
        E {formatNumber(place[0], 1)} N {formatNumber(place[1], 1)}
      </span>
      {note && <span class="muted">{note}</span>}
    </button>
  );
}
