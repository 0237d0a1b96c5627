import { signal } from '@preact/signals';
import type { Layout } from '../../engine/pages/portable';
import { characterGrid, layOutText, type PlacedText } from '../../engine/printers/portable';
import { counted } from '../ui/format';
import { selectsAllOf } from './held-selection';
import type { PageSource } from './source';

const TEXTS = '.sheet text[data-line]';
const PAGES_AT_ONCE = 200;

function selectedRange(): Range | undefined {
  const selection = getSelection();
  return selection?.type === 'Range' ? selection.getRangeAt(0) : undefined;
}

function selectedPiece(element: SVGTextElement, range: Range, layout: Layout): PlacedText {
  const node = element.firstChild;
  const start = range.startContainer === node ? range.startOffset : 0;
  const end = range.endContainer === node ? range.endOffset : undefined;
  return {
    line: Number(element.dataset.line),
    column: characterGrid(layout).column(Number(element.dataset.column)) + start,
    text: (element.textContent ?? '').slice(start, end),
  };
}

/** With no `margin`, the text starts at its leftmost piece. */
function selectedText(page: Element, range: Range, layout: Layout, margin?: number): string {
  const pieces = [...page.querySelectorAll<SVGTextElement>(TEXTS)]
    .filter((element) => range.intersectsNode(element))
    .map((element) => selectedPiece(element, range, layout))
    .filter(({ text }) => text !== '');
  return layOutText(pieces, layout, margin ?? pieces.reduce((least, { column }) => Math.min(least, column), Infinity));
}

function joinPages(texts: readonly string[]): string {
  return texts.filter((text) => text !== '').join('\n\n');
}

function setCopied(event: ClipboardEvent, text: string): void {
  event.clipboardData?.setData('text/plain', text);
  event.preventDefault();
}

/** Unlike the clipboard interface, this needs no permission. It fails if the user's last key or click is too long ago. */
function putOnClipboard(text: string): boolean {
  const put = (event: ClipboardEvent): void => setCopied(event, text);
  document.addEventListener('copy', put, true);
  const isPut = document.execCommand('copy');
  document.removeEventListener('copy', put, true);
  return isPut;
}

/** Copies what is selected on one page with its lines and columns, which a browser would run together. */
export function copyFromPage(event: ClipboardEvent, page: Element, layout: Layout): void {
  const range = selectedRange();
  const text = range && selectedText(page, range, layout);
  if (text) setCopied(event, text);
}

export function selectText(page: Element | null | undefined): void {
  const texts = [...(page?.querySelectorAll(TEXTS) ?? [])];
  const [first, last] = [texts[0]?.firstChild, texts.at(-1)?.firstChild];
  if (first && last) getSelection()?.setBaseAndExtent(first, 0, last, last.textContent!.length);
}

export interface CopyState {
  readonly text: string;
  /** The text is ready, but the browser wants another click before it takes it. */
  finish?(): void;
}

/** Copies a selection of any length. Only its first and last pages are on screen: the source has those between. */
export class Copier {
  readonly state = signal<CopyState | undefined>(undefined);
  private turn = 0;

  constructor(private readonly source: PageSource) {}

  /** `list` holds the rows of the pages. */
  copy(event: ClipboardEvent, list: Element): void {
    const range = selectedRange();
    if (!range || event.defaultPrevented) return;
    const pages = [...list.querySelectorAll<HTMLElement>('[data-page]')].filter((page) => range.intersectsNode(page));
    const [first, last] = [pages[0], pages.at(-1)];
    if (!first || !last) return;
    this.cancel();
    const { layout } = this.source.info;
    if (selectsAllOf(list)) return this.copyLater(event, '', 0, this.source.pageCount.value, '');
    if (first === last) return copyFromPage(event, first, layout);

    const head = selectedText(first, range, layout, 1);
    const tail = selectedText(last, range, layout, 1);
    const start = Number(first.dataset.page) + 1;
    const end = Number(last.dataset.page);
    if (start === end) setCopied(event, joinPages([head, tail]));
    else this.copyLater(event, head, start, end, tail);
  }

  cancel(): void {
    this.turn++;
    this.state.value = undefined;
  }

  private copyLater(event: ClipboardEvent, head: string, start: number, end: number, tail: string): void {
    event.preventDefault();
    const { turn } = this;
    const gather = async (): Promise<void> => {
      const middle = await this.textsOf(start, end);
      if (turn === this.turn) this.offer(joinPages([head, ...middle, tail]));
    };
    gather().catch((error: Error) => (this.state.value = { text: `Nothing was copied. ${error.message}` }));
  }

  private async textsOf(start: number, end: number): Promise<string[]> {
    const { turn, source } = this;
    const revision = source.revision.value;
    const texts: string[] = [];
    for (let from = start; from < end && turn === this.turn; from += PAGES_AT_ONCE) {
      if (from > start) this.state.value = { text: `Copying: ${counted(texts.length, 'page')} so far…` };
      texts.push(...(await source.text({ first: from + 1, last: Math.min(from + PAGES_AT_ONCE, end) })));
      if (source.revision.value !== revision) throw new Error('The report changed in the meantime.');
    }
    return texts;
  }

  private offer(text: string): void {
    const isPut = putOnClipboard(text);
    this.state.value = isPut ? undefined : { text: 'The selection is ready.', finish: () => this.offer(text) };
  }
}
