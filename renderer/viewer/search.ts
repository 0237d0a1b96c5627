import { signal } from '@preact/signals';
import type { Page } from '../../engine/pages/portable';
import { findOnPage, type TextSpan } from '../../engine/printers/portable';
import type { PageStore } from './page-store';
import type { PageSource } from './source';

export interface Hit {
  readonly page: number;
  /** Among the `count` hits of its page. */
  readonly index: number;
  readonly count: number;
  readonly spans: readonly TextSpan[];
}

/** Find, through the whole report. The source tells which page has the next hit, so no other is loaded. */
export class Search {
  readonly isOpen = signal(false);
  readonly words = signal('');
  readonly matchCase = signal(false);
  readonly hit = signal<Hit | undefined>(undefined);
  readonly status = signal('');
  /** Only the latest search may show its answer. */
  private turn = 0;

  constructor(
    private readonly source: PageSource,
    private readonly store: PageStore,
    private readonly view: { currentPage(): number; show(hit: Hit): void },
  ) {}

  hitsOn(page: Page): TextSpan[][] {
    return this.isOpen.value ? findOnPage(page, this.words.value, this.matchCase.value) : [];
  }

  /** After the words or the options have changed. */
  restart(): void {
    this.hit.value = undefined;
    void this.step(1);
  }

  close(): void {
    this.turn++;
    this.isOpen.value = false;
    this.hit.value = undefined;
    this.status.value = '';
  }

  async step(way: 1 | -1): Promise<void> {
    const turn = ++this.turn;
    const isBlank = this.words.value.trim() === '';
    this.status.value = isBlank ? '' : 'Searching…';
    if (isBlank) return;
    try {
      const hit = this.source.pageCount.value > 0 ? await this.next(way, turn) : undefined;
      if (turn !== this.turn) return;
      this.hit.value = hit;
      this.status.value = hit ? `${hit.index + 1} of ${hit.count} on page ${hit.page + 1}` : 'No matches';
      if (hit) this.view.show(hit);
    } catch (error) {
      if (turn === this.turn) this.status.value = (error as Error).message;
    }
  }

  private async next(way: 1 | -1, turn: number): Promise<Hit | undefined> {
    const last = this.hit.value;
    const start = this.view.currentPage();
    const here = await this.hitOn(start, way, last?.page === start ? last.index + way : undefined);
    if (here) return here;
    const count = this.source.pageCount.value;
    for (const from of [start + way, way > 0 ? 0 : count - 1]) {
      if (from < 0 || from >= count || turn !== this.turn) continue;
      const page = await this.source.find(this.words.value, {
        matchCase: this.matchCase.value,
        from,
        backwards: way < 0,
      });
      if (page !== undefined) return this.hitOn(page, way);
    }
    return undefined;
  }

  private async hitOn(page: number, way: 1 | -1, wanted?: number): Promise<Hit | undefined> {
    const hits = this.hitsOn(await this.store.load(page));
    const index = wanted ?? (way > 0 ? 0 : hits.length - 1);
    const spans = hits[index];
    return spans && { page, index, count: hits.length, spans };
  }
}
