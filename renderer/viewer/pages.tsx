import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Page } from '../../engine/pages/portable';
import { selectText } from './copy';
import { Grid } from './grid';
import { LongList } from './long-list';
import { Mark, Sheet } from './sheet';
import type { SourceLinks } from './source';
import { isPage, PAGE_GAP, type View } from './view';

interface PagesProps extends SourceLinks {
  readonly view: View;
}

/** Pixels of a wheel's turn that double the zoom. */
const WHEEL_DOUBLING = 400;

export function usePage({ store }: View, index: number): Page | Error | undefined {
  useLayoutEffect(() => store.watch(index), [store, index]);
  return store.content(index);
}

export function selectCurrentPage({ scroll, page }: View): void {
  selectText(scroll.element?.querySelector(`[data-page="${page.value}"]`));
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

function PageSlot({ view, index, ...links }: PagesProps & { index: number }): VNode {
  const content = usePage(view, index);
  const [paper, scale] = [view.store.paper.value, view.scale.value];
  const style = { width: `${paper.width * scale}px`, height: `${paper.height * scale}px` };
  return (
    <div
      class="viewer-page"
      role="group"
      aria-label={`Page ${index + 1}`}
      aria-busy={!content}
      data-page={index}
      style={style}
    >
      {content instanceof Error && <p role="alert">{content.message}</p>}
      {isPage(content) && (
        <Sheet page={content} type={view.type} size={paper} onPoint={(at) => (view.pointing.value = at)} {...links}>
          {view.showsGrid.value && <Grid layout={view.type.layout} {...paper} />}
          <Highlights view={view} page={content} index={index} />
        </Sheet>
      )}
    </div>
  );
}

function actionFor(event: KeyboardEvent, { view, onSource }: PagesProps): (() => void) | undefined {
  const { key } = event;
  const chosen = view.chosen.value;
  const turn = (by: number) => () => view.goTo(view.page.value + by);
  if (key === 'Home' || key === 'End') return turn(key === 'Home' ? -Infinity : Infinity);
  if (key === ']' || key === '[') return () => view.chooseNext(key === ']' ? 1 : -1);
  if (event.ctrlKey || event.metaKey) return key === 'a' ? () => selectCurrentPage(view) : undefined;
  if (key === 'PageDown' || key === 'PageUp') return turn(key === 'PageDown' ? 1 : -1);
  if (key === 'Enter' && chosen) return () => onSource?.(chosen.target.source);
  return key === 'Escape' && chosen ? () => (view.chosen.value = undefined) : undefined;
}

export function Pages(props: PagesProps): VNode {
  const { view } = props;

  function onKeyDown(event: KeyboardEvent): void {
    const action = actionFor(event, props);
    if (action) event.preventDefault();
    action?.();
  }

  function onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    view.zoomBy(2 ** (-event.deltaY / WHEEL_DOUBLING));
  }

  return (
    <LongList
      class="long-list viewer-pages"
      role="document"
      aria-label="Report pages"
      aria-description="Page Down and Page Up turn pages. Square brackets step through the items, and Enter shows an item's source."
      scroll={view.scroll}
      minWidth={Math.floor(view.store.paper.value.width * view.scale.value) + 2 * PAGE_GAP}
      onKeyDown={onKeyDown}
      onWheel={onWheel}
    >
      {(index) => <PageSlot {...props} index={index} />}
    </LongList>
  );
}
