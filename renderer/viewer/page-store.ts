import { type Signal, signal } from '@preact/signals';
import { paperSize, type Page, type PaperSize } from '../../engine/pages/portable';
import type { PageSource } from './source';

const KEPT_PAGES = 80;
/** Few, so that dragging the scroll bar queues no pages that are long out of view. */
const MAX_REQUESTS = 3;

interface Entry {
  readonly index: number;
  readonly content: Signal<Page | Error | undefined>;
  watchers: number;
  /** Of the source, when the page was last asked for. */
  revision?: number;
}

/** The pages in view and a few others. After a revision, a page stays as it was until its new form arrives. */
export class PageStore {
  /** The largest paper so far. Every page gets its height, so that scrolling is even. */
  readonly paper: Signal<PaperSize>;
  /** The least recently used first. */
  private readonly entries = new Map<number, Entry>();
  private requests = 0;

  constructor(private readonly source: PageSource) {
    const { paperWidth: width, paperHeight: height } = source.info.layout;
    this.paper = signal({ width, height });
  }

  content(index: number): Page | Error | undefined {
    return this.entry(index).content.value;
  }

  /** Keeps a page loaded until the function that it returns is called. */
  watch(index: number): () => void {
    const entry = this.entry(index);
    entry.watchers++;
    this.requestWanted();
    return () => entry.watchers--;
  }

  async load(index: number): Promise<Page> {
    const entry = this.entry(index);
    const revision = this.source.revision.peek();
    const known = entry.content.peek();
    if (known && !(known instanceof Error) && entry.revision === revision) return known;
    entry.revision = revision;
    const page = await this.source.page(index);
    if (entry.revision === revision) this.keep(entry, page);
    return page;
  }

  requestWanted(): void {
    const revision = this.source.revision.peek();
    const wanted = [...this.entries.values()].filter((entry) => entry.watchers > 0 && entry.revision !== revision);
    for (const entry of wanted.slice(0, MAX_REQUESTS - this.requests)) {
      this.requests++;
      void this.load(entry.index)
        .catch((error: Error) => entry.revision === revision && (entry.content.value = error))
        .finally(() => {
          this.requests--;
          this.requestWanted();
        });
    }
  }

  private keep(entry: Entry, page: Page): void {
    const { width, height } = paperSize(this.source.info.layout, page);
    const paper = this.paper.peek();
    if (width > paper.width || height > paper.height) {
      this.paper.value = { width: Math.max(width, paper.width), height: Math.max(height, paper.height) };
    }
    entry.content.value = page;
  }

  private entry(index: number): Entry {
    const entry = this.entries.get(index) ?? { index, content: signal(undefined), watchers: 0 };
    this.entries.delete(index);
    for (const old of this.entries.values()) {
      if (this.entries.size < KEPT_PAGES) break;
      if (old.watchers === 0) this.entries.delete(old.index);
    }
    this.entries.set(index, entry);
    return entry;
  }
}
