import { describe, expect, it, vi } from 'vitest';
import { SqliteConnection } from '../../../engine/databases/sqlite/connection';
import { date, failure, session } from './support/session';

const series = (count) => `with recursive s(n) as (select 1 union all select n + 1 from s where n < ${count})`;

/** A session that has compiled as many statements as it freely does. */
function seasoned() {
  const db = session({ kind: 'sqlite', file: ':memory:' });
  db.run('create table t (id integer primary key, amount decimal(9,2), day date, note varchar(20))');
  for (let n = 0; n < 500; n++) db.rows(`select ${n} from t`);
  return db;
}

describe('dynamic SQL on SQLite', () => {
  it('compiles nothing more, however many texts there are', () => {
    const db = seasoned();
    const compile = vi.spyOn(SqliteConnection.prototype, 'compile');
    for (let n = 1; n <= 300; n++) {
      expect(db.run(`insert into t values (${n}, ?, ?, 'x')`, 1.25, date('2025-01-31')).rowCount).toBe(1);
      expect(db.run(`update t set amount = amount + ? where id > ${n - 1}`, n).rowCount).toBe(1);
      const rows = db.rows(`select amount, day, note, ${n} from t where id in (${n}, ?)`, -1);
      expect(rows).toEqual([[n + 1.25, expect.stringMatching(/^2025-01-31/), 'x', n]]);
    }
    expect(compile.mock.calls.length).toBeLessThan(5);
    compile.mockRestore();
  });

  it('gives long results whole, and knows a table that has changed', () => {
    const db = seasoned();
    for (const count of [0, 999, 1000, 1001]) {
      expect(db.column(`${series(2000)} select n from s where n <= ${count}`)).toHaveLength(count);
    }
    expect(db.open('select * from t').kinds).toHaveLength(4);
    db.run('alter table t add more date');
    expect(db.open('select * from t').kinds).toHaveLength(5);
  });

  it('reports errors, and runs no second statement', () => {
    const db = seasoned();
    db.run('insert into t (id) values (1)');
    expect(failure(() => db.run('insert into t (id) values (1)')).message).toMatch(/unique/i);
    db.rows('select id from t where id = 1');
    expect(failure(() => db.rows('select id from t where none = 1')).message).toMatch(/none/i);
    expect(failure(() => db.rows('select id from t where 1) limit 1) select 1; drop table t; --'))).toBeDefined();
    expect(db.column('select id from t')).toEqual([1]);
  });

  it('selects as many columns as SQLite allows', () => {
    const numbers = Array.from({ length: 2000 }, (_, index) => index);
    const rows = session({ kind: 'sqlite', file: ':memory:' }).rows(`${series(12)} select ${numbers.join()} from s`);
    expect(rows).toEqual(Array(12).fill(numbers));
  });
});
