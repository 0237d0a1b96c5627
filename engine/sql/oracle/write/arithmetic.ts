// SQLite divides whole numbers without a fraction, and adds binary fractions where Oracle adds decimal ones.
import { asDate, asNumber, asText, commonType, computed, emptyAsNull, native, type TypedSql } from './typed';

/** The native form when it is exact, which it is for integers; else the call. */
function exactly(nativeSql: string, operands: readonly TypedSql[], call: TypedSql): TypedSql {
  const type = commonType(operands);
  if (type === 'whole' || type === 'float' || type === 'null') return { sql: nativeSql, type };
  const mayBeWhole =
    operands.length === 2 &&
    operands.every(({ isCheap, literal, type }) => isCheap && (literal === undefined || type === 'whole'));
  return mayBeWhole ? { sql: `iif(typeof${nativeSql} = 'integer', ${nativeSql}, ${call.sql})`, type } : call;
}

export function negative(value: TypedSql): TypedSql {
  const { sql, type, isCheap, rough } = asNumber(value);
  return { sql: `(- ${sql})`, type, isCheap, rough: rough && `(- ${rough})` };
}

export function sum(operands: readonly TypedSql[]): TypedSql {
  const terms = operands.map(asNumber);
  return exactly(`(${terms.map(({ sql }) => sql).join(' + ')})`, terms, computed('add', terms, 'decimal'));
}

export function product(left: TypedSql, right: TypedSql): TypedSql {
  const [a, b] = [asNumber(left), asNumber(right)];
  const exact = exactly(`(${a.sql} * ${b.sql})`, [a, b], computed('multiply', [a, b], 'decimal'));
  // The errors of one product stay beyond the 15th digit.
  return a.rough || b.rough ? exact : { ...exact, rough: `(${a.sql} * ${b.sql})` };
}

export function quotient(left: TypedSql, right: TypedSql): TypedSql {
  const [a, b] = [asNumber(left), asNumber(right)];
  const type = commonType([a, b]) === 'float' ? 'float' : 'decimal';
  const call = computed('divide', [a, b], type);
  if (!Number(b.literal)) return call;
  const nativeSql = `(${a.sql} * 1.0 / ${b.sql})`;
  return type === 'float' || (a.type === 'whole' && b.type === 'whole')
    ? { sql: nativeSql, type }
    : { ...call, rough: nativeSql };
}

/** `+` or `-` with a date on one side. */
export function dateSum(left: TypedSql, operator: string, right: TypedSql): TypedSql {
  if (operator === '+') {
    const [date, days] = left.type === 'date' ? [left, right] : [right, left];
    return computed('add_days', [date, asNumber(days)], 'date');
  }
  if (right.type === 'date') return computed('days_between', [asDate(left), right], 'decimal');
  return computed('add_days', [left, negative(right)], 'date');
}

/** NULL counts as empty text. */
export function concatenation(operands: readonly TypedSql[]): TypedSql {
  const joined = native('concat', operands.map(asText), 'text');
  return operands.some(({ literal }) => literal !== undefined) ? joined : emptyAsNull(joined);
}
