import type { Place } from '../base/messages/diagnostic';
import type { Parsed } from '../compiler/syntax';
import type { Statement, StatementOf } from '../compiler/syntax/statements';
import type { DataType, Procedure, Section, Variable } from '../compiler/syntax/tree';
import { variableUses, walkStatements, type Access } from '../compiler/syntax/walk';

export interface IndexedVariable {
  /** Where it is declared or selected, else first set, else first read. */
  readonly variable: Variable;
  readonly access: Access;
  readonly type?: DataType;
}

const RANK: Readonly<Record<Access, number>> = { read: 0, both: 1, write: 2, define: 3 };

/** Where each name of a program is defined. Keys are in lower case. */
export class ProgramIndex {
  readonly procedures = new Map<string, Procedure>();
  readonly arrays = new Map<string, StatementOf<'create-array'>>();
  /** By scope (`''` for the globals), then by sigil and name. */
  private readonly variables = new Map<string, Map<string, IndexedVariable>>();

  constructor(readonly parsed: Parsed) {
    for (const section of parsed.program.sections) {
      if (section.kind === 'procedure') {
        this.procedures.set(section.name, section);
        for (const { variable } of section.parameters) this.note({ variable, access: 'define' });
      }
      walkStatements(section.body, (statement) => this.read(statement));
    }
  }

  variablesOf(scope: string): ReadonlyMap<string, IndexedVariable> {
    return this.variables.get(scope) ?? new Map();
  }

  /** The section that holds a line. */
  sectionAt(file: string, line: number): Section | undefined {
    return this.parsed.program.sections.findLast(({ place }) => place.file === file && place.line <= line);
  }

  /** A name in the letter case that its author gave it. */
  spelling(name: string, place: Place): string {
    const line = this.parsed.lineText(place) ?? '';
    const at = line.toLowerCase().indexOf(name, place.column - 1);
    return at < 0 ? name : line.slice(at, at + name.length);
  }

  private read(statement: Statement): void {
    if (statement.kind === 'create-array') this.arrays.set(statement.array.name, statement);
    if (statement.kind === 'declare-variable') {
      for (const declared of statement.variables) this.note({ ...declared, access: 'define' });
    }
    for (const use of variableUses(statement)) this.note(use);
  }

  private note(use: IndexedVariable): void {
    const { scope, sigil, name } = use.variable;
    const names = this.variables.get(scope) ?? new Map<string, IndexedVariable>();
    const known = names.get(sigil + name);
    if (!known || use.type || RANK[use.access] > RANK[known.access]) names.set(sigil + name, use);
    this.variables.set(scope, names);
  }
}

export function labelsOf(section: Section | undefined): StatementOf<'label'>[] {
  const labels: StatementOf<'label'>[] = [];
  walkStatements(section?.body ?? [], (statement) => {
    if (statement.kind === 'label') labels.push(statement);
  });
  return labels;
}

export function parameterList({ parameters, local }: Procedure): string {
  if (parameters.length === 0) return local ? 'local' : '';
  const names = parameters.map(({ variable, returned }) => (returned ? ':' : '') + variable.sigil + variable.name);
  return `(${names.join(', ')})`;
}
