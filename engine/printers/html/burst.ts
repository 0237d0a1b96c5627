import { SqrError } from '../../base/messages/diagnostic';
import { htmlMessages } from '../../base/messages/html';
import type { Page } from '../../pages/page';

/** How -BURST divides a report among files. */
export interface Burst {
  /** There may be more than one file of pages. */
  readonly divides: boolean;
  readonly contentsOnly: boolean;
  /** `ordinal` counts the report's pages from 1. */
  keeps(ordinal: number): boolean;
  startsFile(page: Page, pagesInFile: number): boolean;
}

const WHOLE: Burst = { divides: false, contentsOnly: false, keeps: () => true, startsFile: () => false };

function byPages(text: string, enhanced: boolean): Burst {
  const [count = '', ...selection] = text.slice(1).split(',');
  const perFile = count === '' ? Number(enhanced) : Number(count);
  const ranges = selection.map((range) => {
    const [from, to = from] = range.split('-');
    return { from: Number(from), to: to === '' ? Infinity : Number(to) };
  });
  if (ranges.some(({ from, to }) => from > to)) throw new SqrError(htmlMessages.badBurst(text));
  return {
    ...WHOLE,
    divides: perFile > 0,
    keeps: (ordinal) => ranges.length === 0 || ranges.some(({ from, to }) => ordinal >= from && ordinal <= to),
    startsFile: (_, pagesInFile) => perFile > 0 && pagesInFile >= perFile,
  };
}

function bySections(level: number): Burst {
  const startsFile = ({ items }: Page): boolean =>
    items.some((item) => item.kind === 'bookmark' && item.level <= level);
  return { ...WHOLE, divides: true, startsFile };
}

/** `text` is what follows the flag's colon. */
export function readBurst(text: string | undefined, enhanced: boolean): Burst {
  if (text === undefined) return WHOLE;
  if (/^t$/i.test(text)) return { ...WHOLE, contentsOnly: true };
  if (/^s\d*$/i.test(text)) return bySections(Number(text.slice(1) || 1));
  if (/^(p\d*(,(\d+|\d+-\d*|-\d+))*)?$/i.test(text)) return byPages(text, enhanced);
  throw new SqrError(htmlMessages.badBurst(text));
}
