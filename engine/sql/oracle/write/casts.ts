import { tryParseDecimal } from '../../../base/values/digits';
import { toPlaces } from '../../../base/values/numbers';
import { sqliteBind } from '../../sqlite-values';
import { asDate, asNumber, asText, computed, declaredType, emptyAsNull, numberLiteral, type TypedSql } from './typed';

/** The decimals that a declared numeric type keeps; undefined if it keeps all. */
function declaredScale(declared: string): number | undefined {
  if (declaredType(declared) === 'whole') return 0;
  const scale = /,\s*(-?\s*\d+)\s*\)/.exec(declared)?.[1];
  return scale === undefined ? undefined : Number(scale.replace(/\s/g, ''));
}

function roundedTo(scale: number | undefined, value: TypedSql): TypedSql {
  const written = tryParseDecimal(value.literal ?? '');
  if (written !== undefined) {
    // As for a bind, digits that SQLite cannot hold are an error.
    return numberLiteral(String(sqliteBind(scale === undefined ? written : toPlaces(written, scale, false))));
  }
  if (scale === undefined || value.type === 'null' || (scale >= 0 && value.type === 'whole')) return value;
  const rounded = computed('round', [value, numberLiteral(String(scale))], scale > 0 ? 'decimal' : 'whole');
  if (!value.isCheap || scale < 0) return rounded;
  // Most values have no more decimals than their column, which SQLite can see far more quickly.
  const fits = `${value.sql} = cast(${value.sql} * 1e${scale} + sign(${value.sql}) * 0.5 as integer) / 1e${scale}`;
  return { ...rounded, sql: `iif(${fits}, ${value.sql}, ${rounded.sql})` };
}

/** A value on its way into a column of this declared type: text becomes a date or a number, and decimals are rounded. */
export function storedAs(declared: string, value: TypedSql): TypedSql {
  const type = declaredType(declared);
  if (type === 'date') return asDate(value);
  if (type === 'text') return value.type === 'any' || value.type === 'whole' ? value : asText(value);
  if (type === 'any') return value;
  return type === 'float' ? asNumber(value) : roundedTo(declaredScale(declared), asNumber(value));
}

export function cast(value: TypedSql, declared: string): TypedSql {
  const type = declaredType(declared);
  if (type === 'any' || type === 'float')
    return { sql: `cast(${(type === 'any' ? value : asNumber(value)).sql} as ${declared})`, type };
  if (type !== 'text') return { sql: storedAs(declared, value).sql, type };
  const length = /\d+(?= *(?:char|byte)? *\))/.exec(declared)?.[0];
  const text = asText(value);
  if (length === undefined) return { sql: text.sql, type };
  if (/^n?char(acter)? *\(/.test(declared)) return computed('rpad', [text, numberLiteral(length)], 'text');
  return emptyAsNull({ sql: `substr(${text.sql}, 1, ${length})`, type });
}
