import { computed, signal } from '@preact/signals';
import type { Page } from '../../engine/pages/portable';
import { findOnPage, type TextSpan } from '../../engine/printers/portable';
import type { MatchCount } from '../../main/host/contract/reports';
import type { PageStore } from './page-store';
import type { PageSource } from './source';

export interface Hit {
  readonly page: number;
  /** Among the hits of its page. */
  readonly index: number;
  readonly spans: readonly TextSpan[];
}

function describeCounts(counts: readonly MatchCount[] | undefined, hit: Hit | undefined): string {
  if (!counts) return 'Counting…';
  const sum = (some: readonly MatchCount[]): number => some.reduce((total, { count }) => total + count, 0);
  const total = sum(counts);
  const matches = `${total === 0 ? 'No' : total.toLocaleString('en')} ${total === 1 ? 'match' : 'matches'}`;
  if (!hit) return matches;
  const place = sum(counts.filter(({ page }) => page < hit.page)) + hit.index + 1;
  return `${place.toLocaleString('en')} of ${matches}`;
}

/** Find, through the whole report. The source tells which page has the next hit, so no other is loaded. */
export class Search {
  readonly isOpen = signal(false);
  readonly words = signal('');
  readonly matchCase = signal(false);
  readonly hit = signal<Hit | undefined>(undefined);
  readonly status = computed(() => this.note.value ?? describeCounts(this.counts.value, this.hit.value));
  /** What there is to say in place of a count. */
  private readonly note = signal<string | undefined>('');
  private readonly counts = signal<readonly MatchCount[] | undefined>(undefined);
  /** The question that `counts` answers, or is about to. */
  private counted = '';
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
    this.note.value = '';
  }

  /** After the pages have changed. The view stays where it is. */
  refresh(): void {
    if (!this.isOpen.value || this.words.value.trim() === '') return;
    this.turn++;
    this.hit.value = undefined;
    this.note.value = undefined;
    void this.count();
  }

  async step(way: 1 | -1): Promise<void> {
    const turn = ++this.turn;
    const isBlank = this.words.value.trim() === '';
    if (isBlank || !this.hit.value) this.note.value = isBlank ? '' : 'Searching…';
    if (isBlank) return;
    try {
      const hit = this.source.pageCount.value > 0 ? await this.next(way, turn) : undefined;
      if (turn !== this.turn) return;
      this.hit.value = hit;
      this.note.value = hit ? undefined : 'No matches';
      if (!hit) return;
      void this.count();
      this.view.show(hit);
    } catch (error) {
      if (turn === this.turn) this.note.value = (error as Error).message;
    }
  }

  private async count(): Promise<void> {
    const { source } = this;
    const [words, matchCase] = [this.words.value, this.matchCase.value];
    const question = JSON.stringify([words, matchCase, source.revision.value, source.pageCount.value]);
    if (question === this.counted) return;
    this.counted = question;
    this.counts.value = undefined;
    try {
      const counts = await source.count(words, matchCase);
      if (question === this.counted) this.counts.value = counts;
    } catch (error) {
      if (question !== this.counted) return;
      this.counted = '';
      this.note.value = (error as Error).message;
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
    return spans && { page, index, spans };
  }
}
