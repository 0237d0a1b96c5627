// The commands, options and functions that are Hyperion's or Squire's own.
import type { Place } from '../../../base/messages/diagnostic';
import type { CompileOptions } from '../..';
import type { Parsed } from '../../syntax';
import type { PlainCommand, Statement } from '../../syntax/statements';
import type { Expression, Operand, Option } from '../../syntax/tree';
import { expressionsOf, walkExpression, walkStatements } from '../../syntax/walk';
import { reservedName } from '../reserved';

export interface FeatureUse {
  readonly feature: string;
  readonly place: Place;
}

const COMMANDS = new Set(['continue', 'set-delay-print', 'draw']);
const FUNCTIONS = new Set(['filesize', 'hex', 'fromhex', 'tohex', 'command_line']);
const CHART_OPTIONS = /^(footer-text|sub-footer-text|item-size)$/;

/** By command. */
const OPTIONS: ReadonlyMap<string, RegExp> = new Map([
  ['print', /^(center-within|delay|box-fill-color|box-line-color|font|point-size|italic|url|url-target)$/],
  ['set-color', /^(print-page-background|line-color|fill-color)$/],
  ['declare-image', /^for-printer$/],
  ['print-image', /^for-printer$/],
  ['print-chart', CHART_OPTIONS],
  ['declare-chart', new RegExp(`${CHART_OPTIONS.source}|^data-array`)],
]);

/** The values of a TYPE option or of USE-PRINTER-TYPE: images, and spreadsheets. */
const TYPES = /^(png-file|auto-detect|cs|ex)$/i;
const OWN_CONNECTIVITY = /^(sqlite:|odbc:|replay:|[a-z]+:\/\/)/i;

const use = (feature: string, { place }: { readonly place: Place }): FeatureUse => ({ feature, place });

function inOptions(command: string, options: readonly Option[]): FeatureUse[] {
  return options
    .filter(({ name }) => OPTIONS.get(command)?.test(name))
    .map((option) => use(`the option ${option.name.toUpperCase()} of ${command.toUpperCase()}`, option));
}

function inCommand(command: PlainCommand): FeatureUse[] {
  const { name, operands, options } = command;
  if (COMMANDS.has(name)) return [use(`the command ${name.toUpperCase()}`, command)];
  const types = name === 'use-printer-type' ? operands : options.find((option) => option.name === 'type')?.values;
  const ownTypes = (types ?? []).flatMap((type) =>
    type.kind === 'text' && TYPES.test(type.value) ? [use(`the type ${type.value.toUpperCase()}`, type)] : [],
  );
  return [...ownTypes, ...inOptions(name, options)];
}

function inLengths(lengths: readonly (Operand | undefined)[]): FeatureUse[] {
  return lengths.flatMap((length) =>
    length?.kind === 'variable' ? [use('a variable as the length of a record or field', length)] : [],
  );
}

function inStatement(statement: Statement): FeatureUse[] {
  if (COMMANDS.has(statement.kind)) return [use(`the command ${statement.kind.toUpperCase()}`, statement)];
  switch (statement.kind) {
    case 'command':
      return inCommand(statement);
    case 'print': {
      const match = statement.match ? [use('the option MATCH of PRINT', statement)] : [];
      return [...match, ...inOptions('print', statement.options)];
    }
    case 'create-array':
      return statement.extent === undefined ? [] : [use('the option EXTENT of CREATE-ARRAY', statement)];
    case 'open':
      return inLengths([statement.recordLength]);
    case 'read':
    case 'write':
      return inLengths(statement.fields.map(({ length }) => length));
    case 'connect': {
      const { connectivity } = statement;
      const isOwn = connectivity.kind === 'text' && OWN_CONNECTIVITY.test(connectivity.value);
      return isOwn ? [use('this form of connectivity', statement)] : [];
    }
    default:
      return [];
  }
}

function featureOf(expression: Expression, parsed: Parsed, { extensions }: CompileOptions): string | undefined {
  switch (expression.kind) {
    case 'function': {
      const { name } = expression;
      return FUNCTIONS.has(name) || extensions?.functions.has(name) ? `the function ${name}` : undefined;
    }
    case 'binary':
      return expression.operator.startsWith('bit') ? `the operator ${expression.operator}` : undefined;
    case 'variable':
      return reservedName(expression) === '$sql-text' ? 'the variable $sql-text' : undefined;
    case 'number': {
      const written = parsed.lineText(expression.place)?.slice(expression.place.column - 1) ?? '';
      return /^[-+]?0x/i.test(written) ? 'hexadecimal numbers' : undefined;
    }
    default:
      return undefined;
  }
}

export function ownFeaturesIn(parsed: Parsed, options: CompileOptions): FeatureUse[] {
  const uses: FeatureUse[] = [];
  const visitExpression = (expression: Expression): void => {
    const feature = featureOf(expression, parsed, options);
    if (feature) uses.push(use(feature, expression));
  };
  for (const { body } of parsed.program.sections) {
    walkStatements(body, (statement) => {
      uses.push(...inStatement(statement));
      for (const expression of expressionsOf(statement)) walkExpression(expression, visitExpression);
    });
  }
  return uses;
}
