import { computed, type ReadonlySignal, signal } from '@preact/signals';
import {
  lineBottom,
  paperSize,
  type ContentsEntry,
  type Page,
  type PaperSize,
  type Rectangle,
} from '../../engine/pages/portable';
import type { Typesetter } from '../../engine/printers/portable';
import { Comparison } from './comparison';
import { Copier } from './copy';
import { linksOn } from './links';
import { LongScroll } from './long-scroll';
import { PageStore } from './page-store';
import { screenTypesetter } from './screen-type';
import { Search } from './search';
import type { Pointing } from './sheet';
import type { PageSource, ViewerHandle } from './source';
import { inReadingOrder, targetsOf, type Target } from './targets';

/** `automatic` fits the width, but does not blow a page up to fill a wide window. */
export type Zoom = number | 'automatic' | 'fit-width' | 'fit-page';

export const ZOOM_STEPS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];
/** Around each page, in pixels. */
export const PAGE_GAP = 16;
const PIXELS_PER_POINT = 96 / 72;
const MAX_AUTOMATIC_ZOOM = 1.25;
const MIN_ZOOM = 0.05;
/** Points of the page that show above a contents entry's line. */
const LEAD_IN = 48;

/** How one page lies in the view. */
export interface Placement {
  readonly paper: PaperSize;
  /** Pixels to a point. */
  readonly scale: number;
  /** In pixels. */
  readonly left: number;
}

/** What one viewer shows: its place in the report, its zoom and its panels. */
export class View {
  private readonly reached = signal(0);
  /** The index of the page in view. A new run may have fewer pages than the last. */
  readonly page = computed(() => Math.max(Math.min(this.reached.value, this.source.pageCount.value - 1), 0));
  readonly zoom = signal<Zoom>('automatic');
  readonly showsGrid = signal(false);
  readonly isRoomy = signal(false);
  readonly wantsSidebar = signal<boolean | undefined>(undefined);
  readonly showsSidebar = computed(() => this.wantsSidebar.value ?? this.isRoomy.value);
  readonly pointing = signal<Pointing | undefined>(undefined);
  /** The item that the keyboard has reached. */
  readonly chosen = signal<{ readonly page: number; readonly at: number; readonly target: Target } | undefined>(
    undefined,
  );
  /** The paper that the zoom fits: an odd wide page does not count. */
  readonly usualPaper = computed(() => {
    const largest = this.store.paper.value;
    return { width: this.source.survey.value?.usualWidth ?? largest.width, height: largest.height };
  });
  /** Where to scroll sideways, once the pages have been drawn at their new width. */
  readonly wantedLeft = signal<{ readonly pixels: number } | undefined>(undefined);
  /** 1 is the paper's real size. */
  readonly magnification: ReadonlySignal<number> = computed(() => this.resolve(this.zoom.value));
  /** Pixels to a point. */
  readonly scale = computed(() => this.magnification.value * PIXELS_PER_POINT);
  readonly type: Typesetter;
  readonly store: PageStore;
  readonly scroll: LongScroll;
  readonly search: Search;
  readonly comparison: Comparison;
  readonly copier: Copier;

  constructor(readonly source: PageSource) {
    this.type = screenTypesetter(source.info, source.fonts);
    this.store = new PageStore(source);
    this.copier = new Copier(source);
    const pitch = computed(() => Math.ceil(this.store.paper.value.height * this.scale.value) + PAGE_GAP);
    this.scroll = new LongScroll(source.pageCount, pitch, PAGE_GAP, () => this.followScroll());
    this.comparison = new Comparison(source, this.store, this.type, (page, area) => this.reveal(page, area));
    this.search = new Search(source, this.store, {
      currentPage: () => this.page.value,
      show: ({ page, spans: [span] }) => this.reveal(page, this.type.textBounds(span!.run, span!.start, span!.end)),
    });
  }

  /** At first, and whenever the source's pages have changed. */
  refresh(): void {
    this.chosen.value = undefined;
    this.store.requestWanted();
    this.search.refresh();
    void this.comparison.refresh();
    void this.source.lookOver();
  }

  paperOf(index: number): PaperSize {
    const usual = this.usualPaper.value;
    const page = this.store.content(index);
    if (!isPage(page)) return usual;
    const { width, height } = paperSize(this.type.layout, page);
    return { width: Math.max(width, usual.width), height };
  }

  /** Where the zoom fits the view, a page that is wider than the others shrinks by itself. */
  placementOf(index: number): Placement {
    const paper = this.paperOf(index);
    const { width } = this.scroll.view.value;
    const shrinks = typeof this.zoom.value !== 'number' && paper.width > this.usualPaper.value.width;
    const most = shrinks ? Math.max((width - 2 * PAGE_GAP) / paper.width, MIN_ZOOM) : Infinity;
    const scale = Math.min(this.scale.value, most);
    return { paper, scale, left: Math.max((width - paper.width * scale) / 2, PAGE_GAP) };
  }

  /** `y` is how far down the page, in points. */
  goTo(page: number, y = 0): void {
    this.reached.value = Math.max(Math.min(page, this.source.pageCount.value - 1), 0);
    const index = this.page.value;
    this.scroll.scrollTo(index * this.scroll.pitch.value + y * this.placementOf(index).scale);
  }

  goToEntry({ pageIndex, line }: ContentsEntry): void {
    const { layout } = this.type;
    const y = lineBottom(layout, line);
    this.goTo(pageIndex, y < layout.paperHeight / 4 ? 0 : y - LEAD_IN);
  }

  changeZoom(change: Parameters<ViewerHandle['zoom']>[0]): void {
    const now = this.magnification.value;
    if (change === 'in') this.zoom.value = ZOOM_STEPS.find((step) => step > now * 1.02) ?? now;
    else if (change === 'out') this.zoom.value = ZOOM_STEPS.findLast((step) => step < now / 1.02) ?? now;
    else this.zoom.value = change === 'actual' ? 1 : change;
  }

  /** The point of the paper that lies `x` and `y` pixels from the view's corner stays there. */
  zoomAt(factor: number, x: number, y: number): void {
    const { scroll } = this;
    const row = Math.floor((scroll.offset + y - PAGE_GAP) / scroll.pitch.value);
    const page = Math.max(Math.min(row, this.source.pageCount.value - 1), 0);
    const before = this.placementOf(page);
    const across = ((scroll.element?.scrollLeft ?? 0) + x - before.left) / before.scale;
    const down = (scroll.offset + y - this.topOf(page)) / before.scale;
    const zoom = (before.scale / PIXELS_PER_POINT) * factor;
    this.zoom.value = Math.min(Math.max(zoom, ZOOM_STEPS[0]!), ZOOM_STEPS.at(-1)!);
    const after = this.placementOf(page);
    scroll.scrollTo(this.topOf(page) + down * after.scale - y);
    this.wantedLeft.value = { pixels: after.left + across * after.scale - x };
    this.followScroll();
  }

  /** Moves to the next or the previous item or link of the page in view. */
  chooseNext(way: 1 | -1): void {
    const page = this.page.value;
    const content = this.store.content(page);
    if (!isPage(content)) return;
    const links = linksOn(content, page, this.source, this.type);
    const targets = inReadingOrder([...links, ...targetsOf(content, this.type)]);
    const last = this.chosen.value;
    const step = last?.page === page ? last.at + way : Math.min(way, 0);
    const at = (step + targets.length) % targets.length;
    const target = targets[at];
    this.chosen.value = target && { page, at, target };
    if (target) this.reveal(page, target.bounds);
  }

  private topOf(page: number): number {
    return PAGE_GAP + page * this.scroll.pitch.value;
  }

  private reveal(page: number, { x, y, width, height }: Rectangle): void {
    const { scroll } = this;
    const { scale } = this.placementOf(page);
    const view = scroll.view.value;
    const top = this.topOf(page) + y * scale;
    const isHidden = top < scroll.offset || top + height * scale > scroll.offset + view.height;
    if (isHidden) scroll.scrollTo(Math.max(top - view.height / 3, page * scroll.pitch.value));
    this.reached.value = page;
    const [left, right] = [x * scale, (x + width) * scale + 2 * PAGE_GAP];
    this.wantedLeft.value = { pixels: Math.min(Math.max(scroll.element?.scrollLeft ?? 0, right - view.width), left) };
  }

  private followScroll(): void {
    const { scroll } = this;
    const last = this.source.pageCount.value - 1;
    const readingLine = scroll.position.value + Math.min(scroll.view.value.height / 2 / scroll.pitch.value, 0.5);
    this.reached.value = scroll.offset >= scroll.range - 1 ? last : Math.floor(readingLine);
  }

  private resolve(zoom: Zoom): number {
    if (typeof zoom === 'number') return zoom;
    const [view, paper] = [this.scroll.view.value, this.usualPaper.value];
    if (view.width === 0) return 1;
    const fit = (side: 'width' | 'height'): number => (view[side] - 2 * PAGE_GAP) / (paper[side] * PIXELS_PER_POINT);
    const most = { automatic: MAX_AUTOMATIC_ZOOM, 'fit-width': Infinity, 'fit-page': fit('height') }[zoom];
    return Math.max(Math.min(fit('width'), most), MIN_ZOOM);
  }
}

export function isPage(content: Page | Error | undefined): content is Page {
  return content !== undefined && !(content instanceof Error);
}
