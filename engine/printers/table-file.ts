// Writes rows that are not a report's, such as a survey's, as a spreadsheet.
import { EOL } from 'node:os';
import type { OutputFile } from '../base/files/output-file';
import { shortened } from '../base/messages/wording';
import { csvCell } from './csv';
import { MAX_CELL_LENGTH, Workbook } from './xlsx/workbook';

export type TableRow = readonly (string | number)[];

export interface CaptionedTable {
  readonly name: string;
  readonly captions: readonly string[];
  readonly rows: readonly TableRow[];
}

const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet would look past a leading blank or control character, and find a formula there. */
const oneLine = (value: string | number): string =>
  String(value)
    .replace(/\p{Cc}+/gu, ' ')
    .trim();

export function writeCsvTable(file: OutputFile, { captions, rows }: CaptionedTable): void {
  const lines = [captions, ...rows].map((row) => row.map((value) => csvCell(oneLine(value), true)).join(',') + EOL);
  // Excel reads UTF-8 only if it is marked.
  if (lines.some((line) => /\P{ASCII}/u.test(line))) file.write(BYTE_ORDER_MARK);
  for (const line of lines) file.write(line);
}

/** A sheet for each table. Text that a cell cannot hold ends in three dots. */
export function writeXlsxTables(file: OutputFile, tables: readonly CaptionedTable[]): void {
  const fitted = (value: string | number): string | number =>
    typeof value === 'number' ? value : shortened(oneLine(value), MAX_CELL_LENGTH - '...'.length);
  const workbook = new Workbook(file);
  for (const { name, captions, rows } of tables) {
    const widths = captions.map((caption, column) =>
      rows.reduce((widest, row) => Math.max(widest, String(row[column]).length), caption.length),
    );
    workbook.startSheet({ name, widths, frozenRows: 1 });
    workbook.addRow(captions.map((value, column) => ({ column, value, look: 'caption' })));
    for (const row of rows)
      workbook.addRow(row.map((value, column) => ({ column, value: fitted(value), look: 'plain' })));
  }
  workbook.finish();
}
