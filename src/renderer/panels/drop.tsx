import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { takeFiles } from '../state/opening.ts';
import { recipe } from '../state/recipe.ts';

const placementOf = ({ target }: DragEvent): 'add' | 'replace' =>
  (target as Element).closest('[data-drop=add]') ? 'add' : 'replace';

/** Takes files dropped anywhere. With a site open, the part over the recipe adds them to it. */
export function DropTarget(): JSX.Element | null {
  const [over, setOver] = useState<'add' | 'replace' | null>(null);

  useLayoutEffect(() => {
    const detach = new AbortController();
    const on = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      listener: (event: DragEvent) => void,
    ): void => addEventListener(type, listener, { signal: detach.signal });
    const welcome = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(placementOf(event));
    };
    on('dragenter', welcome);
    on('dragover', welcome);
    on('dragleave', (event) => event.relatedTarget ?? setOver(null));
    on('drop', (event) => {
      event.preventDefault();
      setOver(null);
      takeFiles([...(event.dataTransfer?.files ?? [])], placementOf(event));
    });
    return () => detach.abort();
  }, []);

  if (!over) return null;
  return (
    <div class="drop-target">
      {recipe.value.inputs.length > 0 && (
        <div data-drop="add" class={over === 'add' ? 'over' : ''}>
          Add to this surface
        </div>
      )}
      <div class={over === 'replace' ? 'over' : ''}>Open as a new surface</div>
    </div>
  );
}
