import type { SqrDate } from '../../../base/values/date';
import type { Numeric } from '../../../base/values/value';
import type { SqlType } from '../write/typed';

/** `any` arrives as text or as a number. */
export type SqlParameterType = 'text' | 'number' | 'date' | 'any';

/** One of Oracle's functions that JavaScript computes. A NULL argument gives NULL, and so does an empty result. */
export interface SqlFunction {
  readonly parameters: readonly SqlParameterType[];
  /** The least and the most arguments. The last parameter stands for any further ones. */
  readonly arity: readonly [number, number];
  readonly returns: SqlType;
  readonly call: (...values: never[]) => string | Numeric | SqrDate | null;
}

export type SqlFunctions = Readonly<Record<string, SqlFunction>>;

/** SQLite knows each of them by its name after this, so that its own functions of the same name stay as they are. */
export const PREFIX = 'ora_';

export function sqlFunction(
  parameters: readonly SqlParameterType[],
  returns: SqlType,
  call: SqlFunction['call'],
  optional: number = 0,
): SqlFunction {
  return { parameters, arity: [parameters.length - optional, parameters.length], returns, call };
}
