import { expect, test } from 'vitest';
import { allSqlTokens, sqlTokens, type SqlDialect } from '../../../engine/sql/lexer';
import { statementKind } from '../../../engine/sql/statement-kind';
import { runBody } from '../../support/programs';

test.each<[SqlDialect, string, string[]]>([
  ['standard', `'it''s --' "a""b" -- it's\n/* ' */ \`c d\``, [`'it''s --'`, '"a""b"', '`c d`']],
  ['oracle', "q'[it's]' Nq'!a'b!' n'c' seq'['", ["q'[it's]'", "Nq'!a'b!'", "n'c'", 'seq', "'['"]],
  ['oracle', "/* /* */ '\\' a(+)", ["'\\'", 'a', '(+)']],
  ['postgres', "$a$ ' $$ $a$ E'\\'' /* /* */ ' */ b[1]", ["$a$ ' $$ $a$", "E'\\''", 'b', '[', '1', ']']],
  ['transact', "[it's]]] @delete /* /* */ ' */ #t", ["[it's]]]", '@delete', '#t']],
  ['program', "$a$ [$b] q'{'}'", ['$a$', '[', '$b', ']', "q'{'}'"]],
])('%s reads %s', (dialect, sql, sources) => {
  expect(sqlTokens(sql, dialect).map(({ source }) => source)).toEqual(sources);
  for (const { at, source } of allSqlTokens(sql, dialect)) expect(sql.slice(at, at + source.length)).toBe(source);
});

test('a literal that is never closed takes the rest, and tells what opened it', () => {
  expect(sqlTokens("a q'[b' c", 'oracle')[1]).toEqual({ kind: 'unclosed', source: "q'[b' c", at: 2, key: "q'[" });
});

test.each<[SqlDialect, string, string]>([
  ['sqlite', "with a as (select '--') insert into t select * from a", 'change'],
  ['sqlite', "with a as (select '/*') delete from t where b = '*/'", 'change'],
  ['sqlite', "with a as (select ') delete x') select * from a", 'query'],
  ['oracle', "with a as (select q'[') delete x]' from dual) select * from a for update nowait", 'query'],
  ['postgres', 'with a as (select $$--$$) update t set b = 1', 'change'],
  ['postgres', 'with a as (delete from t returning *) select * from a', 'change'],
  ['transact', 'set nocount on delete from t', 'change'],
  ['transact', 'select 1 update t set a = 1', 'change'],
  ['transact', 'set nocount on exec pay_run', 'block'],
  ['transact', 'create table t (a int) insert t values (1)', 'block'],
  ['transact', 'set nocount on drop table t', 'definition'],
  ['transact', "set @delete = 'delete from t'", 'session'],
  ['transact', 'select [delete] from t inner merge join u on 1 = 1', 'query'],
  ['transact', 'create procedure p as delete from t', 'definition'],
  ['transact', 'create table t (a int references u on delete cascade)', 'definition'],
  ['transact', 'grant insert, delete, execute on t to u', 'definition'],
  ['transact', 'commit tran', 'commit'],
])('%s takes %j for the kind %s', (dialect, sql, kind) => expect(statementKind([sql], dialect)).toBe(kind));

const sql = 'create table t (name text)';

test('ROLLBACK undoes a WITH ... INSERT whose literal looks like a comment', () => {
  const insert = "begin-sql\nwith a as (select '--' b) insert into t select b from a\nend-sql";
  const { status, query } = runBody(`${insert}\nrollback`, { sql });
  expect([status, query('select * from t')]).toEqual([0, []]);
});

test("a program may use Oracle's quoted literals, over several lines too", () => {
  const insert = "begin-sql\ninsert into t values (q'[it's; $a\n-- b]')\nend-sql";
  const select = "begin-select\nq'{(o'}' || name &n\n show &n\nfrom t where name <> q'<'>'\nend-select";
  expect(runBody(`${insert}\n${select}`, { sql }).lines).toEqual(["(o'it's; $a -- b"]);
});
