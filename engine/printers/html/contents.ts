import type { BookmarkItem, Page } from '../../pages/page';
import { escapeMarkup } from '../svg/markup';
import type { FileSink } from '../xlsx/zip-writer';
import { CHARSET, DOCUMENT_END, pageAnchor, VIEWPORT } from './document';
import { hrefOf, type ReportFiles } from './report-files';
import { CONTENTS_STYLE } from './style-sheets';
import type { Words } from './words';

/** Where a page went. */
export interface Address {
  readonly ordinal: number;
  readonly part: number;
}

const INDENT_EMS = 1.2;
const FRAME_WIDTH = 250;

/** The file of links to the TOC-ENTRY entries and the pages, and the frames that show it beside the report. */
export class ContentsFile {
  private readonly entries: (Address & Pick<BookmarkItem, 'text' | 'level'>)[] = [];
  /** Pages that follow one another in one file. */
  private readonly stretches: (Address & { count: number })[] = [];

  constructor(
    private readonly site: ReportFiles,
    private readonly words: Words,
  ) {}

  add({ items }: Page, address: Address): void {
    const last = this.stretches.at(-1);
    if (last?.part === address.part && last.ordinal + last.count === address.ordinal) last.count++;
    else this.stretches.push({ ...address, count: 1 });
    for (const item of items) {
      if (item.kind === 'bookmark') this.entries.push({ ...address, text: item.text, level: item.level });
    }
  }

  /** `printed` is the program's own contents pages, to show in place of the entries. */
  write(name: string, title: string, printed: string): void {
    const { words, site } = this;
    const file = site.create(name);
    file.write(`${this.head(`${title}: ${words.contents}`)}${site.frameName ? '<BASE TARGET="report">' : ''}`);
    file.write(`<STYLE>${CONTENTS_STYLE}</STYLE></HEAD>\n<BODY><H1>${words.contents}</H1>\n${printed}`);
    if (printed === '') this.writeEntries(file);
    file.write(`<H2>${words.page}</H2><DIV CLASS="sqr-pages">\n`);
    for (const { ordinal: first, part, count } of this.stretches) {
      for (let ordinal = first; ordinal < first + count; ordinal++) {
        file.write(`<A HREF="${this.href({ ordinal, part })}">${ordinal}</A>\n`);
      }
    }
    file.write(`</DIV>${DOCUMENT_END}`);
    file.close();
  }

  writeFrames(title: string): void {
    const { site, words } = this;
    if (!site.frameName || !site.contentsName) return;
    const file = site.create(site.frameName);
    file.write(`${this.head(title)}</HEAD>
<FRAMESET COLS="${FRAME_WIDTH},*" BORDER="1" BORDERCOLOR="#d5d9e2">
<FRAME NAME="contents" TITLE="${words.contents}" SRC="${hrefOf(site.contentsName)}">
<FRAME NAME="report" TITLE="${title}" SRC="${hrefOf(site.partName(0))}">
</FRAMESET></HTML>
`);
    file.close();
  }

  private writeEntries(file: FileSink): void {
    for (const { text, level, ...address } of this.entries) {
      const indent = level > 1 ? ` STYLE="padding-left:${((level - 1) * INDENT_EMS).toFixed(1)}em"` : '';
      file.write(
        `<A CLASS="sqr-entry" HREF="${this.href(address)}"${indent}>${escapeMarkup(text)} <SPAN>${address.ordinal}</SPAN></A>\n`,
      );
    }
  }

  private head(title: string): string {
    return `<!DOCTYPE html>\n<HTML LANG="${this.words.tag}"><HEAD>${CHARSET}${VIEWPORT}<TITLE>${title}</TITLE>`;
  }

  private href({ ordinal, part }: Address): string {
    return `${hrefOf(this.site.partName(part))}#${pageAnchor(ordinal)}`;
  }
}
