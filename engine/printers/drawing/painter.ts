import { outputMessages } from '../../base/messages/output';
import type {
  CodeItem,
  ImageItem,
  Item,
  LabelItem,
  Layout,
  Page,
  PathStep,
  TextItem,
  TextStyle,
} from '../../pages/page';
import { declarationFor, fontOf, type Font } from '../fonts';
import type { PrintJob } from '../printer';
import { isPrintableAscii } from '../text/win-ansi';
import type { Surface, TextRun } from './surface';
import * as geometry from '../../pages/geometry';

const SAME_WIDTH = 1e-6;
/** Past these, placing the next text afresh is shorter than padding up to it. */
const GAPS = Array.from({ length: 60 }, (_, width) => ' '.repeat(width));
const MOST_JOINED = 30;

type Paint = Pick<geometry.Decoration, 'fill' | 'stroke' | 'strokeWidth'>;

interface StyleFacts {
  readonly font: Font;
  /** Set when its characters fill the cells exactly and nothing is drawn round them: like neighbours then join. */
  readonly look: string | undefined;
}

/** Walks a page in painting order, so that every graphical printer puts the same things in the same places. */
export class Painter {
  private readonly layout: Layout;
  private readonly facts = new WeakMap<TextStyle, StyleFacts>();

  constructor(
    private readonly job: PrintJob,
    private readonly surface: Surface,
  ) {
    this.layout = job.info.layout;
  }

  paint(page: Page): void {
    let hasCodes = false;
    for (const item of page.items) {
      if (item.kind === 'code') hasCodes ||= item.printer === this.job.type && 'code' in this.surface;
      else if (item.kind !== 'text') this.paintGraphic(item);
    }
    const items = hasCodes ? inCellOrder(page.items, this.job) : page.items;
    for (let index = 0; index < items.length;) {
      const item = items[index++]!;
      if (item.kind === 'text') index = this.paintText(item, items, index);
      else if (hasCodes && item.kind === 'code') this.paintCode(item, items, index);
    }
  }

  private paintGraphic(item: Item): void {
    if (item.kind !== 'box' && item.kind !== 'path' && item.kind !== 'image' && item.kind !== 'label') return;
    this.surface.startItem?.(item);
    if (item.kind === 'box') this.paintBox(item);
    else if (item.kind === 'path') this.paintShape(item.steps, item, false);
    else if (item.kind === 'image') this.paintImage(item);
    else this.paintLabel(item);
  }

  private paintBox(box: geometry.Decoration): void {
    const { x, y } = box;
    const [right, bottom] = [x + box.width, y + box.height];
    this.paintShape([['M', x, y], ['L', right, y], ['L', right, bottom], ['L', x, bottom], ['Z']], box, true);
  }

  private paintShape(steps: readonly PathStep[], paint: Paint, isBox: boolean): void {
    const { fill, strokeWidth = geometry.DEFAULT_STROKE_WIDTH } = paint;
    const stroke = strokeWidth > 0 ? paint.stroke : undefined;
    if (steps[0]?.[0] !== 'M' || (fill === undefined && stroke === undefined)) return;
    this.surface.shape({ steps, fill, stroke, strokeWidth, isBox });
  }

  /** A program may print one logo in several formats at one place, so a format that does not suit leaves no mark. */
  private paintImage(item: ImageItem): void {
    const { x, y, width, height, image, source } = item;
    if (width <= 0 || height <= 0) return;
    if (image.format !== 'unreadable') {
      if (this.surface.image(item)) return;
      const isForeign = (image.format === 'eps' && this.job.type !== 'PS') || image.format === 'hpgl';
      if (isForeign) return this.job.warn(outputMessages.imageLeftOut(image.name, image.format), source);
      this.job.warn(outputMessages.damagedImage(image.name), source);
    }
    this.paintBox({ x, y, width, height, ...geometry.PLACEHOLDER });
    const diagonal: PathStep[] = [
      ['M', x, y + height],
      ['L', x + width, y],
    ];
    this.paintShape(diagonal, { ...geometry.PLACEHOLDER, fill: undefined }, false);
  }

  private paintLabel({ x, y, text, style, source, anchor, vertical }: LabelItem): void {
    const run: TextRun = { x, y, text, style, source, vertical, font: this.factsOf(style).font };
    const width = this.surface.measure(run);
    const shift = geometry.anchorShift(anchor, width);
    if (run.font.size > 0) this.surface.text({ ...run, width, ...(vertical ? { y: y + shift } : { x: x - shift }) });
  }

  /** Paints an item and those after it that join it. Gives the index of the first that does not. */
  private paintText(first: TextItem, items: readonly Item[], from: number): number {
    const { style, source } = first;
    const { font, look } = this.factsOf(style);
    if (first.text === '' || font.size <= 0) return from;
    const joined = look === undefined ? undefined : this.join(first, look, items, from);
    const text = joined?.text ?? first.text;
    const [x, y] = this.placeOf(first);
    this.surface.startItem?.(first);
    if (isPlain(style)) this.surface.text({ x, y, text, font, style, source });
    else this.paintDecorated({ x, y, text, font, style, source });
    return joined?.end ?? from;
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
      if (gap < 0 || gap >= GAPS.length || (next.style !== first.style && this.factsOf(next.style).look !== look))
        break;
      if (next.text !== '') text += GAPS[gap]! + next.text;
    }
    return end > from && isPrintableAscii(text) ? { text, end } : undefined;
  }

  private paintCode(code: CodeItem, items: readonly Item[], from: number): void {
    let next = from;
    while (items[next]?.kind === 'code') next++;
    const style = (items[next] as TextItem | undefined)?.style ?? {};
    const [x, y] = this.placeOf(code);
    this.surface.code?.(code.text, { x, y, text: '', font: this.factsOf(style).font, style, source: undefined });
  }

  private paintDecorated(run: TextRun): void {
    const width = this.surface.measure(run);
    for (const decoration of geometry.decorations(run.style, run.font.size, run.x, run.y, width)) {
      this.paintBox(decoration);
    }
    this.surface.text({ ...run, width });
  }

  private placeOf({ line, column }: TextItem | CodeItem): [x: number, y: number] {
    return [geometry.columnLeft(this.layout, column), geometry.baseline(this.layout, line)];
  }

  private factsOf(style: TextStyle): StyleFacts {
    let facts = this.facts.get(style);
    if (facts) return facts;
    const font = fontOf(style, declarationFor(this.job.info, this.job.type));
    const fillsCells = Math.abs((this.surface.fixedWidth(font, style) ?? 0) - this.layout.charWidth) < SAME_WIDTH;
    facts = { font, look: fillsCells && isPlain(style) ? JSON.stringify(style) : undefined };
    this.facts.set(style, facts);
    return facts;
  }
}

function isPlain(style: TextStyle): boolean {
  return !geometry.isDecorated(style) && !style.url;
}

/** A printer code acts on what follows it on the page, whenever that was printed. */
function inCellOrder(items: readonly Item[], { type }: PrintJob): (TextItem | CodeItem)[] {
  const codes = items.filter((item) => item.kind === 'code').filter((item) => item.printer === type);
  const texts = items.filter((item) => item.kind === 'text');
  return [...codes, ...texts].sort((a, b) => a.line - b.line || a.column - b.column);
}
