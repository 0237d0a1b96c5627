import type { Difference, DifferenceKind, DifferenceSide } from './result';
import type { Row, Span } from './row';
import type { RowChange } from './row-change';

const DEFAULT_LIMIT = 1000;

function sideOf(row: Row, first: number, marks: readonly Span[]): DifferenceSide {
  const column = row.columnAt(first);
  const end = marks.at(-1)?.[1] ?? first;
  return {
    page: row.sheet.page,
    line: row.pieceAt(first)?.line ?? Math.round(row.line),
    column,
    length: end > first ? Math.max(row.columnAt(end - 1) + 1 - column, 1) : 0,
    // A row's text is a slice of all that was read with it, and must not keep that in memory.
    text: structuredClone(row.text),
    marks,
  };
}

function wholeSide(row: Row, isPresent: boolean): DifferenceSide {
  const start = Math.max(row.text.search(/[^ ]/), 0);
  const side = sideOf(row, start, [[start, row.text.trimEnd().length]]);
  return isPresent && !row.isEnd ? side : { ...side, length: 0, text: undefined, marks: [] };
}

/** A figure that has grown starts to differ in the blanks before it, so its end tells which PRINT it is. */
function lastMarked({ marks }: DifferenceSide): number {
  return (marks[0]?.[1] ?? 0) - 1;
}

/** Counts every difference, and describes the first of each kind. */
export class DifferenceList {
  readonly counts: Record<DifferenceKind, number> = { value: 0, spacing: 0, paging: 0, form: 0 };
  private readonly listed: Record<DifferenceKind, Difference[]> = { value: [], spacing: [], paging: [], form: [] };

  constructor(private readonly limit: number = DEFAULT_LIMIT) {}

  get all(): Difference[] {
    return Object.values(this.listed).flat();
  }

  get total(): number {
    const { value, spacing, paging, form } = this.counts;
    return value + spacing + paging + form;
  }

  /** Without `describe`, the whole row is meant. */
  add(kind: DifferenceKind, change: Difference['change'], a: Row, b: Row, describe?: () => RowChange): void {
    if (this.counts[kind]++ >= this.limit) return;
    const parts = describe?.();
    const [firstA, firstB] = parts?.first ?? [0, 0];
    const sideA = parts ? sideOf(a, firstA, parts.marks[0]) : wholeSide(a, change !== 'added');
    const sideB = parts ? sideOf(b, firstB, parts.marks[1]) : wholeSide(b, change !== 'missing');
    const [inA, inB] = parts
      ? [a.sourceAt(lastMarked(sideA)), b.sourceAt(lastMarked(sideB))]
      : [a.sourceAt(0), b.sourceAt(0)];
    // Where B lacks a line, only A can say what made it.
    const source = change === 'missing' ? inA : (inB ?? inA);
    this.listed[kind].push({ kind, change, a: sideA, b: sideB, source });
  }

  addForm(a: string, b: string): void {
    const side = (text: string): DifferenceSide => ({ page: 1, line: 1, column: 1, length: 0, text, marks: [] });
    this.counts.form++;
    this.listed.form.push({ kind: 'form', change: 'changed', a: side(a), b: side(b) });
  }
}
