import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';

export function Field(props: { label: string; children: (id: string) => ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      {props.children(id)}
    </div>
  );
}

export function Choice<Value>(props: {
  label: string;
  value: Value;
  options: [value: Value, text: string][];
  onChange: (value: Value) => void;
}): JSX.Element {
  const { label, value, options, onChange } = props;
  return (
    <Field label={label}>
      {(id) => (
        <select
          id={id}
          value={options.findIndex(([option]) => option === value)}
          onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}
        >
          {options.map(([, text], index) => (
            <option value={index}>{text}</option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A positive length, taken on Enter or on leaving the field. Empty or 0 gives undefined. */
export function LengthField(props: {
  label: string;
  unit: string;
  placeholder: string;
  value: number | undefined;
  onChange: (value: number | undefined) => void;
}): JSX.Element {
  const { label, unit, placeholder, value, onChange } = props;
  const [text, setText] = useState('');
  useLayoutEffect(() => setText(value?.toString() ?? ''), [value]);
  const length = Number(text.replace(',', '.'));
  const valid = Number.isFinite(length) && length >= 0;
  return (
    <Field label={label}>
      {(id) => (
        <>
          <span class="with-unit">
            <input
              id={id}
              inputMode="decimal"
              autocomplete="off"
              placeholder={placeholder}
              value={text}
              aria-invalid={!valid}
              onInput={(event) => setText(event.currentTarget.value)}
              onChange={() => valid && onChange(length || undefined)}
            />
            <span>{unit}</span>
          </span>
          {!valid && (
            <span class="field-problem" role="alert">
              Enter a length, such as 0.5
            </span>
          )}
        </>
      )}
    </Field>
  );
}
