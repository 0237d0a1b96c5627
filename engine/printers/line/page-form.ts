import { EOL } from 'node:os';
import { SqrError } from '../../base/messages/diagnostic';
import { outputMessages } from '../../base/messages/output';
import { pageLimits } from '../../pages/limits';
import type { Layout, Page } from '../../pages/page';
import { declarationFor } from '../fonts';
import type { PrintJob } from '../printer';

/** What is the same on every line-printer page of a report. */
export interface PageForm {
  /** The margins, in cells. */
  readonly indent: number;
  readonly topLines: number;
  readonly keepsBlanks: boolean;
  readonly lineEnd: string;
  readonly beforeBold: string;
  readonly afterBold: string;
}

export function pageFormOf({ info, settings }: PrintJob): PageForm {
  const { layout } = info;
  const declared = declarationFor(info, 'LP');
  return {
    ...marginsOf(layout),
    keepsBlanks: settings.output.keepTrailingBlanks,
    lineEnd: EOL,
    beforeBold: declared?.beforeBold ?? '',
    afterBold: declared?.afterBold ?? '',
  };
}

export function marginsOf(layout: Layout): Pick<PageForm, 'indent' | 'topLines'> {
  return {
    indent: wholeCells(layout.leftMargin, layout.charWidth),
    topLines: wholeCells(layout.topMargin, layout.lineHeight),
  };
}

function wholeCells(margin: number, cell: number): number {
  return Math.max(0, Math.floor(margin / cell + 1e-6));
}

/** A page from the top of the paper down to its last line that is not empty. */
export interface Lines<Content> {
  readonly content: Content;
  /** Top margin included. */
  readonly count: number;
}

export function lineCount(form: PageForm, lastUsed: number): number {
  return lastUsed === 0 ? 0 : form.topLines + lastUsed;
}

export function checkPageSize(page: Page, bytes: number): void {
  if (bytes > pageLimits.bytes) throw new SqrError(outputMessages.pageTooLarge(page.number, pageLimits));
}
