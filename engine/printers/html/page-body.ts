import { outputMessages } from '../../base/messages/output';
import { paperSize } from '../../pages/geometry';
import type { Page } from '../../pages/page';
import { gatherDrawings } from '../drawing/drawings';
import { Typesetter, type LetteredItem } from '../drawing/typesetter';
import type { PrintJob } from '../printer';
import { rounded, safeLink, toMarkup, type SvgNode } from '../svg/markup';
import { drawItems, svgRoot } from '../svg/surface';
import { coreWidth } from '../text/core-width';
import { NORMAL_SIZE, styledText } from './inline';
import type { HtmlOptions } from './options';
import { Pictures } from './pictures';
import { preformattedPage } from './preformatted';
import type { ReportFiles } from './report-files';

function linked(node: SvgNode, { style }: LetteredItem): SvgNode {
  const href = safeLink(style.url);
  return href ? { tag: 'a', attributes: { href, target: style.urlTarget }, content: [node] } : node;
}

/** The three ways in which a page becomes markup. */
export class PageBodies {
  readonly pictures: Pictures;
  private readonly type: Typesetter;

  constructor(
    private readonly job: PrintJob,
    private readonly options: HtmlOptions,
    site: ReportFiles,
  ) {
    const { info, settings } = job;
    this.type = new Typesetter(info, options.enhanced ? 'EH' : 'HT', settings.ini.get('fonts'), coreWidth);
    this.pictures = new Pictures(job, options, site, this.type);
  }

  /** A page that holds tags of the program's own is not drawn, since they could not take effect in a drawing. */
  markup(whole: Page, flows: boolean): string {
    const page = { ...whole, items: whole.items.filter((item) => this.pictures.canShow(item)) };
    this.checkFonts(page);
    if (flows) return this.flowing(page);
    const isDrawn = this.options.enhanced && !page.items.some((item) => item.kind === 'code');
    return isDrawn ? this.drawn(page) : this.preformatted(page);
  }

  preformatted(page: Page): string {
    return preformattedPage(page, this.type, this.pictures);
  }

  private checkFonts(page: Page): void {
    for (const item of page.items) {
      if (item.kind !== 'text') continue;
      const { isStandard, named, number, family } = this.type.font(item.style);
      if (!isStandard && !named) this.job.warn(outputMessages.unmappedFont(number, family, 'Fonts'), item.source);
    }
  }

  /** After html_on: text and tags in the order of execution, with nothing between them. */
  private flowing(page: Page): string {
    const parts = gatherDrawings(page.items).map((part) => {
      if (Array.isArray(part)) {
        const picture = this.pictures.of(part);
        return picture?.markup(`width:${rounded(picture.bounds.width)}pt;height:${rounded(picture.bounds.height)}pt`);
      }
      if (part.kind === 'text') return styledText(part.text, part.style, this.type.font(part.style), NORMAL_SIZE);
      return part.kind === 'code' ? part.text : '';
    });
    return `${parts.join('')}\n`;
  }

  private drawn(page: Page): string {
    const paper = paperSize(this.type.layout, page);
    const content = drawItems(page.items, this.type, { image: (item) => this.pictures.inDrawing(item), text: linked });
    const width = `${rounded(paper.width * this.options.scale)}pt`;
    return `${toMarkup(svgRoot({ x: 0, y: 0, ...paper }, content, { class: 'sqr-paper', width }))}\n`;
  }
}
