import { message, type Message } from './diagnostic';

/** With the number that Oracle gives the same fault, which becomes `#sql-status`. */
export interface OracleMessage extends Message {
  readonly status: number;
}

function oracle(status: number, code: number, text: string, hint?: string): OracleMessage {
  return { ...message(code, text, hint), status };
}

const USE_JOIN = 'Write the join with LEFT JOIN ... ON.';

export const oracleSqlMessages = {
  syntax: (near: string): OracleMessage =>
    oracle(933, 11201, near === '' ? 'The SQL statement ends too early.' : `Syntax error in SQL near "${near}".`),
  unsupported: (construct: string, hint = 'Run this program against an Oracle server.'): OracleMessage =>
    oracle(3001, 11202, `The embedded database cannot give ${construct} the meaning that it has in Oracle.`, hint),
  tooDeep: (limit: number): OracleMessage =>
    oracle(3001, 11203, `The SQL statement nests deeper than ${limit} levels.`),
  argumentCount: (name: string): OracleMessage =>
    oracle(909, 11204, `Wrong number of arguments for the SQL function ${name.toUpperCase()}.`),
  dateAndNumber: (): OracleMessage =>
    oracle(932, 11205, 'The SQL uses a date where a number belongs, or the reverse.', 'Use TO_CHAR or TO_DATE.'),
  unbound: (name: string): OracleMessage =>
    oracle(
      1008,
      11206,
      `The SQL holds ${name}, which is not bound to a value.`,
      'Text that [$variable] pastes is not searched for variables. Put the value itself into that text, or write the variable in the paragraph.',
    ),

  outerJoinPlace: (): OracleMessage =>
    oracle(30563, 11210, '(+) may follow only a column of this query in its WHERE clause.', USE_JOIN),
  outerJoinColumn: (name: string): OracleMessage =>
    oracle(904, 11211, `No table of this query has the column ${name}, which is marked with (+).`),
  outerJoinBothSides: (): OracleMessage =>
    oracle(1468, 11212, 'One condition may mark only one table with (+).', 'Use FULL JOIN to keep the rows of both.'),
  outerJoinWithOr: (): OracleMessage => oracle(1719, 11213, '(+) cannot be used inside OR.', USE_JOIN),
  outerJoinCycle: (): OracleMessage => oracle(1416, 11214, 'Tables cannot be outer-joined to each other with (+).'),
  outerJoinMixed: (): OracleMessage => oracle(25156, 11215, '(+) cannot be used in a query that has JOIN.', USE_JOIN),

  invalidNumber: (text: string): OracleMessage => oracle(1722, 11220, `SQL cannot read '${text}' as a number.`),
  invalidDate: (text: string, model?: string): OracleMessage =>
    oracle(
      1861,
      11221,
      `SQL cannot read '${text}' as a date${model === undefined ? '' : ` in the format '${model}'`}.`,
      model === undefined ? 'Use TO_DATE with a format.' : undefined,
    ),
  badModel: (model: string): OracleMessage =>
    oracle(1821, 11222, `The SQL format '${model}' is not valid here, or has an element that is not supported.`),
  divisionByZero: (): OracleMessage => oracle(1476, 11223, 'Division by zero in SQL.'),
  outOfRange: (name: string): OracleMessage =>
    oracle(1428, 11224, `An argument of the SQL function ${name.toUpperCase()} is out of range.`),
  tooManyRows: (): OracleMessage => oracle(1427, 11225, 'A subquery that stands for one value gave several rows.'),
  failed: ({ code, text, hint }: Message): OracleMessage => oracle(1426, code, text, hint),
};
