import {
  errorAt,
  isError,
  SqrError,
  warningAt,
  type Diagnostic,
  type Message,
  type Place,
} from '../../base/messages/diagnostic';
import { sqlMessages } from '../../base/messages/runtime';
import type { CheckedProgram } from '../../compiler';
import type { Symbols } from '../../compiler/check/symbols';
import { withoutSilenced } from '../../compiler/source/silencers';
import type { PlainCommand, SqlParagraph, SqlPart, Statement } from '../../compiler/syntax/statements';
import type { DataType } from '../../compiler/syntax/tree';
import { walkStatements } from '../../compiler/syntax/walk';
import type { Database } from '../../databases/database';
import { DatabaseError, UnknownName } from '../../sql/database-error';
import { displayText, type BindType } from '../../sql/statement';
import { SqlCommand } from './command';
import type { Sessions } from './sessions';
import { SqlState } from './site';
import { piecesOf, selectParts, variablesOf } from './template';

export interface PrepareOptions {
  /** SETUP's SQL runs whenever a program is loaded, but not in a check. */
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

/** A statement, with the line that SQR blames for it. */
interface PlacedSql {
  readonly parts: readonly SqlPart[];
  readonly place: Place;
  /** A select paragraph's tables must be there before the program starts. */
  readonly isSelect: boolean;
}

/** Those that a paragraph sends on the main session. */
function statementsOf(statement: Statement): PlacedSql[] {
  if (statement.kind === 'select' && !statement.connection)
    return [{ parts: selectParts(statement), place: statement.end, isSelect: true }];
  if (statement.kind !== 'sql' || statement.connection) return [];
  return statement.statements.map(({ sql, place }) => ({ parts: sql, place, isSelect: false }));
}

function bindTypesOf(parts: readonly SqlPart[], symbols: Symbols): BindType[] {
  return variablesOf(parts, 'bind').map((variable) => bindTypeOf(symbols.typeOf(variable)));
}

function invalid({ text, hint }: Message, sql: string): Message {
  return sqlMessages.invalid(text, sql, hint);
}

/** The fault of `action`, unless it is one that ends the session. */
function faultIn(action: () => void): SqrError | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (!(error instanceof SqrError) || (error instanceof DatabaseError && error.fatal)) throw error;
    return error;
  }
}

function useDatabase({ operands: [name], place }: PlainCommand, sessions: Sessions): Diagnostic[] {
  if (name?.kind !== 'text') return [];
  const fault = faultIn(() => sessions.database().use(name.value));
  return fault ? [errorAt(place, invalid(fault.diagnostic, `USE ${name.value}`))] : [];
}

/** It runs as any other paragraph does, but no variable has a value yet, and ON-ERROR is SKIP, WARN or STOP. */
function runSetupParagraph(
  { statements, onError, connection }: SqlParagraph,
  symbols: Symbols,
  sessions: Sessions,
): Diagnostic[] {
  const state = new SqlState(sessions);
  for (const { sql: parts, place } of statements) {
    const command = new SqlCommand(state, { place, parts, guarded: true, connection });
    const binds = variablesOf(parts, 'bind').map(({ sigil }) => (sigil === '#' ? 0 : null));
    const pastes = variablesOf(parts, 'paste').map(() => '');
    const thrown = faultIn(() => command.run(binds, bindTypesOf(parts, symbols), pastes));
    if (thrown) return [errorAt(place, thrown.diagnostic)];
    if (!state.handled) continue;
    const fault = invalid(state.handled.diagnostic, command.text);
    if (onError === 'skip') return [];
    return [onError === 'warn' ? warningAt(place, fault) : errorAt(place, fault)];
  }
  return [];
}

/** A statement with a `[$variable]` can be checked only where each has a stand-in. */
function checkStatic({ parts, place, isSelect }: PlacedSql, symbols: Symbols, database: Database): Diagnostic[] {
  const standIns = parts.flatMap((part) => (part.kind === 'paste' ? [part.standIn] : []));
  if (!standIns.every((text) => text !== undefined)) return [];
  const pieces = piecesOf(parts, standIns);
  const prepared = database.prepare(pieces, { bindTypes: bindTypesOf(parts, symbols), guarded: true });
  const fault = faultIn(() => prepared.check());
  prepared.close();
  if (!fault) return [];
  const sql = displayText(pieces);
  if (fault instanceof UnknownName && !isSelect) return [warningAt(place, sqlMessages.notThereYet(fault.message, sql))];
  return [errorAt(place, invalid(fault.diagnostic, sql))];
}

/** What SQR does with the database while it compiles: SETUP's USE and SQL, then a check of all static SQL. */
export function prepareSql(
  { program, symbols, silencers }: CheckedProgram,
  sessions: Sessions,
  options: PrepareOptions,
): Diagnostic[] {
  const setup: Statement[] = [];
  const others: Statement[] = [];
  for (const { kind, body } of program.sections) {
    const statements = kind === 'setup' ? setup : others;
    walkStatements(body, (statement) => statements.push(statement));
  }
  const database = sessions.current;
  if (!database) {
    const connects = others.some(({ kind }) => kind === 'connect');
    const needy = [...setup, ...(connects ? [] : others)].find(needsDatabase);
    return needy ? [errorAt(needy.place, sqlMessages.noDatabase())] : [];
  }

  const diagnostics: Diagnostic[] = [];
  for (const statement of setup) {
    if (statement.kind === 'command' && statement.name === 'use' && !options.ignoreUse)
      diagnostics.push(...useDatabase(statement, sessions));
    if (statement.kind === 'sql' && options.runSetup && !diagnostics.some(isError))
      diagnostics.push(...runSetupParagraph(statement, symbols, sessions));
  }
  const checked = others.flatMap(statementsOf).flatMap((sql) => checkStatic(sql, symbols, database));
  return withoutSilenced([...diagnostics, ...checked], silencers);
}
