import type { Color } from '../../pages/page';

export type SvgAttributes = Readonly<Record<string, string | number | undefined>>;

/** An SVG element as data: HTML output writes it as text, and the viewer builds it with no parsing. */
export interface SvgNode {
  readonly tag: string;
  readonly attributes: SvgAttributes;
  readonly content?: string | readonly SvgNode[];
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For text and for attribute values in double quotes. Control characters become blanks, as they take a cell each. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"\x00-\x1f\x7f\ufffe\uffff]/g, (found) => ENTITIES[found] ?? ' ');
}

export function cssColor(color: Color): string {
  return `#${color.toString(16).padStart(6, '0')}`;
}

/** To a hundredth of a point. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Addresses come from data, so one that could run script is no link. */
export function safeLink(url: string | undefined): string | undefined {
  const address = url?.replace(/[\x00-\x1f]/g, '').trim();
  if (!address) return undefined;
  return /^(https?|ftp|mailto|tel):|^[^:]*([/?#]|$)/i.test(address) ? address : undefined;
}

/** What the viewer may hand to the user's browser. A relative address leads nowhere from there. */
export function externalLink(url: string | undefined): string | undefined {
  const address = safeLink(url);
  return address !== undefined && URL.canParse(address) ? new URL(address).href : undefined;
}

export function toMarkup({ tag, attributes, content }: SvgNode): string {
  let start = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) start += ` ${name}="${typeof value === 'number' ? rounded(value) : escapeMarkup(value)}"`;
  }
  if (content === undefined) return `${start}/>`;
  return `${start}>${typeof content === 'string' ? escapeMarkup(content) : content.map(toMarkup).join('\n')}</${tag}>`;
}
