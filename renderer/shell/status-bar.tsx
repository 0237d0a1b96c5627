import { CircleAlert, CircleCheck, CirclePause, CircleStop, LoaderCircle } from 'lucide';
import type { VNode } from 'preact';
import type { Runs, RunStatus } from '../runs/runs';
import { counted, formatDuration } from '../ui/format';
import { Icon } from '../ui/icon';
import { baseName } from '../ui/paths';
import type { Workbench } from './workbench';
import './status-bar.css';

const states = {
  running: { title: 'Running', icon: LoaderCircle },
  stopping: { title: 'Stopping', icon: LoaderCircle },
  waiting: { title: 'Waiting for you', icon: CirclePause },
  paused: { title: 'Paused', icon: CirclePause },
  finished: { title: 'Finished', icon: CircleCheck },
  stopped: { title: 'Stopped', icon: CircleStop },
  failed: { title: 'Failed', icon: CircleAlert },
};

export function StatusBar({ workbench: { runs, debug } }: { workbench: Workbench }): VNode {
  const status = runs.status.value;
  const held = debug.state.value === 'paused' ? 'paused' : runs.waiting.value ? 'waiting' : undefined;
  const state = status?.phase === 'running' ? (held ?? 'running') : status?.phase;
  return (
    <footer class="status-bar">
      <span
        class={`run-state run-${status?.settlement?.state === 'unknown' ? 'failed' : state} ${state === 'running' || state === 'stopping' ? 'spinning' : ''}`}
        role="status"
        aria-label="Run"
      >
        {state && <Icon icon={states[state].icon} size={14} />}
        {state ? states[state].title + remarkOn(status!) : 'Ready'}
      </span>
      {status && <Figures runs={runs} file={status.file} />}
    </footer>
  );
}

function remarkOn(status: RunStatus): string {
  const exit = status.phase === 'finished' && status.exitStatus ? ` with status ${status.exitStatus}` : '';
  const settled = settlementRemark(status);
  return settled === undefined ? exit : `${exit}: ${settled}`;
}

/** Nothing is said of a run that finished and changed nothing. */
function settlementRemark({ phase, trial, settlement }: RunStatus): string | undefined {
  if (!settlement) return undefined;
  if (settlement.state === 'unknown') return 'outcome unknown, check before you run again';
  if (settlement.state === 'committed') return settlement.commits > 0 ? 'committed' : undefined;
  if (trial && phase === 'finished') return 'a trial, rolled back';
  return settlement.commits > 0 ? 'rolled back to the last COMMIT' : 'rolled back';
}

function Figures({ runs, file }: { runs: Runs; file: string }): VNode {
  const { rows, pages } = runs.progress.value;
  return (
    <>
      <span class="clipped" title={file}>
        {baseName(file)}
      </span>
      <span>{counted(rows, 'row')}</span>
      <span>{counted(pages, 'page')}</span>
      <span>{formatDuration(runs.elapsed.value)}</span>
    </>
  );
}
