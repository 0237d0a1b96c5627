import { EOL } from 'node:os';
import { SqrError } from '../../base/messages/diagnostic';
import { spreadsheetMessages } from '../../base/messages/spreadsheets';
import type { Settings } from '../../base/settings/settings';
import { warnOfLeftOut } from '../left-out';
import { ReportEncoder } from '../line/report-encoding';
import type { Printer, PrintJob } from '../printer';
import { directText } from '../raw-text';
import { textLines } from '../svg/page-text';

const SEPARATORS = new Map([
  ['comma', ','],
  ['semicolon', ';'],
  ['space', ' '],
  ['tab', '\t'],
]);

/** What a spreadsheet would take for the start of a formula. */
const FORMULA = /^[=+\-@]/;
/** Signed figures and amounts, and rules made of dashes, which can call nothing. */
const HARMLESS = /^([-+]\s*\p{Sc}?\s*[.,]?\d[\d.,'\s]*(e[-+]?\d+)?\s*[%\p{Sc}]?|-+)$/iu;

function separatorOf({ ini }: Settings): string {
  const name = ini.get('default-settings')?.get('csvseparator') ?? 'comma';
  const separator = SEPARATORS.get(name.toLowerCase());
  if (!separator) throw new SqrError(spreadsheetMessages.unknownSeparator(name));
  return separator;
}

function guardOf({ ini }: Settings): boolean {
  const setting = ini.get('default-settings')?.get('csvguard') || 'true';
  if (!/^(true|false)$/i.test(setting)) throw new SqrError(spreadsheetMessages.unknownGuard(setting));
  return setting.toLowerCase() === 'true';
}

export function csvCell(text: string, isGuarded: boolean): string {
  const guard = isGuarded && FORMULA.test(text) && !HARMLESS.test(text) ? "'" : '';
  return `"${guard}${text.includes('"') ? text.replaceAll('"', '""') : text}"`;
}

/** A row for each line that has text, and a cell for each PRINT. */
export function createCsvPrinter(job: PrintJob): Printer {
  const separator = separatorOf(job.settings);
  const isGuarded = guardOf(job.settings);
  const encoder = new ReportEncoder(job, false);
  const file = job.createFile(job.path);
  file.writeBytes(encoder.encoding.byteOrderMark);
  return {
    add(page) {
      warnOfLeftOut(page, job);
      let text = directText(page, 'CS');
      for (const line of textLines(page)) {
        const cells = line.map((item) => item.text.trim());
        if (cells.some((cell) => cell !== ''))
          text += cells.map((cell) => csvCell(cell, isGuarded)).join(separator) + EOL;
      }
      file.writeBytes(encoder.encodePage(text, page));
    },
    finish: () => file.close(),
  };
}
