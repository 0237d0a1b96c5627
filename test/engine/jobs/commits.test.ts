import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runBody } from '../../support/programs';
import { folderWith, programOf, readText, sqr, withSqlite } from '../../support/sqr';
import { initdb, startPostgres } from '../databases/support/postgres-server';
import { session } from '../databases/support/session';

const sql = (statement, options = '') => `begin-sql ${options}\n${statement}\nend-sql`;
const show = (column, from, options = '') =>
  `begin-select ${options}\n${column} &shown\n  show &shown\nfrom ${from}\nend-select`;
const insert = sql('insert into paid values (1)');
const fail = 'let #a = 1 / 0';
const run = (lines, options) => runBody(lines.join('\n'), { sql: 'create table paid (n int)', ...options });
const reportsIn = ({ folder }) => readdirSync(folder).filter((name) => !/\.(sqr|db)$/.test(name));

describe.skipIf(!existsSync('/dev/full'))('a record that cannot be written stops', () => {
  test.each([
    'commit',
    sql('commit'),
    sql('create table other (n int)'),
    sql('begin transaction'),
    "connect 'sqlite:b.db'",
  ])('the commit of %j', (commit) => {
    const result = run([
      "open '/dev/full' as 1 for-writing record=9",
      "write 1 from 'pay'",
      insert,
      commit,
      "show 'on'",
    ]);
    expect([result.state, result.query('select * from paid'), result.lines.includes('on')]).toEqual([
      'rolled-back',
      [],
      false,
    ]);
  });

  test('the report from replacing an older one', () => {
    const result = run(["open '/dev/full' as 1 for-writing record=9", "write 1 from 'pay'", "print 'new' (1,1)"], {
      files: { 'main.lis': 'older' },
    });
    expect([readText(result.folder, 'main.lis'), result.pagesOf('main.partial.lis')[0].join('').trim()]).toEqual([
      'older',
      'new',
    ]);
  });
});

describe('what a failed run printed', () => {
  test('is kept with its unfinished page, and has no last page number', () => {
    const result = run(["print 'one of ' (1,1)", 'last-page ()', 'new-page', "print 'two' (1,1)", fail]);
    expect(result.pagesOf('main.partial.lis').map((page) => page.join('').trim())).toEqual(['one of ?', 'two']);
    expect([reportsIn(result), result.output]).toEqual([
      ['main.partial.lis'],
      expect.stringContaining('kept as main.partial.lis'),
    ]);
  });

  test('keeps the names by which its HTML files link to each other', () => {
    const { folder } = run(["print 'one' (1,1)", fail], { args: ['-PRINTER:EH', '-EH_CSV'] });
    expect(readdirSync(join(folder, 'main.partial'))).toEqual(expect.arrayContaining(['main.csv', 'main.htm']));
  });

  test('takes its own name after STOP', () => {
    const result = run([insert, "print 'one' (1,1)", 'stop']);
    expect([reportsIn(result), result.state, result.query('select * from paid')]).toEqual([
      ['main.lis'],
      'rolled-back',
      [],
    ]);
  });
});

describe('a report that NEW-REPORT has finished', () => {
  const finish = ["print 'one' (1,1)", "new-report 'next.lis'"];

  test.each([
    ['takes its name if nothing is uncommitted', [...finish, insert], ['main.lis']],
    ['waits for the commit of the changes before it', [insert, ...finish], ['main.partial.lis']],
    ['takes its name at that commit', [insert, ...finish, 'commit'], ['main.lis']],
    ['takes its name at that commit in SQL too', [insert, ...finish, sql('commit')], ['main.lis']],
  ])('%s', (_, lines, names) => expect(reportsIn(run([...lines, fail]))).toEqual(names));

  test.each([
    "let #status = exists('main.lis')",
    "open 'main.lis' as 1 for-reading record=80 status=#status",
    "let #status = rename('main.lis', 'sent.lis')",
  ])('is there for %j', (look) => {
    expect(run([insert, ...finish, look, 'show #status edit 9']).lines).toEqual(['0']);
  });
});

test('a failure after a commit says that the commit stands', () => {
  const { state, commits, output } = run([insert, 'commit', insert, fail]);
  expect([state, commits, output]).toEqual(['rolled-back', 1, expect.stringContaining('The earlier ones stand')]);
});

test('STOP QUIET warns of the changes that it rolls back, and of no others', () => {
  expect(run([insert, 'stop quiet'])).toMatchObject({ status: 0, warnings: expect.stringContaining('SQR 10664') });
  expect(run([insert, 'commit', 'stop quiet']).warnings).toBe('');
});

test('a closing commit that only one of two connections makes leaves the outcome unknown', () => {
  const side = "-DB'sqlite:side.db'";
  const tables =
    'create table a (n int primary key); create table b (n int references a (n) deferrable initially deferred)';
  const result = run([insert, sql(tables, side), sql('insert into b values (1)', side)]);
  expect([result.state, result.query('select * from paid')]).toEqual(['unknown', [[1]]]);
});

test("a compiled program runs SETUP's SQL at every load", () => {
  const source = `begin-setup\n${sql('delete from work')}\nend-setup\n${programOf(sql('insert into work values (1)'))}`;
  const folder = folderWith({ 'main.sqr': source });
  withSqlite(join(folder, 'a.db'), (database) => database.exec('create table work (n int)'));
  for (const flag of ['-RS', '-RT', '-RT']) expect(sqr(folder, ['main', 'sqlite:a.db', flag]).status).toBe(0);
  expect(withSqlite(join(folder, 'a.db'), (database) => database.prepare('select * from work').all())).toHaveLength(1);
});

test('a -DB that names nothing known is refused, and the main database is left alone', () => {
  const result = run([insert, 'commit', sql('delete from paid', '-DBarchive')]);
  expect([result.status, result.output, result.query('select * from paid')]).toEqual([
    1,
    expect.stringContaining('"archive"'),
    [[1]],
  ]);
});

test('CONNECT with only a user stays on the database of the run', () => {
  expect(run([insert, "connect 'other/secret'", show("'rows ' || count(*)", 'paid')]).lines).toEqual(['rows 1']);
});

describe.skipIf(!initdb)('on PostgreSQL', () => {
  let server;
  beforeAll(async () => {
    server = await startPostgres();
    const { run: send, database } = session(server.settings, {}, () => {});
    send('create database archive');
    send('create table parent (n int primary key)');
    send('create table child (n int references parent deferrable)');
    send('insert into parent values (1)');
    database.commit();
    database.close();
  });
  afterAll(() => server?.stop());
  const shown = (lines, flags = []) => {
    const folder = folderWith({
      'main.sqr': `${programOf(...lines)}begin-procedure complain\nshow 'failed'\nend-procedure`,
    });
    return sqr(folder, ['main', server.url, '-XB', ...flags]).output.trim();
  };

  test.each(['', 'on-error=complain'])('an isolation level holds as the first statement %s', (options) => {
    const level = sql('set transaction isolation level serializable', options);
    expect(shown([level, show("current_setting('transaction_isolation')", 'parent')])).toBe('serializable');
  });

  test('SET CONSTRAINTS holds', () => {
    const statements = 'set constraints all deferred; insert into child values (2); insert into parent values (2)';
    expect(shown([sql(statements), "show 'done'", 'rollback'])).toBe('done');
  });

  test('a setting after FOR UPDATE keeps the locks', () => {
    const lock = 'begin-select\nn\nfrom parent for update\nend-select';
    const locks = show(
      "'locks ' || count(*)",
      "pg_locks where mode = 'RowShareLock' and relation = 'parent'::regclass",
    );
    expect(shown([lock, sql("set application_name = 'pay'"), locks])).toBe('locks 1');
  });

  test("a paragraph's -DB names another database of the server, whatever the command line's says", () => {
    expect(shown([show('current_database()::text', '(select 1) one', '-DBarchive')], ['-DBpostgres'])).toBe('archive');
  });
});
