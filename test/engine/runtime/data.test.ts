import { describe, expect, test } from 'vitest';
import { withoutOrderBy } from '../../../engine/runtime/sql/template';
import { declare, procedure, runBody } from '../../support/programs';

const sql = `create table t (id integer unique, name text, day date);
  insert into t values (1, 'Ann', '2024-02-29 13:00:00'), (2, 'Bo', null), (3, 'ann', null)`;

describe('arrays', () => {
  const array = (more = '') =>
    `create-array name=a size=2 ${more} field=n:integer:2=5 field=s:char field=d:date='20240101'`;

  test('grow by their EXTENT when written to', () => {
    const { lines } =
      runBody(`${array('extent=3')}\nput 1 2 'x' into a(0) n(0) n(1) s\nlet a.n(1000, 1) = 9\nget #p #q $s from a(0) n(0) n(1) s
get #r #t from a(1000) n(0) n(1)\nget $d from a(1000) d\nshow #p edit 9 #q edit 9 $s #r edit 9 #t edit 9 $d edit bYYYY`);
    expect(lines).toEqual([expect.stringMatching(/^12x59.2024$/)]);
  });

  test.each([
    ['let a.n(2) = 1', "(SQR 1500) Array element out of range (2) for array 'a'."],
    ['let #x = a.n(-1)', 'element out of range (-1)'],
    ['let #x = a.n(0, 2)', "occurrence out of range (2) for array 'a.n'"],
  ])('%s is refused', (command, cause) => expect(runBody(`${array()}\n${command}`).output).toContain(cause));

  test('a division by zero warns and goes on', () => {
    const { status, lines, diagnostics } = runBody(
      `${array()}\narray-divide 0 into a(0)\nget #n from a(0)\nshow 'still ' #n edit 9`,
    );
    expect([status, lines]).toEqual([0, ['still 5']]);
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 10601, place: { line: 3 } }]);
  });
});

describe('SQL', () => {
  test('LOOPS stops early, and the columns keep the last row', () => {
    expect(runBody('begin-select loops=2\nname\nfrom t order by id\nend-select\nshow &name', { sql }).lines).toEqual([
      'Bo',
    ]);
  });

  test('a query may run inside itself, with other text', () => {
    const walk = procedure(
      'walk',
      'begin-select\nid\n show &id\n add 1 to #depth\n if #depth < 3\n do walk\n end-if\nfrom t where id > [#depth]\nend-select',
    );
    expect(runBody('do walk', { sql, sections: walk }).lines.join('')).toBe('123323');
  });

  test("an inner statement's error does not reach the outer ON-ERROR", () => {
    const { status, output } = runBody('begin-select on-error=handle\nid\n do add\nfrom t\nend-select', {
      sql,
      sections:
        procedure('add', 'begin-sql\ninsert into t (id) values (&id)\nend-sql') + procedure('handle', "show 'handled'"),
    });
    expect([status, output]).toEqual([1, expect.stringContaining('SQL: insert into t (id) values (:1)')]);
    expect(output).not.toContain('handled');
  });

  test('a handled error skips the rest of its paragraph and keeps earlier work', () => {
    const body = `begin-sql on-error=handle\nupdate t set name = 'x' where id < 3;\ninsert into t (id) values (1);\ndelete from t\nend-sql`;
    const { lines, query } = runBody(body, {
      sql,
      sections: procedure('handle', "if #sql-status <> 0\nshow 'handled'\nend-if"),
    });
    expect([lines, query("select count(*) from t where name = 'x'")]).toEqual([['handled'], [[2]]]);
  });

  test('#sql-count holds the rows changed', () => {
    expect(runBody('begin-sql\ndelete from t where id > 1\nend-sql\nshow #sql-count edit 9', { sql }).lines).toEqual([
      '2',
    ]);
  });

  test('a dynamic column must have its declared type', () => {
    const { output } = runBody("let $c = 'name'\nbegin-select\n[$c] &c=number\nfrom t\nend-select", { sql });
    expect(output).toContain('The column &c is declared NUMBER');
  });

  test('a stand-in table lets dynamic SQL be checked', () => {
    const { output } = runBody("show 'ran'\nbegin-select\nnothing\nfrom [t:$table]\nend-select", { sql });
    expect(output).toMatch(/line 6[^]*SQR 3716/);
    expect(output).not.toContain('ran\n');
  });

  test('lookups can ignore case, tell of duplicates, and keep the time of a date', () => {
    const { output, diagnostics } = runBody(
      "load-lookup name=l table=t key=name return_value=day sort=si\nlookup l 'ANN' $d\nshow $d edit HH24:MI",
      { sql, setup: declare('date $d') },
    );
    expect(output).toMatch(/2 rows loaded[^]*13:00/);
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 2615 }]);
  });

  test('CONNECT commits and changes the session; a handled failure keeps it', () => {
    const body = `begin-sql\ndelete from t\nend-sql\nconnect 'sqlite:none/x.db' on-error=handle\nconnect 'sqlite:other.db'
begin-sql\ncreate table u (id integer)\nend-sql\nstop quiet`;
    const { lines, query } = runBody(body, { sql, sections: procedure('handle', "show 'refused'") });
    expect([lines, query("select name from t union select name from sqlite_master where name = 'u'")]).toEqual([
      ['refused'],
      [],
    ]);
  });

  test('-S lists the cursors', () => {
    const { output } = runBody('begin-select\nid\nfrom t where id > #n\nend-select', { sql, args: ['-S'] });
    expect(output).toContain(
      'Cursor #1:\n  SQL = SELECT id from t where id > :1\n  Compiles = 1\n  Executes = 1\n  Rows = 3',
    );
  });

  test('-XL refuses SQL before anything runs', () => {
    const { status, output } = runBody("show 'ran'\ncommit", { args: ['-XL'] });
    expect([status, output]).toEqual([1, expect.stringMatching(/^Error on line 3[^]*no database/)]);
  });

  test.each([
    ['from t order by a, (b)', 'from t '],
    [
      "from (select a from t order by a) where b = ' order by ('",
      "from (select a from t order by a) where b = ' order by ('",
    ],
    ['from t ORDER  BY a for update', 'from t for update'],
  ])('-T drops the ORDER BY of "%s"', (text, wanted) => {
    expect(withoutOrderBy([{ kind: 'sql', text }])).toEqual([{ kind: 'sql', text: wanted }]);
  });
});

describe('INPUT', () => {
  test('asks again after a wrong answer, without taking the next argument', () => {
    const { output } = runBody("input #n 'Count'\ninput $s\nshow #n edit 9 $s", {
      args: ['many', 'next'],
      answers: ['4'],
    });
    expect(output).toBe('"many" is not a number.\nCount:  4next\n');
  });

  test.each([
    ['input $s maxlen=2 status=#st', 'abc', '2'],
    ['input $s type=integer status=#st', '1.5', '1'],
    ['input $s type=date status=#st', '02/30/2024', '1'],
    ['input $s type=number status=#st', '1e3', '0'],
  ])('%s on %s', (command, answer, status) => {
    expect(runBody(`${command}\nshow #st edit 9`, { args: [answer] }).lines).toEqual([status]);
  });
});
