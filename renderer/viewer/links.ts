import type { ContentsEntry, Page } from '../../engine/pages/portable';
import { enclosing, externalLink, type Typesetter } from '../../engine/printers/portable';
import type { PageSource } from './source';
import { wordsBounds, type Target } from './targets';

export type Destination = { readonly url: string } | { readonly entry: ContentsEntry };

/** The `URL=` texts of a page, and its lines of the table of contents. */
export function linksOn(page: Page, index: number, source: PageSource, type: Typesetter): Target[] {
  const texts = page.items.filter((item) => item.kind === 'text').filter(({ text }) => text.trim() !== '');
  const links: Target[] = [];
  for (const item of texts) {
    const url = externalLink(item.style.url);
    if (url) links.push({ kind: 'text', bounds: wordsBounds(item, type), text: url, leadsTo: { url } });
  }
  const lines = page.role === 'contents' ? (source.survey.value?.contentsLines ?? []) : [];
  for (const { line, entry: at } of lines.filter((found) => found.page === index)) {
    const entry = source.contents.value[at]!;
    const areas = texts.filter((item) => item.line === line).map((item) => wordsBounds(item, type));
    const text = `Go to page ${source.numbers.value.printed(entry.pageIndex)}`;
    if (areas.length > 0) links.push({ kind: 'text', bounds: enclosing(areas), text, leadsTo: { entry } });
  }
  return links;
}
