import type { SqlToken } from '../lexer';

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const ORACLE_WORDS = words('(+) ^= sysdate systimestamp dual rownum minus varchar2 nologging nextval');
const ORACLE_FUNCTIONS =
  words(`decode nvl nvl2 to_char to_date to_number to_timestamp add_months months_between last_day
  next_day trunc greatest least lpad rpad initcap translate chr ascii lengthb listagg extract userenv`);
const SQLITE_WORDS = words('% == & | << >> -> ->> ~ glob recursive isnull notnull nocase');
const SQLITE_FUNCTIONS = words(`date time datetime julianday strftime unixepoch timediff ifnull iif typeof printf format
  group_concat total random unicode hex quote substring last_insert_rowid changes`);
/** A name after one of these is no function, though a bracket follows it. */
const BEFORE_TABLE = words('into table view with references .');

function uses(tokens: readonly SqlToken[], keys: ReadonlySet<string>, functions: ReadonlySet<string>): boolean {
  const isCall = (index: number): boolean =>
    tokens[index + 1]?.key === '(' && !BEFORE_TABLE.has(tokens[index - 1]?.key ?? '');
  return tokens.some(({ key }, index) => keys.has(key) || (functions.has(key) && isCall(index)));
}

/** Whether the statement has something that only Oracle knows. */
export function isOracles(tokens: readonly SqlToken[]): boolean {
  const hasTypedLiteral = tokens.some(
    ({ key }, index) => /^(date|interval)$/.test(key) && tokens[index + 1]?.kind === 'text',
  );
  const replacesView = tokens[0]?.key === 'create' && tokens[1]?.key === 'or';
  return hasTypedLiteral || replacesView || uses(tokens, ORACLE_WORDS, ORACLE_FUNCTIONS);
}

/** Whether Oracle could not run the statement, which was therefore written with SQLite's meaning in mind. */
export function isSqlites(tokens: readonly SqlToken[]): boolean {
  const hasLimit = tokens.some(
    ({ key }, index) => key === 'limit' && /number|bind/.test(tokens[index + 1]?.kind ?? ''),
  );
  return hasLimit || uses(tokens, SQLITE_WORDS, SQLITE_FUNCTIONS);
}
