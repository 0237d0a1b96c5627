import { setImmediate } from 'node:timers/promises';
import { markRepeats, measure, signatureOf } from './headings';
import { HIDDEN, type Row, type Sheet, type SheetSource } from './row';
import { reading, type FileToCompare } from './sources';

/** How far ahead the comparison looks for its step. Long lines reach the second limit first. */
const WINDOW = { rows: 10_000, characters: 4_000_000 } as const;
const REMEMBERED_HEADINGS = 2000;

/** The next rows of one file. */
export class RowQueue {
  /** Those before `at` have been taken. */
  rows: Row[] = [];
  at = 0;
  /** The file's last row is among `rows`. */
  isComplete = false;
  hasVisibleText = false;
  hasHiddenText = false;
  /** Those of recent headings and footings, with their lines and without. */
  readonly signatures = new Set<string>();
  private readonly sheets: AsyncIterator<Sheet> | Iterator<Sheet>;
  /** A page waits until the next one shows which of its rows repeat. */
  private waiting: { readonly sheet: Sheet; readonly edges: Map<string, Row> } | undefined;

  constructor(
    private readonly file: FileToCompare,
    source: SheetSource,
    private readonly ignored: readonly RegExp[],
  ) {
    const sheets = source.sheets();
    this.sheets = Symbol.asyncIterator in sheets ? sheets[Symbol.asyncIterator]() : sheets[Symbol.iterator]();
  }

  get head(): Row | undefined {
    return this.rows[this.at];
  }

  take(count: number): Row[] {
    this.at += count;
    return this.rows.slice(this.at - count, this.at);
  }

  /** Reads until it holds so many rows, or a window's worth. Tells whether there are more rows than before. */
  async fill(wanted: number): Promise<boolean> {
    this.rows = this.rows.slice(this.at);
    this.at = 0;
    const before = this.rows.length;
    let characters = this.rows.reduce((sum, row) => sum + row.text.length, 0);
    while (!this.isComplete && this.rows.length < Math.min(wanted, WINDOW.rows) && characters < WINDOW.characters) {
      for (const row of await reading(this.file.path, () => this.nextRows())) {
        this.rows.push(row);
        characters += row.text.length;
      }
    }
    // An .spf is read without waiting, and whoever called us must get a turn.
    await setImmediate();
    return this.rows.length > before;
  }

  async close(): Promise<void> {
    await this.sheets.return?.();
  }

  private async nextRows(): Promise<readonly Row[]> {
    const next = await this.sheets.next();
    const { waiting } = this;
    if (next.done) {
      this.isComplete = true;
      return waiting?.sheet.rows ?? [];
    }
    const sheet = next.value;
    await this.file.annotate?.(sheet);
    if (this.ignored.length > 0) for (const row of sheet.rows) this.mask(row);
    measure(sheet);
    const edges = new Map(sheet.edges.map((row) => [signatureOf(row, true), row]));
    if (this.signatures.size > REMEMBERED_HEADINGS) this.signatures.clear();
    for (const row of waiting ? markRepeats(waiting.edges, edges) : [])
      this.signatures.add(signatureOf(row, true)).add(signatureOf(row, false));
    this.waiting = { sheet, edges };
    return waiting?.sheet.rows ?? [];
  }

  private mask(row: Row): void {
    for (const pattern of this.ignored)
      row.masked = row.masked.replace(pattern, (found) => HIDDEN.repeat(found.length));
    this.hasHiddenText ||= row.masked !== row.text;
    this.hasVisibleText ||= /[^ \ufdd0]/.test(row.masked);
  }
}
