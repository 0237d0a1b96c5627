import type { OutputFile } from '../../base/files/output-file';
import { outputMessages } from '../../base/messages/output';
import { textBeyondPaper, textBounds } from '../../pages/geometry';
import type { Page, PrinterDeclaration } from '../../pages/page';
import { painterFor, type Painter } from '../drawing/painter';
import { declarationFor } from '../fonts';
import type { Printer, PrintJob } from '../printer';
import { directText, rawBytes } from '../raw-text';
import { ESC, paperOf, type Paper } from './paper';
import { PclSurface } from './surface';

const RESET = `${ESC}E`;
/** No skipping of perforations, and no top margin: positions count from the paper's edge. */
const NO_MARGINS = `${ESC}&l0l0E`;
/** A LaserJet leaves the top sixth of an inch blank. */
const TOP_STRIP = 12;

/** PCL 5, in colour where DECLARE-PRINTER says COLOR=YES. */
export class PclPrinter implements Printer {
  private readonly declared: PrinterDeclaration | undefined;
  private readonly paper: Paper;
  private readonly file: OutputFile;
  private readonly surface: PclSurface;
  private readonly painter: Painter;

  constructor(private readonly job: PrintJob) {
    const { layout } = job.info;
    const declared = (this.declared = declarationFor(job.info, 'HP'));
    this.paper = paperOf(layout);
    this.file = job.createFile(job.path);
    const frame = { width: layout.paperWidth - 2 * this.paper.inset, height: layout.paperHeight };
    this.surface = new PclSurface(job, this.file, { declared, frame, inColor: declared?.color === true });
    this.painter = painterFor(job, this.surface);
    this.writeRaw(RESET + (declared?.initString ?? '') + this.paper.command + NO_MARGINS);
  }

  add(page: Page): void {
    const { layout } = this.job.info;
    const direct = directText(page, 'HP');
    this.writeRaw(direct);
    if (page.role === 'trailer') return;
    // The program's own commands may have brought back the printer's defaults.
    if (direct !== '') this.writeRaw(NO_MARGINS);
    for (const { source } of textBeyondPaper(layout, page)) this.job.warn(outputMessages.offThePaper(), source);
    this.surface.startPage(this.originFor(page));
    this.painter.paint(page);
    this.surface.endPage();
  }

  finish(): void {
    this.writeRaw((this.declared?.resetString ?? '') + RESET);
  }

  /** A page with text where the printer cannot reach, as with no margins, moves in as a whole. */
  private originFor(page: Page): { x: number; y: number } {
    const { x, y } = textBounds(this.job.info.layout, page) ?? { x: Infinity, y: Infinity };
    return { x: Math.min(this.paper.inset, x), y: Math.min(0, y - TOP_STRIP) };
  }

  private writeRaw(text: string): void {
    this.file.writeBytes(rawBytes(text));
  }
}
