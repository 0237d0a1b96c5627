import type { PrinterType } from '../pages/page';
import { createCsvPrinter } from './csv';
import { HtmlPrinter } from './html';
import { LinePrinter } from './line';
import { createLocalPrinter } from './local';
import { PclPrinter } from './pcl';
import { PdfPrinter } from './pdf';
import { PostScriptPrinter } from './postscript';
import type { PrinterFactory } from './printer';
import { XlsxPrinter } from './xlsx';

/** What writes each type. */
export const printers: Readonly<Record<PrinterType, PrinterFactory>> = {
  LP: (job) => new LinePrinter(job),
  PD: (job) => new PdfPrinter(job),
  PS: (job) => new PostScriptPrinter(job),
  HP: (job) => new PclPrinter(job),
  HT: (job) => new HtmlPrinter(job),
  EH: (job) => new HtmlPrinter(job),
  CS: createCsvPrinter,
  EX: (job) => new XlsxPrinter(job),
  WP: createLocalPrinter,
};
