import type { Area, Page, TextItem } from '../../pages/page';
import { textLines } from '../svg/page-text';
import { isFigure } from './fields';

export type Line = readonly TextItem[];

/** A line drawn with characters. */
const RULE = /^\s*(([-=_~]\s*){3,})?$/;
/** `#` stands for the page's number. */
const ONLY_PAGE_NUMBER = /^\W*((page|pg|p|seite|p[aá]gina)\W*(no\W*)?)?#(\W*\p{L}{0,3}\W*\d+)?\W*$/iu;
const CLOCK = /\d\d?:\d\d(:\d\d)?/g;

/** A page's lines by their part of the page, without those that hold only blanks and rules. */
export function linesByArea(page: Page): Record<Area, Line[]> {
  const areas: Record<Area, Line[]> = { heading: [], body: [], footing: [] };
  for (const line of textLines(page)) {
    if (line.some(({ text }) => !RULE.test(text))) areas[line[0]!.area].push(line);
  }
  return areas;
}

/** The heading's line that names the columns, if one seems to. */
export function captionLine(heading: readonly Line[]): Line | undefined {
  const last = heading.at(-1);
  return last && last.length > 1 && !last.some(isFigure) ? last : undefined;
}

/** Picks out what headings and footings say that the page before did not, apart from its number and the time. */
export class MarginNews {
  private known: { text: string; page: number }[] = [];

  /** The first page's heading is no news, since it stands above the data. */
  on(page: Page, { heading, footing }: Record<Area, Line[]>, isFirst: boolean): Line[] {
    const lines = [...heading, ...footing];
    const before = this.known;
    this.known = lines.map((line) => ({
      text: line
        .map(({ text }) => text.trim())
        .join(' ')
        .replace(CLOCK, ''),
      page: page.number,
    }));
    return lines.filter((line, i) => {
      const now = this.known[i]!;
      if (isFirst && heading.includes(line)) return false;
      if (ONLY_PAGE_NUMBER.test(now.text.replace(new RegExp(`\\b0*${now.page}\\b`), '#'))) return false;
      return !before.some((old) => saysTheSame(old, now));
    });
  }
}

function saysTheSame(a: { text: string; page: number }, b: typeof a): boolean {
  if (a.text === b.text) return true;
  const [first, second] = [a.text.split(/(\d+)/), b.text.split(/(\d+)/)];
  const isPageNumber = (i: number): boolean => Number(first[i]) === a.page && Number(second[i]) === b.page;
  return first.length === second.length && first.every((part, i) => part === second[i] || isPageNumber(i));
}
