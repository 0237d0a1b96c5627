import { anchorShift, textColor, type Rectangle } from '../../pages/geometry';
import type { ImageItem, Item, TextItem, TextStyle } from '../../pages/page';
import { Painter } from '../drawing/painter';
import type { Shape, Surface, TextRun } from '../drawing/surface';
import type { LetteredItem, Typesetter } from '../drawing/typesetter';
import { screenFont } from '../fonts';
import { browsersShow, dataUrl } from './image-data';
import { cssColor, rounded, type SvgAttributes, type SvgNode } from './markup';
import { shownText } from './plain-text';

/** Where HTML and the viewer differ. */
export interface DrawingHooks {
  /** For an image that browsers can show. By default its bytes go into the element. */
  image?(item: ImageItem): SvgNode;
  /** Adds to a text's element, or wraps it. */
  text?(node: SvgNode, item: LetteredItem): SvgNode;
}

const FOREIGN_IMAGE = { fill: 'none', stroke: '#999999', 'stroke-width': 0.5, 'stroke-dasharray': 2 };

function placed({ x, y, width, height }: Rectangle): SvgAttributes {
  return { x, y, width, height };
}

export function stretchedImage(href: string, area: Rectangle): SvgNode {
  return { tag: 'image', attributes: { ...placed(area), preserveAspectRatio: 'none', href } };
}

/** Gathers one page's elements. */
class SvgSurface implements Surface {
  private readonly drawings: SvgNode[] = [];
  private readonly cells: { item: TextItem; run: TextRun }[] = [];
  private item: Item | undefined;

  constructor(
    readonly measure: Surface['measure'],
    private readonly hooks: DrawingHooks,
  ) {}

  startItem(item: Item): void {
    this.item = item;
  }

  text(run: TextRun): void {
    if (run.text.trim() === '') return;
    const item = this.item as LetteredItem;
    if (item.kind === 'text') this.cells.push({ item, run });
    else this.drawings.push({ tag: 'g', attributes: fontAttributes(run), content: [this.textNode(run, item)] });
  }

  shape({ steps, fill, stroke, strokeWidth, isBox }: Shape): void {
    const attributes = {
      d: steps.map(([command, ...numbers]) => command + numbers.map(rounded).join(' ')).join(''),
      fill: fill === undefined ? 'none' : cssColor(fill),
      stroke: stroke === undefined ? undefined : cssColor(stroke),
      'stroke-width': stroke === undefined ? undefined : strokeWidth,
      'stroke-linejoin': isBox ? undefined : 'round',
    };
    this.drawings.push({ tag: 'path', attributes });
  }

  /** A program may print one logo in several formats at one place, so EPS and HPGL get a frame that hides nothing. */
  image(item: ImageItem): boolean {
    if (browsersShow(item.image))
      this.drawings.push(this.hooks.image?.(item) ?? stretchedImage(dataUrl(item.image), item));
    else this.drawings.push({ tag: 'rect', attributes: { ...placed(item), ...FOREIGN_IMAGE } });
    return true;
  }

  /** The text comes last and in reading order, which is what selection and screen readers follow. */
  nodes(): SvgNode[] {
    this.cells.sort((a, b) => a.item.line - b.item.line || a.item.column - b.item.column);
    const groups: (SvgNode & { content: SvgNode[] })[] = [];
    let style: TextStyle | undefined;
    for (const { item, run } of this.cells) {
      // Neighbours of one style share a group, which keeps a page of plain text small.
      if (run.style !== style) groups.push({ tag: 'g', attributes: fontAttributes(run), content: [] });
      style = run.style;
      groups.at(-1)!.content.push(this.textNode(run, item));
    }
    return [...this.drawings, ...groups];
  }

  /** A label keeps its anchor, since whoever reads the HTML may have other fonts than those that were measured. */
  private textNode(run: TextRun, item: LetteredItem): SvgNode {
    const anchor = item.kind === 'label' ? item.anchor : undefined;
    const shift = anchorShift(anchor ?? 'start', run.width ?? 0);
    const [x, y] = run.vertical ? [run.x, run.y - shift] : [run.x + shift, run.y];
    const { stretch } = run.font;
    const turns = (run.vertical ? ' rotate(-90)' : '') + (stretch === 1 ? '' : ` scale(${stretch} 1)`);
    const position = turns === '' ? { x, y } : { transform: `translate(${rounded(x)} ${rounded(y)})${turns}` };
    const shown = shownText(run.text);
    const node = {
      tag: 'text',
      attributes: { ...position, 'text-anchor': anchor },
      content: anchor ? shown : shown.trimEnd(),
    };
    return this.hooks.text?.(node, item) ?? node;
  }
}

function fontAttributes({ font, style }: TextRun): SvgAttributes {
  const { family, bold } = screenFont(font);
  return {
    'font-family': family.replaceAll('"', "'"),
    'font-size': font.size,
    'font-weight': bold ? 'bold' : undefined,
    'font-style': font.italic ? 'italic' : undefined,
    fill: cssColor(textColor(style)),
  };
}

export function drawItems(items: readonly Item[], type: Typesetter, hooks: DrawingHooks = {}): SvgNode[] {
  const surface = new SvgSurface(type.measure, hooks);
  new Painter(type, surface).paint({ items });
  return surface.nodes();
}

/** The part of the paper that `view` covers. Whoever shows it keeps blanks and turns kerning off, in CSS. */
export function svgRoot(view: Rectangle, content: readonly SvgNode[], attributes: SvgAttributes = {}): SvgNode {
  const viewBox = [view.x, view.y, view.width, view.height].map(rounded).join(' ');
  return { tag: 'svg', attributes: { viewBox, 'text-rendering': 'geometricPrecision', ...attributes }, content };
}
