import type { OutputFile } from '../../base/files/output-file';
import { SqrError } from '../../base/messages/diagnostic';
import { spreadsheetMessages } from '../../base/messages/spreadsheets';
import { CellStyles, type Look } from './styles';
import { cellText, SCHEMAS, SPREADSHEET_SCHEMA, XML_START } from './xml';
import { ZipWriter, type FileSink } from './zip-writer';

// Excel's limits.
export const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
export const MAX_CELL_LENGTH = 32_767;
const MAX_SHEET_NAME = 31;

const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const [MIN_WIDTH, MAX_WIDTH, WIDTH_PADDING] = [8, 60, 3];

export interface SheetCell {
  /** From 0. */
  readonly column: number;
  readonly value: string | number;
  readonly format?: string;
  readonly look: Look;
}

export interface SheetForm {
  readonly name: string;
  /** In characters. */
  readonly widths: readonly number[];
  /** So many rows stay in view at the top. */
  readonly frozenRows: number;
}

function columnName(index: number): string {
  if (index >= MAX_COLUMNS) throw new SqrError(spreadsheetMessages.tooManyColumns(MAX_COLUMNS));
  return (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function relationships(links: readonly (readonly [type: string, target: string])[]): string {
  const list = links.map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`;
}

function sheetStart({ widths, frozenRows }: SheetForm): string {
  const pane = `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/>`;
  const columns = widths.map((width, i) => {
    const fitted = Math.min(Math.max(width + WIDTH_PADDING, MIN_WIDTH), MAX_WIDTH);
    return `<col min="${i + 1}" max="${i + 1}" width="${fitted}" customWidth="1"/>`;
  });
  const views = `<sheetViews><sheetView workbookViewId="0">${frozenRows > 0 ? pane : ''}</sheetView></sheetViews>`;
  return `${XML_START}<worksheet xmlns="${SPREADSHEET_SCHEMA}">${views}${columns.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>`;
}

/** An .xlsx file, written one row at a time. Text goes in its cells, so no table of strings grows. */
export class Workbook {
  /** Of the sheet being written. */
  rowCount = 0;
  private readonly zip: ZipWriter;
  private readonly styles = new CellStyles();
  private readonly names: string[] = [];
  private sheet: FileSink | undefined;

  constructor(file: OutputFile) {
    this.zip = new ZipWriter(file);
  }

  startSheet(form: SheetForm): void {
    this.endSheet();
    this.names.push(this.freeName(form.name));
    this.sheet = this.zip.create(`xl/worksheets/sheet${this.names.length}.xml`);
    this.sheet.write(sheetStart(form));
    this.rowCount = 0;
  }

  addRow(cells: readonly SheetCell[]): void {
    const row = ++this.rowCount;
    let xml = `<row r="${row}">`;
    for (const { column, value, format = 'General', look } of cells) {
      const style = this.styles.indexOf(format, look);
      const start = `<c r="${columnName(column)}${row}"${style === 0 ? '' : ` s="${style}"`}`;
      if (typeof value === 'number') xml += `${start}><v>${value}</v></c>`;
      else if (value.length > MAX_CELL_LENGTH) throw new SqrError(spreadsheetMessages.cellTooLong(MAX_CELL_LENGTH));
      else xml += `${start} t="inlineStr"><is><t>${cellText(value)}</t></is></c>`;
    }
    this.sheet!.write(`${xml}</row>`);
  }

  finish(): void {
    this.endSheet();
    const paths = this.names.map((_, i) => `worksheets/sheet${i + 1}.xml`);
    const sheets = this.names.map(
      (name, i) => `<sheet name="${cellText(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
    );
    const part = (path: string, type: string): string =>
      `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
    const types = [
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      part('workbook.xml', 'sheet.main'),
      part('styles.xml', 'styles'),
      ...paths.map((path) => part(path, 'worksheet')),
    ];
    this.add('[Content_Types].xml', `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`);
    this.add('_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']]));
    this.add(
      'xl/workbook.xml',
      `<workbook xmlns="${SPREADSHEET_SCHEMA}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    );
    this.add(
      'xl/_rels/workbook.xml.rels',
      relationships([...paths.map((path) => ['worksheet', path] as const), ['styles', 'styles.xml']]),
    );
    this.add('xl/styles.xml', this.styles.toXml());
    this.zip.finish();
  }

  private add(path: string, xml: string): void {
    const entry = this.zip.create(path);
    entry.write(XML_START + xml);
    entry.close();
  }

  private endSheet(): void {
    this.sheet?.write('</sheetData></worksheet>');
    this.sheet?.close();
  }

  /** Excel refuses some characters, a name used twice, and the name History. */
  private freeName(wanted: string): string {
    const taken = ['history', ...this.names.map((name) => name.toLowerCase())];
    const stem = wanted.replace(/[\\/?*[\]:'\x00-\x1f]/g, '_') || 'Report';
    for (let number = 1; ; number++) {
      const suffix = number === 1 ? '' : ` (${number})`;
      const name = stem.slice(0, MAX_SHEET_NAME - suffix.length) + suffix;
      if (!taken.includes(name.toLowerCase())) return name;
    }
  }
}
