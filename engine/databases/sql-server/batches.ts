import { plainWords, withPlaceholders } from '../../sql/statement-kind';
import { decimalSize, integerSize, isAscii } from '../bridge/conversions';
import type { Bind, DriverCall, DriverCommand, DriverParameter } from '../bridge/driver';

export interface SqlParameter {
  readonly name: string;
  readonly type: 'Int' | 'VarChar' | 'NVarChar' | 'Decimal' | 'DateTime2';
  readonly value: string | number | null;
  readonly options?: { length?: number; precision?: number; scale?: number; output?: boolean };
}

/** With parameters it runs inside `sp_executesql`; without, as a plain batch. */
export interface SqlBatch {
  readonly text: string;
  readonly parameters: readonly SqlParameter[];
}

const MOST_DIGITS = 38;
const OUTPUT_SCALE = 15;
const FIRST_DATETIME = '1753';
/** One fixed length each, so that the server caches one plan. Anything above them means `max`. */
const LONGEST = { VarChar: 8000, NVarChar: 4000 };
const MAX_LENGTH = 0xffff;

export const STATUS = 'status';

/** An nvarchar beside a varchar column would turn an index seek into a scan. */
function textParameter(name: string, text: string | null): SqlParameter {
  const type = isAscii(text ?? '') ? 'VarChar' : 'NVarChar';
  const length = (text?.length ?? 0) > LONGEST[type] ? MAX_LENGTH : LONGEST[type];
  return { name, type, value: text, options: { length } };
}

/** The one form that every language setting reads alike. DATETIME takes no more than three decimals. */
function dateText(text: string): string {
  return text.replace(' ', 'T').replace(/(\.\d{3})000$/, '$1');
}

function textOf({ type, text }: Bind): string | null {
  return type === 'date' && text !== null ? dateText(text) : text;
}

/** A backslash before a line break would join the lines. */
function quoted(text: string | null): string {
  if (text === null) return 'null';
  const opening = isAscii(text) ? "'" : "N'";
  return `${opening}${text.replaceAll("'", "''").replace(/\\(?=\r?\n)/g, `\\' + ${opening}`)}'`;
}

/** The type that a bind's text is cast to. Milliseconds stay text, which equals both a DATETIME and a DATETIME2. */
function castType({ sql }: DriverCommand, bind: Bind, index: number): string | undefined {
  const text = textOf(bind);
  if (bind.type === 'text') return undefined;
  if (bind.type === 'date') {
    if (text !== null && /\.\d{3}$/.test(text)) return undefined;
    return text === null || (text >= FIRST_DATETIME && !text.includes('.')) ? 'datetime' : 'datetime2';
  }
  const size = integerSize(text, sql, index);
  if (size) return size === 32 ? 'int' : 'bigint';
  const { precision, scale } = decimalSize(text, MOST_DIGITS);
  return `decimal(${precision},${scale})`;
}

/** A temporary table or a setting made inside `sp_executesql` would be gone when that returns. */
function needsPlainBatch({ kind, sql }: DriverCommand): boolean {
  return (
    kind === 'definition' || /^(set|use)\b|(?<!insert )\b(into|create table) \[?#/.test(plainWords(sql, 'transact'))
  );
}

export function statementBatch(command: DriverCommand): SqlBatch {
  const inline = command.binds.length > 0 && needsPlainBatch(command);
  const parameters: SqlParameter[] = [];
  const text = withPlaceholders(command.sql, (index) => {
    const [bind, name] = [command.binds[index]!, `p${index + 1}`];
    const type = castType(command, bind, index);
    if (!inline && type === 'int') {
      parameters.push({ name, type: 'Int', value: bind.text === null ? null : Number(bind.text) });
      return ` @${name} `;
    }
    if (!inline) parameters.push(textParameter(name, textOf(bind)));
    const value = inline ? `(${quoted(textOf(bind))})` : `@${name}`;
    return type ? ` cast(${value} as ${type}) ` : ` ${value} `;
  });
  return { text, parameters };
}

/** Has the server compile a statement and describe its result. */
export function describeBatch(command: DriverCommand): SqlBatch {
  const { text, parameters } = statementBatch(command);
  const declared = parameters.map(({ name, type }) => `@${name} ${type === 'Int' ? 'int' : 'varchar(8000)'}`);
  const unicode = (name: string, value: string): SqlParameter => ({ name, type: 'NVarChar', value });
  return {
    text: 'exec sp_describe_first_result_set @text, @declared',
    parameters: [unicode('text', text), unicode('declared', declared.join(', '))],
  };
}

function outputParameter(name: string, type: Bind['type'], text: string | null): SqlParameter {
  if (type === 'text') return { name, type: 'NVarChar', value: text, options: { length: MAX_LENGTH, output: true } };
  if (type === 'date') return { name, type: 'DateTime2', value: null, options: { scale: 7, output: true } };
  return { name, type: 'Decimal', value: null, options: { precision: MOST_DIGITS, scale: OUTPUT_SCALE, output: true } };
}

/** Numbers and dates are written out, because the driver cannot send them exactly. Text is always a parameter. */
export function callBatch({ name, parameters: given, recompile }: DriverCall): SqlBatch {
  const parameters: SqlParameter[] = [{ name: STATUS, type: 'Int', value: null, options: { output: true } }];
  let assignments = '';
  const argument = (parameter: DriverParameter, variable: string): string => {
    const { type, text, output } = parameter;
    const literal = type === 'number' ? (text ?? 'null') : quoted(textOf(parameter));
    if (!output && type !== 'text') return literal;
    parameters.push(output ? outputParameter(variable, type, text) : textParameter(variable, text));
    if (type !== 'text') assignments += `set @${variable} = ${literal}; `;
    return `@${variable}${output ? ' output' : ''}`;
  };
  const list = given.map(
    (parameter, index) => `${parameter.name ? `@${parameter.name} = ` : ''}${argument(parameter, `p${index + 1}`)}`,
  );
  return {
    text: `${assignments}exec @${STATUS} = ${name} ${list.join(', ')}${recompile ? ' with recompile' : ''}`,
    parameters,
  };
}
