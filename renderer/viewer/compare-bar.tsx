import { ChevronDown, ChevronUp, Code, X } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { ShownDifference, ShownSide } from '../../main/host/contract/reports';
import { Button, IconButton } from '../ui/button';
import { Callout } from '../ui/callout';
import { counted } from '../ui/format';
import { baseName } from '../ui/paths';
import { usePage } from './pages';
import type { Counterpart, SourceLinks } from './source';
import { isPage, type View } from './view';
import './compare-bar.css';

interface CompareBarProps extends Pick<SourceLinks, 'onSource'> {
  readonly view: View;
  readonly counterpart: Counterpart;
}

function nameOf(counterpart: Counterpart): string {
  return counterpart === 'run-before' ? 'the run before' : baseName(counterpart.file);
}

function statusOf({ comparison, source }: View, name: string): string {
  const result = comparison.result.value;
  if (comparison.failure.value) return `Not compared with ${name}`;
  if (!result) return source.isFinal.value ? `Comparing with ${name}…` : 'Waiting for a finished report';
  if (result.total === 0) return `The same text as ${name}`;
  return `${(comparison.reached.value + 1).toLocaleString('en')} of ${counted(result.total, 'difference')}`;
}

function SideText({ side }: { side: ShownSide }): VNode {
  if (side.text === undefined) return <div class="compare-absent muted">No such line</div>;
  return <div>{side.parts.map((part, index) => (index % 2 === 1 ? <mark>{part}</mark> : part))}</div>;
}

function Detail({ view, counterpart, difference, onSource }: CompareBarProps & { difference: ShownDifference }): VNode {
  const { comparison } = view;
  const { title, here, there } = difference;
  const pageIndex = comparison.pageOf(difference);
  const page = usePage(view, pageIndex);
  const place = isPage(page) ? comparison.place(comparison.reached.value, page).source : undefined;
  const lines = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = lines.current!;
    const mark = box.querySelector('mark');
    const end = mark ? mark.offsetLeft + mark.offsetWidth : 0;
    box.scrollLeft = Math.min(end - box.clientWidth * 0.8, mark?.offsetLeft ?? 0);
  }, [difference]);
  const isAtEnd = here.page > pageIndex + 1;
  const where = isAtEnd ? 'at the end' : `page ${view.source.numbers.value.nameOf(pageIndex)}, line ${here.line}`;
  return (
    <>
      <div class="compare-title" aria-live="polite">
        <strong>{title}</strong>
        <span class="muted clipped spacer">{where}</span>
        {place && (
          <Button look="quiet" icon={Code} title="Show the command that printed it" onClick={() => onSource?.(place)}>
            {baseName(place.file)}:{place.line}
          </Button>
        )}
      </div>
      <div class="compare-sides">
        <div class="muted">
          <div>This report</div>
          <div class="clipped" title={`Page ${there.page}, line ${there.line} of ${nameOf(counterpart)}`}>
            {counterpart === 'run-before' ? 'Run before' : nameOf(counterpart)}
          </div>
        </div>
        <div ref={lines} class="compare-lines" role="group" aria-label="Both lines" tabIndex={0}>
          <SideText side={here} />
          <SideText side={there} />
        </div>
      </div>
    </>
  );
}

export function CompareBar(props: CompareBarProps): VNode {
  const { view, counterpart } = props;
  const { comparison } = view;
  const { current } = comparison;
  const [result, failure] = [comparison.result.value, comparison.failure.value];
  const status = statusOf(view, nameOf(counterpart));
  const notes = [...(result?.notes ?? [])];
  if (result && result.total > result.differences.length)
    notes.unshift(`Only ${counted(result.differences.length, 'difference')} are marked.`);

  const root = useRef<HTMLDivElement>(null);
  // The focus may have been on Run, where Enter would start the program again.
  useEffect(() => root.current?.querySelector<HTMLElement>('.compare-next')?.focus(), [counterpart]);

  function close(): void {
    comparison.close();
    view.scroll.element?.focus();
  }

  return (
    <div
      ref={root}
      class="viewer-compare"
      role="group"
      aria-label="Comparison"
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div class="bar">
        <IconButton
          icon={ChevronUp}
          label="Previous difference"
          aria-disabled={!current}
          onClick={() => void comparison.step(-1)}
        />
        <IconButton
          class="compare-next"
          icon={ChevronDown}
          label="Next difference"
          aria-disabled={!current}
          onClick={() => void comparison.step(1)}
        />
        <span class="clipped spacer" role="status" title={status}>
          {status}
        </span>
        <input
          class="input"
          aria-label="Pattern to ignore"
          placeholder="Ignore, e.g. Time \S+"
          title="A regular expression. What it matches is passed over."
          defaultValue={comparison.ignored.value}
          onChange={(event) => void comparison.open(counterpart, event.currentTarget.value)}
        />
        <IconButton icon={X} label="Close comparison" onClick={close} />
      </div>
      {failure && <Callout kind="failure" {...failure} />}
      {current && <Detail {...props} difference={current} />}
      {notes.length > 0 && <p class="compare-notes muted">{notes.join(' ')}</p>}
    </div>
  );
}
