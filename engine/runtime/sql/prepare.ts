import { errorAt, isError, SqrError, warningAt, type Diagnostic, type Place } from '../../base/messages/diagnostic';
import { sqlMessages } from '../../base/messages/runtime';
import type { CheckedProgram } from '../../compiler';
import type { Symbols } from '../../compiler/check/symbols';
import type { SqlPart, Statement } from '../../compiler/syntax/statements';
import type { DataType } from '../../compiler/syntax/tree';
import { walkStatements } from '../../compiler/syntax/walk';
import type { Database } from '../../databases/database';
import { DatabaseError } from '../../sql/database-error';
import type { BindType } from '../../sql/statement';
import { displayText, piecesOf, selectParts, variablesOf } from './template';

export interface PrepareOptions {
  /** SETUP's SQL runs when a program is compiled, so not from a .sqt, and not in a check or a trial run. */
  readonly runSetup: boolean;
  /** -DB overrides USE. */
  readonly ignoreUse?: boolean;
}

export function bindTypeOf(type: DataType | undefined): BindType {
  if (!type) return 'unknown';
  return type.kind === 'text' || type.kind === 'date' ? type.kind : 'number';
}

function needsDatabase(statement: Statement): boolean {
  if (statement.kind === 'command') return ['load-lookup', 'commit', 'rollback', 'use'].includes(statement.name);
  return ['select', 'sql', 'execute'].includes(statement.kind);
}

/** The statements that a paragraph sends on the main session, each with the line that SQR blames for it. */
function statementsOf(statement: Statement): { readonly parts: readonly SqlPart[]; readonly place: Place }[] {
  if (statement.kind === 'select' && !statement.connection)
    return [{ parts: selectParts(statement), place: statement.end }];
  if (statement.kind !== 'sql' || statement.connection) return [];
  return statement.statements.map(({ sql, place }) => ({ parts: sql, place }));
}

class Preparation {
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    private readonly database: Database,
    private readonly symbols: Symbols,
  ) {}

  runSetup(statement: Statement, { runSetup, ignoreUse }: PrepareOptions): void {
    if (statement.kind === 'command' && statement.name === 'use' && !ignoreUse) {
      const [name] = statement.operands;
      if (name?.kind === 'text')
        this.attempt(statement.place, `USE ${name.value}`, 'stop', () => this.database.use(name.value));
    }
    if (statement.kind !== 'sql' || !runSetup || this.diagnostics.some(isError)) return;
    const onError = typeof statement.onError === 'string' ? statement.onError : 'stop';
    for (const { sql, place } of statement.statements) {
      const binds = variablesOf(sql, 'bind').map(({ sigil }) => (sigil === '#' ? 0 : null));
      const pastes = variablesOf(sql, 'paste').map(() => '');
      if (!this.send(sql, pastes, place, onError, (prepared) => prepared.execute(binds))) return;
    }
  }

  /** A statement with a `[$variable]` can be checked only where each has a stand-in. */
  check(statement: Statement): void {
    for (const { parts, place } of statementsOf(statement)) {
      const standIns = parts.flatMap((part) => (part.kind === 'paste' ? [part.standIn] : []));
      if (standIns.every((text) => text !== undefined))
        this.send(parts, standIns, place, 'stop', (prepared) => prepared.check());
    }
  }

  private send(
    parts: readonly SqlPart[],
    pastes: readonly string[],
    place: Place,
    onError: 'stop' | 'warn' | 'skip',
    use: (statement: ReturnType<Database['prepare']>) => void,
  ): boolean {
    const pieces = piecesOf(parts, pastes);
    const bindTypes = variablesOf(parts, 'bind').map((variable) => bindTypeOf(this.symbols.typeOf(variable)));
    return this.attempt(place, displayText(pieces), onError, () => {
      const prepared = this.database.prepare(pieces, { bindTypes, guarded: true });
      try {
        use(prepared);
      } finally {
        prepared.close();
      }
    });
  }

  private attempt(place: Place, sql: string, onError: 'stop' | 'warn' | 'skip', action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (!(error instanceof SqrError) || (error instanceof DatabaseError && error.fatal)) throw error;
      const fault = sqlMessages.invalid(error.diagnostic.text, sql, error.diagnostic.hint);
      if (onError !== 'skip') this.diagnostics.push((onError === 'warn' ? warningAt : errorAt)(place, fault));
      return false;
    }
  }
}

/** What SQR does with the database while it compiles: SETUP's USE and SQL, then a check of all static SQL. */
export function prepareSql(
  { program, symbols }: CheckedProgram,
  database: Database | undefined,
  options: PrepareOptions,
): Diagnostic[] {
  const [setup, others]: [Statement[], Statement[]] = [[], []];
  for (const { kind, body } of program.sections) {
    walkStatements(body, (statement) => void (kind === 'setup' ? setup : others).push(statement));
  }
  const connects = others.some(({ kind }) => kind === 'connect');
  if (!database) {
    const needy = [...setup, ...(connects ? [] : others)].find(needsDatabase);
    return needy ? [errorAt(needy.place, sqlMessages.noDatabase())] : [];
  }
  const preparation = new Preparation(database, symbols);
  for (const statement of setup) preparation.runSetup(statement, options);
  for (const statement of others) preparation.check(statement);
  return preparation.diagnostics;
}
