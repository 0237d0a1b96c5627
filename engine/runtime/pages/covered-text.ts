// In a listing, later text replaces earlier, blanks included. These find what a finished page has lost in that way.
import { warningAt, type Diagnostic } from '../../base/messages/diagnostic';
import { pageMessages } from '../../base/messages/runtime';
import { remembered } from '../../base/remembered';
import { characterWidth, printWidth } from '../../base/values/width';
import type { DraftPage, PendingItem, TextItem } from '../../pages/page';

type Printed = TextItem | PendingItem;

/** The first and last line of a page's body. */
export interface BodyLines {
  readonly top: number;
  readonly bottom: number;
}

interface Cell {
  readonly character: string;
  readonly item: Printed;
}

function isPrinted(item: DraftPage['items'][number]): item is Printed {
  return item.kind === 'text' || item.kind === 'pending';
}

/** LAST-PAGE and DELAY will print at least one character. */
function textOf(item: Printed): string {
  return item.kind === 'text' ? item.text : '?';
}

/** A heading and a footing print last, so this reads no further back than their own items. */
function bodyLinesOfBands({ items }: DraftPage, { top, bottom }: BodyLines): Set<number> {
  const lines = new Set<number>();
  for (let index = items.length - 1; index >= 0; index--) {
    const item = items[index]!;
    if (!isPrinted(item)) continue;
    if (item.area === 'body') break;
    if (item.line >= top && item.line <= bottom) lines.add(item.line);
  }
  return lines;
}

/** The lines that were not printed from left to right. On any other, nothing can be covered. */
function revisitedLines({ items }: DraftPage): Set<number> {
  const lines = new Set<number>();
  const ends = new Map<number, number>();
  for (const item of items) {
    if (!isPrinted(item)) continue;
    if (item.column < (ends.get(item.line) ?? 0)) lines.add(item.line);
    ends.set(item.line, item.column + printWidth(textOf(item)));
  }
  return lines;
}

/** Puts the item into its line's cells, and gives those whose character it has replaced with another. */
function overprint(cells: Map<number, Cell>, item: Printed): Cell[] {
  const lost: Cell[] = [];
  let column = item.column;
  for (const character of textOf(item)) {
    for (let left = characterWidth(character); left > 0; left--) {
      const old = cells.get(column);
      if (old && old.character !== ' ' && old.character !== character) lost.push(old);
      cells.set(column++, { character, item });
    }
  }
  return lost;
}

/** A heading or footing that covers body text is always reported; any PRINT that covers digits only with `watchesDigits`. */
export function coveredTextWarnings(page: DraftPage, body: BodyLines, watchesDigits: boolean): Diagnostic[] {
  const suspects = watchesDigits ? revisitedLines(page) : bodyLinesOfBands(page, body);
  if (suspects.size === 0) return [];
  const warnings: Diagnostic[] = [];
  const lines = new Map<number, Map<number, Cell>>();
  for (const item of page.items) {
    if (!isPrinted(item) || !suspects.has(item.line)) continue;
    const cells = remembered(lines, item.line, () => new Map());
    const lost = overprint(cells, item);
    const ofBody = item.area === 'body' ? undefined : lost.find((cell) => cell.item.area === 'body');
    const digit = watchesDigits ? lost.find((cell) => /\d/.test(cell.character)) : undefined;
    const covered = ofBody ?? digit;
    if (!covered) continue;
    const where = { text: textOf(covered.item).trim(), line: item.line, page: page.number };
    const what = ofBody ? pageMessages.bandCoversBody(item.area, where) : pageMessages.digitsCovered(where);
    warnings.push(warningAt(item.source, what));
  }
  return warnings;
}
