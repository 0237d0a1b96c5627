import { expect, test } from 'vitest';
import { connectToHost } from '../../support/host';
import { atFaultyWord } from '../../../main/host/runs/sql-word';
import { programOf } from '../../support/sqr';

const wordAt = (lines, { line, column, length }) => [line, lines[line - 1].substr(column - 1, length)];
const select = [
  'begin-select',
  'c.name',
  '  show &nam',
  'c.nam ! not nam',
  'from custs c',
  'where a = , b',
  'end-select',
];

test.each([
  ['SQLite: no such column: c.nam', [4, 'c.nam']],
  ['SQLite: no such table: main.custs', [5, 'custs']],
  ['SQLite: near ",": syntax error', [6, ',']],
  ['Oracle: ORA-00904: "C"."NAM": invalid identifier', [4, 'c.nam']],
  ['PostgreSQL: relation "custs" does not exist', [5, 'custs']],
  ['PostgreSQL: column c.nam does not exist', [4, 'c.nam']],
  ["SQL Server: Invalid column name 'nam'.", [4, 'nam']],
  ['Oracle: ORA-00942: table or view does not exist', [5, 'from']],
])('%s', (complaint, expected) => {
  const diagnostic = { text: `${complaint}\nSQL: select`, place: { file: '/a.sqr', line: 7, column: 1, length: 10 } };
  expect(wordAt(select, atFaultyWord(diagnostic, new Map([['/a.sqr', select]])).place)).toEqual(expected);
});

test.each([
  [
    ['update customers set name = name;', 'update products', 'set name = 1;'],
    [5, 'name'],
  ],
  [
    ['update customers set name = name;', 'insert into customers', 'select 1 from customers'],
    [4, 'insert'],
  ],
])('in BEGIN-SQL, %j is blamed in the statement that failed', async (statements, expected) => {
  const program = programOf('begin-sql', ...statements, 'end-sql');
  const { start, next, call, diagnostics } = connectToHost({ files: { 'a.sqr': program } });
  await start('a.sqr', { choices: { connection: { kind: 'sample' } } });
  await next('runs.effects');
  await call('runs.approve', { decision: 'once' });
  await next('runs.ended');
  expect(wordAt(program.split('\n'), diagnostics()[0].place)).toEqual(expected);
});
