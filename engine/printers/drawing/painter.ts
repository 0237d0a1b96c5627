import { outputMessages } from '../../base/messages/output';
import type { CodeItem, ImageItem, Item, Page, PathStep, PrinterType, TextItem, TextStyle } from '../../pages/page';
import type { PrintJob } from '../printer';
import { isPrintableAscii } from '../text/win-ansi';
import { isShape, type DrawnItem } from './drawings';
import type { Shape, Surface, TextRun } from './surface';
import { Typesetter } from './typesetter';
import * as geometry from '../../pages/geometry';

const SAME_WIDTH = 1e-6;
/** Past these, placing the next text afresh is shorter than padding up to it. */
const GAPS = Array.from({ length: 60 }, (_, width) => ' '.repeat(width));
const MOST_JOINED = 30;

type Paint = Pick<geometry.Decoration, 'fill' | 'stroke' | 'strokeWidth'> & Pick<Shape, 'series'>;

export function painterFor(job: PrintJob, surface: Surface): Painter {
  const type = new Typesetter(job.info, job.type, job.settings.ini.get('fonts'), (run) => surface.measure(run));
  return new Painter(type, surface, job);
}

/** Walks a page in painting order, so that the printers and the screen put the same things in the same places. */
export class Painter {
  private readonly looks = new WeakMap<TextStyle, string>();

  /** `job` hears of the images and fonts that the surface cannot show. */
  constructor(
    private readonly type: Typesetter,
    private readonly surface: Surface,
    private readonly job?: Pick<PrintJob, 'warn'>,
  ) {}

  paint(page: Pick<Page, 'items'>): void {
    const { printerType } = this.type;
    let hasCodes = false;
    for (const item of page.items) {
      if (item.kind === 'code') hasCodes ||= item.printer === printerType && 'code' in this.surface;
      else if (isShape(item)) this.paintGraphic(item);
    }
    const items = hasCodes ? inCellOrder(page.items, printerType) : page.items;
    for (let index = 0; index < items.length;) {
      const item = items[index++]!;
      if (item.kind === 'text') index = this.paintText(item, items, index);
      else if (hasCodes && item.kind === 'code') this.paintCode(item, items, index);
    }
  }

  private paintGraphic(item: DrawnItem): void {
    this.surface.startItem?.(item);
    if (item.kind === 'box') this.paintBox(item);
    else if (item.kind === 'path') this.paintShape(item.steps, item, false);
    else if (item.kind === 'image') this.paintImage(item);
    else if (this.type.font(item.style).size > 0) this.surface.text(this.type.onAnchor(item));
  }

  private paintBox(box: geometry.Decoration): void {
    const { x, y } = box;
    const [right, bottom] = [x + box.width, y + box.height];
    this.paintShape([['M', x, y], ['L', right, y], ['L', right, bottom], ['L', x, bottom], ['Z']], box, true);
  }

  private paintShape(steps: readonly PathStep[], paint: Paint, isBox: boolean): void {
    const { fill, series, strokeWidth = geometry.DEFAULT_STROKE_WIDTH } = paint;
    const stroke = strokeWidth > 0 ? paint.stroke : undefined;
    if (steps[0]?.[0] !== 'M' || (fill === undefined && stroke === undefined)) return;
    this.surface.shape({ steps, fill, stroke, strokeWidth, isBox, series });
  }

  /** A program may print one logo in several formats at one place, so a format that does not suit leaves no mark. */
  private paintImage(item: ImageItem): void {
    const { x, y, width, height, image, source } = item;
    if (width <= 0 || height <= 0) return;
    if (image.format !== 'unreadable') {
      if (this.surface.image(item)) return;
      const isForeign = (image.format === 'eps' && this.type.printerType !== 'PS') || image.format === 'hpgl';
      if (isForeign) return this.job?.warn(outputMessages.imageLeftOut(image.name, image.format), source);
      this.job?.warn(outputMessages.damagedImage(image.name), source);
    }
    this.paintBox({ x, y, width, height, ...geometry.PLACEHOLDER });
    const diagonal: PathStep[] = [
      ['M', x, y + height],
      ['L', x + width, y],
    ];
    this.paintShape(diagonal, { ...geometry.PLACEHOLDER, fill: undefined }, false);
  }

  /** Paints an item and those after it that join it. Gives the index of the first that does not. */
  private paintText(first: TextItem, items: readonly Item[], from: number): number {
    if (first.text === '' || this.type.font(first.style).size <= 0) return from;
    const look = this.lookOf(first.style);
    const joined = look === '' ? undefined : this.join(first, look, items, from);
    const run = this.type.inCell(first, joined?.text ?? first.text);
    if (!run.font.isStandard) this.checkFont(run);
    this.surface.startItem?.(first);
    if (isPlain(first.style)) this.surface.text(run);
    else this.paintDecorated(run);
    return joined?.end ?? from;
  }

  /** A cheque whose MICR line comes out in Courier is worthless. */
  private checkFont({ font, source }: TextRun): void {
    const isKnown = this.surface.knowsFont?.(font) ?? font.named !== undefined;
    const section = this.surface.knowsFont ? 'PDF Fonts' : 'Fonts';
    if (!isKnown) this.job?.warn(outputMessages.unmappedFont(font.number, font.family, section), source);
  }

  /** Only ASCII is sure to take one cell a character. */
  private join(
    first: TextItem,
    look: string,
    items: readonly Item[],
    from: number,
  ): { text: string; end: number } | undefined {
    let { text } = first;
    let end = from;
    for (const last = Math.min(items.length, from + MOST_JOINED); end < last; end++) {
      const next = items[end]!;
      if (next.kind !== 'text' || next.line !== first.line || next.area !== first.area) break;
      const gap = next.column - first.column - text.length;
      if (gap < 0 || gap >= GAPS.length || (next.style !== first.style && this.lookOf(next.style) !== look)) break;
      if (next.text !== '') text += GAPS[gap]! + next.text;
    }
    return end > from && isPrintableAscii(text) ? { text, end } : undefined;
  }

  private paintCode(code: CodeItem, items: readonly Item[], from: number): void {
    let next = from;
    while (items[next]?.kind === 'code') next++;
    const style = (items[next] as TextItem | undefined)?.style ?? {};
    this.surface.code?.(
      code.text,
      this.type.inCell({ line: code.line, column: code.column, style, source: undefined }, ''),
    );
  }

  private paintDecorated(run: TextRun): void {
    const width = this.surface.measure(run);
    for (const decoration of geometry.decorations(run.style, run.font.size, run.x, run.y, width)) {
      this.paintBox(decoration);
    }
    this.surface.text({ ...run, width });
  }

  /** Neighbours of one look join. It is empty unless the characters fill the cells exactly and have nothing round them. */
  private lookOf(style: TextStyle): string {
    let look = this.looks.get(style);
    if (look !== undefined) return look;
    const width = this.surface.fixedWidth?.(this.type.font(style), style) ?? 0;
    const fillsCells = Math.abs(width - this.type.layout.charWidth) < SAME_WIDTH;
    look = fillsCells && isPlain(style) ? JSON.stringify(style) : '';
    this.looks.set(style, look);
    return look;
  }
}

function isPlain(style: TextStyle): boolean {
  return !geometry.isDecorated(style) && !style.url;
}

/** A printer code acts on what follows it on the page, whenever that was printed. */
function inCellOrder(items: readonly Item[], type: PrinterType): (TextItem | CodeItem)[] {
  const codes = items.filter((item) => item.kind === 'code').filter((item) => item.printer === type);
  const texts = items.filter((item) => item.kind === 'text');
  return [...codes, ...texts].sort((a, b) => a.line - b.line || a.column - b.column);
}
