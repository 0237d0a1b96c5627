// The lines of a recording's tracks: what the recorder and the player must agree on.
import { SqrError, type Message } from '../../base/messages/diagnostic';
import { SqrDate } from '../../base/values/date';
import { newDecimal } from '../../base/values/decimal';
import type { DatabaseRequest } from '../../databases/interposed';
import { ConnectionLost, DatabaseError, DriverGone, UnknownName } from '../../sql/database-error';
import { trackKey } from './file';

/** What is not a statement has a track of a fixed name. */
export const tracks = {
  start: (): string => trackKey('start'),
  clock: (): string => trackKey('clock'),
  inputs: (): string => trackKey('inputs'),
  logon: (name: string): string => trackKey(`logon\0${name}`),
  check: (logon: string, text: string): string => trackKey(`check\0${logon}\0${text}`),
  /** A statement that runs inside its own loop has a track for each depth. */
  statement: (logon: string, text: string, depth: number): string => trackKey(`sql\0${logon}\0${depth}\0${text}`),
};

export interface RecordedStart {
  readonly time: SqrDate;
  /** It chooses the ini file's section. Missing under -XL. */
  readonly port?: string;
}

/** An argument, or the answer to a prompt. */
export interface RecordedInput {
  readonly text: string;
  readonly prompt?: string;
}

const faultClasses = { ConnectionLost, UnknownName, DatabaseError };

interface RecordedFault extends Message {
  readonly kind: keyof typeof faultClasses | 'DriverGone' | 'SqrError';
  readonly details?: readonly [status: number, databaseText: string, fatal: boolean];
}

export interface Reply<Answer> {
  readonly answer?: Answer;
  readonly fault?: RecordedFault;
}

/** Ends the rows of a query that was read to its end. */
export const END_OF_ROWS = '{}';

/** Counts changes, commits and rollbacks, since a request has the same answer only after the same ones. */
export class Chronicle {
  private changes = 0;

  /** The start of the line that answers the request. */
  prefixOf({ kind, binds }: DatabaseRequest): string {
    const prefix = `@${this.changes} ${toLine(binds)}\t`;
    if (kind === 'change' || kind === 'order') this.changes++;
    return prefix;
  }

  /** Whether a line answers a request that came after more changes than the one with this prefix. */
  static isLater(line: string, prefix: string): boolean {
    return line.startsWith('@') && parseInt(line.slice(1)) > parseInt(prefix.slice(1));
  }
}

function toJson(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(toJson);
  if (value instanceof SqrDate) return { $date: [value.year, value.month, value.day, value.microseconds] };
  if (value instanceof Map) return { $map: toJson([...value]) };
  if ('toSignificantDigits' in value) return { $decimal: String(value) };
  return mapFields(value, toJson);
}

function fromJson(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(fromJson);
  if ('$date' in json) return new SqrDate(...(json.$date as [number, number, number, number]));
  if ('$map' in json) return new Map(fromJson(json.$map) as [unknown, unknown][]);
  if ('$decimal' in json) return newDecimal(json.$decimal as string);
  return mapFields(json, fromJson);
}

function mapFields(object: object, convert: (value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, convert(value)]));
}

export function toLine(value: unknown): string {
  return JSON.stringify(toJson(value));
}

export function fromLine<Result>(line: string): Result {
  return fromJson(JSON.parse(line)) as Result;
}

export function faultReply(error: SqrError): Reply<never> {
  const { code, text, hint } = error.diagnostic;
  if (!(error instanceof DatabaseError))
    return { fault: { code, text, hint, kind: error instanceof DriverGone ? 'DriverGone' : 'SqrError' } };
  const kinds = Object.keys(faultClasses) as (keyof typeof faultClasses)[];
  const kind = kinds.find((name) => error instanceof faultClasses[name])!;
  return { fault: { code, text, hint, kind, details: [error.status, error.databaseText, error.fatal] } };
}

/** Gives the answer of a line, or throws its fault. */
export function replied<Answer>(line: string): Answer {
  const { answer, fault } = fromLine<Reply<Answer>>(line);
  if (!fault) return answer as Answer;
  const { kind, details, ...what } = fault;
  if (kind === 'SqrError') throw new SqrError(what);
  throw kind === 'DriverGone' ? new DriverGone(what) : new faultClasses[kind](what, ...details!);
}
