import { batch, signal } from '@preact/signals';
import type { Place } from '../../engine/base/portable';
import { lineBottom, type Page, type Rectangle } from '../../engine/pages/portable';
import { textLines, type Typesetter } from '../../engine/printers/portable';
import type { ReportComparison, ShownDifference } from '../../main/host/contract/reports';
import { explain, type Explanation } from '../ui/callout';
import { spansOf } from './difference-spans';
import type { PageStore } from './page-store';
import type { Counterpart, PageSource } from './source';
import { targetAt, type Target } from './targets';

/** A difference as it lies on its page. */
export interface PlacedDifference {
  /** Among those that are listed. */
  readonly index: number;
  /** A `gap` is a rule where a line is missing. */
  readonly look: 'value' | 'layout' | 'gap';
  readonly areas: readonly Rectangle[];
  readonly source?: Place;
}

/** The differences between the report and a counterpart. They are sought again whenever the pages change. */
export class Comparison {
  readonly counterpart = signal<Counterpart | undefined>(undefined);
  /** A regular expression. */
  readonly ignored = signal('');
  readonly result = signal<ReportComparison | undefined>(undefined);
  readonly failure = signal<Explanation | undefined>(undefined);
  /** The index of the difference that the reader has reached. */
  readonly reached = signal(0);
  /** Only the latest comparison may show its answer. */
  private turn = 0;

  constructor(
    private readonly source: PageSource,
    private readonly store: PageStore,
    private readonly type: Typesetter,
    private readonly reveal: (page: number, area: Rectangle) => void,
  ) {}

  get current(): ShownDifference | undefined {
    return this.result.value?.differences[this.reached.value];
  }

  async open(counterpart: Counterpart, ignored: string = this.ignored.value): Promise<void> {
    this.counterpart.value = counterpart;
    this.ignored.value = ignored;
    await this.refresh();
    await this.step(0);
  }

  close(): void {
    this.forget();
    this.counterpart.value = undefined;
    this.source.cancelComparison();
  }

  /** After the pages have changed. The view stays where it is. */
  async refresh(): Promise<void> {
    const turn = this.forget();
    const counterpart = this.counterpart.value;
    if (!counterpart || !this.source.isFinal.value) return;
    try {
      const result = await this.source.compare(counterpart, this.ignored.value === '' ? [] : [this.ignored.value]);
      if (turn === this.turn) this.result.value = result;
    } catch (error) {
      if (turn === this.turn) this.failure.value = explain(error);
    }
  }

  async step(by: number): Promise<void> {
    const count = this.result.value?.differences.length ?? 0;
    if (count === 0) return;
    this.reached.value = (this.reached.value + by + count) % count;
    const difference = this.current!;
    const pageIndex = this.pageOf(difference);
    // A page that cannot be read says so itself.
    const page = await this.store.load(pageIndex).catch(() => undefined);
    if (page && difference === this.current) this.reveal(pageIndex, this.place(this.reached.value, page).areas[0]!);
  }

  /** Goes to the difference that lies at a point of a page, if one does. */
  pick(pageIndex: number, page: Page, x: number, y: number): void {
    const isHit = (bounds: Rectangle): Target | undefined => targetAt([{ bounds, text: '', kind: 'text' }], x, y);
    const found = this.placedOn(pageIndex, page).find(({ areas }) => areas.some(isHit));
    if (found) this.reached.value = found.index;
  }

  placedOn(pageIndex: number, page: Page): PlacedDifference[] {
    const differences = this.result.value?.differences ?? [];
    return differences.flatMap((one, index) => (this.pageOf(one) === pageIndex ? this.place(index, page) : []));
  }

  /** What is missing at the end has its place after the last page, and is shown on that page. */
  pageOf({ here }: ShownDifference): number {
    return Math.min(here.page, this.source.pageCount.value) - 1;
  }

  place(index: number, page: Page): PlacedDifference {
    const { kind, here } = this.result.value!.differences[index]!;
    const { layout } = this.type;
    const spans = spansOf(here, page, layout);
    if (spans.length > 0) {
      const areas = spans.map(({ run, start, end }) => this.type.textBounds(run, start, end));
      return { index, look: kind === 'value' ? 'value' : 'layout', areas, source: spans[0]!.run.source };
    }
    const isAtEnd = here.page > this.source.pageCount.value;
    const lineAbove = isAtEnd ? (textLines(page).at(-1)?.[0]?.line ?? 0) : here.line - 1;
    const width = layout.columns * layout.charWidth;
    return {
      index,
      look: 'gap',
      areas: [{ x: layout.leftMargin, y: lineBottom(layout, lineAbove), width, height: 0 }],
    };
  }

  private forget(): number {
    batch(() => {
      this.result.value = undefined;
      this.failure.value = undefined;
      this.reached.value = 0;
    });
    return ++this.turn;
  }
}
