import { SqrError } from '../../base/messages/diagnostic';
import { pageMessages } from '../../base/messages/runtime';
import { lineBottom } from '../../pages/geometry';
import type { BookmarkItem, Page } from '../../pages/page';
import { painterFor, type Painter } from '../drawing/painter';
import { PaperChooser, placementMatrix, type PagePlacement } from '../drawing/paper-chooser';
import type { Printer, PrintJob } from '../printer';
import { PdfDocument, type OutlineItem } from './document';
import { Resources } from './resources';
import { Structure } from './structure';
import { PdfSurface } from './surface';

const MAX_BOOKMARK_DEPTH = 32;

export class PdfPrinter implements Printer {
  private readonly document: PdfDocument;
  private readonly resources: Resources;
  private readonly structure: Structure;
  private readonly surface: PdfSurface;
  private readonly painter: Painter;
  /** The latest bookmark and those above it, outermost first. */
  private readonly bookmarks: { level: number; item: OutlineItem }[] = [];

  constructor(
    private readonly job: PrintJob,
    private readonly paper: Pick<PaperChooser, 'place'> = new PaperChooser(job.info.layout),
  ) {
    this.document = new PdfDocument(job.createFile(job.path), job.info.program);
    this.resources = new Resources(this.document);
    this.structure = new Structure(this.document, job);
    this.surface = new PdfSurface(job, this.resources);
    this.painter = painterFor(job, this.surface);
  }

  add(page: Page): void {
    if (page.role === 'trailer') return;
    const { document, surface } = this;
    const placement = this.paper.place(page);
    checkPaperSide(Math.max(placement.width, placement.height));
    const matrix = placementMatrix(placement);
    const object = document.startPage(placement.width, placement.height);
    for (const item of page.items) if (item.kind === 'bookmark') this.addBookmark(item, placement);
    const marks = this.structure.mark(page, object);
    surface.startPage(placement, marks);
    this.painter.paint(page);
    const { operations, links } = surface.endPage();
    document.endPage(object, {
      Contents: document.writeContent(matrix === '' ? operations : `${matrix} cm${operations}`),
      Resources: this.resources.takeUsed(),
      Annots: links.length > 0 ? links.map((link) => document.write(link)) : undefined,
      ...marks?.entries,
    });
  }

  finish(): void {
    // Readers refuse a PDF that has no page.
    if (this.document.pageCount === 0) this.add({ number: 1, role: 'report', items: [] });
    this.structure.finish();
    this.document.end();
  }

  private addBookmark({ text, level, line }: BookmarkItem, { width, scale, y }: PagePlacement): void {
    const { bookmarks, document } = this;
    while (bookmarks.length >= MAX_BOOKMARK_DEPTH || (bookmarks.at(-1)?.level ?? -Infinity) >= level) bookmarks.pop();
    const top = y + scale * lineBottom(this.job.info.layout, line - 1);
    // pdfkit measures `left` from the right edge.
    const place = { pageNumber: document.pageCount - 1, fit: false, top, left: width } as const;
    bookmarks.push({ level, item: (bookmarks.at(-1)?.item ?? document.outline).addItem(text.trim(), place) });
  }
}

/** The longest side that PDF readers accept. */
const MAX_PAPER_INCHES = 200;

function checkPaperSide(points: number): void {
  const inches = Math.ceil(points / 72);
  if (inches > MAX_PAPER_INCHES) throw new SqrError(pageMessages.paperTooLarge(inches, MAX_PAPER_INCHES));
}
