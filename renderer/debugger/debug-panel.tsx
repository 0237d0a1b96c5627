import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Pause } from '../../engine/runtime/portable';
import { Callout } from '../ui/callout';
import { shortPlace } from '../ui/paths';
import { Split } from '../ui/split';
import { PagePreview } from '../viewer';
import { Arrays } from './arrays';
import { Part, type DebuggerProps } from './part';
import { Stops } from './stops';
import { Toolbar } from './toolbar';
import { ValueName, Values, ValueText } from './values';
import { Watches } from './watches';
import './debug-panel.css';

const MAX_FRAMES_SHOWN = 100;

function Stack({ debugger: session, stack }: DebuggerProps & Pick<Pause, 'stack'>): VNode {
  return (
    <Part title="DO stack">
      <ul>
        {stack.slice(0, MAX_FRAMES_SHOWN).map(({ name, place }) => (
          <li>
            <button type="button" class="debug-row" onClick={() => session.show(place)}>
              <span class="debug-name sqr-function">{name}</span>
              <span class="muted clipped debug-place">{shortPlace(place)}</span>
            </button>
          </li>
        ))}
        {stack.length > MAX_FRAMES_SHOWN && <li class="debug-note">And {stack.length - MAX_FRAMES_SHOWN} more.</li>}
      </ul>
    </Part>
  );
}

function LastSql({ text, binds }: NonNullable<Pause['lastSql']>): VNode {
  return (
    <Part title="Last SQL">
      <pre class="debug-sql">{text}</pre>
      <ul aria-label="Bind values">
        {binds.map((value) => (
          <li class="debug-row">
            <ValueName name={value.name} />
            <ValueText value={value} />
          </li>
        ))}
      </ul>
    </Part>
  );
}

function PageSoFar({
  debugger: session,
  page: { info, page, line, column },
}: DebuggerProps & Pick<Pause, 'page'>): VNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(
    () => box.current?.querySelector('.sheet-cursor')?.scrollIntoView({ block: 'nearest' }),
    [line, page.number],
  );
  return (
    <section class="fill" aria-label="The page so far">
      <div class="bar debug-page-bar">
        <h2 class="caption spacer clipped">
          Page {page.number} so far {info.name && `· ${info.name}`}
        </h2>
        <span class="muted">
          Line {line}, column {column}
        </span>
      </div>
      <div ref={box} class="debug-page" role="group" aria-label="Page" tabIndex={0}>
        <PagePreview
          info={info}
          page={page}
          cursor={{ line, column }}
          marked={session.workspace.links.cursorIn(session.workspace.links.latest.value)}
          onSource={(place) => session.show(place)}
        />
      </div>
    </section>
  );
}

export function DebugPanel({ debugger: session }: DebuggerProps): VNode {
  const pause = session.latest.value;
  return (
    <section class={`fill debug-panel debug-${session.state.value}`} aria-label="Debugger">
      <Toolbar debugger={session} />
      {pause?.problem && <Callout kind="failure" text={pause.problem} />}
      <Split label="Between the values and the page" direction="column" share={0.6} hide={pause ? undefined : 'second'}>
        <div class="debug-parts">
          <div class="debug-column" hidden={!pause}>
            {pause && <Values debugger={session} pause={pause} />}
            {pause && pause.arrays.length > 0 && <Arrays debugger={session} arrays={pause.arrays} />}
          </div>
          <div class="debug-column">
            {pause && <Stack debugger={session} stack={pause.stack} />}
            <Watches debugger={session} />
            {pause?.lastSql && <LastSql {...pause.lastSql} />}
            <Stops debugger={session} />
          </div>
        </div>
        {pause && <PageSoFar debugger={session} page={pause.page} />}
      </Split>
    </section>
  );
}
