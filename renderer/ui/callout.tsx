import { useSignal, type ReadonlySignal } from '@preact/signals';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import './callout.css';
import { Icon } from './icon';

export interface Explanation {
  readonly text: string;
  readonly hint?: string;
}

/** Takes what was thrown, or an entry of the message catalogue. */
export function explain(failure: unknown): Explanation {
  const { text, message, hint } = Object(failure) as { text?: string; message?: string; hint?: string };
  return { text: text ?? message ?? String(failure), hint };
}

const icons = { failure: CircleAlert, warning: TriangleAlert, done: CircleCheck, note: Info };

/** A message inside a form or a pane. */
export function Callout({ kind, text, hint }: Explanation & { kind: keyof typeof icons }): VNode {
  return (
    <div class={`callout callout-${kind}`} role={kind === 'failure' ? 'alert' : 'status'}>
      <Icon icon={icons[kind]} />
      <div>
        <p>{text}</p>
        {hint && <p class="muted">{hint}</p>}
      </div>
    </div>
  );
}

export interface Task {
  readonly busy: ReadonlySignal<boolean>;
  readonly failure: ReadonlySignal<Explanation | undefined>;
  run(work: () => Promise<unknown>): void;
}

/** Work that a form waits for, and whose failure it shows itself. Only the latest work has a say. */
export function useTask(): Task {
  const busy = useSignal(false);
  const failure = useSignal<Explanation | undefined>(undefined);
  const latest = useRef(0);
  function run(work: () => Promise<unknown>): void {
    const turn = ++latest.current;
    busy.value = true;
    failure.value = undefined;
    const end = (fault?: Explanation): void => {
      if (turn !== latest.current) return;
      failure.value = fault;
      busy.value = false;
    };
    work().then(
      () => end(),
      (error: unknown) => end(explain(error)),
    );
  }
  return { busy, failure, run };
}
