import type { ContentsEntry, Page } from '../../../engine/pages';
import { textLines } from '../../../engine/printers';
import type { ContentsLine } from '../contract/reports';

/** A title may be cut short or wrapped, so its start is enough. */
const TITLE_START = 16;
/** An ENTRY procedure may leave out so many entries in a row. */
const MOST_SKIPPED = 200;

function simplified(text: string): string {
  return text.toLowerCase().replace(/\s+/g, ' ').trim();
}

/** Finds the entry that each line of the contents pages stands for. A program may print them in any form, but in order. */
export class ContentsMatcher {
  private readonly titles: readonly string[];
  private next = 0;

  constructor(
    private readonly entries: readonly ContentsEntry[],
    private readonly printedNumber: (index: number) => string,
  ) {
    this.titles = entries.map(({ text }) => simplified(text));
  }

  /** The pages must come in their order. */
  linesOn(page: Page, index: number): ContentsLine[] {
    const body = textLines({ items: page.items.filter((item) => item.kind === 'text' && item.area === 'body') });
    return body.flatMap((runs) => {
      const entry = this.entryFor(simplified(runs.map(({ text }) => text).join(' ')));
      return entry === undefined ? [] : [{ page: index, line: runs[0]!.line, entry }];
    });
  }

  private entryFor(line: string): number | undefined {
    const numbers: readonly string[] = line.match(/\d+/g) ?? [];
    const end = Math.min(this.next + MOST_SKIPPED + 1, this.entries.length);
    let byTitleAlone: number | undefined;
    for (let entry = this.next; entry < end; entry++) {
      const title = this.titles[entry]!;
      if (title === '' || !line.includes(title.slice(0, TITLE_START))) continue;
      if (numbers.at(-1) === this.printedNumber(this.entries[entry]!.pageIndex)) return this.take(entry);
      const isLonger = byTitleAlone === undefined || title.length > this.titles[byTitleAlone]!.length;
      if (line.includes(title) && isLonger) byTitleAlone = entry;
    }
    // Such a line may be a mere caption, so it skips no entries.
    return byTitleAlone === this.next ? this.take(byTitleAlone) : byTitleAlone;
  }

  private take(entry: number): number {
    this.next = entry + 1;
    return entry;
  }
}
