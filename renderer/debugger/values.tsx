import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Pause, ShownValue } from '../../engine/runtime/portable';
import { literalOf } from './debugger';
import { Part, type DebuggerProps } from './part';

const MAX_VALUES_SHOWN = 150;
const MAX_CHARACTERS_SHOWN = 500;

export function ValueText({ value }: { value: ShownValue }): VNode {
  const literal = literalOf(value);
  const text = literal.length > MAX_CHARACTERS_SHOWN ? `${literal.slice(0, MAX_CHARACTERS_SHOWN)}…` : literal;
  return (
    <span class={`debug-value ${literal.startsWith("'") ? 'sqr-text' : 'sqr-number'}`} title={`${value.type} ${text}`}>
      {text}
    </span>
  );
}

export function ValueName({ name }: { name: string }): VNode {
  return (
    <span class={`debug-name ${name.startsWith('&') ? 'sqr-column' : 'sqr-variable'}`} title={name}>
      {name}
    </span>
  );
}

function ValueInput({ debugger: session, value, done }: DebuggerProps & { value: ShownValue; done(): void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const problem = useSignal<string | undefined>(undefined);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  async function onKeyDown(event: KeyboardEvent): Promise<void> {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    const { value: typed, defaultValue } = input.current!;
    problem.value =
      event.key === 'Enter' && typed !== defaultValue ? await session.assign(value.name, typed) : undefined;
    if (problem.value === undefined) done();
  }

  return (
    <span class="debug-edit">
      <input
        ref={input}
        type="text"
        class="input"
        aria-label={`New value of ${value.name}`}
        spellcheck={false}
        defaultValue={literalOf(value)}
        onKeyDown={onKeyDown}
      />
      {problem.value && (
        <span class="debug-problem" role="alert">
          {problem.value}
        </span>
      )}
    </span>
  );
}

/** A value that a click turns into a box, which takes any SQR expression. */
function Changeable({ debugger: session, value }: DebuggerProps & { value: ShownValue }): VNode {
  const button = useRef<HTMLButtonElement>(null);
  const editing = useSignal(false);
  const done = (): void => {
    button.current!.hidden = editing.value = false;
    button.current!.focus();
  };
  const leave = (event: FocusEvent): void => void (event.target !== button.current && (editing.value = false));
  return (
    <span class="debug-changeable" onFocusOut={leave}>
      <button ref={button} type="button" hidden={editing.value} onClick={() => (editing.value = true)}>
        <span class="visually-hidden">Change {value.name}, now </span>
        <ValueText value={value} />
      </button>
      {editing.value && <ValueInput debugger={session} value={value} done={done} />}
    </span>
  );
}

function ValueList({ debugger: session, values }: DebuggerProps & { values: readonly ShownValue[] }): VNode {
  const more = values.length - MAX_VALUES_SHOWN;
  return (
    <ul>
      {values.slice(0, MAX_VALUES_SHOWN).map((value) => (
        <li key={value.name} class={`debug-row ${session.changed.value.has(value.name) ? 'debug-changed' : ''}`}>
          <ValueName name={value.name} />
          {value.name.startsWith('&') ? <ValueText value={value} /> : <Changeable debugger={session} value={value} />}
        </li>
      ))}
      {more > 0 && <li class="debug-note">And {more} more; the filter finds them.</li>}
    </ul>
  );
}

export function Values({ debugger: session, pause }: DebuggerProps & { pause: Pause }): VNode {
  const filter = useSignal('');
  const groups = Object.entries({ Locals: pause.locals, Variables: pause.globals, Columns: pause.columns });
  const wanted = ({ name }: ShownValue): boolean => name.toLowerCase().includes(filter.value.trim().toLowerCase());
  return (
    <>
      <input
        type="text"
        class="input debug-input"
        aria-label="Filter variables and columns"
        placeholder="Filter variables and columns"
        spellcheck={false}
        onInput={(event) => (filter.value = event.currentTarget.value)}
      />
      {groups.map(
        ([title, values]) =>
          values.length > 0 && (
            <Part key={title} title={title}>
              <ValueList debugger={session} values={values.filter(wanted)} />
            </Part>
          ),
      )}
    </>
  );
}
