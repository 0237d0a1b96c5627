import type { TextItem } from '../../pages/page';
import { isFigure, type ColumnSpan, type PrintedField, type PrintedFields } from './fields';

/** A column of the sheet. Its first field is its commonest, and stands for it. */
type Column = [PrintedField, ...PrintedField[]];

const HALF = 0.5;
/** More than any overlap can score. */
const FLUSH_RIGHT = 3;

/** The share of the shorter span that both cover; below zero if they are apart. */
function overlap(a: ColumnSpan, b: ColumnSpan): number {
  return (Math.min(a.end, b.end) - Math.max(a.start, b.start)) / Math.min(a.end - a.start, b.end - b.start);
}

/** The first of those that score highest. */
function best(columns: readonly Column[], score: (column: Column) => number): Column | undefined {
  return columns.reduce<Column | undefined>((top, next) => (!top || score(next) > score(top) ? next : top), undefined);
}

/** The sheet's columns, so that a cell's column follows from its place on the page alone. */
export class SheetColumns {
  private readonly columns: Column[] = [];
  private readonly indexes = new Map<PrintedField, number>();
  /** Words that finish a label, as in `Total for` and a name. They join its cell, and add no column to the data. */
  private readonly continuations = new Set<PrintedField>();

  constructor(private readonly fields: PrintedFields) {
    const commonestFirst = (a: PrintedField, b: PrintedField): number =>
      Number(a.standsAlone) - Number(b.standsAlone) || b.count - a.count || a.start - b.start;
    for (const field of fields.all().sort(commonestFirst)) this.house(field);
    this.columns.sort(([a], [b]) => a.start - b.start);
    this.columns.forEach((column, index) => column.forEach((field) => this.indexes.set(field, index)));
  }

  /** In characters. A heading's text runs over into empty cells, but its figures need room, as does text with a neighbour. */
  widthsWith(heading: readonly (readonly TextItem[])[]): number[] {
    const widths = this.columns.map((column) => Math.max(...column.map(({ longest }) => longest)));
    for (const line of heading) {
      const places = this.place(line);
      places.forEach((column, i) => {
        const needsRoom = isFigure(line[i]!) || places[i + 1] === column + 1;
        widths[column] = Math.max(widths[column] ?? 0, needsRoom ? line[i]!.text.trim().length : 0);
      });
    }
    return widths;
  }

  holdsFigures(index: number): boolean {
    return this.columns[index]?.[0].holdsFigures ?? false;
  }

  /** The sheet's column for each item of a line, from 0. Only a continuation repeats the one before. */
  place(line: readonly TextItem[]): number[] {
    let previous = -1;
    return line.map((item, i) => {
      const field = this.fields.of(item);
      if (field && this.continuations.has(field) && i > 0 && this.fields.of(line[i - 1]!) === field.follows?.field)
        return previous;
      return (previous = Math.max((field && this.indexes.get(field)) ?? this.nearest(item), previous + 1));
    });
  }

  private house(field: PrintedField): void {
    const { columns } = this;
    if (field.standsAlone && columns.some(([first]) => overlap(field, first) > 0)) return;
    const home = best(columns, (column) => this.affinity(field, column));
    const before = field.follows?.field;
    const isLabel = before?.label !== undefined && !before.holdsFigures && !/\s\s$/.test(before.label);
    const followsLabel = isLabel && !before.follows && !columns.some(([first]) => first === before);
    if (home && this.affinity(field, home) > 0) home.push(field);
    else if (followsLabel && !field.holdsFigures) this.continuations.add(field);
    else columns.push([field]);
  }

  /** How well a field suits a column, from 0. One PRINT that moves about, after a name for instance, stays in one. */
  private affinity(field: PrintedField, column: Column): number {
    if (column.some((member) => field.neighbours.has(member))) return 0;
    const endsWithField = (member: PrintedField): boolean => this.fields.endTogether(field, member);
    if (field.holdsFigures && column.some((member) => member.holdsFigures && endsWithField(member))) return FLUSH_RIGHT;
    const [first] = column;
    const shared = overlap(field, first);
    if (shared >= HALF) return shared + Number(endsWithField(first)) + HALF * Number(field.start === first.start);
    const line = field.follows?.sourceLine;
    return line !== undefined && column.some(({ follows }) => follows?.sourceLine === line) ? HALF : 0;
  }

  /** The first column that the item lies over, else the one that it comes closest to. */
  private nearest(item: TextItem): number {
    const span = this.fields.spanOf(item);
    const column = best(this.columns, ([field]) => Math.min(overlap(span, field), HALF));
    return column ? this.columns.indexOf(column) : 0;
  }
}
