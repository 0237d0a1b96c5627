import type { PrinterType } from '../pages/page';
import { createCsvPrinter } from './csv';
import { createHtmlPrinter } from './html';
import { createLinePrinter } from './line';
import { createLocalPrinter } from './local';
import { createPclPrinter } from './pcl';
import { createPdfPrinter } from './pdf';
import { createPostScriptPrinter } from './postscript';
import type { PrinterFactory } from './printer';
import { createXlsxPrinter } from './xlsx';

/** What writes each type. */
export const printers: Readonly<Record<PrinterType, PrinterFactory>> = {
  LP: createLinePrinter,
  PD: createPdfPrinter,
  PS: createPostScriptPrinter,
  HP: createPclPrinter,
  HT: createHtmlPrinter,
  EH: createHtmlPrinter,
  CS: createCsvPrinter,
  EX: createXlsxPrinter,
  WP: createLocalPrinter,
};
