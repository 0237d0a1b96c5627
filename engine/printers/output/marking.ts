// Makes the pages of a trial, or of a run that did not finish, say so in every kind of output.
import type { Item, LabelItem, Layout, Page, PrinterType, ReportInfo, ReportMarks, TextItem } from '../../pages/page';
import type { Printer } from '../printer';

const HELVETICA = 4;
const LABEL_STYLE = { font: HELVETICA, pointSize: 9, bold: true, foreground: 0xc92c3c };
/** Baselines, in points from an edge of the paper. Printers cannot reach the edge itself. */
const USUAL_BASELINE = 26;
const LEAST_BASELINE = 21;

/** Undefined for an ordinary report. */
function markText({ trial, unfinished }: ReportMarks): string | undefined {
  if (trial) return unfinished ? 'TRIAL RUN, UNFINISHED' : 'TRIAL RUN';
  return unfinished ? 'UNFINISHED RUN' : undefined;
}

/** In the top margin, or else at the foot of the paper. */
function label(text: string, { paperWidth, paperHeight, topMargin }: Layout): LabelItem {
  const inMargin = Math.min(USUAL_BASELINE, topMargin - 3);
  const y = inMargin < LEAST_BASELINE ? paperHeight - LEAST_BASELINE : inMargin;
  return { kind: 'label', x: paperWidth / 2, y, text, style: LABEL_STYLE, anchor: 'middle' };
}

/** The mark takes the first line, and all else moves down, so that it covers nothing. */
function belowLine(text: string, items: readonly Item[]): Item[] {
  const area = 'heading';
  const mark: TextItem = {
    kind: 'text',
    line: 1,
    column: 1,
    text,
    style: {},
    area,
    value: text,
    mask: '',
    source: undefined,
  };
  return [mark, ...items.map((item) => ('line' in item ? { ...item, line: item.line + 1 } : item))];
}

/** A page with its report's mark, for an output that draws. */
export function withDrawnMark(page: Page, info: ReportInfo): Page {
  const text = markText(info);
  if (text === undefined || page.role === 'trailer') return page;
  return { ...page, items: [...page.items, label(text, info.layout)] };
}

/** An output that is one long table is marked only at its start. */
export function marking(printer: Printer, type: PrinterType, info: ReportInfo): Printer {
  const text = markText(info);
  if (text === undefined) return printer;
  const isText = type === 'LP' || type === 'CS' || type === 'EX';
  const hasPages = type === 'LP' && info.layout.formFeed;
  let isMarked = false;
  const marked = (page: Page): Page => {
    if (!isText) return withDrawnMark(page, info);
    if (page.role === 'trailer' || (isMarked && !hasPages)) return page;
    isMarked = page.role === 'report';
    return { ...page, items: belowLine(`*** ${text} ***`, page.items) };
  };
  return { add: (page) => printer.add(marked(page)), finish: () => printer.finish() };
}
