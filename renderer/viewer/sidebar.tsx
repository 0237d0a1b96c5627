import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Page, PaperSize } from '../../engine/pages/portable';
import { drawItems, svgRoot, toMarkup, type Typesetter } from '../../engine/printers/portable';
import { movedIndex } from '../ui/keys';
import { Tabs } from '../ui/tabs';
import { LongList } from './long-list';
import { LongScroll } from './long-scroll';
import { usePage } from './pages';
import { isPage, type View } from './view';

// In pixels.
const THUMBNAIL_SIDE = 140;
const THUMBNAIL_CAPTION = 36;
const ENTRY_HEIGHT = 30;
const ENTRY_INDENT = 12;
const LIST_PADDING = 6;

const MAX_INDENTS = 5;

const TABS = [
  { id: 'pages', title: 'Pages' },
  { id: 'contents', title: 'Contents' },
];

interface ChoicesProps {
  readonly label: string;
  readonly count: ReadonlySignal<number>;
  readonly pitch: ReadonlySignal<number>;
  readonly selected: number;
  readonly rowClass: string;
  onSelect(row: number): void;
  readonly children: (row: number) => ComponentChildren;
}

/** A list box of any length. */
function Choices({ label, count, pitch, selected, rowClass, onSelect, children: drawRow }: ChoicesProps): VNode {
  const id = useId();
  const scroll = useMemo(() => new LongScroll(count, pitch, LIST_PADDING), [count, pitch]);
  useLayoutEffect(() => scroll.reveal(selected), [scroll, selected, scroll.view.value.height]);

  function onKeyDown(event: KeyboardEvent): void {
    const next = movedIndex(event.key, selected, count.value, 'column');
    if (next === undefined) return;
    event.preventDefault();
    onSelect(next);
  }

  const active = scroll.rows.includes(selected) ? `${id}-${selected}` : undefined;
  return (
    <LongList
      class="long-list"
      role="listbox"
      aria-label={label}
      aria-activedescendant={active}
      scroll={scroll}
      onKeyDown={onKeyDown}
    >
      {(row) => (
        <div
          id={`${id}-${row}`}
          class={rowClass}
          role="option"
          aria-selected={row === selected}
          aria-posinset={row + 1}
          aria-setsize={count.value}
          onClick={() => onSelect(row)}
        >
          {drawRow(row)}
        </div>
      )}
    </LongList>
  );
}

/** As an image, whose text neither a screen reader nor a selection meets a second time. */
function pictureOf(page: Page, type: Typesetter, paper: PaperSize): string {
  const standalone = { xmlns: 'http://www.w3.org/2000/svg', 'xml:space': 'preserve' };
  const markup = toMarkup(svgRoot({ x: 0, y: 0, ...paper }, drawItems(page.items, type), standalone));
  return `data:image/svg+xml,${encodeURIComponent(markup.replace(/\p{Surrogate}/gu, '\ufffd'))}`;
}

function thumbnailSize({ width, height }: PaperSize): PaperSize {
  const scale = THUMBNAIL_SIDE / Math.max(width, height);
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

function Thumbnail({ view, index }: { view: View; index: number }): VNode {
  const page = usePage(view, index);
  const paper = view.paperOf(index);
  const picture = useMemo(() => isPage(page) && pictureOf(page, view.type, paper), [page, paper.width]);
  const { width, height } = thumbnailSize(paper);
  const numbers = view.source.numbers.value;
  const [name, printed] = [numbers.nameOf(index), numbers.printed(index)];
  return (
    <>
      <div class="thumbnail-paper" style={{ width: `${width}px`, height: `${height}px` }}>
        {picture && <img src={picture} alt="" width={width} height={height} draggable={false} />}
      </div>
      {name === printed ? name : `${name}, printed as ${printed}`}
    </>
  );
}

function Thumbnails({ view }: { view: View }): VNode {
  const pitch = useMemo(() => computed(() => thumbnailSize(view.usualPaper.value).height + THUMBNAIL_CAPTION), [view]);
  return (
    <Choices
      label="Pages"
      rowClass="thumbnail"
      count={view.source.pageCount}
      pitch={pitch}
      selected={view.page.value}
      onSelect={(page) => view.goTo(page)}
    >
      {(index) => <Thumbnail view={view} index={index} />}
    </Choices>
  );
}

function Contents({ view }: { view: View }): VNode {
  const { contents, numbers } = view.source;
  const [count, pitch] = useMemo(
    () => [computed(() => contents.value.length), signal(ENTRY_HEIGHT)] as const,
    [contents],
  );
  const [picked, setPicked] = useState(-1);
  const entries = contents.value;
  const page = view.page.value;
  const selected =
    entries[picked]?.pageIndex === page ? picked : entries.findLastIndex((entry) => entry.pageIndex <= page);

  function onSelect(row: number): void {
    setPicked(row);
    view.goToEntry(entries[row]!);
  }

  return (
    <Choices label="Contents" rowClass="list-row" count={count} pitch={pitch} selected={selected} onSelect={onSelect}>
      {(row) => {
        const { text, level, pageIndex: target } = entries[row]!;
        const indent = Math.min(Math.max(level - 1, 0), MAX_INDENTS) * ENTRY_INDENT;
        return (
          <>
            <span class="clipped spacer" title={text} style={{ paddingLeft: `${indent}px` }}>
              {text}
            </span>
            <span class="muted">{numbers.value.printed(target)}</span>
          </>
        );
      }}
    </Choices>
  );
}

export function Sidebar({ view }: { view: View }): VNode {
  const [wanted, setWanted] = useState('contents');
  const hasContents = view.source.contents.value.length > 0;
  const tab = hasContents ? wanted : 'pages';
  return (
    <div class={`viewer-sidebar ${hasContents ? 'viewer-sidebar-wide' : ''}`}>
      {hasContents && <Tabs label="Ways through the report" tabs={TABS} selected={tab} onSelect={setWanted} />}
      <div class="fill" role={hasContents ? 'tabpanel' : undefined}>
        {tab === 'pages' ? <Thumbnails view={view} /> : <Contents view={view} />}
      </div>
    </div>
  );
}
