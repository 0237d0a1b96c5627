import { outputMessages } from '../../base/messages/output';
import { textColor } from '../../pages/geometry';
import type { ImageItem, Item } from '../../pages/page';
import { OperatorSurface } from '../drawing/operator-surface';
import type { PagePlacement } from '../drawing/paper-chooser';
import { colorOperands, pathOperations, short, type Shape, type Surface, type TextRun } from '../drawing/surface';
import type { PrintJob } from '../printer';
import { segmentWidth, SLANT, THICKENING, type Segment } from '../text/face-chooser';
import type { Face } from '../text/font-library';
import { pdfText, type Dictionary } from './document';
import type { Resources } from './resources';
import type { PageMarks } from './structure';

/** A reader may run or open whatever other kinds of address name. */
const SAFE_ADDRESS = /^(https?:|ftp:|mailto:|tel:|[^:]*([/?#]|$))/i;

/** Gathers one page's content stream and links. */
export class PdfSurface extends OperatorSurface implements Surface {
  private links: Dictionary[] = [];
  private marks: PageMarks | undefined;
  private placement = { scale: 1, x: 0, y: 0 };
  private isInMark = false;
  private isInText = false;
  private face: Face | undefined;
  private size = 0;

  constructor(
    job: PrintJob,
    private readonly resources: Resources,
  ) {
    super(job);
  }

  startPage(placement: PagePlacement, marks: PageMarks | undefined): void {
    this.operations = '\n';
    this.links = [];
    this.placement = placement;
    this.height = placement.height;
    this.marks = marks;
    this.color = this.face = undefined;
  }

  endPage(): { operations: string; links: Dictionary[] } {
    this.leaveText();
    this.leaveMark();
    return { operations: this.operations, links: this.links };
  }

  startItem(item: Item): void {
    if (!this.marks) return;
    this.leaveText();
    this.leaveMark();
    const opener = this.marks.openers.get(item);
    this.isInMark = opener !== undefined;
    if (opener) this.operations += `${opener}\n`;
  }

  text(run: TextRun): void {
    if (!this.isInText) this.operations += 'BT\n';
    this.isInText = true;
    this.setColor(textColor(run.style));
    const segments = this.faces.segments(run.text, run.font, run.source);
    let offset = 0;
    for (const segment of segments) {
      this.showSegment(segment, run, offset);
      if (segments.length > 1) offset += segmentWidth(segment, run.font);
    }
    if (run.style.url && !run.vertical) this.addLink(run, run.style.url);
  }

  shape({ steps, fill, stroke, strokeWidth, isBox }: Shape): void {
    this.leaveText();
    if (fill !== undefined) this.setColor(fill);
    if (stroke !== undefined)
      this.operations += `${colorOperands(stroke)} RG ${short(strokeWidth)} w ${isBox ? 0 : 1} j\n`;
    this.operations += pathOperations(steps, (x, y) => this.place(x, y));
    this.operations += stroke === undefined ? 'f\n' : fill === undefined ? 'S\n' : 'B\n';
  }

  image(item: ImageItem): boolean {
    const name = this.resources.imageName(item);
    if (name === undefined) return false;
    this.leaveText();
    const corner = this.place(item.x, item.y + item.height);
    this.operations += `q ${short(item.width)} 0 0 ${short(item.height)} ${corner} cm /${name} Do Q\n`;
    return true;
  }

  private showSegment(segment: Segment, { x, y, font, style, vertical }: TextRun, offset: number): void {
    const { face } = segment;
    if (face !== this.face || font.size !== this.size) {
      this.operations += `/${this.resources.fontName(face)} ${short(font.size)} Tf\n`;
      this.face = face;
      this.size = font.size;
    }
    const slant = face.kind === 'outline' && face.slants ? SLANT : 0;
    const matrix = vertical
      ? `0 ${font.stretch} -1 ${slant} ${this.place(x, y - offset)}`
      : `${font.stretch} 0 ${slant} 1 ${this.place(x + offset, y)}`;
    const show = `${matrix} Tm ${this.resources.encode(segment)} Tj\n`;
    if (face.kind === 'outline' && face.thickens) {
      this.operations += `${colorOperands(textColor(style))} RG ${short(font.size * THICKENING)} w 1 j 2 Tr ${show}0 Tr\n`;
    } else {
      this.operations += show;
    }
  }

  private addLink({ x, y, font, source, width = 0 }: TextRun, url: string): void {
    const address = url.trim().replace(/[^\x21-\x7e]+/g, percentEncoded);
    if (!SAFE_ADDRESS.test(address)) return this.job.warn(outputMessages.unsafeLink(), source);
    // A link lies on the paper, so the page's own matrix does not move it.
    const { scale, ...corner } = this.placement;
    const left = corner.x + scale * x;
    const bottom = this.height - corner.y - scale * (y + font.size * 0.2);
    const Rect = [left, bottom, left + scale * width, bottom + scale * font.size].map(short);
    this.links.push({
      Type: 'Annot',
      Subtype: 'Link',
      Rect,
      Border: [0, 0, 0],
      A: { S: 'URI', URI: pdfText(address) },
    });
  }

  private leaveText(): void {
    if (this.isInText) this.operations += 'ET\n';
    this.isInText = false;
  }

  private leaveMark(): void {
    if (this.isInMark) this.operations += 'EMC\n';
    this.isInMark = false;
  }
}

function percentEncoded(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}
