import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { SystemEntry } from '../../formats/crs/search.ts';
import { call } from '../host/bridge.ts';
import { notifyFailure } from '../state/notices.ts';
import { edit, recipe } from '../state/recipe.ts';
import { closeDialog } from '../state/window.ts';
import { Dialog } from '../widgets/dialog.tsx';

export function SourceSystemDialog(): JSX.Element {
  return (
    <SystemDialog
      subtitle="Says what the coordinates in your files mean. It replaces whatever they state."
      value={recipe.value.crs}
      reset="Use the files’ own"
      onChange={(crs) => edit({ crs })}
      onClose={closeDialog}
    />
  );
}

export function SystemDialog(props: {
  subtitle: string;
  value: number | undefined;
  /** The button that takes a choice back. */
  reset: string;
  onChange: (epsg: number | undefined) => void;
  onClose: () => void;
}): JSX.Element {
  const [query, setQuery] = useState(props.value?.toString() ?? '');
  const [found, setFound] = useState({ query: '', systems: [] as SystemEntry[] });
  const [chosen, setChosen] = useState<number | undefined>(undefined);

  useEffect(() => {
    let latest = true;
    call('systems', { query }).then((systems) => {
      if (!latest) return;
      setFound({ query, systems });
      setChosen(systems[0]?.epsg);
    }, notifyFailure);
    return () => void (latest = false);
  }, [query]);

  const use = (crs: number | undefined): void => {
    props.onClose();
    props.onChange(crs);
  };
  return (
    <Dialog
      title="Coordinate system"
      subtitle={props.subtitle}
      action={{
        label: 'Use this system',
        disabled: !chosen || found.query !== query,
        run: () => use(chosen),
      }}
      onClose={props.onClose}
    >
      <div class="search">
        <input
          autofocus
          aria-label="Search systems"
          placeholder="EPSG code, name or place"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        {props.value !== undefined && (
          <button type="button" onClick={() => use(undefined)}>
            {props.reset}
          </button>
        )}
      </div>
      <div class="systems" role="radiogroup" aria-label="Systems">
        {found.systems.map(({ epsg, name, area, unit }) => (
          <label class="option" key={epsg}>
            <input type="radio" name="system" checked={epsg === chosen} onChange={() => setChosen(epsg)} />
            <strong>{name}</strong>
            <span class="muted">{[unit, area].filter(Boolean).join(' · ')}</span>
            <span class="badge">EPSG:{epsg}</span>
          </label>
        ))}
        {found.systems.length === 0 && (
          <p class="muted">
            {found.query ? 'No system matches.' : 'Try “2263”, “UTM 33N” or “Texas central”.'}
          </p>
        )}
      </div>
    </Dialog>
  );
}
