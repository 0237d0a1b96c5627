import { spreadsheetMessages } from '../base/messages/spreadsheets';
import type { Page } from '../pages/page';
import { gatherDrawings, type DrawnItem } from './drawing/drawings';
import type { PrintJob } from './printer';

/** One command that draws this many boxes side by side has drawn a bar code. */
const FEWEST_BARS = 10;

/** Undefined for rules, frames and shading, which only dress the text. */
function nameOf(drawing: readonly DrawnItem[]): string | undefined {
  const [first] = drawing;
  if (first?.kind === 'image') return `The image ${first.image.name}`;
  const hasKind = (kind: DrawnItem['kind']): boolean => drawing.some((item) => item.kind === kind);
  if (hasKind('path') && hasKind('label')) return 'A chart';
  const edges = new Set(drawing.filter((item) => item.kind === 'box').map(({ x }) => x));
  return hasKind('label') || edges.size >= FEWEST_BARS ? 'A bar code' : undefined;
}

/** Tells of what a page has that a workbook or a CSV file cannot hold. */
export function warnOfLeftOut({ items }: Page, { type, warn }: PrintJob): void {
  if (items.every((item) => item.kind === 'text')) return;
  for (const part of gatherDrawings(items)) {
    if (Array.isArray(part)) {
      const name = nameOf(part);
      if (name) warn(spreadsheetMessages.leftOut(name), part[0]!.source);
    } else if (part.kind === 'direct' && part.printer === undefined && type === 'EX') {
      warn(spreadsheetMessages.directTextLeftOut());
    }
  }
}
