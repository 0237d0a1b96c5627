import { driverTexts } from '../../base/messages/databases';
import type { Assigned, DriverCall, DriverCell, RowStream, RunningCall } from '../bridge/driver';
import { FaultError } from '../fault';
import type { Prepared, Statements } from './statements';
import { bindText, Oid } from './types';

const IS_PROCEDURE = `select count(*) from pg_proc p, parse_ident($1) as parts
  where p.prokind = 'p' and p.proname = parts[cardinality(parts)] and case cardinality(parts)
    when 1 then pg_function_is_visible(p.oid)
    else p.pronamespace = to_regnamespace(quote_ident(parts[cardinality(parts) - 1])) end`;

/**
 * EXECUTE. A procedure is called, and a function selected from. Rows come from a function that returns a set,
 * or from a ref cursor among the results.
 */
export async function callRoutine(statements: Statements, call: DriverCall): Promise<RunningCall> {
  const { name, parameters, returns } = call;
  const found = await statements.run(await statements.prepare(IS_PROCEDURE, [Oid.text]), [name], true);
  const isProcedure = found.cells[0] !== '0';
  const list = parameters.map((parameter, index) => `${parameter.name ? `${parameter.name} => ` : ''}$${index + 1}`);
  const text = `${isProcedure ? 'call' : 'select * from'} ${name}(${list.join(', ')})`;
  const types = parameters.map(() => Oid.unknown);
  const prepared = await statements.prepare(text, types);
  const values = parameters.map(bindText);
  const cursorColumn = prepared.shape.fields.findIndex(({ dataTypeID }) => dataTypeID === Oid.refcursor);
  if (!isProcedure && !returns && cursorColumn < 0 && !parameters.some(({ output }) => output)) {
    return { rows: statements.stream(prepared, values), finish: async () => ({ returned: null, outputs: [] }) };
  }
  const { cells } = await statements.run(prepared, values, true);
  const result = {
    // A procedure has no status of its own, and one that fails raises an error.
    returned: isProcedure ? 0 : cursorColumn === 0 ? null : (cells[0] ?? null),
    outputs: outputsOf(call, prepared, cells),
  };
  return { rows: await rowsOf(statements, cells[cursorColumn]), finish: async () => result };
}

async function rowsOf(statements: Statements, cursor: DriverCell | undefined): Promise<RowStream | undefined> {
  if (typeof cursor !== 'string') return undefined;
  const fetchAll = await statements.prepareOnce(`fetch all from "${cursor.replaceAll('"', '""')}"`);
  return statements.stream(fetchAll, []);
}

/** The OUT parameters come back as one row, in the order of their declaration. */
function outputsOf({ name, parameters }: DriverCall, { shape }: Prepared, cells: readonly DriverCell[]): Assigned {
  const wanted = [...parameters.entries()].filter(([, { output }]) => output);
  const all = [...shape.fields.entries()];
  const fields = all.length === wanted.length ? all : all.filter(([, { dataTypeID }]) => dataTypeID !== Oid.refcursor);
  return wanted.map(([index, parameter], position) => {
    const byName = all.find(([, field]) => field.name === parameter.name?.toLowerCase());
    const field = parameter.name ? byName : fields.length === wanted.length ? fields[position] : undefined;
    if (!field) throw new FaultError({ text: driverTexts.outputsDiffer(name) });
    return [index, field[1].dataTypeID === Oid.refcursor ? null : (cells[field[0]] ?? null)];
  });
}
