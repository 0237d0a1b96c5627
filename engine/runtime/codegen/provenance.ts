// Where printed text comes from. It is worked out from the program, so that a run pays nothing to follow its values.
import { remembered } from '../../base/remembered';
import { reservedName } from '../../compiler/check/reserved';
import { variableKey, type Symbols } from '../../compiler/check/symbols';
import type { Statement } from '../../compiler/syntax/statements';
import type { Expression, FunctionCall, Operand, Program, Variable } from '../../compiler/syntax/tree';
import { procedureCalls, variableUses, walkExpression, walkStatements } from '../../compiler/syntax/walk';
import type { TextOrigin } from '../../pages/page';

/** A MOVE with a mask, or a call of `edit()`. */
export type EditSite = Statement | FunctionCall;

/** One way in which a variable gets a value. */
interface Assignment {
  /** Missing where the value comes from outside, as with READ. `clock` is that of DATE-TIME. */
  readonly value?: Expression | 'clock';
  readonly maskedMove?: Statement;
}

type Ingredient = TextOrigin | 'data';

/** Their result is their first argument, but perhaps for the blanks at its ends. */
const PADDING = new Set(['ltrim', 'rtrim', 'lpad', 'rpad']);
/** A longer chain of assignments is not followed. */
const MOST_STEPS = 50;

export class Provenance {
  private readonly assignments = new Map<string, Assignment[]>();
  private readonly ingredients = new Map<string, ReadonlySet<Ingredient>>();
  private readonly edits = new Map<string, ReadonlySet<EditSite>>();
  private readonly printedEdits = new Set<EditSite>();

  constructor(
    program: Program,
    private readonly symbols: Symbols,
  ) {
    const printed: Operand[] = [];
    for (const { body } of program.sections) {
      walkStatements(body, (statement) => {
        this.learn(statement);
        printed.push(...printedWithoutMask(statement));
      });
    }
    for (const value of printed) for (const site of this.editsIn(value, 0)) this.printedEdits.add(site);
  }

  originOf(value: Operand): TextOrigin | undefined {
    const ingredients = this.ingredientsOf(value, 0);
    if (ingredients.has('clock') && !ingredients.has('data')) return 'clock';
    return ingredients.has('page-number') ? 'page-number' : undefined;
  }

  /** Whether it may hold what a mask made, with nothing added. */
  mayBeEdited(value: Operand): boolean {
    return this.editsIn(value, 0).size > 0;
  }

  /** Whether the site's text may be printed as it is. */
  isPrinted(site: EditSite): boolean {
    return this.printedEdits.has(site);
  }

  private learn(statement: Statement): void {
    for (const { variable, access } of variableUses(statement)) {
      if (access !== 'read' && statement.kind !== 'declare-variable') this.add(variable, assignmentIn(statement));
    }
    for (const call of procedureCalls(statement)) {
      this.symbols.procedures.get(call.name)?.parameters.forEach(({ variable, returned }, index) => {
        const actual = call.arguments[index];
        this.add(variable, { value: actual });
        if (returned && actual?.kind === 'variable') this.add(actual, { value: variable });
      });
    }
  }

  private add(variable: Variable, assignment: Assignment): void {
    remembered(this.assignments, variableKey(variable), () => []).push(assignment);
  }

  private ingredientsOf(expression: Expression, steps: number): Set<Ingredient> {
    const found = new Set<Ingredient>();
    walkExpression(expression, (part) => {
      if (part.kind === 'variable') this.ingredientsOfVariable(part, steps).forEach((one) => found.add(one));
      else if (part.kind === 'element') found.add('data');
      else if (part.kind === 'function' && part.name === 'datenow') found.add('clock');
    });
    return found;
  }

  private ingredientsOfVariable(variable: Variable, steps: number): ReadonlySet<Ingredient> {
    const reserved = reservedName(variable);
    if (reserved === '$current-date') return new Set(['clock']);
    if (reserved === '#page-count') return new Set(['page-number']);
    if (reserved || steps > MOST_STEPS) return new Set(['data']);
    const key = variableKey(variable);
    if (this.ingredients.has(key)) return this.ingredients.get(key)!;
    // A variable that is made from itself, such as a counter, meets this answer on its way.
    this.ingredients.set(key, new Set(['data']));
    const assignments = this.assignments.get(key) ?? [];
    const found = new Set(
      assignments.flatMap((assignment) => [...this.ingredientsOfAssignment(assignment, steps + 1)]),
    );
    if (assignments.length > 1 && !assignments.every(isClockReading)) found.add('data');
    this.ingredients.set(key, found);
    return found;
  }

  private ingredientsOfAssignment({ value }: Assignment, steps: number): ReadonlySet<Ingredient> {
    return typeof value === 'object' ? this.ingredientsOf(value, steps) : new Set([value ?? 'data'] as const);
  }

  private editsIn(value: Assignment['value'], steps: number): ReadonlySet<EditSite> {
    if (typeof value !== 'object' || steps > MOST_STEPS) return new Set();
    if (value.kind === 'function') {
      if (value.name === 'edit') return new Set([value]);
      return this.editsIn(PADDING.has(value.name) ? value.arguments[0] : undefined, steps);
    }
    if (value.kind !== 'variable' || value.sigil !== '$') return new Set();
    const key = variableKey(value);
    if (this.edits.has(key)) return this.edits.get(key)!;
    const found = new Set<EditSite>();
    this.edits.set(key, found);
    for (const { value: source, maskedMove } of this.assignments.get(key) ?? []) {
      for (const site of maskedMove ? [maskedMove] : this.editsIn(source, steps + 1)) found.add(site);
    }
    return found;
  }
}

function assignmentIn(statement: Statement): Assignment {
  if (statement.kind === 'let') return { value: statement.value };
  if (statement.kind === 'move') return { value: statement.source, maskedMove: statement.format && statement };
  return statement.kind === 'date-time' ? { value: 'clock' } : {};
}

/** The clock as it is or under a mask. Several such assignments say the same, unlike two that add different words. */
function isClockReading({ value }: Assignment): boolean {
  if (typeof value !== 'object') return value === 'clock';
  if (value.kind === 'variable') return reservedName(value) === '$current-date';
  if (value.kind !== 'function') return false;
  const isEdit = value.name === 'edit' || value.name === 'datetostr';
  return value.name === 'datenow' || (isEdit && isClockReading({ value: value.arguments[0] }));
}

function printedWithoutMask(statement: Statement): Operand[] {
  if (statement.kind === 'print') return statement.format ? [] : [statement.value];
  if (statement.kind !== 'document') return [];
  return statement.pieces.flatMap((piece) => (piece.kind === 'value' ? [piece.value] : []));
}
