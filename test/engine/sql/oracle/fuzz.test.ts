import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SqrError } from '../../../../engine/base/messages/diagnostic';
import { fuzz } from '../../../support/fuzz';
import { openSession } from './session';

const STATEMENTS = [
  "select e.name || d.name , nvl ( pay , 0 ) / 2 from emp e , dept d where e.dept = d.id (+) and hired > '01-JAN-20' order by 1",
  "select decode ( dept , 10 , hired + 1 , null , sysdate ) , to_char ( pay , '9,999.99' ) from emp where rownum <= 2",
  "select trunc ( max ( hired ) , 'MM' ) , sum ( pay * 2 ) over ( ) from emp group by dept minus select null , 1 from dual",
  "select case when name like 'A%' then ( select max ( id ) from dept ) end , trim ( leading 'A' from name ) from emp",
  'with t ( n ) as ( select cast ( grade as number ( 3 ) ) from emp ) select * from t where n between 1 and 5 or n in ( 10 )',
].map((sql) => sql.split(' '));

it('meets damaged statements with rows or an error about the SQL, never a fault of its own', () => {
  const { rows } = openSession();
  const words = STATEMENTS.flat();
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.subarray(words, { maxLength: 1 })), { maxLength: 3 });
  const check = ([statement, changes]) => {
    const damaged = [...statement];
    for (const [at, dropped, added] of changes) damaged.splice(1 + (at % statement.length), dropped, ...added);
    try {
      rows(damaged.join(' '));
    } catch (error) {
      expect(changes).not.toEqual([]);
      expect(error).toBeInstanceOf(SqrError);
      expect(error.message).not.toMatch(/undefined|Cannot read prop|\w is not a function|not iterable|Cannot convert/);
    }
  };
  fuzz(fc.tuple(fc.constantFrom(...STATEMENTS), edits), check, 1000);
});

it('gives a (+) join the rows that nested loops give it', () => {
  const keys = fc.array(fc.option(fc.nat(3)), { maxLength: 4 });
  const { run, rows } = openSession();
  for (const name of 'abc') run(`create table ${name} (id integer, k integer)`);
  const check = ([tables, order, isChained]) => {
    tables.forEach((table, index) => {
      run(`delete from ${'abc'[index]}`);
      table.forEach((key, id) => run(`insert into ${'abc'[index]} values (${id}, ${key})`));
    });
    const [a, b, c] = tables.map((table) => table.map((k, id) => ({ id: `#${id}`, k })));
    const partners = (table, k) => {
      const found = table.filter((row) => k !== null && row.k === k);
      return found.length > 0 ? found : [{ id: 'NULL', k: null }];
    };
    const wanted = a.flatMap((x) =>
      partners(b, x.k).flatMap((y) => partners(c, (isChained ? y : x).k).map((z) => `${x.id}|${y.id}|${z.id}`)),
    );
    const found = rows(
      `select a.id, b.id, c.id from ${order} where c.k(+) = ${isChained ? 'b' : 'a'}.k and a.k = b.k(+) order by 1, 2, 3`,
    );
    expect(found).toBe(wanted.join(';'));
  };
  fuzz(
    fc.tuple(fc.tuple(keys, keys, keys), fc.shuffledSubarray(['a', 'b', 'c'], { minLength: 3 }), fc.boolean()),
    check,
  );
});
