import type { Page } from '../../pages/page';
import { checkPageSize, lineCount, type Lines, type PageForm } from './page-form';

const BLANK = 0x20;
const LAST_ASCII = 0x7f;
const LAST_LATIN_1 = 0xff;

export interface PlainLines extends Lines<Buffer> {
  readonly isAscii: boolean;
}

/**
 * The quick way, for nearly all pages: Latin-1 text with no codes or emphasis. It measures the lines, lays them out
 * in one buffer and copies each item straight to its place. The result is that of `composePage`.
 */
export class PlainPage {
  private buffer = Buffer.alloc(0);
  /** By line number. */
  private widths: number[] = [];
  private readonly starts: number[] = [];

  constructor(private readonly form: PageForm) {}

  /** The page in Latin-1, valid until the next call; undefined if the page is not plain. */
  compose(page: Page): PlainLines | undefined {
    if (!this.measure(page)) return undefined;
    const size = this.layOut(page);
    const allCodes = this.copyText(page);
    if (allCodes > LAST_LATIN_1 || this.hasBlankEnd()) return undefined;
    const count = lineCount(this.form, this.widths.length - 1);
    return { content: this.buffer.subarray(0, size), count, isAscii: allCodes <= LAST_ASCII };
  }

  private measure(page: Page): boolean {
    const { keepsBlanks, beforeBold, afterBold } = this.form;
    const marksBold = beforeBold !== '' || afterBold !== '';
    const widths = (this.widths = [0]);
    for (const item of page.items) {
      if (item.kind === 'code' && item.printer === 'LP') return false;
      if (item.kind !== 'text') continue;
      const { text, line, style } = item;
      if (style.underline || (marksBold && style.bold)) return false;
      let length = text.length;
      if (!keepsBlanks) while (length > 0 && text.charCodeAt(length - 1) === BLANK) length--;
      if (length === 0) continue;
      while (widths.length <= line) widths.push(0);
      widths[line] = Math.max(widths[line]!, item.column - 1 + length);
    }
    return true;
  }

  /** Fills the buffer with blank lines of the right widths, and gives its size. */
  private layOut(page: Page): number {
    const { widths, starts } = this;
    const { indent, topLines, lineEnd } = this.form;
    const lineEnds = lineCount(this.form, widths.length - 1) * lineEnd.length;
    const size = widths.reduce((sum, width) => sum + (width > 0 ? indent + width : 0), lineEnds);
    checkPageSize(page, size);
    if (size > this.buffer.length) this.buffer = Buffer.allocUnsafe(2 * size);
    const buffer = this.buffer.fill(BLANK, 0, size);
    for (let line = 1 - topLines, at = 0; at < size; line++) {
      if (line > 0 && line < widths.length) {
        starts[line] = at + indent;
        if (widths[line]! > 0) at += indent + widths[line]!;
      }
      for (let index = 0; index < lineEnd.length; index++) buffer[at++] = lineEnd.charCodeAt(index);
    }
    return size;
  }

  /** Gives the character codes or-ed together. */
  private copyText(page: Page): number {
    const { buffer, widths, starts } = this;
    let allCodes = 0;
    for (const item of page.items) {
      if (item.kind !== 'text' || item.line >= widths.length) continue;
      const { text, line, column } = item;
      const length = Math.min(text.length, widths[line]! - column + 1);
      const start = starts[line]! + column - 1;
      for (let index = 0; index < length; index++) {
        const code = text.charCodeAt(index);
        allCodes |= code;
        buffer[start + index] = code;
      }
    }
    return allCodes;
  }

  /** Blanks were printed over the end of a line, so it is shorter than it was measured. */
  private hasBlankEnd(): boolean {
    const { buffer, widths, starts, form } = this;
    return !form.keepsBlanks && widths.some((width, line) => width > 0 && buffer[starts[line]! + width - 1] === BLANK);
  }
}
