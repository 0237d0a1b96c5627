import type { Layout, ReportInfo } from '../../engine/pages/portable';
import type { PrintRequest } from '../../main/host/contract/reports';

const POINTS_PER_INCH = 72;
const TOLERANCE_POINTS = 3;

/** The short side and the long side, in points. */
const papers = {
  Letter: [612, 792],
  Legal: [612, 1008],
  Executive: [522, 756],
  Tabloid: [792, 1224],
  A3: [842, 1191],
  A4: [595, 842],
  A5: [420, 595],
} as const;

export function describePaper({ paperWidth, paperHeight, orientation }: Layout): string {
  const sides = [Math.min(paperWidth, paperHeight), Math.max(paperWidth, paperHeight)];
  const known = Object.entries(papers).find(([, size]) =>
    size.every((side, at) => Math.abs(side - sides[at]!) <= TOLERANCE_POINTS),
  );
  const inches = sides.map((side) => Number((side / POINTS_PER_INCH).toFixed(2)));
  return `${known?.[0] ?? `${inches.join(' × ')} in`}, ${orientation}`;
}

type JobType = 'WP' | NonNullable<PrintRequest['raw']>;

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

/** `3`, `3-7`, `3-` or `-7`. Empty for all pages. */
export function parseRange(text: string, pageCount: number): PrintRequest['pages'] {
  if (text.trim() === '') return undefined;
  const [, from, dash, to] = /^\s*(\d*)\s*([-–])?\s*(\d*)\s*$/.exec(text) ?? [];
  const first = Number(from || 1);
  const last = dash ? Number(to || pageCount) : first;
  if (from === undefined || (to && !dash) || first < 1 || first > last || last > pageCount)
    throw new Error(`The pages must be one number or a range, from 1 to ${pageCount}.`);
  return { first, last };
}
