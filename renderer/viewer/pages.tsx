import type { VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Page } from '../../engine/pages/portable';
import { Grid } from './grid';
import { linksOn, type Destination } from './links';
import { LongList } from './long-list';
import { Mark, Sheet } from './sheet';
import type { ViewerProps } from './source';
import type { Target } from './targets';
import { isPage, PAGE_GAP, type View } from './view';

interface PagesProps extends Omit<ViewerProps, 'source' | 'handle'> {
  readonly view: View;
}

/** Pixels of a wheel's turn that double the zoom. */
const WHEEL_DOUBLING = 400;

export function usePage({ store }: View, index: number): Page | Error | undefined {
  useLayoutEffect(() => store.watch(index), [store, index]);
  return store.content(index);
}

function rowsOf({ scroll }: View): Element {
  return scroll.element!.firstElementChild!;
}

function follow(destination: Destination, { view, onLink }: PagesProps): void {
  if ('url' in destination) onLink(destination.url);
  else view.goToEntry(destination.entry);
}

function activate({ leadsTo, source }: Target, props: PagesProps): void {
  if (leadsTo) follow(leadsTo, props);
  else if (source) props.onSource?.(source);
}

function Highlights({ view, page, index }: { view: View; page: Page; index: number }): VNode {
  const [hit, chosen] = [view.search.hit.value, view.chosen.value];
  return (
    <>
      {view.search
        .hitsOn(page)
        .flatMap((spans, n) =>
          spans.map(({ run, start, end }) => (
            <Mark
              kind={hit?.page === index && hit.index === n ? 'current-hit' : 'hit'}
              area={view.type.textBounds(run, start, end)}
            />
          )),
        )}
      {chosen?.page === index && <Mark kind="chosen" area={chosen.target.bounds} />}
    </>
  );
}

function DifferenceMarks({ view: { comparison }, page, index }: { view: View; page: Page; index: number }): VNode {
  const placed = useMemo(() => comparison.placedOn(index, page), [comparison.result.value, index, page]);
  const reached = comparison.reached.value;
  return (
    <>
      {placed.flatMap(({ index: own, look, areas }) =>
        areas.map((area) => <Mark kind={`${look}-difference`} isReached={own === reached} area={area} />),
      )}
    </>
  );
}

function PageSlot({ index, ...props }: PagesProps & { index: number }): VNode {
  const { view, onSource } = props;
  // The marks of the cursor's PRINT would hide the one difference among its rows.
  const marked = view.comparison.current ? undefined : props.marked;
  const { source, type } = view;
  const content = usePage(view, index);
  const links = useMemo(
    () => (isPage(content) ? linksOn(content, index, source, type) : []),
    [content, source.survey.value],
  );
  const { paper, scale, left } = view.placementOf(index);
  const style = { width: `${paper.width * scale}px`, height: `${paper.height * scale}px`, marginLeft: `${left}px` };

  function pickDifference(): void {
    const at = view.pointing.value;
    if (at && isPage(content)) view.comparison.pick(index, content, at.x, at.y);
  }

  return (
    <div
      class="viewer-page"
      role="group"
      aria-label={`Page ${source.numbers.value.nameOf(index)}`}
      aria-busy={!content}
      data-page={index}
      style={style}
      onClick={pickDifference}
    >
      {content instanceof Error && <p role="alert">{content.message}</p>}
      {isPage(content) && (
        <Sheet
          page={content}
          type={type}
          size={paper}
          marked={marked}
          links={links}
          onFollow={(destination) => follow(destination, props)}
          onSource={onSource}
          onPoint={(at) => (view.pointing.value = at)}
        >
          {view.showsGrid.value && <Grid layout={type.layout} {...paper} />}
          <DifferenceMarks view={view} page={content} index={index} />
          <Highlights view={view} page={content} index={index} />
        </Sheet>
      )}
    </div>
  );
}

function actionFor(event: KeyboardEvent, props: PagesProps): (() => void) | undefined {
  const { view } = props;
  const { key } = event;
  const chosen = view.chosen.value;
  const turn = (by: number) => () => view.goTo(view.page.value + by);
  if (key === 'Home' || key === 'End') return turn(key === 'Home' ? -Infinity : Infinity);
  if (key === ']' || key === '[') return () => view.chooseNext(key === ']' ? 1 : -1);
  if (event.ctrlKey || event.metaKey)
    return key === 'a' ? () => getSelection()?.selectAllChildren(rowsOf(view)) : undefined;
  if (key === 'PageDown' || key === 'PageUp') return turn(key === 'PageDown' ? 1 : -1);
  if (key === 'Enter' && chosen) return () => activate(chosen.target, props);
  return key === 'Escape' && chosen ? () => (view.chosen.value = undefined) : undefined;
}

export function Pages(props: PagesProps): VNode {
  const { view } = props;
  const wantedLeft = view.wantedLeft.value;
  useLayoutEffect(() => {
    if (wantedLeft) view.scroll.element!.scrollLeft = wantedLeft.pixels;
  }, [wantedLeft]);
  const widths = view.scroll.rows.map((row) => view.placementOf(row)).map(({ paper, scale }) => paper.width * scale);

  function onKeyDown(event: KeyboardEvent): void {
    const action = actionFor(event, props);
    if (action) event.preventDefault();
    action?.();
  }

  function onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const box = view.scroll.element!.getBoundingClientRect();
    view.zoomAt(2 ** (-event.deltaY / WHEEL_DOUBLING), event.clientX - box.left, event.clientY - box.top);
  }

  return (
    <LongList
      class="long-list viewer-pages"
      role="document"
      aria-label="Report pages"
      aria-description="Page Down and Page Up turn pages. Square brackets step through the items, and Enter follows a link or shows an item's source."
      scroll={view.scroll}
      minWidth={Math.floor(Math.max(0, ...widths)) + 2 * PAGE_GAP}
      onKeyDown={onKeyDown}
      onWheel={onWheel}
      onCopy={(event) => view.copier.copy(event, rowsOf(view))}
    >
      {(index) => <PageSlot {...props} index={index} />}
    </LongList>
  );
}
