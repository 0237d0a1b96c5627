import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { CompareBar } from './compare-bar';
import { CopyBar } from './copy-bar';
import { FindBar } from './find-bar';
import { Pages } from './pages';
import { ReadOut } from './read-out';
import { Sidebar } from './sidebar';
import type { ViewerHandle, ViewerProps } from './source';
import { Toolbar } from './toolbar';
import { View } from './view';
import './viewer.css';

/** A viewer at least this wide shows its sidebar, until the reader chooses. */
const ROOMY_WIDTH = 1000;

function handleFor(view: View, root: { current: HTMLElement | null }): ViewerHandle {
  const focusOn = (selector: string): void => {
    const input = root.current?.querySelector<HTMLInputElement>(selector);
    input?.focus();
    input?.select();
  };
  return {
    currentPage: () => view.page.value,
    focus: () => view.scroll.element?.focus(),
    find() {
      view.search.isOpen.value = true;
      focusOn('.viewer-find input');
    },
    compare: (counterpart) => void view.comparison.open(counterpart),
    askForPage: () => focusOn('.viewer-page-box'),
    zoom: (change) => view.changeZoom(change),
    toggleGrid: () => (view.showsGrid.value = !view.showsGrid.value),
    toggleSidebar: () => (view.wantsSidebar.value = !view.showsSidebar.value),
  };
}

function actionFor(event: KeyboardEvent, view: View, handle: ViewerHandle): (() => void) | undefined {
  const { search } = view;
  if (event.key === 'F3') return search.isOpen.value ? () => void search.step(event.shiftKey ? -1 : 1) : handle.find;
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const zoom = (change: 'in' | 'out' | 'actual') => () => handle.zoom(change);
  const shortcuts: Record<string, () => void> = {
    f: handle.find,
    g: handle.askForPage,
    '+': zoom('in'),
    '=': zoom('in'),
    '-': zoom('out'),
    '0': zoom('actual'),
  };
  return shortcuts[event.key];
}

function ReportViewer({ view, handle: handleRef, ...links }: Omit<ViewerProps, 'source'> & { view: View }): VNode {
  const root = useRef<HTMLDivElement>(null);
  const handle = useMemo(() => handleFor(view, root), [view]);
  useLayoutEffect(() => {
    const element = root.current!;
    const measure = (): void => void (view.isRoomy.value = element.clientWidth >= ROOMY_WIDTH);
    const observer = new ResizeObserver(() => element.clientWidth > 0 && requestAnimationFrame(measure));
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, [view]);
  useLayoutEffect(() => {
    if (handleRef) handleRef.current = handle;
  }, [handleRef, handle]);
  useLayoutEffect(() => view.refresh(), [view, view.source.revision.value]);

  function onKeyDown(event: KeyboardEvent): void {
    const action = actionFor(event, view, handle);
    if (action) event.preventDefault();
    action?.();
  }

  const counterpart = view.comparison.counterpart.value;
  return (
    <div ref={root} class="fill viewer" onKeyDown={onKeyDown}>
      <Toolbar view={view} handle={handle} />
      {view.search.isOpen.value && <FindBar view={view} />}
      {counterpart && <CompareBar view={view} counterpart={counterpart} onSource={links.onSource} />}
      <CopyBar copier={view.copier} />
      <div class="viewer-body">
        {view.showsSidebar.value && <Sidebar view={view} />}
        <Pages view={view} {...links} />
        <ReadOut view={view} />
      </div>
    </div>
  );
}

export function Viewer({ source, ...rest }: ViewerProps): VNode {
  const view = useMemo(() => new View(source), [source]);
  return <ReportViewer key={view} view={view} {...rest} />;
}
