import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { formatNumber, typedNumber } from '../format.ts';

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

const KINDS = {
  length: { fits: (value: number) => value >= 0, advice: 'Enter a length, such as 0.5' },
  level: { fits: () => true, advice: 'Enter a height, such as 102.5' },
  coordinate: { fits: () => true, advice: 'Enter a number, such as 512300.5' },
  count: {
    fits: (value: number) => Number.isInteger(value) && value >= 3,
    advice: 'Enter a whole number, from 3',
  },
  exponent: { fits: (value: number) => value >= 1, advice: 'Enter a number, from 1' },
};

/** Taken on Enter or on leaving the field. Empty gives undefined, and so does a length of 0. */
export function NumberField(props: {
  label: string;
  kind?: keyof typeof KINDS;
  unit: string;
  placeholder: string;
  value: number | undefined;
  onChange: (value: number | undefined) => void;
}): JSX.Element {
  const { label, kind = 'length', unit, placeholder, value, onChange } = props;
  const [text, setText] = useState('');
  useLayoutEffect(() => setText(value?.toString() ?? ''), [value]);
  const number = typedNumber(text, kind === 'count');
  const isEmpty = text.trim() === '' || (kind === 'length' && number === 0);
  const valid = isEmpty || (Number.isFinite(number) && KINDS[kind].fits(number));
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
              onChange={() => valid && onChange(isEmpty ? undefined : number)}
            />
            <span>{unit}</span>
          </span>
          {!valid && (
            <span class="field-problem" role="alert">
              {KINDS[kind].advice}
            </span>
          )}
        </>
      )}
    </Field>
  );
}

export function Check(props: {
  label: string;
  count?: number;
  checked: boolean;
  disabled?: boolean;
  onChange: () => void;
}): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={props.checked} disabled={props.disabled} onChange={props.onChange} />
      <span title={props.label}>{props.label}</span>
      {props.count !== undefined && <span class="muted">{formatNumber(props.count)}</span>}
    </label>
  );
}

/** A part of a step that is closed until it is wanted. */
export function Fold(props: {
  title: string;
  state?: string;
  isOpen?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <details class="fold" aria-label={props.title} open={props.isOpen}>
      <summary>
        {props.title} <span class="muted">{props.state}</span>
      </summary>
      <div>{props.children}</div>
    </details>
  );
}
