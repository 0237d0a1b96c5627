import { logonHint, statementHint } from '../base/messages/database-hints';
import { databaseMessages, driverTexts } from '../base/messages/databases';
import { ConnectionLost, DatabaseError, UnknownName } from '../sql/database-error';
import { databaseNames, type DatabaseKind } from './connection-settings';

/** A driver's error as plain data, which can cross between threads. */
export interface Fault {
  readonly text: string;
  /** The database's error number, where it has one. */
  readonly status?: number;
  /** A SQLSTATE or the driver's own code. */
  readonly code?: string;
  /** What went with the statement. */
  readonly lost?: 'transaction' | 'connection';
}

/** An error that needs no further explaining. */
export class FaultError extends Error {
  constructor(readonly fault: Fault) {
    super(fault.text);
  }
}

/** The server asks for a password. None was sent, so the logon has not counted as an attempt. */
export class PasswordWanted extends DatabaseError {}

const UNNUMBERED = -1;

const MISSING_NAME_STATUSES: Partial<Record<DatabaseKind, readonly number[]>> = {
  oracle: [904, 942, 2289],
  mssql: [207, 208],
};
/** The SQLSTATEs of PostgreSQL, DB2 and ODBC. */
const MISSING_NAME_STATES = /^(42P01|42703|42704|3F000|42S02|42S22|S0002|S0022)$/;

function isAboutMissingName(kind: DatabaseKind, { text, status = 0, code = '' }: Fault): boolean {
  if (kind === 'sqlite') return /no such (table|column)|has no column named/.test(text);
  return MISSING_NAME_STATUSES[kind]?.includes(status) ?? MISSING_NAME_STATES.test(code);
}

export function statementError(kind: DatabaseKind, fault: Fault): DatabaseError {
  const { text, status, lost } = fault;
  const name = databaseNames[kind];
  if (lost === 'connection')
    return new ConnectionLost(databaseMessages.connectionLost(name, text), status || UNNUMBERED, text, true);
  const what = databaseMessages[lost ? 'transactionLost' : 'refused'](name, text, statementHint(kind, text));
  if (!lost && isAboutMissingName(kind, fault)) return new UnknownName(what, status || UNNUMBERED, text);
  return new DatabaseError(what, status || UNNUMBERED, text, lost !== undefined);
}

export function logonError(kind: DatabaseKind, { text, status, code = '' }: Fault): DatabaseError {
  const what = databaseMessages.logonFailed(databaseNames[kind], text, logonHint(kind, `${code} ${text}`));
  if (text === driverTexts.passwordWanted) return new PasswordWanted(what, UNNUMBERED, text);
  return new DatabaseError(what, status || UNNUMBERED, text);
}

export function missingPassword(kind: DatabaseKind): DatabaseError {
  return logonError(kind, { text: driverTexts.passwordWanted });
}

/** An error's words and code. Trying each address of a host gives several errors, and no message of their own. */
export function plainFault(error: unknown): Fault {
  if (error instanceof FaultError) return error.fault;
  const { message, code, errors } = error as Partial<AggregateError> & { code?: string };
  const text = message || errors?.map((inner) => plainFault(inner).text).join('; ') || String(error);
  return { text, code };
}
