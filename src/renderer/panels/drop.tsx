import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { acceptFiles } from '../state/choosing.ts';
import { LINE_ROLES, openLines, ROLE_NAMES, type LineRole } from '../state/lines.ts';
import { takeFiles } from '../state/opening.ts';
import { recipe } from '../state/recipe.ts';

type Zone = 'add' | 'replace' | LineRole;

const zoneOf = ({ target }: DragEvent): Zone =>
  ((target as Element).closest<HTMLElement>('[data-drop]')?.dataset.drop as Zone | undefined) ?? 'replace';

function take(files: File[], zone: Zone): void {
  if (zone === 'add' || zone === 'replace') takeFiles(files, zone);
  else openLines(acceptFiles(files), zone);
}

/** Takes files dropped anywhere. With a site open, the parts over the recipe add them to it. */
export function DropTarget(): JSX.Element | null {
  const [over, setOver] = useState<Zone | null>(null);

  useLayoutEffect(() => {
    const detach = new AbortController();
    const on = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      listener: (event: DragEvent) => void,
    ): void => addEventListener(type, listener, { signal: detach.signal });
    const welcome = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(zoneOf(event));
    };
    on('dragenter', welcome);
    on('dragover', welcome);
    on('dragleave', (event) => event.relatedTarget ?? setOver(null));
    on('drop', (event) => {
      event.preventDefault();
      setOver(null);
      take([...(event.dataTransfer?.files ?? [])], zoneOf(event));
    });
    return () => detach.abort();
  }, []);

  if (!over) return null;
  const zone = (name: Zone, label: string): JSX.Element => (
    <div data-drop={name} class={over === name ? 'over' : ''}>
      {label}
    </div>
  );
  return (
    <div class="drop-target">
      {recipe.value.inputs.length > 0 && (
        <section data-drop={over}>
          {zone('add', 'Add to this surface')}
          {LINE_ROLES.map((role) => zone(role, ROLE_NAMES[role]))}
        </section>
      )}
      {zone('replace', 'Open as a new surface')}
    </div>
  );
}
