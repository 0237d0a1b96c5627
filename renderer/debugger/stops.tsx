import { X } from 'lucide';
import type { VNode } from 'preact';
import { IconButton } from '../ui/button';
import { Checkbox } from '../ui/fields';
import { shortPlace } from '../ui/paths';
import { Part, type DebuggerProps } from './part';

/** All that makes a run pause. */
export function Stops({ debugger: { workspace, onNewPage, onBreak } }: DebuggerProps): VNode {
  const { breakpoints, services } = workspace;
  return (
    <Part title="Breakpoints">
      <Checkbox label="On a new page" checked={onNewPage.value} onChange={(on) => (onNewPage.value = on)} />
      <Checkbox label="On a break" checked={onBreak.value} onChange={(on) => (onBreak.value = on)} />
      <ul>
        {breakpoints.all.value.map(({ file, line, condition }) => (
          <li key={`${file}:${line}`} class="debug-row">
            <button
              type="button"
              class="clipped debug-stop"
              onClick={() => services.notices.attempt(workspace.open(file, { line, column: 1 }))}
            >
              {shortPlace({ file, line })} {condition && <code class="muted">if {condition}</code>}
            </button>
            <IconButton
              icon={X}
              label={`Remove the breakpoint at ${shortPlace({ file, line })}`}
              onClick={() => breakpoints.toggle(file, line)}
            />
          </li>
        ))}
      </ul>
    </Part>
  );
}
