import { textColor } from '../../pages/geometry';
import type { TextStyle } from '../../pages/page';
import { screenFont, type Font } from '../fonts';
import { cssColor, escapeMarkup, safeLink } from '../svg/markup';

/** HTML's sizes 1 to 5 go up to these point sizes, and anything larger is 6. */
const SIZE_LIMITS = [8, 10, 12, 14, 18];
export const NORMAL_SIZE = 3;

export function htmlSize({ size }: Font): number {
  return SIZE_LIMITS.filter((limit) => size > limit).length + 1;
}

/** A start tag. Attributes with no value are left out. */
export function startTag(name: string, attributes: Readonly<Record<string, string | number | undefined>> = {}): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escapeMarkup(String(value))}"`).join('')}>`;
}

/** Printed text with its emphasis, amid text of the size `around`. */
export function styledText(text: string, style: TextStyle, font: Font, around: number): string {
  let html = escapeMarkup(text);
  const wrap = (name: string, attributes = {}): void => {
    html = `${startTag(name, attributes)}${html}</${name}>`;
  };
  const [size, color, link] = [htmlSize(font), textColor(style), safeLink(style.url)];
  if (text === '') return '';
  if (style.underline) wrap('U');
  if (font.italic) wrap('I');
  if (screenFont(font).bold) wrap('B');
  if (size !== around) wrap('FONT', { SIZE: size });
  if (color !== 0) wrap('FONT', { COLOR: cssColor(color) });
  if (style.background !== undefined) wrap('SPAN', { STYLE: `background:${cssColor(style.background)}` });
  if (link) wrap('A', { HREF: link, TARGET: style.urlTarget });
  return html;
}
