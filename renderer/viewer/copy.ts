import type { Layout } from '../../engine/pages/portable';
import { characterGrid } from '../../engine/printers/portable';

interface Piece {
  readonly sheet: Element | null;
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

function selectedPiece(element: SVGTextElement, range: Range, layout: Layout): Piece {
  const node = element.firstChild;
  const start = range.startContainer === node ? range.startOffset : 0;
  const end = range.endContainer === node ? range.endOffset : undefined;
  return {
    sheet: element.ownerSVGElement,
    line: Number(element.dataset.line),
    column: characterGrid(layout).column(Number(element.dataset.column)) + start,
    text: (element.textContent ?? '').slice(start, end),
  };
}

function layOut(pieces: readonly Piece[], layout: Layout): string {
  const grid = characterGrid(layout);
  const margin = pieces.reduce((least, { column }) => Math.min(least, column), Infinity);
  const lines: string[] = [];
  pieces.forEach(({ sheet, line, column, text }, i) => {
    const before = pieces[i - 1];
    const breaks = !before ? 1 : before.sheet === sheet ? grid.linesBetween(before.line, line) : 2;
    lines.push(...Array<string>(breaks).fill(''));
    const start = lines.pop()!;
    lines.push((start.length > column - margin ? `${start} ` : start.padEnd(column - margin)) + text);
  });
  return lines.join('\n');
}

/** Copies selected report text with its lines and columns, which a browser would run together. */
export function copySelection(event: ClipboardEvent, layout: Layout): void {
  const selection = getSelection();
  if (selection?.type !== 'Range') return;
  const range = selection.getRangeAt(0);
  const pieces = [...document.querySelectorAll<SVGTextElement>('.sheet text[data-line]')]
    .filter((element) => range.intersectsNode(element))
    .map((element) => selectedPiece(element, range, layout))
    .filter(({ text }) => text !== '');
  if (pieces.length === 0) return;
  event.clipboardData?.setData('text/plain', layOut(pieces, layout));
  event.preventDefault();
}

export function selectText(page: Element | null | undefined): void {
  const texts = [...(page?.querySelectorAll('.sheet text[data-line]') ?? [])];
  const [first, last] = [texts[0]?.firstChild, texts.at(-1)?.firstChild];
  if (first && last) getSelection()?.setBaseAndExtent(first, 0, last, last.textContent!.length);
}
