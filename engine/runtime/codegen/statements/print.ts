import type { Place } from '../../../base/messages/diagnostic';
import { literalOptions } from '../../../compiler/check/declarations/options';
import { printerTypeIn } from '../../../compiler/check/declarations/printers';
import { variableKey } from '../../../compiler/check/symbols';
import type { OnBreak, Print, Wrap } from '../../../compiler/syntax/statements';
import type { Coordinate, Format, Operand, Position, Variable } from '../../../compiler/syntax/tree';
import type { TextOrigin, TextStyle } from '../../../pages/page';
import { PRINT_DECIMALS } from '../../columns';
import { decorationOf } from '../../commands/looks';
import { Field } from '../../pages/field';
import { DelayedFields } from '../../pages/late-text';
import type { Generator, Surroundings } from '../block';
import { callback } from '../calls';
import type { Context } from '../context';
import { asText, asValue } from '../conversions';
import { maskOf, valueUnder } from '../formats';
import { assign, floatOf, onceIfConstant, operand, optionsOf, spotOf, textOf, valueOf } from '../operands';
import { comparison } from '../operators';
import { closure, list, quote, record, type Js } from '../script';
import type { Typed } from '../typed';

const emphases = {
  bold: 'bold',
  italic: 'italic',
  underline: 'underline',
  box: 'box',
  shade: 'shade',
  center: 'centered',
};
const decorations = [
  'foreground',
  'background',
  'box-fill-color',
  'box-line-color',
  'font',
  'point-size',
  'url',
  'url-target',
];

/** A `Field`, for a command that prints. */
export function newField(
  context: Context,
  place: Place,
  origin?: TextOrigin,
  emphasis: TextStyle = {},
  fill = false,
  onBreak?: Js,
): Js {
  const options = record({
    emphasis: context.constant(emphasis),
    fill: String(fill),
    onBreak,
    origin: origin && quote(origin),
  });
  const [reports, source] = [context.runtime.reports, place].map((value) => context.constant(value));
  return context.define(`new ${context.constant(Field)}(${reports}, ${source}, ${options})`);
}

/** The text of a value that has no mask. */
function plainText(context: Context, node: Operand, value: Typed): Js {
  if (node.kind === 'number') return quote(node.digits);
  if (value.type !== 'column') return asText(context, value, PRINT_DECIMALS);
  return context.method(context.runtime.values, 'printed', value.js, value.columnType);
}

export function printValue(context: Context, field: Js, spot: Js, node: Operand, format?: Format): Js {
  const value = valueUnder(context, operand(context, node), format);
  if (!format && value.type === 'text' && context.provenance.mayBeEdited(node)) {
    return `${field}.printEdited(${spot}, ${value.js}, ${context.constant(context.recentEdits)});`;
  }
  const raw = asValue(context, value);
  const plain = (): Js =>
    `${field}.print(${spot}, ${plainText(context, node, value)}, ${value.type === 'text' ? 'null' : raw});`;
  if (!format) return plain();
  const mask = maskOf(context, format);
  const edit = `${field}.edit(${spot}, ${raw}, ${mask});`;
  return format.kind === 'mask' ? edit : `if (${mask}) ${edit} else ${plain()}`;
}

export function delayedFieldsOf(context: Context, variable: Variable): DelayedFields {
  return context.sharedBy(`delay ${variableKey(variable)}`, () => new DelayedFields(context.runtime.reports));
}

function reserveField(context: Context, field: Js, spot: Js, variable: Variable, format: Format | undefined): Js {
  const value = valueUnder(context, operand(context, variable), format);
  const form = `${format ? maskOf(context, format) : 'undefined'} ?? ${plainText(context, variable, value)}`;
  const content = context.define(`() => ${list([asValue(context, value), form])}`);
  return `${context.method(delayedFieldsOf(context, variable), 'reserve', field, spot, content)};`;
}

function breakField(context: Context, value: Operand, onBreak: OnBreak, around: Surroundings): Js {
  const { reports, looseBreaks } = context.runtime;
  const { save, skipLines } = onBreak;
  const actions = record({
    read: `() => ${valueOf(context, value)}`,
    before: callback(context, onBreak.before),
    after: callback(context, onBreak.after),
    procedure: callback(context, onBreak.procedure),
    save: save && closure(assign(context, save, operand(context, value))),
    skipLines:
      skipLines && closure(`${context.property(reports, 'current')}.sheet.skipLines(${floatOf(context, skipLines)});`),
  });
  return context.define(context.method(around.breaks ?? looseBreaks, 'add', context.constant(onBreak), actions));
}

function wrapSettings(context: Context, { lineLength, maxLines, lineHeight, on, strip, keepTop, reverse }: Wrap): Js {
  const settings = record({
    width: floatOf(context, lineLength),
    maxLines: floatOf(context, maxLines),
    lineHeight: lineHeight ? floatOf(context, lineHeight) : '1',
    on: on && textOf(context, on),
    strip: strip && textOf(context, strip),
    keepTop: String(keepTop === true),
    reverse: String(reverse === true),
  });
  return onceIfConstant(context, [lineLength, maxLines, lineHeight, on, strip], settings);
}

/** Sets the options that may hold variables. */
function configure(context: Context, field: Js, { wrap, options }: Print): Js {
  const within = options.findLast(({ name }) => name === 'center-within')?.values[0];
  const decorating = options.filter(({ name }) => decorations.includes(name));
  const decoration = (): Js =>
    context.call(decorationOf, context.constant(context.runtime), optionsOf(context, decorating));
  return [
    wrap ? `${field}.wrap = ${wrapSettings(context, wrap)};` : '',
    within ? `${field}.centerWithin = ${floatOf(context, within)};` : '',
    decorating.length > 0 ? `${field}.decorate(${decoration()});` : '',
  ].join('');
}

/** A MATCH group's line and column are relative or absolute as the PRINT's own are. */
function matchPosition(position: Position, line: number, column: number): Position {
  const { place } = position;
  const like = (own: Coordinate | undefined, distance: number): Coordinate => {
    const isRelative = !own || own.sign || (own.value.kind === 'number' && Number(own.value.digits) === 0);
    return { sign: isRelative ? '+' : undefined, value: { kind: 'number', digits: String(distance), place } };
  };
  return { place, line: like(position.line, line), column: like(position.column, column) };
}

function matches(context: Context, field: Js, { value, position, match = [] }: Print): Js {
  const groups = match.map(({ key, line, column, text }) => {
    const { js } = comparison(context, '=', operand(context, value), operand(context, key));
    return `if (${js}) { ${printValue(context, field, spotOf(context, matchPosition(position, line, column)), text)} } else `;
  });
  return groups.join('');
}

function printCode(context: Context, { value, position, options }: Print): Js {
  const type = printerTypeIn(literalOptions(options), 'code-printer');
  const report = context.property(context.runtime.reports, 'current');
  return `${report}.printCode(${spotOf(context, position)}, ${textOf(context, value)}, ${type ? quote(type) : 'undefined'});`;
}

export const print: Generator<'print'> = (context, statement, around) => {
  const { value, position, format, onBreak, options, place } = statement;
  const has = (option: string): boolean => options.some(({ name }) => name === option);
  if (has('nop')) return '';
  if (has('code') || has('code-printer')) return printCode(context, statement);

  const breaking = onBreak && breakField(context, value, onBreak, around);
  const test = breaking ? `${breaking}.test(${valueOf(context, value)});` : '';
  const spot = spotOf(context, position);
  if (onBreak?.print === 'never')
    return `${test} ${context.property(context.runtime.reports, 'current')}.sheet.passOver(${spot});`;

  const emphasis = Object.fromEntries(
    Object.entries(emphases).flatMap(([option, key]) => (has(option) ? [[key, true]] : [])),
  );
  const field = newField(context, place, context.provenance.originOf(value), emphasis, has('fill'), breaking);
  const printing =
    has('delay') && value.kind === 'variable'
      ? reserveField(context, field, spot, value, format)
      : printValue(context, field, spot, value, format);
  return `${test}${configure(context, field, statement)}${matches(context, field, statement)}{ ${printing} }`;
};
