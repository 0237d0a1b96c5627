import { ByteReader, ByteWriter } from '../../base/stored/bytes';
import type { DraftPage, Item, PendingItem } from '../../pages/page';
import type { SplitPage } from '../printer';
import type { Lines } from './page-form';
import type { PlainPage } from './plain-page';

/** Composes at once the lines above and below a page's pending text. */
export class PageSplitter {
  private readonly writer = new ByteWriter();

  constructor(private readonly plainPage: PlainPage) {}

  /** Undefined unless those lines are plain ASCII. */
  split(page: DraftPage): SplitPage | undefined {
    const { first, last } = waitingLines(page);
    const above: Item[] = [];
    const below: Item[] = [];
    const rest: (Item | PendingItem)[] = [];
    for (const item of page.items) {
      if (item.kind === 'pending' || item.kind === 'direct') rest.push(item);
      else if (item.kind !== 'text' && item.kind !== 'code') continue;
      else (item.line < first ? above : item.line > last ? below : rest).push(item);
    }
    const isPlain = this.pack(page, above) && this.pack(page, below);
    const ready = this.writer.take();
    return isPlain ? { ready, rest: { number: page.number, role: page.role, items: rest } } : undefined;
  }

  unpack(ready: Buffer): { above: Lines<Buffer>; below: Lines<Buffer> } {
    const reader = new ByteReader(ready);
    const band = (): Lines<Buffer> => ({ count: reader.count(), content: reader.bytes(reader.count()) });
    return { above: band(), below: band() };
  }

  private pack({ number, role }: DraftPage, items: readonly Item[]): boolean {
    const lines = this.plainPage.compose({ number, role, items });
    if (!lines?.isAscii) return false;
    this.writer.count(lines.count);
    this.writer.count(lines.content.length);
    this.writer.bytes(lines.content);
    return true;
  }
}

function waitingLines(page: DraftPage): { first: number; last: number } {
  let [first, last] = [Infinity, 0];
  for (const item of page.items) {
    if (item.kind !== 'pending') continue;
    first = Math.min(first, item.line);
    last = Math.max(last, item.staysOnLine ? item.line : Infinity);
  }
  return { first, last };
}
