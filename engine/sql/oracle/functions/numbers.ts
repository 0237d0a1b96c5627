import { oracleSqlMessages } from '../../../base/messages/oracle-sql';
import { add, isZero, multiply, power, remainder, toFloat, toPlaces } from '../../../base/values/numbers';
import { exactQuotient } from '../../../base/values/scaled';
import { Rank, type Numeric } from '../../../base/values/value';
import { Refusal } from '../refusal';
import { sqlFunction, type SqlFunction, type SqlFunctions } from './sql-function';

/** The most that a double and its product are off, as a share of their size. */
const SUM_NOISE = 3.4e-16;
const FEWEST_TIDY_PLACES = 4;
const MOST_TIDY_PLACES = 22;

function divide(a: Numeric, b: Numeric): number {
  if (isZero(b)) throw new Refusal(oracleSqlMessages.divisionByZero());
  const exact = exactQuotient(toFloat(a), toFloat(b));
  return Number.isNaN(exact) ? toFloat(a) / toFloat(b) : exact;
}

/** SQLite adds binary fractions. This is the shortest decimal within their error, given the sum of their sizes. */
function tidySum(sum: Numeric, size: Numeric): Numeric {
  if (typeof sum !== 'number') return sum;
  for (let places = FEWEST_TIDY_PLACES; places <= MOST_TIDY_PLACES; places++) {
    const tidy = toFloat(toPlaces(sum, places, false));
    if (Math.abs(tidy - sum) <= toFloat(size) * SUM_NOISE) return tidy;
  }
  return sum;
}

/** Where SQLite's own would give NULL, Oracle's is an error. */
function real(name: string, count: number, compute: (...operands: number[]) => number): SqlFunction {
  return sqlFunction(Array<'number'>(count).fill('number'), 'decimal', (...operands: Numeric[]) => {
    const result = compute(...operands.map(toFloat));
    if (!Number.isFinite(result)) throw new Refusal(oracleSqlMessages.outOfRange(name));
    return result;
  });
}

function toDecimals(cut: boolean): SqlFunction {
  const call = (a: Numeric, places: Numeric = 0): Numeric => toPlaces(a, Math.trunc(toFloat(places)), cut);
  return sqlFunction(['number', 'number'], 'decimal', call, 1);
}

export const numberFunctions: SqlFunctions = {
  add: {
    ...sqlFunction(['number'], 'decimal', (...terms: Numeric[]) => terms.reduce((a, b) => add(Rank.decimal, a, b))),
    arity: [1, Infinity],
  },
  multiply: sqlFunction(['number', 'number'], 'decimal', (a: Numeric, b: Numeric) => multiply(Rank.decimal, a, b)),
  divide: sqlFunction(['number', 'number'], 'decimal', divide),
  tidy_sum: sqlFunction(['number', 'number'], 'decimal', tidySum),
  mod: sqlFunction(['number', 'number'], 'decimal', (a: Numeric, b: Numeric) =>
    isZero(b) ? a : remainder(Rank.decimal, a, b),
  ),
  round: toDecimals(false),
  trunc: toDecimals(true),
  power: real('power', 2, power),
  sqrt: real('sqrt', 1, Math.sqrt),
  ln: real('ln', 1, Math.log),
  log: real('log', 2, (base, x) => (base > 0 ? Number((Math.log(x) / Math.log(base)).toPrecision(15)) : NaN)),
  acos: real('acos', 1, Math.acos),
  asin: real('asin', 1, Math.asin),
};
