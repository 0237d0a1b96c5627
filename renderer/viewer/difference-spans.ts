// Finds, among a page's items, the characters that a difference speaks of.
import type { Layout, Page } from '../../engine/pages/portable';
import { textLines, type LetteredItem, type TextSpan } from '../../engine/printers/portable';
import type { ShownSide } from '../../main/host/contract/reports';

const withoutBlanks = (text: string): string => text.replaceAll(' ', '');

/** What was printed on a line, and then each row of a chart's labels that lies in it. */
function rowsOn(page: Page, line: number, { topMargin, lineHeight }: Layout): LetteredItem[][] {
  const printed = textLines(page).filter(([first]) => first!.line === line);
  const labels = page.items
    .filter((item) => item.kind === 'label')
    .filter(({ y }) => Math.max(Math.ceil((y - topMargin) / lineHeight), 1) === line)
    .sort((a, b) => a.x - b.x);
  const baselines = new Set(labels.map(({ y }) => y));
  return [...printed, ...[...baselines].map((baseline) => labels.filter(({ y }) => y === baseline))];
}

/** `from` and `to` count only the characters that are not blank, since the comparison spaces a row in its own way. */
function spansBetween(row: readonly LetteredItem[], from: number, to: number): TextSpan[] {
  let passed = 0;
  return row.flatMap((run) => {
    const indexes = [...run.text.matchAll(/[^ ]/g)].map(({ index }) => index);
    const inside = indexes.slice(Math.max(from - passed, 0), Math.max(to - passed, 0));
    passed += indexes.length;
    return inside.length > 0 ? [{ run, start: inside[0]!, end: inside.at(-1)! + 1 }] : [];
  });
}

/** Gives the whole line where only blanks differ, and nothing where the line is missing. */
export function spansOf({ line, text, marks }: ShownSide, page: Page, layout: Layout): TextSpan[] {
  if (text === undefined) return [];
  const rows = rowsOn(page, line, layout);
  const row = rows.find((runs) => withoutBlanks(runs.map((run) => run.text).join('')) === withoutBlanks(text));
  if (!row) {
    // Text is overprinted, or went straight to the printer and is not on the page.
    const survivors = rows.flat().filter((run) => withoutBlanks(text).includes(withoutBlanks(run.text)));
    return spansBetween(survivors, 0, Infinity);
  }
  const rankOf = (index: number): number => withoutBlanks(text.slice(0, index)).length;
  const spans = marks.flatMap(([start, end]) => spansBetween(row, rankOf(start), rankOf(end)));
  return spans.length > 0 ? spans : spansBetween(row, 0, Infinity);
}
