import { EOL } from 'node:os';
import type { Page, PrinterType } from '../pages/page';

/** A page's PRINT-DIRECT text for one type, with its line ends. */
export function directText(page: Page, type: PrinterType): string {
  let text = '';
  for (const item of page.items) {
    if (item.kind === 'direct' && (item.printer ?? type) === type) text += item.lineEnd ? item.text + EOL : item.text;
  }
  return text;
}

/** Printer codes are bytes: `<155>` must arrive as one, not as UTF-8. Text beyond Latin-1 has no other form. */
export function rawBytes(text: string): Buffer {
  return Buffer.from(text, /[^\0-\xff]/.test(text) ? 'utf8' : 'latin1');
}
