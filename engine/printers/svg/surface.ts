import {
  anchorShift,
  decorations,
  DEFAULT_STROKE_WIDTH,
  isDecorated,
  PLACEHOLDER,
  textColor,
  type Decoration,
  type Rectangle,
} from '../../pages/geometry';
import type { ImageItem, Item, PathItem, TextStyle } from '../../pages/page';
import { isShape, type DrawnItem } from '../drawing/drawings';
import { browsersShow, dataUrl } from './image-data';
import { cssColor, rounded, type SvgAttributes, type SvgNode } from './markup';
import { textLines, type TextRun } from './page-text';
import type { Typesetter } from '../drawing/typesetter';

/** Where HTML and the viewer differ. */
export interface DrawingHooks {
  /** For an image that browsers can show. By default its bytes go into the element. */
  image?(item: ImageItem): SvgNode;
  /** Adds to a run's element, or wraps it. */
  run?(node: SvgNode, run: TextRun): SvgNode;
}

const FOREIGN_IMAGE = { fill: 'none', stroke: '#999999', 'stroke-width': 0.5, 'stroke-dasharray': 2 };

function paint({ fill, stroke, strokeWidth }: Omit<Decoration, keyof Rectangle>): SvgAttributes {
  const inside = { fill: fill === undefined ? 'none' : cssColor(fill) };
  if (stroke === undefined) return inside;
  return { ...inside, stroke: cssColor(stroke), 'stroke-width': strokeWidth ?? DEFAULT_STROKE_WIDTH };
}

export function placed({ x, y, width, height }: Rectangle): SvgAttributes {
  return { x, y, width, height };
}

function rectangle(area: Decoration): SvgNode {
  return { tag: 'rect', attributes: { ...placed(area), ...paint(area) } };
}

function path(item: Omit<PathItem, 'kind'>): SvgNode {
  const d = item.steps.map(([command, ...numbers]) => command + numbers.map(rounded).join(' ')).join('');
  return { tag: 'path', attributes: { d, ...paint(item), 'stroke-linejoin': 'round' } };
}

export function stretchedImage(href: string, area: Rectangle): SvgNode {
  return { tag: 'image', attributes: { ...placed(area), preserveAspectRatio: 'none', href } };
}

function placeholder({ x, y, width, height }: Rectangle): SvgNode[] {
  const diagonal = path({
    ...PLACEHOLDER,
    steps: [
      ['M', x, y + height],
      ['L', x + width, y],
    ],
  });
  return [rectangle({ x, y, width, height, ...PLACEHOLDER }), diagonal];
}

class Drawing {
  constructor(
    private readonly type: Typesetter,
    private readonly hooks: DrawingHooks,
  ) {}

  shape(item: DrawnItem): SvgNode[] {
    if (item.kind === 'box') return [rectangle(item)];
    if (item.kind === 'path') return [path(item)];
    if (item.kind === 'label') return this.runs([item]);
    if (item.image.format === 'unreadable') return placeholder(item);
    // A program may print one logo in several formats at one place, so EPS and HPGL must hide nothing.
    if (!browsersShow(item.image)) return [{ tag: 'rect', attributes: { ...placed(item), ...FOREIGN_IMAGE } }];
    return [this.hooks.image?.(item) ?? stretchedImage(dataUrl(item.image), item)];
  }

  /** Neighbours of one style share a group, which keeps a page of plain text small. */
  runs(runs: readonly TextRun[]): SvgNode[] {
    const under: SvgNode[] = [];
    const groups: (SvgNode & { content: SvgNode[] })[] = [];
    let style: TextStyle | undefined;
    for (const run of runs) {
      if (isDecorated(run.style)) under.push(...this.decorations(run));
      if (run.text.trim() === '') continue;
      if (run.style !== style) groups.push({ tag: 'g', attributes: this.font((style = run.style)), content: [] });
      const node = this.text(run);
      groups.at(-1)!.content.push(this.hooks.run?.(node, run) ?? node);
    }
    return [...under, ...groups];
  }

  private decorations(run: TextRun): SvgNode[] {
    const { x, y } = this.type.origin(run);
    const width = this.type.width(run.text, run.style);
    const start = run.kind === 'label' ? x - anchorShift(run.anchor, width) : x;
    return decorations(run.style, this.type.face(run.style).size, start, y, width).map(rectangle);
  }

  private font(style: TextStyle): SvgAttributes {
    const { cssFamily, size, bold, italic } = this.type.face(style);
    return {
      'font-family': cssFamily.replaceAll('"', "'"),
      'font-size': size,
      'font-weight': bold ? 'bold' : undefined,
      'font-style': italic ? 'italic' : undefined,
      fill: cssColor(textColor(style)),
    };
  }

  private text(run: TextRun): SvgNode {
    const { x, y } = this.type.origin(run);
    const { stretch } = this.type.face(run.style);
    const label = run.kind === 'label' ? run : undefined;
    const turns = (label?.vertical ? ' rotate(-90)' : '') + (stretch === 1 ? '' : ` scale(${stretch} 1)`);
    const position = turns === '' ? { x, y } : { transform: `translate(${rounded(x)} ${rounded(y)})${turns}` };
    const content = run.text.replace(/[\x00-\x1f]/g, ' ').trimEnd();
    return { tag: 'text', attributes: { ...position, 'text-anchor': label?.anchor }, content };
  }
}

/** Drawings in their order, then the text in reading order, which is what selection and screen readers follow. */
export function drawItems(items: readonly Item[], type: Typesetter, hooks: DrawingHooks = {}): SvgNode[] {
  const drawing = new Drawing(type, hooks);
  return [
    ...items.filter(isShape).flatMap((item) => drawing.shape(item)),
    ...drawing.runs(textLines({ items }).flat()),
  ];
}

/** The part of the paper that `view` covers. Whoever shows it keeps blanks and turns kerning off, in CSS. */
export function svgRoot(view: Rectangle, content: readonly SvgNode[], attributes: SvgAttributes = {}): SvgNode {
  const viewBox = [view.x, view.y, view.width, view.height].map(rounded).join(' ');
  return { tag: 'svg', attributes: { viewBox, 'text-rendering': 'geometricPrecision', ...attributes }, content };
}
