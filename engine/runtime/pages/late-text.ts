import type { Mask } from '../../base/values/formats';
import { printWidth } from '../../base/values/text';
import type { Value } from '../../base/values/value';
import type { Spot } from '../arguments';
import { widthUnder, type Field } from './field';
import type { Filling } from './pending';
import type { ReportWriters } from './reports';

/** The cursor cannot wait to learn how many digits the last page's number has. */
const LAST_PAGE_DIGITS = 5;

export function printLastPage(reports: ReportWriters, field: Field, spot: Spot, before: string, after: string): void {
  const report = reports.current;
  const lastPage = (): string => (reports.isCutShort ? '?' : String(report.lastPageNumber));
  field.reserve(spot, 0, JSON.stringify([before, after]), () => [{ text: before + lastPage() + after }]);
  // Room that the number may never need must not feed a line.
  const { sheet } = report;
  sheet.column = Math.min(sheet.column + printWidth(before + after) + LAST_PAGE_DIGITS, sheet.layout.columns);
}

/** What a PRINT would show now: its value, with a mask or as plain text. */
export type Content = () => readonly [value: Value, form: Mask | string];

interface Reservation {
  readonly field: Field;
  readonly spot: Spot;
  readonly pageColumns: number;
  readonly content: Content;
  filling: readonly Filling[];
}

/** The fields that PRINT ... DELAY has reserved for one variable, and SET-DELAY-PRINT has not yet filled. */
export class DelayedFields {
  private waiting: Reservation[] = [];

  constructor(private readonly reports: ReportWriters) {}

  reserve(field: Field, spot: Spot, content: Content): void {
    const pageColumns = this.reports.current.info.layout.columns;
    const isAlike = (one: Reservation): boolean =>
      one.field === field && one.spot.width === spot.width && one.pageColumns === pageColumns;
    const reservation = this.waiting.find(isAlike) ?? { field, spot, pageColumns, content, filling: [] };
    if (!this.waiting.includes(reservation)) this.waiting.push(reservation);
    const [value, form] = content();
    const width = typeof form === 'string' ? spot.width : widthUnder(form, value, spot) || printWidth(form.edit(value));
    field.reserve(spot, width, reservation, () => reservation.filling);
  }

  fill(): void {
    for (const reservation of this.waiting) {
      const { field, spot, pageColumns, content } = reservation;
      const [value, form] = content();
      reservation.filling =
        typeof form === 'string'
          ? field.fillingFor(form, spot.width, value, '', pageColumns)
          : field.fillingFor(form.edit(value), widthUnder(form, value, spot), value, form.text, pageColumns);
    }
    this.waiting = [];
  }
}
