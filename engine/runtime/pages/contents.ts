import { fitWidth, printWidth } from '../../base/values/text';
import { spotAt } from '../arguments';
import type { Bands, PageEventHandlers, ReportWriter, TocEntry } from './report';

/** DECLARE-TOC. */
export interface ContentsDeclaration {
  readonly name: string;
  readonly forReports: readonly string[] | undefined;
  readonly dotLeader: boolean;
  readonly indentation: number;
  readonly events: PageEventHandlers;
}

/** Sets the reserved variables that an ENTRY procedure reads. */
export type ContentsVariables = (entry: TocEntry) => void;

export const DEFAULT_INDENTATION = 4;

/** TOC-ENTRY. With no level, the previous entry's goes on. */
export function addEntry(report: ReportWriter, text: string, level = report.entries.at(-1)?.level ?? 1): void {
  const entry = { text, level: Math.max(Math.trunc(level), 1), page: report.pageNumber };
  report.entries.push(entry);
  report.sheet.add({ kind: 'bookmark', text, level: entry.level, line: report.sheet.line });
}

function printEntry(report: ReportWriter, { text, level, page }: TocEntry, declaration?: ContentsDeclaration): void {
  const { sheet } = report;
  const number = String(page);
  const room = Math.max(sheet.layout.columns - number.length - 1, 0);
  const indent = Math.min((level - 1) * (declaration?.indentation ?? DEFAULT_INDENTATION), room);
  const title = printWidth(text) > room - indent ? fitWidth(text, room - indent) : text;
  const gap = room - indent - printWidth(title);
  const put = (down: number, column: number, piece: string): void => {
    sheet.moveTo(spotAt(down, true, Math.min(column, sheet.layout.columns), false, 0));
    sheet.addText(piece, report.style, null, '', undefined);
  };
  put(sheet.deepest >= sheet.line ? 1 : 0, indent + 1, title);
  if (declaration?.dotLeader && gap > 1) put(0, room - gap + 2, '.'.repeat(gap - 1));
  put(0, room + 2, number);
}

export function printContents(
  report: ReportWriter,
  declaration: ContentsDeclaration | undefined,
  bands: Bands,
  showEntry: ContentsVariables,
): void {
  const events = declaration?.events ?? {};
  const entries = [...report.entries];
  report.printContents(bands, events, () => {
    events['before-toc']?.();
    for (const entry of entries) {
      showEntry(entry);
      if (events.entry) events.entry();
      else printEntry(report, entry, declaration);
    }
    events['after-toc']?.();
  });
}
