import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Page, Rectangle } from '../../engine/pages/portable';
import type { Typesetter } from '../../engine/printers/portable';
import { LongScroll } from './long-scroll';
import { PageStore } from './page-store';
import { screenTypesetter } from './screen-type';
import { Search } from './search';
import type { Pointing } from './sheet';
import type { PageSource, ViewerHandle } from './source';
import { targetsOf, type Target } from './targets';

/** `automatic` fits the width, but does not blow a page up to fill a wide window. */
export type Zoom = number | 'automatic' | 'fit-width' | 'fit-page';

export const ZOOM_STEPS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];
/** Around each page, in pixels. */
export const PAGE_GAP = 16;
const PIXELS_PER_POINT = 96 / 72;
const MAX_AUTOMATIC_ZOOM = 1.25;
const MIN_ZOOM = 0.05;

/** What one viewer shows: its place in the report, its zoom and its panels. */
export class View {
  readonly page = signal(0);
  readonly zoom = signal<Zoom>('automatic');
  readonly showsGrid = signal(false);
  readonly isRoomy = signal(false);
  readonly wantsSidebar = signal<boolean | undefined>(undefined);
  readonly showsSidebar = computed(() => this.wantsSidebar.value ?? this.isRoomy.value);
  readonly pointing = signal<Pointing | undefined>(undefined);
  /** The item that the keyboard has reached. */
  readonly chosen = signal<{ readonly page: number; readonly target: Target } | undefined>(undefined);
  /** 1 is the paper's real size. */
  readonly magnification: ReadonlySignal<number> = computed(() => this.resolve(this.zoom.value));
  /** Pixels to a point. */
  readonly scale = computed(() => this.magnification.value * PIXELS_PER_POINT);
  readonly type: Typesetter;
  readonly store: PageStore;
  readonly scroll: LongScroll;
  readonly search: Search;

  constructor(readonly source: PageSource) {
    this.type = screenTypesetter(source.info, source.fonts);
    this.store = new PageStore(source);
    const pitch = computed(() => Math.ceil(this.store.paper.value.height * this.scale.value) + PAGE_GAP);
    this.scroll = new LongScroll(source.pageCount, pitch, PAGE_GAP, () => this.followScroll());
    this.search = new Search(source, this.store, {
      currentPage: () => this.page.value,
      show: ({ page, spans: [span] }) => this.reveal(page, this.type.textBounds(span!.run, span!.start, span!.end)),
    });
  }

  /** `y` is how far down the page, in points. */
  goTo(page: number, y = 0): void {
    this.page.value = Math.max(Math.min(page, this.source.pageCount.value - 1), 0);
    this.scroll.scrollTo(this.page.value * this.scroll.pitch.value + y * this.scale.value);
  }

  changeZoom(change: Parameters<ViewerHandle['zoom']>[0]): void {
    const now = this.magnification.value;
    if (change === 'in') this.zoom.value = ZOOM_STEPS.find((step) => step > now * 1.02) ?? now;
    else if (change === 'out') this.zoom.value = ZOOM_STEPS.findLast((step) => step < now / 1.02) ?? now;
    else this.zoom.value = change === 'actual' ? 1 : change;
  }

  zoomBy(factor: number): void {
    this.zoom.value = Math.min(Math.max(this.magnification.value * factor, ZOOM_STEPS[0]!), ZOOM_STEPS.at(-1)!);
  }

  /** Moves to the next or the previous item of the page in view. */
  chooseNext(way: 1 | -1): void {
    const page = this.page.value;
    const content = this.store.content(page);
    const targets = isPage(content) ? targetsOf(content, this.type) : [];
    const at = targets.findIndex((target) => target === this.chosen.value?.target);
    const target = targets.at(at < 0 ? Math.min(way, 0) : (at + way) % targets.length);
    this.chosen.value = target && { page, target };
    if (target) this.reveal(page, target.bounds);
  }

  private reveal(page: number, { x, y, width, height }: Rectangle): void {
    const { scroll } = this;
    const [scale, view] = [this.scale.value, scroll.view.value];
    const top = PAGE_GAP + page * scroll.pitch.value + y * scale;
    const isHidden = top < scroll.offset || top + height * scale > scroll.offset + view.height;
    if (isHidden) scroll.scrollTo(Math.max(top - view.height / 3, page * scroll.pitch.value));
    this.page.value = page;
    const { element } = scroll;
    const [left, right] = [x * scale, (x + width) * scale + 2 * PAGE_GAP];
    if (element) element.scrollLeft = Math.min(Math.max(element.scrollLeft, right - view.width), left);
  }

  private followScroll(): void {
    const { scroll } = this;
    const last = this.source.pageCount.value - 1;
    const readingLine = scroll.position.value + Math.min(scroll.view.value.height / 2 / scroll.pitch.value, 0.5);
    this.page.value = Math.max(scroll.offset >= scroll.range - 1 ? last : Math.min(Math.floor(readingLine), last), 0);
  }

  private resolve(zoom: Zoom): number {
    if (typeof zoom === 'number') return zoom;
    const [view, paper] = [this.scroll.view.value, this.store.paper.value];
    if (view.width === 0) return 1;
    const fit = (side: 'width' | 'height'): number => (view[side] - 2 * PAGE_GAP) / (paper[side] * PIXELS_PER_POINT);
    const most = { automatic: MAX_AUTOMATIC_ZOOM, 'fit-width': Infinity, 'fit-page': fit('height') }[zoom];
    return Math.max(Math.min(fit('width'), most), MIN_ZOOM);
  }
}

export function isPage(content: Page | Error | undefined): content is Page {
  return content !== undefined && !(content instanceof Error);
}
