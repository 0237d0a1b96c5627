import { CircleAlert, FileCheck, SquareTerminal, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Diagnostic, Place } from '../../engine/base/portable';
import { Empty } from '../ui/empty';
import { Icon } from '../ui/icon';
import { shortPlace } from '../ui/paths';
import type { ConsoleEntry, ConsoleLog } from './console-log';
import './console.css';

/** This near to its end, the console follows new text. */
const FOLLOW_PIXELS = 40;
const MAX_CALLS_SHOWN = 12;

interface Links {
  onPlace(place: Place): void;
  /** Shows a file in the file manager, where there is one. */
  onFile?(path: string): void;
}

export function Console({ log, ...links }: Links & { log: ConsoleLog }): VNode {
  const box = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  const entries = log.entries.value;
  useLayoutEffect(() => {
    // A new run's log starts with one note.
    if (entries.length <= 1) follows.current = true;
    if (!follows.current) return;
    box.current?.scrollTo({ top: box.current.scrollHeight });
    // The closing words of a failed run must not push its first error out of a low panel.
    if (entries.at(-1)?.kind === 'note')
      box.current?.querySelector('.console-error')?.scrollIntoView({ block: 'nearest' });
  }, [entries]);
  if (entries.length === 0) return <Empty icon={SquareTerminal} title="What a run says appears here" />;

  function onScroll(): void {
    const { scrollHeight, scrollTop, clientHeight } = box.current!;
    follows.current = scrollHeight - scrollTop - clientHeight < FOLLOW_PIXELS;
  }
  return (
    // Not live: the status bar announces the outcome, and a long log would drown it.
    <div ref={box} class="console" role="log" aria-live="off" aria-label="Console" tabIndex={0} onScroll={onScroll}>
      {log.shortened.value && (
        <p class="muted">Earlier lines are left out. The flag -O writes the whole log to a file.</p>
      )}
      {entries.map((entry) => (
        <Entry key={entry.key} entry={entry} {...links} />
      ))}
    </div>
  );
}

function Entry({ entry, onPlace, onFile }: Links & { entry: ConsoleEntry }): VNode {
  if (entry.kind === 'text') return <pre>{entry.text}</pre>;
  if (entry.kind === 'note') return <p class="muted console-note">{entry.note}</p>;
  if (entry.kind === 'diagnostic') return <Fault diagnostic={entry.diagnostic} onPlace={onPlace} />;
  return (
    <div class="console-entry console-file">
      <Icon icon={FileCheck} size={15} />
      <p>
        Wrote{' '}
        {onFile ? (
          <button type="button" class="link" title="Show in its folder" onClick={() => onFile(entry.path)}>
            {entry.path}
          </button>
        ) : (
          entry.path
        )}
      </p>
    </div>
  );
}

function Fault({ diagnostic, onPlace }: Links & { diagnostic: Diagnostic }): VNode {
  const { severity, code, text, hint, place, calls = [] } = diagnostic;
  const link = (to: Place): VNode => (
    <button type="button" class="link" onClick={() => onPlace(to)}>
      {shortPlace(to)}
    </button>
  );
  return (
    <div class={`console-entry console-${severity}`}>
      <Icon icon={severity === 'error' ? CircleAlert : TriangleAlert} size={15} />
      <div>
        <p>
          <span class="visually-hidden">{severity} </span>
          {place && link(place)} <span class="muted">(SQR {code})</span> {text}
        </p>
        {hint && <p class="muted">{hint}</p>}
        {calls.slice(0, MAX_CALLS_SHOWN).map(({ procedure, from }) => (
          <p class="muted">
            in {procedure}, called from {link(from)}
          </p>
        ))}
      </div>
    </div>
  );
}
