// Text that a user typed, on its way into SQL or a system command.
import { warningMessages } from '../../../base/messages/warnings';
import type { SqlPart, Statement } from '../../syntax/statements';
import type { Expression, Variable } from '../../syntax/tree';
import { procedureCalls } from '../../syntax/walk';
import { variableKey, type Symbols } from '../symbols';
import type { Survey } from './survey';
import { nameOf } from './usage';

const TEXT_FUNCTIONS = ['upper', 'lower', 'ltrim', 'rtrim', 'lpad', 'rpad', 'substr', 'substrb'];

/** Functions whose result holds the text of these arguments. Not `replace` or `translate`, which escape it. */
const CARRIED_ARGUMENTS = new Map<string, readonly number[]>([
  ...TEXT_FUNCTIONS.map((name): [string, number[]] => [name, [0]]),
  ['cond', [1, 2]],
  ['nvl', [0, 1]],
]);

type Flow = readonly [from: readonly Expression[], to: readonly Expression[]];

function carriedVariables(expression: Expression | undefined, found: Variable[]): Variable[] {
  if (expression?.kind === 'variable') found.push(expression);
  if (expression?.kind === 'binary' && expression.operator === '||') {
    carriedVariables(expression.right, carriedVariables(expression.left, found));
  }
  if (expression?.kind === 'function') {
    for (const index of CARRIED_ARGUMENTS.get(expression.name) ?? [])
      carriedVariables(expression.arguments[index], found);
  }
  return found;
}

function argumentFlows(statement: Statement, { procedures }: Symbols): Flow[] {
  return procedureCalls(statement).flatMap((call) =>
    (procedures.get(call.name)?.parameters ?? []).flatMap(({ variable, returned }, index): Flow[] => {
      const argument = call.arguments.slice(index, index + 1);
      const inward: Flow = [argument, [variable]];
      const outward: Flow = [[variable], argument];
      return returned ? [inward, outward] : [inward];
    }),
  );
}

function flowsOf(statement: Statement, symbols: Symbols): Flow[] {
  switch (statement.kind) {
    case 'let':
      return [[[statement.value], [statement.target]]];
    case 'move':
    case 'concat':
    case 'extract':
      return [[[statement.source], [statement.target]]];
    case 'string':
      return [[statement.sources, [statement.target]]];
    case 'unstring':
      return [[[statement.source], statement.targets]];
    default:
      return argumentFlows(statement, symbols);
  }
}

/** For each variable that may hold typed text, the variable of its INPUT. The order of statements is not considered. */
function typedText({ sites, symbols }: Survey): Map<string, Variable> {
  const isText = (value: Expression): value is Variable =>
    value.kind === 'variable' && symbols.typeOf(value)?.kind === 'text';
  const origins = new Map<string, Variable>();
  const onward = new Map<string, Variable[][]>();
  for (const { statement } of sites) {
    if (statement.kind === 'input' && isText(statement.target) && (statement.type ?? 'text') === 'text') {
      origins.set(variableKey(statement.target), statement.target);
    }
    for (const [from, to] of flowsOf(statement, symbols)) {
      const targets = to.filter(isText);
      for (const key of from.flatMap((source) => carriedVariables(source, [])).map(variableKey)) {
        if (!onward.get(key)?.push(targets)) onward.set(key, [targets]);
      }
    }
  }
  for (const [key, origin] of origins) {
    for (const target of onward.get(key)?.flat() ?? []) {
      if (!origins.has(variableKey(target))) origins.set(variableKey(target), origin);
    }
  }
  return origins;
}

function pastedVariables(statement: Statement): Variable[] {
  if (statement.kind === 'command' && statement.name === 'load-lookup') {
    return statement.options.flatMap(({ name, values }) => (name === 'where' ? carriedVariables(values[0], []) : []));
  }
  let parts: readonly SqlPart[] = [];
  if (statement.kind === 'select') parts = [...statement.columns.flatMap(({ sql }) => sql), ...statement.from];
  if (statement.kind === 'sql') parts = statement.statements.flatMap(({ sql }) => sql);
  if (statement.kind === 'execute') parts = statement.procedure;
  return parts.flatMap((part) => (part.kind === 'paste' ? part.variable : []));
}

export function warnOfTypedText(survey: Survey): void {
  const origins = typedText(survey);
  const reported = new Set<string>();
  for (const { statement, section } of survey.sites) {
    if (!survey.isUsed(section)) continue;
    const isCommand = statement.kind === 'call-system';
    for (const variable of isCommand ? carriedVariables(statement.command, []) : pastedVariables(statement)) {
      const origin = origins.get(variableKey(variable));
      const key = `${isCommand} ${variableKey(variable)}`;
      if (!origin || reported.has(key)) continue;
      reported.add(key);
      const what = isCommand ? warningMessages.inputInCommand : warningMessages.inputInSql;
      survey.warn(section, variable.place, what(nameOf(variable), nameOf(origin)));
    }
  }
}
