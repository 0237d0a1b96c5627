// A file does not say which lines are headings and footings. They show themselves by coming again on the next page.
import { hide, wordsOf, type Row, type Sheet, type Span } from './row';

const TOP_ROWS = 12;
const BOTTOM_ROWS = 6;
const PAGE_NUMBER =
  /\b(?:page|pg|seite|p[aá]gina|sid[ae]|blad|sivu)\b[ .:#]*(?:(?:no|nr|number)[ .:]*)?(\d+(?: *(?:of|von|de|sur|di|van|av|\/) *\d+)?)/di;
const BARE_NUMBER = /^ *(?:- ?)?(\d+)(?: ?-)? *$/d;

/** Where a row says "Page 3" or "Page 3 of 7", or holds nothing but the number of its page. */
function findPageNumber({ masked, sheet }: Row): Span | undefined {
  const bare = BARE_NUMBER.exec(masked);
  const found = bare?.[1] === String(sheet.page) ? bare : PAGE_NUMBER.exec(masked);
  return found?.indices![1];
}

export function withoutPageNumber(row: Row, text: string): string {
  return row.pageNumber ? hide(text, row.pageNumber) : text;
}

/** The same for a heading or footing on every page. */
export function signatureOf(row: Row, withLine: boolean): string {
  const words = row.pageNumber ? wordsOf(hide(row.masked, row.pageNumber), false) : row.key;
  return withLine ? `${Math.round(row.line * 10)} ${words}` : words.replaceAll(' ', '');
}

export function measure(sheet: Sheet): void {
  if (!sheet.isPage) return;
  const rows = sheet.rows.filter((row) => !row.isEnd);
  const top = Math.min(TOP_ROWS, Math.ceil(rows.length * 0.75));
  let margin = Infinity;
  for (const [index, row] of rows.entries()) {
    if (index < top) row.edge = 'top';
    else if (index >= rows.length - BOTTOM_ROWS) row.edge = 'bottom';
    const indent = row.text.search(/[^ ]/);
    if (/\p{L}/u.test(row.text[indent]!)) margin = Math.min(margin, row.cellAt(indent));
  }
  sheet.edges = rows.filter((row) => row.edge);
  for (const row of sheet.edges) row.pageNumber = findPageNumber(row);
  sheet.margin = margin === Infinity ? 0 : margin;
}

/** Marks the rows that two neighbouring pages share, and gives those of the later one. */
export function markRepeats(one: ReadonlyMap<string, Row>, next: ReadonlyMap<string, Row>): Row[] {
  const shared = [...next.keys()].filter((signature) => one.has(signature));
  // A page that comes twice is a copy, and its rows are data.
  if (one.size === shared.length && next.size === shared.length) return [];
  for (const signature of shared) {
    one.get(signature)!.repeats = true;
    next.get(signature)!.repeats = true;
  }
  return shared.map((signature) => next.get(signature)!);
}
