import type { DatabaseSyncInstance } from '@photostructure/sqlite';
import { SqrError } from '../../../base/messages/diagnostic';
import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import type { Settings } from '../../../base/settings/settings';
import { isoDate, SqrDate } from '../../../base/values/date';
import { parseDecimal, roundTo, toFloat } from '../../../base/values/numbers';
import type { Numeric, Value } from '../../../base/values/value';
import { sqliteBind } from '../../sqlite-values';
import type { Cell } from '../../statement';
import { Refusal } from '../refusal';
import { dateFunctions } from './dates';
import { numberFunctions } from './numbers';
import { SessionFormats } from './session';
import { PREFIX, type SqlFunction, type SqlFunctions, type SqlParameterType } from './sql-function';
import { textFunctions } from './text';

/** From here up, a double's digits past the 15th are cents. */
const LARGE_AMOUNT = 1e13;

function fromCell(cell: Exclude<Cell, null>): string | Numeric {
  if (typeof cell === 'string') return cell;
  if (cell instanceof Uint8Array) return Buffer.from(cell).toString('hex').toUpperCase();
  return Math.abs(Number(cell)) < LARGE_AMOUNT ? Number(cell) : parseDecimal(String(cell));
}

function toArgument(cell: Exclude<Cell, null>, type: SqlParameterType, session: SessionFormats): Value {
  const value = fromCell(cell);
  if (type === 'any') return value;
  if (type === 'number') return session.toNumber(value);
  if (type === 'text') return session.toText(value);
  if (typeof value !== 'string') throw new Refusal(oracleSqlMessages.dateAndNumber());
  return session.toDate(value);
}

/** The driver would store any JavaScript number as a REAL. */
function toCell(value: Value): Cell {
  if (value === null || typeof value === 'string') return value || null;
  if (value instanceof SqrDate) return isoDate(value);
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  // Far decimals may be lost, as in any quotient, but a result whose cents SQLite cannot hold is refused.
  const cents = sqliteBind(roundTo(value, 2));
  return value.isInteger() ? cents : toFloat(value);
}

function callable({ parameters, call }: SqlFunction, session: SessionFormats): (...cells: Cell[]) => Cell {
  return (...cells) => {
    if (cells.includes(null) || cells.includes('')) return null;
    try {
      const values = cells.map((cell, index) => toArgument(cell!, parameters[index] ?? parameters.at(-1)!, session));
      return toCell(call(...(values as never[])));
    } catch (error) {
      const isForeign = error instanceof SqrError && !(error instanceof Refusal);
      throw isForeign ? new Refusal(oracleSqlMessages.failed(error.diagnostic)) : error;
    }
  };
}

/** Raises the error of a subquery that gives more than its one value. */
export const TOO_MANY_ROWS = `${PREFIX}too_many_rows`;

/** All at once, since a stored view may call any of them. */
export function addFunctions(driver: DatabaseSyncInstance, environment: Settings['environment']): SqlFunctions {
  const session = new SessionFormats(environment);
  const functions = { ...numberFunctions, ...textFunctions, ...dateFunctions, ...session.functions() };
  // SQLite works out a deterministic call on constants once for each run of a statement, which is right for SYSDATE too.
  const options = { deterministic: true, varargs: true, useBigIntArguments: true };
  for (const [name, each] of Object.entries(functions))
    driver.function(PREFIX + name, options, callable(each, session));
  driver.function(TOO_MANY_ROWS, () => {
    throw new Refusal(oracleSqlMessages.tooManyRows());
  });
  return functions;
}
