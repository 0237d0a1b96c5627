import { readFile } from 'node:fs/promises';
import { compareMessages } from '../../../base/messages/compare';
import { SqrError } from '../../../base/messages/diagnostic';
import { loadPackage } from '../../../base/package';
import type { Sheet, SheetSource } from '../row';
import { endSheet, sheetOf, USUAL_CELL, type PlacedText } from './placed-text';

type Unpdf = typeof import('unpdf');
type PdfDocument = Awaited<ReturnType<Unpdf['getDocumentProxy']>>;

/** In points, from the top left corner of the page as it is shown. */
interface PdfRun {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** In points. A blank is wider in any type that can be read. */
const WIDEST_KERNING = 1;

export class PdfSource implements SheetSource {
  /** The width of the columns that it shares with the other file, in points. */
  cellWidth: number = USUAL_CELL.width;

  private constructor(
    private readonly path: string,
    private readonly document: PdfDocument,
  ) {}

  static async open(path: string, location: string): Promise<PdfSource> {
    const { buffer, byteOffset, length } = await readFile(location);
    const bytes = new Uint8Array(buffer, byteOffset, length);
    // By default the reader passes over what is damaged.
    const options = { stopAtErrors: true, isEvalSupported: false, verbosity: 0 };
    return new PdfSource(path, await loadPackage<Unpdf>('unpdf').getDocumentProxy(bytes, options));
  }

  /** A PDF does not say how wide its columns are. This finds the width on which most of the first page's text starts. */
  async findCellWidth(likely: number): Promise<number> {
    const runs = await this.runsOf(1);
    const left = runs.reduce((least, { x }) => Math.min(least, x), Infinity);
    const isOnGrid = (x: number, width: number): boolean => Math.abs(x / width - Math.round(x / width)) < 0.02;
    const fit = (width: number): number => runs.filter(({ x }) => isOnGrid(x - left, width)).length;
    const pitches = runs.slice(0, 20).map(({ text, width }) => width / text.length);
    return pitches.reduce(
      (best, width) => (width > 2 && fit(width) > Math.max(fit(best), runs.length * 0.9) ? width : best),
      likely,
    );
  }

  async *sheets(): AsyncGenerator<Sheet> {
    const { numPages } = this.document;
    let hasText = false;
    for (let page = 1; page <= numPages; page++) {
      const runs = await this.runsOf(page);
      hasText ||= runs.length > 0;
      const texts = runs.map((run) => this.placed(run));
      yield sheetOf(page, texts);
    }
    if (!hasText) throw new SqrError(compareMessages.noText(this.path));
    yield endSheet(numPages);
  }

  close(): Promise<void> {
    return this.document.destroy();
  }

  private async runsOf(number: number): Promise<PdfRun[]> {
    const page = await this.document.getPage(number);
    const viewport = page.getViewport({ scale: 1 });
    const { items } = await page.getTextContent({ disableNormalization: true });
    page.cleanup();
    return items.flatMap((item) => {
      if (!('str' in item) || !/[^ ]/.test(item.str)) return [];
      const [left, bottom] = item.transform.slice(4) as [number, number];
      const [x, y] = viewport.convertToViewportPoint(left, bottom) as [number, number];
      return { text: item.str, x, y, width: item.width };
    });
  }

  private placed({ text, x, y, width }: PdfRun): PlacedText {
    const cell = x / this.cellWidth;
    return {
      y,
      text,
      cell,
      line: Math.max(Math.round(y / USUAL_CELL.height), 1),
      column: Math.round(cell) + 1,
      step: width / text.length / this.cellWidth,
      right: x + width,
      touches: (before) => Math.abs(x - before.right!) < WIDEST_KERNING,
    };
  }
}
