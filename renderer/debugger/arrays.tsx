import { useSignal } from '@preact/signals';
import { ChevronLeft, ChevronRight } from 'lucide';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { DebugAnswer, Pause } from '../../engine/runtime/portable';
import { IconButton } from '../ui/button';
import { Part, type DebuggerProps } from './part';

const ROWS_AT_ONCE = 20;

type ArrayProps = DebuggerProps & Pause['arrays'][number];

function ArrayRows({ debugger: session, name, size }: ArrayProps): VNode {
  const from = useSignal(0);
  const shown = useSignal<{ from: number; answer?: DebugAnswer }>({ from: 0 });
  const moveTo = (row: number): void => void (from.value = Math.max(0, Math.min(size - 1, Math.trunc(row) || 0)));
  useEffect(() => {
    const question = {
      kind: 'array',
      name,
      from: from.value,
      count: Math.min(ROWS_AT_ONCE, size - from.value),
    } as const;
    void session.ask(question).then((answer) => answer && (shown.value = { from: question.from, answer }));
  }, [session.latest.value, from.value]);
  const { answer } = shown.value;
  return (
    <>
      {answer?.kind === 'problem' && <p class="debug-note debug-problem">{answer.text}</p>}
      {answer?.kind === 'rows' && (
        <div class="debug-grid" role="group" aria-label={`Rows of ${name}`} tabIndex={0}>
          <table>
            <thead>
              <tr>
                {['row', ...answer.fields].map((field) => (
                  <th scope="col">{field}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {answer.rows.map((row, index) => (
                <tr>
                  <th scope="row">{shown.value.from + index}</th>
                  {row.map((text) => (
                    <td>{text}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {size > ROWS_AT_ONCE && (
        <div class="debug-pager">
          <IconButton icon={ChevronLeft} label="Earlier rows" onClick={() => moveTo(from.value - ROWS_AT_ONCE)} />
          <input
            type="number"
            class="input"
            aria-label={`First row of ${name} to show`}
            value={from.value}
            onChange={(event) => moveTo(event.currentTarget.valueAsNumber)}
          />
          <IconButton icon={ChevronRight} label="Later rows" onClick={() => moveTo(from.value + ROWS_AT_ONCE)} />
        </div>
      )}
    </>
  );
}

function OneArray(props: ArrayProps): VNode {
  const open = useSignal(false);
  return (
    <li>
      <button type="button" class="debug-row" aria-expanded={open.value} onClick={() => (open.value = !open.value)}>
        <span class="debug-name">{props.name}</span>
        <span class="muted">{props.size === 1 ? '1 row' : `${props.size} rows`}</span>
      </button>
      {open.value && <ArrayRows {...props} />}
    </li>
  );
}

export function Arrays({ debugger: session, arrays }: DebuggerProps & Pick<Pause, 'arrays'>): VNode {
  return (
    <Part title="Arrays">
      <ul>
        {arrays.map((array) => (
          <OneArray key={array.name} debugger={session} {...array} />
        ))}
      </ul>
    </Part>
  );
}
