import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import type { Diagnostic } from '../../engine/base/portable';
import { Empty } from '../ui/empty';
import { Icon } from '../ui/icon';
import { shortPlace } from '../ui/paths';
import type { Workspace } from './workspace';
import './problems.css';

const MAX_PROBLEMS_SHOWN = 200;

function Problem({ workspace, diagnostic }: { workspace: Workspace; diagnostic: Diagnostic }): VNode {
  const { severity, text, hint, code, place } = diagnostic;
  const open = (): void => workspace.services.notices.attempt(place && workspace.open(place.file, place));
  return (
    <li>
      <button type="button" class={`problem problem-${severity}`} onClick={open}>
        <Icon icon={severity === 'error' ? CircleAlert : TriangleAlert} size={15} />
        <span class="visually-hidden">{severity}</span>
        <span class="spacer">
          {text} {hint && <span class="muted">{hint}</span>}
        </span>
        <span class="muted problem-place">
          SQR {code} {place && `· ${shortPlace(place)}`}
        </span>
      </button>
    </li>
  );
}

/** What the last run and the compiler say of the program that the active document belongs to, errors first. */
export function Problems({ workspace }: { workspace: Workspace }): VNode {
  const all = workspace.problems.value;
  if (all.length === 0) return <Empty icon={CircleCheck} title="No problems" />;
  return (
    <ul class="problems" aria-label="Problems">
      {all.slice(0, MAX_PROBLEMS_SHOWN).map((diagnostic) => (
        <Problem workspace={workspace} diagnostic={diagnostic} />
      ))}
      {all.length > MAX_PROBLEMS_SHOWN && <li class="problem muted">And {all.length - MAX_PROBLEMS_SHOWN} more.</li>}
    </ul>
  );
}
