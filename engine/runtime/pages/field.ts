import { SqrError, type Place } from '../../base/messages/diagnostic';
import { pageMessages } from '../../base/messages/runtime';
import type { Mask } from '../../base/values/formats';
import { fitWidth, printWidth, wrapText, type WrapOptions } from '../../base/values/text';
import type { Value } from '../../base/values/value';
import type { TextOrigin, TextStyle } from '../../pages/page';
import { HERE, spotAt, type Spot } from '../arguments';
import type { BreakField } from '../breaks';
import type { Filling } from './pending';
import { figureUnder, type RecentEdits } from './recent-edits';
import type { ReportWriter } from './report';
import type { ReportWriters } from './reports';
import type { Sheet } from './sheet';

export const MAX_FIELD_WIDTH = 1_000_000;

export interface FieldOptions {
  /** BOLD, UNDERLINE and the like. */
  readonly emphasis: TextStyle;
  readonly fill: boolean;
  readonly onBreak?: BreakField;
  readonly origin?: TextOrigin;
}

export interface WrapSettings extends WrapOptions {
  readonly maxLines: number;
  readonly lineHeight: number;
  readonly keepTop: boolean;
  readonly reverse: boolean;
}

const NEXT_LINE = spotAt(1, true, 0, true, 0);

/** One PRINT of the program. The options that may hold variables are set before each use. */
export class Field {
  /** CENTER-WITHIN. */
  centerWithin = 0;
  wrap: WrapSettings | undefined = undefined;
  private emphasis: TextStyle;
  private readonly fill: boolean;
  private readonly onBreak: BreakField | undefined;
  private readonly origin: TextOrigin | undefined;
  private baseStyle: TextStyle | undefined = undefined;
  private style: TextStyle = {};

  constructor(
    private readonly reports: ReportWriters,
    private readonly place: Place,
    private readonly options: FieldOptions,
  ) {
    this.emphasis = options.emphasis;
    this.fill = options.fill;
    this.onBreak = options.onBreak;
    this.origin = options.origin;
  }

  /** Colours, a font or a link for this PRINT alone. */
  decorate(extra: TextStyle): void {
    this.emphasis = { ...this.options.emphasis, ...extra };
    this.baseStyle = undefined;
  }

  print(spot: Spot, text: string, value: Value): void {
    this.put(spot, text, spot.width, value, '');
  }

  edit(spot: Spot, value: Value, mask: Mask): void {
    this.put(spot, mask.edit(value), widthUnder(mask, value, spot), figureUnder(mask, value), mask.text);
  }

  /** Text that the program may have made with a numeric mask. If so, it keeps its number for a spreadsheet. */
  printEdited(spot: Spot, text: string, edits: RecentEdits): void {
    const edit = edits.find(text);
    this.put(spot, text, spot.width, edit?.value ?? null, edit?.mask ?? '');
  }

  /** The number is that of the page on which the field lands. */
  printPageNumber(spot: Spot, before: string, after: string): void {
    const report = this.reports.current;
    report.sheet.moveTo(spot);
    this.put(HERE, before + report.pageNumber + after, spot.width, null, '');
  }

  /** Keeps room for text that `filling` gives when the report ends. Fields with the same key get the same text. */
  reserve(spot: Spot, width: number, key: unknown, filling: () => readonly Filling[]): void {
    const report = this.reports.current;
    const { sheet } = report;
    sheet.moveTo(this.options.emphasis.centered ? atColumn(spot, 1, sheet) : spot);
    const { line, column, area } = sheet;
    const ticket = report.pending.ticketFor(key, filling);
    const style = this.styleOn(report);
    sheet.add({ kind: 'pending', ticket, line, column, area, style, source: this.place, staysOnLine: !this.wrap });
    sheet.advance(Math.min(width, sheet.layout.columns - column + 1));
  }

  /** The lines that a reserved field would have printed, had it known its text. */
  fillingFor(text: string, width: number, value: Value, mask: string, pageColumns: number): Filling[] {
    const { wrap } = this;
    if (wrap) return wrapped(text, wrap).map((line, index) => ({ text: line, down: index * wrap.lineHeight }));
    const shown = this.sized(text, width);
    const room = this.options.emphasis.centered ? pageColumns : this.centerWithin;
    return [{ text: shown, across: centeringOffset(room, printWidth(shown)), value, mask }];
  }

  private put(spot: Spot, text: string, width: number, value: Value, mask: string): void {
    const report = this.reports.current;
    const { sheet } = report;
    if (this.wrap) return this.putWrapped(report, spot, wrapped(text, this.wrap), this.wrap);
    const shown = width === 0 ? text : this.sized(text, width);
    const length = width || printWidth(shown);
    const { centered } = this.emphasis;
    sheet.moveTo(centered ? centeredOn(sheet, spot, length) : spot);
    if (this.centerWithin > 0) sheet.advance(centeringOffset(this.centerWithin, length));

    if (this.onBreak && !this.onBreak.showsOn(sheet.serial)) {
      sheet.addText('', this.styleOn(report), null, '', this.place);
    } else if (sheet.column + length - 1 <= sheet.layout.columns) {
      sheet.addText(shown, this.styleOn(report), value, mask, this.place, this.origin);
    } else {
      return this.putOverLines(report, shown);
    }
    sheet.advance(length);
  }

  private sized(text: string, width: number): string {
    if (width === 0) return text;
    if (width < 0 || width > MAX_FIELD_WIDTH) throw new SqrError(pageMessages.badWidth(width, MAX_FIELD_WIDTH));
    return fitWidth(this.fill && text ? text.repeat(Math.ceil(width / (printWidth(text) || 1))) : text, width);
  }

  /** What passes the last column goes on at the start of the next line. Padding alone never opens a page. */
  private putOverLines(report: ReportWriter, text: string): void {
    const { sheet } = report;
    for (let rest = text; ;) {
      const head = leading(rest, sheet.layout.columns - sheet.column + 1);
      rest = rest.slice(head.length);
      sheet.addText(head, this.styleOn(report), null, '', this.place, this.origin);
      if (!/[^ ]/.test(rest)) return sheet.advance(printWidth(head) + rest.length);
      sheet.moveTo(atColumn(NEXT_LINE, 1, sheet));
    }
  }

  private putWrapped(report: ReportWriter, spot: Spot, lines: readonly string[], wrap: WrapSettings): void {
    const { sheet } = report;
    const { centered } = this.emphasis;
    const placed = (at: Spot, text: string): Spot => (centered ? centeredOn(sheet, at, printWidth(text)) : at);
    sheet.moveTo(placed(spot, lines[0] ?? ''));
    const { line: firstLine, column, serial } = sheet;
    const hidden = this.onBreak && !this.onBreak.showsOn(serial);
    const down = spotAt(wrap.lineHeight, true, 0, true, 0);
    (hidden ? [''] : lines).forEach((text, index) => {
      if (index > 0) sheet.moveTo(placed(down, text));
      sheet.addText(text, this.styleOn(report), null, '', this.place, this.origin);
    });
    if (wrap.keepTop) sheet.line = sheet.serial === serial ? firstLine : sheet.top;
    sheet.column = Math.min(column + Math.trunc(wrap.width), sheet.layout.columns);
  }

  private styleOn(report: ReportWriter): TextStyle {
    if (this.baseStyle !== report.style) {
      this.baseStyle = report.style;
      this.style = this.reports.styles.shared({ ...report.style, ...this.emphasis });
    }
    return this.style;
  }
}

/** A numeric mask sets the field's length itself. */
export function widthUnder(mask: Mask, value: Value, spot: Spot): number {
  return spot.width === 0 || mask.setsWidth(value) ? 0 : spot.width;
}

function centeringOffset(room: number, length: number): number {
  return Math.max(Math.floor((room - length) / 2), 0);
}

function centeredOn(sheet: Sheet, spot: Spot, length: number): Spot {
  return atColumn(spot, centeringOffset(sheet.layout.columns, length) + 1, sheet);
}

/** The same line, at a column of the page whatever the logical column. */
function atColumn(spot: Spot, column: number, sheet: Sheet): Spot {
  return {
    line: spot.line,
    lineIsRelative: spot.lineIsRelative,
    column: column - sheet.edge,
    columnIsRelative: false,
    width: 0,
  };
}

/** The whole characters that fit, and at least one. */
function leading(text: string, room: number): string {
  const fitted = fitWidth(text, Math.min(room, printWidth(text)));
  const head = text.startsWith(fitted) ? fitted : fitted.slice(0, -1);
  return head || String.fromCodePoint(text.codePointAt(0)!);
}

function wrapped(text: string, wrap: WrapSettings): string[] {
  const lines = wrapText(text, wrap).slice(0, Math.max(wrap.maxLines, 1));
  if (!wrap.reverse) return lines;
  return lines.map((line) => ' '.repeat(Math.max(wrap.width - printWidth(line), 0)) + [...line].reverse().join(''));
}
