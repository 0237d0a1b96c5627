import type { Result, ResultSet } from 'oracledb';
import type { DriverCall, RunningCall } from '../bridge/driver';
import type { OracleDb } from './logon';
import { boundBlock, resultOf, variableName, type Bound } from './statements';
import { resultStream } from './values';

/** Position 0 is a function's result. */
const FIND_CURSOR = `declare
  owner_name varchar2(128); part1 varchar2(128); part2 varchar2(128); db_link varchar2(128); kind number; id number;
begin
  dbms_utility.name_resolve(:routine, 1, owner_name, part1, part2, db_link, kind, id);
  select min(position), min(argument_name) keep (dense_rank first order by position) into :place, :argument
  from all_arguments
  where object_id = id and object_name = part2 and data_level = 0 and data_type = 'REF CURSOR' and in_out <> 'IN';
end;`;

type Run = (statement: Bound) => Promise<Result<unknown>>;

interface CursorPlace {
  readonly place: number | null;
  readonly argument: string | null;
}

async function findCursor(oracledb: OracleDb, run: Run, routine: string): Promise<CursorPlace> {
  const dir = oracledb.BIND_OUT;
  const binds = {
    routine: { val: routine },
    place: { dir, type: oracledb.DB_TYPE_NUMBER },
    argument: { dir, type: oracledb.DB_TYPE_VARCHAR },
  };
  return (await run({ sql: FIND_CURSOR, binds })).outBinds as CursorPlace;
}

/** The cursor takes the place of the variable that the program gave for it, or else is added by its name. */
function argumentList({ parameters }: DriverCall, { place, argument }: CursorPlace): string {
  const given = parameters.findIndex(({ name }, index) =>
    name ? name.toUpperCase() === argument : index + 1 === place,
  );
  const list = parameters.map(
    ({ name }, index) => `${name ? `${name} => ` : ''}${index === given ? ':result_rows' : variableName(index)}`,
  );
  if (place && given < 0) list.push(`"${argument}" => :result_rows`);
  return list.join(', ');
}

/** EXECUTE. Rows come from a ref cursor that is returned or is an OUT parameter, or from an implicit result. */
export async function callRoutine(oracledb: OracleDb, run: Run, call: DriverCall): Promise<RunningCall> {
  const { name, parameters, returns } = call;
  const cursor = await findCursor(oracledb, run, name);
  const takesValue = returns !== undefined && cursor.place !== 0;
  const target = takesValue ? `${variableName(parameters.length)} := ` : cursor.place === 0 ? ':result_rows := ' : '';
  const variables = takesValue ? [...parameters, { type: returns, text: null }] : parameters;
  const block = boundBlock(oracledb, `${target}${name}(${argumentList(call, cursor)});`, variables);
  if (cursor.place !== null) block.binds.result_rows = { dir: oracledb.BIND_OUT, type: oracledb.DB_TYPE_CURSOR };
  const { outBinds, implicitResults = [] } = await run(block);
  const returnedRows = (outBinds as { result_rows?: unknown } | undefined)?.result_rows;
  const [rows, ...unread] = [returnedRows, ...implicitResults].filter(Boolean) as ResultSet<unknown>[];
  for (const resultSet of unread) await resultSet.close();
  const result = {
    returned: takesValue ? resultOf(outBinds, parameters.length) : null,
    outputs: parameters.flatMap(({ output }, index) => (output ? [[index, resultOf(outBinds, index)] as const] : [])),
  };
  return { rows: rows && (await resultStream(rows)), finish: async () => result };
}
