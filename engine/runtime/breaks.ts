import type { Value } from '../base/values/value';
import type { OnBreak } from '../compiler/syntax/statements';

/** An ON-BREAK's qualifiers, with the program's part of them as functions. */
export interface BreakActions {
  /** The field's value now. */
  readonly read: () => Value;
  readonly before?: () => void;
  readonly after?: () => void;
  readonly procedure?: () => void;
  readonly save?: () => void;
  readonly skipLines?: () => void;
}

export interface BreakOwner {
  sameValue(a: Value, b: Value): boolean;
  /** The fields that stand outside any select paragraph. */
  readonly looseBreaks: BreakGroup;
  onBreak?: () => void;
}

/** One PRINT with ON-BREAK. */
export class BreakField {
  /** `undefined` until the field has had a value. */
  private previous: Value | undefined = undefined;
  /** Set when another field's break has done the work for this one, with the row on which that happened. */
  private forcedOnRow = -1;
  /** The row on which the PROCEDURE has already run, ahead of a deeper level's BEFORE. */
  private procedureRanOnRow = -1;
  private changed = false;
  private shownOnPage = -1;

  constructor(
    private readonly group: BreakGroup,
    readonly options: Pick<OnBreak, 'print' | 'level' | 'set'>,
    readonly actions: BreakActions,
  ) {}

  reset(): void {
    this.previous = undefined;
    this.forcedOnRow = -1;
    this.procedureRanOnRow = -1;
  }

  /** A PROCEDURE often starts the page on which a deeper level's BEFORE is to print its title. */
  runProcedureIfChanged(): void {
    const { previous, actions, group } = this;
    if (!actions.procedure || previous === undefined || this.procedureRanOnRow === group.row) return;
    if (group.owner.sameValue(actions.read(), previous)) return;
    this.procedureRanOnRow = group.row;
    actions.procedure();
  }

  force(row: number): void {
    if (this.previous === undefined) return;
    this.forcedOnRow = row;
    this.previous = this.actions.read();
  }

  /** Does all that comes before the value is placed. */
  test(value: Value): void {
    this.changed = value !== this.previous || this.forcedOnRow >= 0;
    if (this.changed) this.testFully(value);
  }

  /** After `test`: whether the value is printed on this page. */
  showsOn(page: number): boolean {
    const { print } = this.options;
    const shows = this.changed || print === 'always' || (print === 'change/top-page' && this.shownOnPage !== page);
    this.shownOnPage = page;
    return shows;
  }

  private testFully(value: Value): void {
    const { previous, forcedOnRow, actions, group } = this;
    const forcedNow = forcedOnRow === group.row;
    const breaks = previous !== undefined && !forcedNow && !group.owner.sameValue(value, previous);
    this.changed = breaks || previous === undefined || forcedOnRow >= 0;
    if (!this.changed) return;
    if (breaks) group.breakAt(this);
    const procedureHasRun = this.procedureRanOnRow === group.row;
    this.previous = value;
    this.forcedOnRow = -1;
    this.procedureRanOnRow = -1;
    actions.save?.();
    if ((breaks || forcedNow) && !procedureHasRun) actions.procedure?.();
    if (breaks) actions.skipLines?.();
  }
}

/** The break fields of one select paragraph. */
export class BreakGroup {
  /** Counts the rows of the current run of the query. */
  row = 0;
  /** By ascending level; those with none come first, in source order. */
  private readonly fields: BreakField[] = [];

  constructor(readonly owner: BreakOwner) {}

  add(options: BreakField['options'], actions: BreakActions): BreakField {
    const field = new BreakField(this, options, actions);
    const after = this.fields.findLastIndex((other) => (other.options.level ?? 0) <= (options.level ?? 0));
    this.fields.splice(after + 1, 0, field);
    return field;
  }

  /** Before any command runs for that row, which counts from 1. */
  nextRow(row: number): void {
    this.row = row;
    if (row > 1) return;
    for (const field of this.fields) field.reset();
    this.open(this.fields);
  }

  end(): void {
    const leveled = this.fields.filter((field) => field.options.level !== undefined);
    this.close(leveled);
    for (const field of this.fields) if (!leveled.includes(field)) field.actions.after?.();
  }

  breakAt(field: BreakField): void {
    const { looseBreaks } = this.owner;
    const affected = field.options.level === undefined ? [field] : this.forcedBy(field);
    this.owner.onBreak?.();
    this.close(affected);
    this.open(affected);
    for (const other of affected) other.force(this.row);
    // A procedure that the query calls may print an inner level.
    if (this !== looseBreaks) for (const other of looseBreaks.forcedBy(field)) other.force(looseBreaks.row);
  }

  private forcedBy({ options: { level = Infinity, set } }: BreakField): BreakField[] {
    return this.fields.filter(({ options }) => options.set === set && (options.level ?? -1) >= level);
  }

  private close(fields: readonly BreakField[]): void {
    for (let index = fields.length - 1; index >= 0; index--) fields[index]!.actions.after?.();
  }

  private open(fields: readonly BreakField[]): void {
    for (const field of fields) field.actions.save?.();
    for (const { actions, options } of fields) {
      if (!actions.before) continue;
      for (const outer of fields) if ((outer.options.level ?? 0) < (options.level ?? 0)) outer.runProcedureIfChanged();
      actions.before();
    }
  }
}
