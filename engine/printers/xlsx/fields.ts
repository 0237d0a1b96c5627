import type { TextItem } from '../../pages/page';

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

/** The places where a report prints, learnt from all of its lines. */
export class PrintedFields {
  private readonly byKey = new Map<number, PrintedField>();
  private readonly shapes = new Set<string>();

  /** `columnsPerCharacter` is above 1 on a fine grid. */
  constructor(private readonly columnsPerCharacter: number) {}

  all(): PrintedField[] {
    return [...this.byKey.values()];
  }

  of(item: TextItem): PrintedField | undefined {
    return this.byKey.get(keyOf(item));
  }

  spanOf({ column, text }: TextItem): ColumnSpan {
    return { start: column, end: column + Math.max(text.length, 1) * this.columnsPerCharacter };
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
