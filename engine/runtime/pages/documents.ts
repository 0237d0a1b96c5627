import { SqrError } from '../../base/messages/diagnostic';
import { pageMessages } from '../../base/messages/runtime';
import { spotAt, type Spot } from '../arguments';
import type { Field } from './field';
import type { ReportWriter } from './report';

/** A BEGIN-DOCUMENT paragraph as it is printed: its pieces are placed from its top left corner. */
export class Document {
  private readonly line: number;
  private readonly column: number;

  constructor(
    private readonly report: ReportWriter,
    spot: Spot,
  ) {
    report.sheet.moveTo(spot);
    this.line = report.sheet.line;
    this.column = report.sheet.column;
  }

  spot(down: number, across: number): Spot {
    const { sheet } = this.report;
    if (this.line + down > sheet.bottom) throw new SqrError(pageMessages.documentTooLong());
    return spotAt(this.line + down - sheet.line, true, this.column + across - sheet.column, true, 0);
  }

  /** The paragraph's own text. A long value before it covers its start, and never the reverse. */
  printText(field: Field, down: number, across: number, text: string): void {
    const spot = this.spot(down, across);
    const covered = spot.line === 0 ? Math.max(-spot.column, 0) : 0;
    if (covered === 0 || covered < text.length)
      field.print(this.spot(down, across + covered), text.slice(covered), null);
  }

  mark(name: string, down: number, across: number): void {
    this.report.sheet.moveTo(this.spot(down, across));
    this.report.markers.set(name, { line: this.line + down, column: this.column + across });
  }
}

/** `POSITION () @marker [COLUMNS ...]`. */
export function goToMarker(report: ReportWriter, name: string, columns: readonly number[]): void {
  const marker = report.markers.get(name);
  if (!marker) throw new SqrError(pageMessages.unknownMarker(name));
  report.sheet.line = marker.line;
  report.sheet.column = marker.column;
  if (columns.length > 0) report.columns.define(columns.map((column) => marker.column + column - 1));
}
