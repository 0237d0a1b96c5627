import { basename } from 'node:path';
import { htmlMessages } from '../../base/messages/html';
import type { PrintJob } from '../printer';
import { escapeMarkup, safeLink } from '../svg/markup';
import type { DocumentSettings } from './directives';
import { startTag } from './inline';
import { STEPS, type HtmlOptions, type Step } from './options';
import { hrefOf, type ReportFiles } from './report-files';
import { ENHANCED_STYLE, PLAIN_STYLE } from './style-sheets';

/** Where a page's links lead; a missing one is not offered. */
export type Steps = Partial<Record<Step, string>>;

export const CHARSET = '<META CHARSET="utf-8">';
export const VIEWPORT = '<META NAME="viewport" CONTENT="width=device-width,initial-scale=1">';
export const DOCUMENT_END = '</BODY></HTML>\n';
/** Browsers look for the character set in the first 1024 bytes only. */
const CHARSET_REACH = 1000;
const EXPORTS = ['CSV', 'XML', 'BQD'];

export function pageAnchor(ordinal: number): string {
  return `page-${ordinal}`;
}

function background(color: string | undefined, image: string | undefined): string | undefined {
  const rules = [
    color && /^#?\w+$/.test(color) && `background-color:${color}`,
    image && `background-image:url('${image.replace(/['\\]/g, '\\$&')}')`,
  ];
  return rules.filter(Boolean).join(';') || undefined;
}

/** What surrounds the pages of one file. */
export class Surround {
  constructor(
    private readonly job: PrintJob,
    private readonly options: HtmlOptions,
    private readonly site: ReportFiles,
    private readonly settings: DocumentSettings,
  ) {}

  /** After html_on the program makes the page, so even enhanced HTML leaves its looks alone. */
  get flows(): boolean {
    return this.settings['html-on'] !== undefined;
  }

  get isEnhanced(): boolean {
    return this.options.enhanced && !this.flows;
  }

  /** As markup. Plain HTML is called by the listing's name, as in SQR. */
  get title(): string {
    const { name, program } = this.job.info;
    const fallback = this.options.enhanced
      ? [program, name.replace(/^default$/i, '')].filter(Boolean).join(': ')
      : `${program}.lis`;
    return escapeMarkup(this.settings.title ?? fallback);
  }

  start(): string {
    const head = this.settings['head-tags'] ?? `<TITLE>${this.title}</TITLE>`;
    const body = this.bodyTag();
    if (this.isEnhanced) {
      const html = startTag('HTML', { LANG: this.options.words.tag });
      return `<!DOCTYPE html>\n${html}<HEAD>${CHARSET}${VIEWPORT}${head}<STYLE>${ENHANCED_STYLE}</STYLE></HEAD>\n${body}\n${this.bar()}`;
    }
    // Programs rely on the HEAD being theirs alone, so ours go after it where they can.
    const isShort = Buffer.byteLength(head + body + CHARSET) < CHARSET_REACH - '<HTML><HEAD></HEAD>'.length;
    const [early, late] = isShort ? ['', CHARSET] : [CHARSET, ''];
    return `<HTML><HEAD>${early}${head}</HEAD>${body}${late}\n<STYLE>${PLAIN_STYLE}</STYLE>\n`;
  }

  page(ordinal: number, steps: Steps, isFirstInFile: boolean, content: string): string {
    const isAlone = !steps.previous && !steps.next;
    const anchors = `<A NAME="${pageAnchor(ordinal)}"></A>${steps.next ? '' : '<A NAME="last-page"></A>'}`;
    const links = this.options.navigation && !isAlone ? this.steps(ordinal, steps) : '';
    if (this.isEnhanced) return `<DIV CLASS="sqr-page">${anchors}${links}\n${content}</DIV>\n`;
    return `${isFirstInFile ? '' : '<HR>'}${anchors}${links}\n${content}`;
  }

  private bodyTag(): string {
    const { settings, options } = this;
    const attributes = settings['body-attributes'];
    if (attributes) return `<BODY ${attributes}>`;
    const [color, image] = [settings['body-bgcolor'], settings.background ?? options.wallpaper];
    return startTag('BODY', {
      BGCOLOR: color,
      BACKGROUND: image,
      STYLE: this.isEnhanced ? background(color, undefined) : undefined,
    });
  }

  private steps(ordinal: number, steps: Steps): string {
    const { words, icons } = this.options;
    const links = STEPS.filter((step) => steps[step]).map((step) => {
      const icon = icons[step];
      const image =
        icon && startTag('IMG', { SRC: icon.source, WIDTH: icon.width, HEIGHT: icon.height, ALT: words[step] });
      return `<A HREF="${steps[step]}">${image ?? words[step]}</A>`;
    });
    const others = this.isEnhanced ? [] : this.otherFiles();
    return `<DIV CLASS="sqr-steps"><B>${words.page} ${ordinal}</B> ${[...links, ...others].join(' ')}</DIV>`;
  }

  private bar(): string {
    const { settings, options } = this;
    if (!options.navigation) return '';
    const style = background(settings['nav-body-bgcolor'], settings['nav-background'] ?? options.barWallpaper);
    return `${startTag('NAV', { CLASS: 'sqr-bar', STYLE: style })}<H1>${this.title}</H1>${this.otherFiles().join('')}</NAV>\n`;
  }

  private otherFiles(): string[] {
    const { job, site } = this;
    const contents = site.frameName ?? site.contentsName;
    const links = contents ? [`<A HREF="${hrefOf(contents)}" TARGET="_top">${this.options.words.contents}</A>`] : [];
    for (const { type, path } of job.companions) {
      links.push(`<A HREF="${hrefOf(basename(path))}">${type === 'CS' ? 'CSV' : 'PDF'}</A>`);
    }
    for (const name of EXPORTS) {
      const file = job.settings.output.htmlFlags.get(`eh_${name.toLowerCase()}`);
      if (safeLink(file)) links.push(`${startTag('A', { HREF: file })}${name}</A>`);
      else if (file !== undefined && name !== 'CSV') job.warn(htmlMessages.unsupportedExport(`-EH_${name}`));
    }
    return links;
  }
}
