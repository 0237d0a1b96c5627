import { checkMessages } from '../../base/messages/check';
import { errorAt, warningAt, type Diagnostic, type Message, type Place } from '../../base/messages/diagnostic';
import type { NumericType } from '../../base/settings/settings';
import { scopeOf } from '../syntax';
import { commands } from '../syntax/commands';
import type { ArrayField, DeclareVariable, SelectColumn, Statement, StatementOf } from '../syntax/statements';
import type { DataType, Procedure, Program, Variable } from '../syntax/tree';
import { sqlText, variableUses, walkStatements } from '../syntax/walk';
import { reservedName, reservedType } from './reserved';

export type ArrayDeclaration = StatementOf<'create-array'>;

/** The same for every mention of one variable. */
export function variableKey(variable: Variable): string {
  return `${variable.scope} ${variable.sigil}${variable.name}`;
}

export function isNumeric(type: DataType): type is NumericType {
  return type.kind !== 'text' && type.kind !== 'date';
}

/** Every name that a program declares, wherever it does so: a use may come before its declaration. */
export class Symbols {
  readonly procedures = new Map<string, Procedure>();
  readonly arrays = new Map<string, ArrayDeclaration>();
  readonly lookups = new Set<string>();
  /** Where each column variable is defined, by `variableKey`. */
  readonly columns = new Map<string, Variable>();
  /** The types that DECLARE-VARIABLE gives, by `variableKey`. */
  readonly declared = new Map<string, DataType>();
  readonly diagnostics: Diagnostic[] = [];
  private readonly defaultNumerics = new Map<string, NumericType>();

  constructor(
    program: Program,
    private readonly fallbackNumeric: NumericType = { kind: 'float' },
  ) {
    for (const section of program.sections) {
      if (section.kind === 'procedure') this.addProcedure(section);
      walkStatements(section.body, (statement) => this.collect(statement, scopeOf(section)));
    }
  }

  defaultNumeric(scope: string): NumericType {
    return this.defaultNumerics.get(scope) ?? this.defaultNumerics.get('') ?? this.fallbackNumeric;
  }

  /** Undefined for a column variable, whose type only the database knows. */
  typeOf(variable: Variable): DataType | undefined {
    if (variable.sigil === '&') return undefined;
    const reserved = reservedName(variable);
    if (reserved) return reservedType(reserved);
    const declared = this.declared.get(variableKey(variable));
    return declared ?? (variable.sigil === '#' ? this.defaultNumeric(variable.scope) : { kind: 'text' });
  }

  typeOfField(field: ArrayField): DataType {
    return field.type ?? this.defaultNumeric('');
  }

  private addProcedure(procedure: Procedure): void {
    const { name, title } = procedure;
    if (!this.procedures.has(name)) this.procedures.set(name, procedure);
    else this.diagnostics.push(errorAt(title.place, checkMessages.declaredTwice('The procedure', name)));
  }

  private collect(statement: Statement, scope: string): void {
    switch (statement.kind) {
      case 'declare-variable':
        return this.addDeclarations(statement, scope);
      case 'create-array':
        return this.addArray(statement);
      case 'select':
      case 'execute':
      case 'date-time':
        return this.addColumns(statement);
      case 'command': {
        const name = statement.name === 'load-lookup' && statement.options.findLast((option) => option.name === 'name');
        if (name && name.values[0]?.kind === 'text') this.lookups.add(name.values[0].value.toLowerCase());
      }
    }
  }

  private addDeclarations({ defaultNumeric, variables }: DeclareVariable, scope: string): void {
    if (defaultNumeric) this.defaultNumerics.set(scope, defaultNumeric);
    for (const { variable, type } of variables) {
      const earlier = this.declared.get(variableKey(variable));
      if (earlier && JSON.stringify(earlier) !== JSON.stringify(type)) {
        const fault = checkMessages.declaredTwice('The variable', variable.sigil + variable.name);
        this.diagnostics.push(errorAt(variable.place, fault));
      }
      this.declared.set(variableKey(variable), type);
    }
  }

  private addArray(declaration: ArrayDeclaration): void {
    const { name, place } = declaration.array;
    if (!this.arrays.has(name)) this.arrays.set(name, declaration);
    else this.diagnostics.push(errorAt(place, checkMessages.declaredTwice('The array', name)));
  }

  /** Two queries may share a variable, which then holds the last value fetched; one query cannot fill it twice. */
  private addColumns(statement: Statement): void {
    for (const { variable, access } of variableUses(statement)) {
      if (access === 'define' && !this.columns.has(variableKey(variable)))
        this.columns.set(variableKey(variable), variable);
    }
    if (statement.kind !== 'select') return;
    const own = new Map<string, SelectColumn>();
    for (const column of statement.columns) {
      const key = variableKey(column.variable);
      if (this.columns.get(key) !== column.variable && !column.variable.name.includes(' ')) {
        const report = own.has(key) ? errorAt : warningAt;
        const { place, what } = repetition(column, own.get(key));
        this.diagnostics.push(report(place, what));
      }
      own.set(key, column);
    }
  }
}

/** At the margin, `show &name` is a column called SHOW with the synonym `&name`, which its writer did not mean. */
function repetition(column: SelectColumn, earlier: SelectColumn | undefined): { place: Place; what: Message } {
  const name = `&${column.variable.name}`;
  const command = [column, earlier].find((one) => one && commands.has(sqlText(one.sql).toLowerCase()));
  if (!command) return { place: column.variable.place, what: checkMessages.repeatedColumn(name) };
  return { place: command.place, what: checkMessages.commandAsColumn(sqlText(command.sql).toUpperCase(), name) };
}
