import { htmlMessages } from '../../base/messages/html';
import { ColorNames } from '../../pages/colors';
import type { Color, DirectItem, Item, Page, PrinterType, TextStyle } from '../../pages/page';
import type { PrintJob } from '../printer';
import { escapeMarkup } from '../svg/markup';

const SETTINGS = [
  'title',
  'body-bgcolor',
  'background',
  'nav-body-bgcolor',
  'nav-background',
  // These three are how html.inc reaches the printer.
  'head-tags',
  'body-attributes',
  'html-on',
] as const;

export type DocumentSettings = Partial<Record<(typeof SETTINGS)[number], string>>;

/** A page whose directives have been obeyed. */
export interface HtmlPage extends Page {
  /** PRINT-DIRECT's markup, which goes in front. */
  readonly direct: string;
}

type Overrides = Pick<TextStyle, 'url' | 'urlTarget' | 'foreground' | 'background'>;

function isHtml(type: PrinterType): boolean {
  return type === 'HT' || type === 'EH';
}

/** The `%%Name value` lines of PRINT-DIRECT. */
export class Directives {
  readonly settings: DocumentSettings = {};
  private overrides: Overrides = {};

  constructor(private readonly job: PrintJob) {}

  apply(page: Page): HtmlPage {
    let direct = '';
    const items: Item[] = [];
    for (const item of page.items) {
      if (item.kind === 'direct') direct += isHtml(item.printer ?? 'HT') ? this.obey(item) : '';
      else if (item.kind === 'text')
        items.push(this.isPlain() ? item : { ...item, style: { ...item.style, ...this.overrides } });
      else if (item.kind !== 'code' || isHtml(item.printer)) items.push(item);
    }
    return { ...page, items, direct };
  }

  private isPlain(): boolean {
    return Object.keys(this.overrides).length === 0;
  }

  /** Gives what is to be written. */
  private obey({ text, lineEnd }: DirectItem): string {
    const [, spelling, value = ''] = /^%%([\w-]+)\s*(.*?)\s*$/s.exec(text) ?? [];
    if (spelling === undefined) return lineEnd ? `${text}\n` : text;
    const name = spelling.toLowerCase();
    const setting = SETTINGS.find((known) => known === name);
    if (name === 'anchor') return `<A NAME="${escapeMarkup(value)}"></A>`;
    if (setting) this.settings[setting] = value;
    else if (name === 'href') this.override({ url: value });
    else if (name === 'end-href') this.override({ url: undefined });
    else if (name === 'target') this.override({ urlTarget: value });
    else if (name === 'color') this.override({ foreground: this.color(value) });
    else if (name === 'bgcolor') this.override({ background: this.color(value) });
    else if (name === 'resetcolor') this.override({ foreground: undefined, background: undefined });
    else this.job.warn(htmlMessages.unknownDirective(spelling));
    return '';
  }

  private override(change: Overrides): void {
    const entries = Object.entries({ ...this.overrides, ...change });
    this.overrides = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  private color(text: string): Color | undefined {
    if (/^#?[\da-f]{6}$/i.test(text)) return parseInt(text.slice(-6), 16);
    return new ColorNames(this.job.settings.ini).find(text) ?? undefined;
  }
}
