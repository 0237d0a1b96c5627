import type { Area, Page, TextItem } from '../../pages/page';
import { textLines } from '../svg/page-text';
import { isFigure } from './fields';

export type Line = readonly TextItem[];

/** A line drawn with characters. */
const RULE = /^\s*(([-=_~]\s*){3,})?$/;
/** `#` stands for the page's number. */
const ONLY_PAGE_NUMBER = /^\W*((page|pg|p|seite|p[aá]gina)\W*(no\W*)?)?#(\W*\p{L}{0,3}\W*\d+)?\W*$/iu;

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

/** What a line says, without the clock and with `#` for the page's number. */
function wording(line: Line, pageNumber: number): string {
  const words = line.map(({ text, origin }) => {
    if (origin === 'clock') return '';
    if (origin !== 'page-number') return text.trim();
    return text.trim().replace(new RegExp(`(?<!\\d)0*${pageNumber}(?!\\d)`), '#');
  });
  return words.join(' ');
}

/** Follows the heading or the footing from page to page. */
export class ChangingLines {
  private before = new Set<string>();
  /** The first page's lines that every later page has had too, by their wording. */
  private steady: Map<Line, string> | undefined;

  /** The lines that say something which the page before did not, apart from its number and the time. */
  newsOn({ number }: Page, lines: readonly Line[]): Line[] {
    const { before } = this;
    const wordings = new Map(lines.map((line) => [line, wording(line, number)]));
    this.before = new Set(wordings.values());
    this.steady ??= new Map(wordings);
    for (const [line, words] of this.steady) if (!this.before.has(words)) this.steady.delete(line);
    return lines.filter((line) => !before.has(wordings.get(line)!));
  }

  /** For a line of the first page, once all pages have been seen. */
  isSteady(line: Line): boolean {
    return this.steady?.has(line) ?? false;
  }
}

export function isOnlyPageNumber(line: Line, { number }: Page): boolean {
  return line.some(({ origin }) => origin === 'page-number') && ONLY_PAGE_NUMBER.test(wording(line, number));
}
