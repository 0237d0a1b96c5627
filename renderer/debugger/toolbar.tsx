import { ArrowDownToDot, ArrowUpFromDot, ListEnd, Pause, Play, RedoDot } from 'lucide';
import type { VNode } from 'preact';
import type * as protocol from '../../engine/runtime/portable';
import { IconButton } from '../ui/button';
import { shortPlace } from '../ui/paths';
import type { DebuggerProps } from './part';

const steps = [
  { how: 'step-over', icon: RedoDot, label: 'Step over' },
  { how: 'step-into', icon: ArrowDownToDot, label: 'Step into' },
  { how: 'step-out', icon: ArrowUpFromDot, label: 'Step out' },
  { how: 'next-row', icon: ListEnd, label: 'Next row' },
] as const;

const reasons: Readonly<Record<protocol.Pause['reason'], string>> = {
  entry: 'Paused at the start',
  breakpoint: 'Paused at a breakpoint',
  step: 'Paused after a step',
  pause: 'Paused',
  row: 'Paused on the next row',
  page: 'Paused on a new page',
  break: 'Paused on a break',
  error: 'Stopped by an error',
};

function describe({ reason, stack: [frame] }: protocol.Pause): string {
  return reasons[reason] + (frame ? `, ${shortPlace(frame.place)}` : '');
}

/** Its buttons are never `disabled`, which would take the keyboard's focus from them at every step. */
export function Toolbar({ debugger: session }: DebuggerProps): VNode {
  const state = session.state.value;
  const pause = state === 'paused' ? session.latest.value : undefined;
  return (
    <div class="bar debug-toolbar" role="group" aria-label="Stepping">
      <IconButton
        icon={state === 'running' ? Pause : Play}
        label={state === 'running' ? 'Pause' : 'Continue'}
        aria-disabled={state === 'idle'}
        onClick={() => (pause ? session.resume('continue') : session.pause())}
      />
      {steps.map(({ how, icon, label }) => (
        <IconButton icon={icon} label={label} aria-disabled={!pause} onClick={() => session.resume(how)} />
      ))}
      <span class="rule" />
      <span class={`clipped debug-status debug-${state}`} role="status">
        {pause ? describe(pause) : state === 'running' ? 'Running…' : 'Not running'}
      </span>
    </div>
  );
}
