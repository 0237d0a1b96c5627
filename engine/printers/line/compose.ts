import type { CodeItem, Page, TextItem } from '../../pages/page';
import { CellLine } from './cell-line';
import { checkPageSize, lineCount, type Lines, type PageForm } from './page-form';

/** Any page as text, with every line ended. */
export function composePage(page: Page, form: PageForm): Lines<string> {
  const lines = new Map<number, string>();
  let lastUsed = 0;
  let size = 0;
  for (const [number, items] of itemsByLine(page)) {
    const line = new CellLine(form);
    for (const item of items) {
      if (item.kind === 'text') line.print(item);
      else line.addCode(item.column, item.text);
    }
    const text = line.toString();
    if (text === '') continue;
    checkPageSize(page, (size += form.indent + text.length));
    lines.set(number, ' '.repeat(form.indent) + text);
    lastUsed = Math.max(lastUsed, number);
  }
  const count = lineCount(form, lastUsed);
  checkPageSize(page, size + count * form.lineEnd.length);
  let text = '';
  let linesEnded = 0;
  for (const number of [...lines.keys()].sort((a, b) => a - b)) {
    const linesAbove = form.topLines + number - 1;
    text += form.lineEnd.repeat(linesAbove - linesEnded) + lines.get(number);
    linesEnded = linesAbove;
  }
  return { content: text + form.lineEnd.repeat(count - linesEnded), count };
}

function itemsByLine(page: Page): Map<number, (TextItem | CodeItem)[]> {
  const lines = new Map<number, (TextItem | CodeItem)[]>();
  for (const item of page.items) {
    if ((item.kind !== 'text' && (item.kind !== 'code' || item.printer !== 'LP')) || item.text === '') continue;
    const items = lines.get(item.line);
    if (items) items.push(item);
    else lines.set(item.line, [item]);
  }
  return lines;
}
