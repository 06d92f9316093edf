import type { JSX } from 'preact';
import { InputError } from '../../core/errors.ts';
import type { Purpose } from '../../engine/messages.ts';
import { pickFiles } from '../state/choosing.ts';
import { notifyFailure } from '../state/notices.ts';
import { fileOf } from '../state/recipe.ts';
import { Field } from '../widgets/fields.tsx';
import { IconButton } from '../widgets/icon.tsx';

/** A setting that is one file, or none. */
export function FileSlot(props: {
  label: string;
  empty: string;
  purpose: Purpose;
  file: string | undefined;
  onChange: (file: string | undefined) => void;
}): JSX.Element {
  const { label, empty, purpose, file, onChange } = props;
  const choose = async (): Promise<void> => {
    const [first, second] = await pickFiles(purpose);
    if (second) throw new InputError(`“${label}” takes one file. Choose only one.`);
    if (first) onChange(first.id);
  };
  const name = file && fileOf(file).name;
  return (
    <Field label={label}>
      {(id) => (
        <span class="file-slot">
          <button id={id} title={name} onClick={() => choose().catch(notifyFailure)}>
            {name ?? empty}
          </button>
          {name && <IconButton icon="close" label={`Remove ${name}`} onClick={() => onChange(undefined)} />}
        </span>
      )}
    </Field>
  );
}
