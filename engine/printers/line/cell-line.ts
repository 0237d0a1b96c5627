import { characterWidth } from '../../base/values/width';
import type { TextItem } from '../../pages/page';
import type { PageForm } from './page-form';

/** The right half of a double-width character. */
const RIGHT_HALF = '';

/** One line as cells, where later text replaces earlier. */
export class CellLine {
  /** A character with its combining marks. */
  private readonly cells: string[] = [];
  /** The item that printed each cell, where that item has emphasis. */
  private readonly emphasis: (TextItem | undefined)[] = [];
  private readonly codes = new Map<number, string>();

  constructor(private readonly form: PageForm) {}

  print(item: TextItem): void {
    const { cells, form } = this;
    const marked = item.style.underline || (item.style.bold && form.beforeBold + form.afterBold !== '');
    let next = item.column - 1;
    for (const character of item.text) {
      const width = characterWidth(character);
      if (width === 0) {
        this.combine(character, next);
        continue;
      }
      this.extendTo(next + width);
      if (cells[next] === RIGHT_HALF) cells[next - 1] = ' ';
      if (cells[next + width] === RIGHT_HALF) cells[next + width] = ' ';
      for (let half = 0; half < width; half++) {
        cells[next] = half === 0 ? character : RIGHT_HALF;
        this.emphasis[next++] = marked ? item : undefined;
      }
    }
  }

  addCode(column: number, code: string): void {
    this.extendTo(column - 1);
    this.codes.set(column - 1, (this.codes.get(column - 1) ?? '') + code);
  }

  /** Without margin or line end. */
  toString(): string {
    const { cells, emphasis, codes } = this;
    const end = this.usedCells();
    let text = '';
    for (let start = 0, at = 0; start < end; start = at) {
      const item = emphasis[start];
      let run = cells[at++]!;
      for (; at < end && emphasis[at] === item; at++) run += (codes.get(at) ?? '') + cells[at]!;
      text += (codes.get(start) ?? '') + (item ? this.emphasize(run, at - start, item) : run);
    }
    return text + (codes.get(end) ?? '');
  }

  /** Trailing blanks count only when they are kept, underlined or followed by a code. */
  private usedCells(): number {
    const { cells, emphasis, codes, form } = this;
    let end = cells.length;
    if (form.keepsBlanks) return end;
    while (cells[end - 1] === ' ' && !emphasis[end - 1]?.style.underline && !codes.has(end)) end--;
    return end;
  }

  private emphasize(run: string, width: number, { style }: TextItem): string {
    const text = style.underline ? run + '\b'.repeat(width) + '_'.repeat(width) : run;
    return style.bold ? this.form.beforeBold + text + this.form.afterBold : text;
  }

  /** A mark joins the character before it. At the start of the line there is none, so it gets a cell. */
  private combine(mark: string, next: number): void {
    this.extendTo(Math.max(next, 1));
    const base = this.cells[next - 1] === RIGHT_HALF ? next - 2 : Math.max(next - 1, 0);
    this.cells[base] += mark;
  }

  private extendTo(length: number): void {
    while (this.cells.length < length) {
      this.cells.push(' ');
      this.emphasis.push(undefined);
    }
  }
}
