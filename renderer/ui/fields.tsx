import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import './fields.css';

interface Labelled {
  label: string;
  hint?: string;
  /** What is wrong with the value, and what would be accepted. It stands in place of the hint. */
  fault?: string;
  /** Stands to the right of the control, as a Browse button would. */
  beside?: ComponentChildren;
}

interface Control {
  id: string;
  'aria-describedby': string | undefined;
  'aria-invalid': boolean;
}

/** A label and a hint around any control. */
function Field({ label, hint, fault, beside, children }: Labelled & { children(control: Control): VNode }): VNode {
  const id = useId();
  const hintId = hint || fault ? `${id}-hint` : undefined;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="field-line">
        {children({ id, 'aria-describedby': hintId, 'aria-invalid': fault !== undefined })}
        {beside}
      </div>
      {fault && (
        <small id={hintId} class="field-fault" role="alert">
          {fault}
        </small>
      )}
      {hint && !fault && <small id={hintId}>{hint}</small>}
    </div>
  );
}

interface TextFieldProps extends Labelled {
  value: string;
  onChange(value: string): void;
  secret?: boolean;
  placeholder?: string;
  required?: boolean;
  autofocus?: boolean;
  maxLength?: number;
  pattern?: string;
  suggestions?: readonly string[];
}

export function TextField({
  label,
  hint,
  fault,
  onChange,
  secret,
  suggestions,
  beside,
  ...rest
}: TextFieldProps): VNode {
  const listId = useId();
  const kind = secret ? { type: 'password' } : { type: 'text', list: suggestions?.length ? listId : undefined };
  const common = {
    class: 'input',
    autocomplete: 'off',
    spellcheck: false,
    onInput: (event: Event) => onChange((event.target as HTMLInputElement).value),
    ...rest,
  };
  return (
    <Field label={label} hint={hint} fault={fault} beside={beside}>
      {(control) => (
        <>
          <input {...(kind as { type: 'text' })} {...common} {...control} />
          <datalist id={listId}>
            {suggestions?.map((suggestion) => (
              <option value={suggestion} />
            ))}
          </datalist>
        </>
      )}
    </Field>
  );
}

interface SelectProps<Value extends string> extends Omit<Labelled, 'fault'> {
  value: Value;
  options: readonly (readonly [value: Value, title: string])[];
  onChange(value: Value): void;
  autofocus?: boolean;
}

export function Select<Value extends string>({
  label,
  hint,
  options,
  onChange,
  beside,
  ...rest
}: SelectProps<Value>): VNode {
  return (
    <Field label={label} hint={hint} beside={beside}>
      {(control) => (
        <select class="input" onChange={(event) => onChange(event.currentTarget.value as Value)} {...rest} {...control}>
          {options.map(([value, title]) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Checkbox(props: { label: string; checked: boolean; onChange(checked: boolean): void }): VNode {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}
