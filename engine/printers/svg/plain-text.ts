import type { Layout, Page } from '../../pages/page';
import { characterGrid } from './character-grid';
import { textLines } from './page-text';

/** Some text of a page. `column` is one of the `CharacterGrid`. */
export interface PlacedText {
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

/** The pieces of one page, in reading order, as lines of text whose first character stands for the column `margin`. */
export function layOutText(pieces: readonly PlacedText[], layout: Layout, margin: number): string {
  const grid = characterGrid(layout);
  const lines: string[] = [];
  let lastLine: number | undefined;
  for (const { line, column, text } of pieces) {
    const breaks = lastLine === undefined ? 1 : grid.linesBetween(lastLine, line);
    for (let added = 0; added < breaks; added++) lines.push('');
    const start = lines.pop()!;
    const indent = column - margin;
    lines.push((start.length > indent ? `${start} ` : start.padEnd(indent)) + text);
    lastLine = line;
  }
  return lines.join('\n');
}

/** What copying the whole page gives. */
export function plainTextOf(page: Page, layout: Layout): string {
  const grid = characterGrid(layout);
  const pieces = textLines(page)
    .flat()
    .map(({ line, column, text }) => ({ line, column: grid.column(column), text: shownText(text).trimEnd() }))
    .filter(({ text }) => text !== '');
  return layOutText(pieces, layout, 1);
}

/** A control character takes a cell, and shows nothing. */
export function shownText(text: string): string {
  return text.replace(/[\x00-\x1f]/g, ' ');
}
