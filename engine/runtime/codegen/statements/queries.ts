import type { DatabaseStatement, Select, Statement } from '../../../compiler/syntax/statements';
import type { ProcedureCall, Variable } from '../../../compiler/syntax/tree';
import { walkStatements } from '../../../compiler/syntax/walk';
import { BreakGroup } from '../../breaks';
import { Query } from '../../sql/query';
import { StoredProcedure } from '../../sql/stored-procedure';
import { selectParts, withoutOrderBy } from '../../sql/template';
import type { Generator, Generators } from '../block';
import { callProcedure } from '../calls';
import type { Context } from '../context';
import { asBareText, untyped } from '../conversions';
import { assign, floatOf, operand, textOf, valueOf } from '../operands';
import { list, numeral, quote, record, type Js } from '../script';
import { labelledBlock } from './flow';
import { bindType, inputsOf, pastesOf, sqlParagraph } from './sql';

/** Runs `body` for each of `rows`, with the column variables set. With no row they become null. */
function eachRow(context: Context, at: Js, rows: Js, variables: readonly Variable[], body: Js): Js {
  const storage = variables.map((variable) => context.storageOf(variable));
  const types = storage.map(({ columnType }, index) => `${columnType} = ${rows}.types[${index}];`);
  const values = storage.map(({ js }, index) => `${js} = row[${index}];`);
  const nulls = storage.map(({ js }) => `${js} = null;`);
  return `if (${rows}.types.length > 0) { ${types.join(' ')} }
try {
  ${rows}: for (let row; ${at}, (row = ${rows}.next()) !== undefined; ) {
    ${values.join(' ')}
    ${context.debug ? `${context.method(context.debug, 'row')};` : ''}
    ${body}
  }
} finally { ${rows}.close(); }
if (${rows}.count === 0) { ${nulls.join(' ')} }`;
}

function callIfGiven(context: Context, call: ProcedureCall | undefined): Js {
  return call ? callProcedure(context, call) : '{}';
}

function hasBreaks(body: readonly Statement[]): boolean {
  let found = false;
  walkStatements(body, (statement) => (found ||= statement.kind === 'print' && statement.onBreak !== undefined));
  return found;
}

function openQuery(context: Context, select: Select): Js {
  const { sql, world } = context.runtime;
  const { place, columns, loops, onError, connection } = select;
  const parts = selectParts(world.settings.testPages ? { ...select, from: withoutOrderBy(select.from) } : select);
  const described = columns.map(({ variable, declaredType, sql: item }) => ({
    name: `&${variable.name}`,
    // A plain column has the database's type, whatever it is declared as.
    declaredType: item.some(({ kind }) => kind === 'paste') ? declaredType : undefined,
  }));
  const query = new Query(sql, { place, parts, guarded: onError !== undefined, connection }, described);
  return context.method(
    query,
    'open',
    ...inputsOf(context, parts),
    loops ? `(${floatOf(context, loops)} || Infinity)` : 'Infinity',
  );
}

const select: Generator<'select'> = (context, statement, around) => {
  const rows = context.fresh('rows');
  const opening = openQuery(context, statement);
  const breaks = hasBreaks(statement.body) ? new BreakGroup(context.runtime) : undefined;
  const body = labelledBlock(context, statement.body, { ...around, breaks, exitSelect: `break ${rows};` });
  const nextRow = breaks ? `${context.method(breaks, 'nextRow', `${rows}.count`)};` : '';
  const variables = statement.columns.map(({ variable }) => variable);
  return `{ const ${rows} = ${opening};
${eachRow(context, context.at(statement.place), rows, variables, nextRow + body)}
${context.at(statement.end)};
${breaks ? `if (${rows}.count > 0) ${context.method(breaks, 'end')};` : ''}
if (${rows}.failed) ${callIfGiven(context, statement.onError)} }`;
};

const execute: Generator<'execute'> = (context, statement) => {
  const { place, procedure, parameters, returned, into, onError, recompile } = statement;
  const { runtime } = context;
  const site = new StoredProcedure(runtime.sql, { place, parts: procedure, guarded: onError !== undefined });
  const given = parameters.map(({ name, value, output }) =>
    record({
      name: name && quote(name),
      type: bindType(context, value),
      value: valueOf(context, value),
      output: String(output === true),
    }),
  );
  const request = record({
    parameters: list(given),
    returns: returned && bindType(context, returned),
    recompile: String(recompile === true),
  });
  const limit = statement.eachRow ? 'Infinity' : '1';
  const outputs = parameters.map(({ value, output }, index) =>
    output && value.kind === 'variable' && value.sigil !== '&'
      ? assign(context, value, untyped(context, `(ending.outputs.get(${index}) ?? null)`))
      : '',
  );
  const rows = context.fresh('rows');
  const variables = into.map(({ variable }) => variable);
  return `{ const run = ${context.method(site, 'call', request, pastesOf(context, procedure), numeral(into.length), limit)};
const ${rows} = run.rows;
${eachRow(context, context.at(place), rows, variables, callIfGiven(context, statement.eachRow))}
const ending = run.finish();
if (ending) { ${outputs.join(' ')} ${returned ? assign(context, returned, untyped(context, 'ending.returned')) : ''} }
else ${callIfGiven(context, onError)} }`;
};

export const databaseGenerators: Generators<DatabaseStatement> = {
  select,
  execute,
  sql: sqlParagraph,

  connect(context, { connectivity, onError }) {
    const connected = context.method(
      context.runtime,
      'connect',
      textOf(context, connectivity),
      String(onError !== undefined),
    );
    return `if (!${connected}) ${callIfGiven(context, onError)}`;
  },

  lookup(context, { table: { name }, key, target }) {
    const table = context.runtime.lookups.table(name);
    const found = context.method(table, 'find', asBareText(context, operand(context, key)));
    return assign(context, target, { type: 'column', js: found, columnType: context.property(table, 'type') });
  },
};
