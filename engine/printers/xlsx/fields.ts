import type { TextItem } from '../../pages/page';
import { Typesetter } from '../drawing/typesetter';
import type { PrintJob } from '../printer';
import { characterGrid } from '../svg/character-grid';
import { coreWidth } from '../text/core-width';

/** Columns of the page; `end` is just past the last. */
export interface ColumnSpan {
  readonly start: number;
  readonly end: number;
}

/** All that was printed at one place across the page. */
export interface PrintedField extends ColumnSpan {
  end: number;
  count: number;
  longest: number;
  holdsFigures: boolean;
  /** Its text, as long as that has always been the same. */
  label: string | undefined;
  /** It has never shared a line, as a title does not. */
  standsAlone: boolean;
  /** Set if its PRINT went on from the text before, and so moves with that text's length. */
  readonly follows?: { readonly field: PrintedField; readonly sourceLine: number | undefined };
  /** The fields that it has shared a line with, which can never share its column. */
  readonly neighbours: Set<PrintedField>;
}

/** Lines of further shapes are still placed, but no longer teach which fields exclude each other. */
const MAX_SHAPES = 5000;
const MAX_FOLLOWING_GAP = 2;
const SLACK_POINTS = 4;
/** More columns than any page has. */
const KEY_STRIDE = 2 ** 20;

/** A number or a date. */
export function isFigure({ value }: TextItem): boolean {
  return value !== null && typeof value !== 'string';
}

/** A wide total may start where a narrow figure does, so a masked figure is told by its length too. */
function keyOf(item: TextItem): number {
  return item.column + (item.mask !== '' && isFigure(item) ? item.text.length * KEY_STRIDE : 0);
}

/** How a report's text lies on its columns. */
export interface TextColumns {
  lengthOf(item: TextItem): number;
  /** Two fields whose ends are no further apart end at one place. */
  readonly slack: number;
}

/** On a fine grid, such as a form's, a text is as long as its font makes it, and a program can only round its place. */
export function textColumns({ info, settings }: PrintJob): TextColumns {
  const { charWidth } = info.layout;
  if (!characterGrid(info.layout).isFine) return { lengthOf: ({ text }) => Math.max(text.length, 1), slack: 0 };
  const type = new Typesetter(info, 'PD', settings.ini.get('fonts'), coreWidth);
  const lengthOf = (item: TextItem): number => Math.max(type.measure(type.inCell(item, item.text)) / charWidth, 1);
  return { lengthOf, slack: SLACK_POINTS / charWidth };
}

/** The places where a report prints, learnt from all of its lines. */
export class PrintedFields {
  private readonly byKey = new Map<number, PrintedField>();
  private readonly shapes = new Set<string>();

  constructor(private readonly columns: TextColumns) {}

  all(): PrintedField[] {
    return [...this.byKey.values()];
  }

  of(item: TextItem): PrintedField | undefined {
    return this.byKey.get(keyOf(item));
  }

  spanOf(item: TextItem): ColumnSpan {
    return { start: item.column, end: item.column + this.columns.lengthOf(item) };
  }

  endTogether(a: ColumnSpan, b: ColumnSpan): boolean {
    return Math.abs(a.end - b.end) <= this.columns.slack;
  }

  learn(line: readonly TextItem[]): void {
    const fields = line.map((item, i) => this.of(item) ?? this.create(item, line[i - 1]));
    line.forEach((item, i) => {
      const field = fields[i]!;
      // A title must not widen the field that starts where it does.
      if (line.length === 1 && !isFigure(item) && !field.standsAlone) return;
      const { end } = this.spanOf(item);
      if (field.standsAlone && (line.length > 1 || isFigure(item)))
        Object.assign(field, { standsAlone: false, end, longest: 0 });
      field.count++;
      if (item.text !== field.label) field.label = undefined;
      field.holdsFigures ||= isFigure(item);
      field.end = Math.max(field.end, end);
      if (item.text.length > field.longest) field.longest = Math.max(field.longest, item.text.trim().length);
    });
    const shape = line.map(keyOf).join();
    if (this.shapes.has(shape) || this.shapes.size >= MAX_SHAPES) return;
    this.shapes.add(shape);
    for (const field of fields) for (const other of fields) field.neighbours.add(other);
  }

  private create(item: TextItem, before: TextItem | undefined): PrintedField {
    const touches = before && item.column - this.spanOf(before).end <= MAX_FOLLOWING_GAP;
    const follows = touches ? { field: this.of(before)!, sourceLine: item.source?.line } : undefined;
    const tally = { count: 0, longest: 0, holdsFigures: false, standsAlone: true, label: item.text };
    const field = { ...this.spanOf(item), ...tally, follows, neighbours: new Set<PrintedField>() };
    this.byKey.set(keyOf(item), field);
    return field;
  }
}
