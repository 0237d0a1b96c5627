import { escapeMarkup } from '../svg/markup';
import { SPREADSHEET_SCHEMA } from './xml';

/** The numbers below this belong to Excel's own formats. */
const FIRST_CUSTOM_FORMAT = 164;

/** A `caption` stands over a column; one over figures is set to the right, as they are. */
export type Look = 'plain' | 'bold' | 'caption' | 'right caption';

const LOOKS: Readonly<Record<Look, string>> = {
  plain: 'fontId="0" fillId="0" borderId="0"/>',
  bold: 'fontId="1" fillId="0" borderId="0" applyFont="1"/>',
  caption: 'fontId="1" fillId="2" borderId="0" applyFont="1" applyFill="1"/>',
  'right caption':
    'fontId="1" fillId="2" borderId="0" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="right"/></xf>',
};

const FONT = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
const FIXED_PARTS =
  `<fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>` +
  '<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>' +
  '<fill><patternFill patternType="solid"><fgColor rgb="FFE9EBF0"/></patternFill></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>';

/** The workbook's cell styles, numbered as they are first used. */
export class CellStyles {
  private readonly formats = new Map<string, { id: number; styles: Partial<Record<Look, number>> }>();
  private readonly styles: string[] = [];

  constructor() {
    this.formats.set('General', { id: 0, styles: {} });
    this.indexOf('General', 'plain');
  }

  indexOf(code: string, look: Look): number {
    let format = this.formats.get(code);
    if (!format) this.formats.set(code, (format = { id: FIRST_CUSTOM_FORMAT + this.formats.size - 1, styles: {} }));
    return (format.styles[look] ??=
      this.styles.push(`<xf xfId="0" numFmtId="${format.id}" applyNumberFormat="1" ${LOOKS[look]}`) - 1);
  }

  toXml(): string {
    const custom = [...this.formats]
      .slice(1)
      .map(([code, { id }]) => `<numFmt numFmtId="${id}" formatCode="${escapeMarkup(code)}"/>`);
    const formats = custom.length > 0 ? `<numFmts count="${custom.length}">${custom.join('')}</numFmts>` : '';
    const styles = `<cellXfs count="${this.styles.length}">${this.styles.join('')}</cellXfs>`;
    const normal = '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';
    return `<styleSheet xmlns="${SPREADSHEET_SCHEMA}">${formats}${FIXED_PARTS}${styles}${normal}</styleSheet>`;
  }
}
