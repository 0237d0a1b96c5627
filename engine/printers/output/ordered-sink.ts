import { ignoringFaults } from '../../base/ignoring-faults';
import type { DraftPage, Item, Page, PendingItem, TextItem } from '../../pages/page';
import type { ReportSink } from '../../pages/report-sink';
import type { Delivery } from './delivery';
import { PageSpool } from './page-spool';

/** Passes pages on at once until one has to wait for the report's end; from then on all wait, to keep their order. */
export class OrderedSink implements ReportSink {
  private readonly contents: PageSpool;
  private readonly held: PageSpool;

  constructor(
    private readonly delivery: Delivery,
    private isHolding: boolean,
    onTemporaryFile: (path: string) => void,
  ) {
    this.contents = new PageSpool(onTemporaryFile);
    this.held = new PageSpool(onTemporaryFile);
  }

  add(page: DraftPage): void {
    if (!this.isHolding && isFinal(page)) {
      this.delivery.add(page);
    } else {
      this.isHolding = true;
      const split = this.delivery.split(page);
      (page.role === 'contents' ? this.contents : this.held).add(split?.rest ?? page, split?.ready);
    }
  }

  finish(resolve: (item: PendingItem) => readonly TextItem[]): void {
    try {
      this.deliverHeld(resolve);
      this.delivery.finish();
    } catch (error) {
      this.delivery.abandon();
      throw error;
    }
  }

  abandon(): void {
    // The report has no last page, so its number stays unknown.
    ignoringFaults(() => this.deliverHeld((item) => [placeholder(item)]));
    this.delivery.abandon();
  }

  private deliverHeld(resolve: (item: PendingItem) => readonly TextItem[]): void {
    if (!this.isHolding) return;
    this.isHolding = false;
    try {
      for (const spool of [this.contents, this.held])
        spool.replay(resolve, (page, ready) => this.delivery.add(page, ready));
    } finally {
      this.contents.close();
      this.held.close();
    }
  }
}

function isFinal(page: DraftPage): page is Page {
  return !page.items.some((item) => item.kind === 'pending');
}

/** The page with `?` for what is not known yet. */
export function provisional(page: DraftPage): Page {
  if (isFinal(page)) return page;
  return { ...page, items: page.items.map((item): Item => (item.kind === 'pending' ? placeholder(item) : item)) };
}

function placeholder({ line, column, style, area, source }: PendingItem): TextItem {
  return { kind: 'text', line, column, text: '?', style, area, value: '?', mask: '', source };
}
