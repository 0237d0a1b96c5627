import { win32 } from 'node:path';
import { outputMessages } from '../../base/messages/output';
import { remembered } from '../../base/remembered';
import type { Rectangle } from '../../pages/geometry';
import type { Image, ImageItem, Item } from '../../pages/page';
import type { DrawnItem } from '../drawing/drawings';
import type { Typesetter } from '../drawing/typesetter';
import type { PrintJob } from '../printer';
import { browsersShow, dataUrl } from '../svg/image-data';
import { rounded, toMarkup, type SvgNode } from '../svg/markup';
import { drawItems, stretchedImage, svgRoot } from '../svg/surface';
import { startTag } from './inline';
import { inFolder, type HtmlOptions } from './options';
import type { ReportFiles } from './report-files';

/** An image or a chart, for HTML that draws no pages. */
export interface Picture {
  readonly bounds: Rectangle;
  markup(style: string): string;
}

const UNIT_SQUARE = { x: 0, y: 0, width: 1, height: 1 };
/** Room for the outer half of a chart's border, in points. */
const BLEED = 1;

/** Gets a report's images to the browser: each is copied or embedded once, however many pages show it. */
export class Pictures {
  private readonly copies = new WeakMap<Image, string>();
  private embedded = new WeakMap<Image, string>();
  private count = 0;

  constructor(
    private readonly job: PrintJob,
    private readonly options: HtmlOptions,
    private readonly site: ReportFiles,
    private readonly type: Typesetter,
  ) {}

  /** EPS and HPGL are left out, with a warning. */
  canShow(item: Item): boolean {
    if (item.kind !== 'image' || (item.image.format !== 'eps' && item.image.format !== 'hpgl')) return true;
    this.job.warn(outputMessages.imageLeftOut(item.image.name, item.image.format), item.source);
    return false;
  }

  startFile(): void {
    this.embedded = new WeakMap();
  }

  inDrawing(item: ImageItem): SvgNode {
    const { image } = item;
    if (this.options.imageFolder !== undefined) return stretchedImage(this.addressOf(image), item);
    const known = this.embedded.get(image);
    const id = known ?? `image-${++this.count}`;
    const transform = `matrix(${[item.width, 0, 0, item.height, item.x, item.y].map(rounded).join(' ')})`;
    this.embedded.set(image, id);
    if (known) return { tag: 'use', attributes: { href: `#${id}`, transform } };
    const first = stretchedImage(dataUrl(image), UNIT_SQUARE);
    return { tag: 'g', attributes: { transform }, content: [{ ...first, attributes: { ...first.attributes, id } }] };
  }

  /** Rules and boxes make no picture: a drawing needs lettering to count as one. */
  of(shapes: readonly DrawnItem[]): Picture | undefined {
    const first = shapes[0]!;
    if (first.kind === 'image' && browsersShow(first.image)) {
      const attributes = { SRC: this.addressOf(first.image), ALT: win32.basename(first.image.name) };
      return { bounds: first, markup: (style) => startTag('IMG', { ...attributes, STYLE: style }) };
    }
    const label = shapes.find((shape) => shape.kind === 'label');
    if (!label && first.kind !== 'image') return undefined;
    const { x, y, width, height } = this.type.drawingBounds(shapes);
    const view = { x: x - BLEED, y: y - BLEED, width: width + 2 * BLEED, height: height + 2 * BLEED };
    const described = label ? { role: 'img', 'aria-label': label.text } : { 'aria-hidden': 'true' };
    const content = drawItems(shapes, this.type);
    return {
      bounds: { x, y, width, height },
      markup: (style) => toMarkup(svgRoot(view, content, { ...described, style })),
    };
  }

  private addressOf(image: Image): string {
    const { site, options } = this;
    if (options.imageFolder !== undefined)
      return inFolder(options.imageFolder, encodeURIComponent(win32.basename(image.name)));
    if (site.isOneFile) return dataUrl(image);
    return remembered(this.copies, image, () => {
      const name = site.imageName(++this.count, image.format === 'jpeg' ? 'jpg' : image.format);
      site.copy(name, image.bytes);
      return encodeURIComponent(name);
    });
  }
}
