import type { Layout, PageNumbers, PageRange, ReportInfo } from '../../engine/pages/portable';
import { chosenPaper, paperName } from '../../engine/printers/portable';
import type { PrintRequest } from '../../main/host/contract/reports';

export function describePaper(layout: Layout): string {
  const paper = chosenPaper(layout);
  return paper ? `${paperName(paper)}, ${layout.orientation}` : 'The printer’s usual paper';
}

export type JobType = 'WP' | NonNullable<PrintRequest['raw']>;

export const jobTypes = [
  ['WP', 'Pages as shown, through the printer’s driver'],
  ['LP', 'Line printer text, sent raw'],
  ['HP', 'HP PCL, sent raw'],
  ['PS', 'PostScript, sent raw'],
] as const;

/** Every report is a line-printer one by default, so that counts only if the program declares such a printer. */
export function declaredType({ printerType, printers }: ReportInfo): JobType {
  if (printerType === 'HP' || printerType === 'PS') return printerType;
  if (printerType !== 'LP') return 'WP';
  const declared = jobTypes.map(([type]) => type).filter((type) => printers.some((printer) => printer.type === type));
  return declared.includes('LP') ? 'LP' : (declared[0] ?? 'WP');
}

/** Reads a list such as `2,4-6,9-`, in the names that the viewer shows. It is empty for all pages, and undefined if wrong. */
export function parseRanges(text: string, numbers: PageNumbers): PageRange[] | undefined {
  if (text.trim() === '') return [];
  const parts = text.split(/[,;]/).filter((part) => part.trim() !== '');
  const ranges = parts.map((part) => parseRange(part, numbers));
  return ranges.length > 0 && ranges.every((range) => range !== undefined) ? ranges : undefined;
}

function parseRange(text: string, numbers: PageNumbers): PageRange | undefined {
  const ends = text.split(/[-–]/).map((end) => end.trim());
  const [from = '', to = from] = ends;
  if (ends.length > 2 || from + to === '') return undefined;
  const first = from === '' ? 0 : numbers.indexOf(from);
  const last = to === '' ? numbers.count - 1 : numbers.indexOf(to);
  if (first === undefined || last === undefined || first > last) return undefined;
  return { first: first + 1, last: last + 1 };
}
