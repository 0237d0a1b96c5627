import { expect, test } from 'vitest';
import { tablesIn } from '../../../engine/sql/tables';

/** A table that is changed has a ! after it. */
const found = (sql: string, isBlock = false) =>
  tablesIn(sql, isBlock)
    .map(({ name, access }) => name + (access === 'change' ? '!' : ''))
    .join(' ');

test.each([
  ['select a, b from t x, hr.u y where a in (1, 2) order by a, b', 'T HR.U'],
  ['select * from a left join b on a.k = b.k, c join d using (k)', 'A B C D'],
  [
    'select (select 1 from a), x from (select 1 from b) v, (c join d on 1 = 1) where exists (select 1 from e)',
    'A B C D E',
  ],
  ["select extract(year from d), 'from x' /* from y */ from t where a is distinct from b", 'T'],
  ['select 1 from a union select 1, 2 from b for update of c, d', 'A B'],
  ['with v (k) as (select 1 from a), w as (select 1 from v) select 1 from w, b', 'A B'],
  ['select 1 from a with (nolock), b (nolock), table(f(1)), g(2), c start with k = 1 connect by x, y', 'A B C'],
  [
    'select 1 from "Mixed"."Case"@link, ps_[$rec-name]_tmp t, [$from] [$where]',
    '"Mixed"."Case"@LINK PS_[$rec-name]_TMP [$from]',
  ],
  ['insert into t (a, b) select a, b from u', 'T! U'],
  ['insert all into a values (1) into b values (2) select 1 from dual', 'A! B! DUAL'],
  ['insert into t values (1) on conflict (k) do update set a = 1 returning a into b', 'T!'],
  ['update t set a = (select 1 from u), b = 2', 'T! U'],
  ['update x set a = 1 from t x, u', 'T! T U'],
  ['delete from t where a in (select a from u)', 'T! U'],
  ['delete t where a = 1', 'T!'],
  [
    'merge into t using u on (t.k = u.k) when matched then update set a = 1 when not matched then insert (a) values (1)',
    'T! U',
  ],
  ['truncate table t', 'T!'],
  ['drop table if exists t', 'T!'],
  ['create global temporary table t (a int references u on delete cascade) on commit delete rows', 'T!'],
  ['create table t as select 1 from u', 'T! U'],
  ['create or replace view v (a) as select 1 from u', 'V! U'],
  ['select a into t from u', 'T! U'],
  ['grant select, update, delete on t to u', ''],
  ['select 1 from', ''],
  ['select 1 from [a', '[a'],
])('%s', (sql, tables) => {
  expect(found(sql)).toBe(tables);
});

test('in a block, INTO names a variable', () => {
  const block =
    'begin select a into v from t; for r in (select 1 from u) loop update w set a = 1; end loop; p(a, b); end;';
  expect(found(block, true)).toBe('T U W!');
});
