import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { describe, expect, it } from 'vitest';
import { realPath } from '../../../engine/base';
import { parseDecimal } from '../../../engine/base/values/digits';
import { testConnection } from '../../../engine/databases';
import { declaredKind } from '../../../engine/sql/sqlite-values';
import { withSqlite } from '../../support/sqr';
import { scratchFolder } from '../../support/tools';
import { contract } from './support/contract';
import { drain, failure, options, session } from './support/session';
import { sharedFolder } from './support/shared-folder';

const sqlite = (folder, name = 'test.db') => ({ kind: 'sqlite', file: join(folder, name) });
const memory = (more) => session({ kind: 'sqlite', file: ':memory:' }, more);
const series = (count) => `with recursive s(n) as (select 1 union all select n + 1 from s where n < ${count})`;

describe('the contract on SQLite', () => {
  const settings = sqlite(sharedFolder());
  contract(() => ({ settings }), { timestamp: 'date', unicode: 'varchar(40)', longText: 'clob', onlyDoubles: true });
});

describe('SQLite values', () => {
  function stored(type, literal, more) {
    const settings = sqlite(scratchFolder());
    withSqlite(settings.file, (other) => other.exec(`create table t (v ${type}); insert into t values (${literal})`));
    return session(settings, more).column('select v from t')[0];
  }

  it.each([
    ['INTEGER', 'whole'],
    ['bigint', 'whole'],
    ['number(6)', 'whole'],
    ['NUMERIC(6, 0)', 'whole'],
    ['decimal(12,2)', 'decimal'],
    ['number', 'any'],
    ['point', 'any'],
    [null, 'any'],
    ['real', 'float'],
    ['varchar2(9)', 'text'],
    ['date', 'datetime'],
    ['timestamp(6)', 'datetime'],
    ['time', 'time'],
  ])('takes %s for %s', (type, kind) => expect(declaredKind(type)).toBe(kind));

  it.each([
    ['integer', '9223372036854775807', '9223372036854775807n'],
    ['', '1000000000000001', '1000000000000001n'],
    ['decimal(12,2)', '0.1 + 0.2', 0.3],
    ['decimal(18,2)', '12345678901234.56', '12345678901234.56n'],
    ['decimal(12,2)', "''", null],
    ['date', "'2024-05-06'", '2024-05-06 00:00:00'],
    ['date', "'2024-05-06T07:08:09.5Z'", '2024-05-06 07:08:09.500000'],
    ['time', "'07:08:09'", '1900-01-01 07:08:09'],
    ['blob', "x'00ff'", '00FF'],
  ])('reads a %s holding %s', (type, literal, value) => expect(stored(type, literal)).toBe(value));

  it.each([
    ['integer', '1.5', '1.5, which is not a whole number'],
    ['decimal(9,2)', "'12,50'", "'12,50', which is not a number"],
    ['real', '9e999', 'Infinity, which is not a number'],
    ['date', "'2023-02-29'", "'2023-02-29', which is not a date"],
    ['date', '1700000000', '1700000000, which is not a date'],
  ])('refuses a %s holding %s', (type, literal, text) => {
    expect(failure(() => stored(type, literal)).message).toContain(`The column v holds ${text}`);
  });

  it('trims blanks under -TB', () => {
    expect([{}, { trimBlanks: true }].map((flags) => stored('char(4)', "' a  '", { flags }))).toEqual([' a  ', ' a']);
  });

  it('refuses binds that it would cut', () => {
    expect(failure(() => memory().rows('select ?', parseDecimal('12345678901234567.891'))).diagnostic.code).toBe(10706);
    expect(failure(() => memory().rows('select ?', 'a\0b')).diagnostic.code).toBe(10707);
  });

  it('binds whole numbers as integers, and a float as its 15 digits', () => {
    expect(memory().rows('select typeof(?), typeof(?), ? = 0.3', 3, 5e12, 0.1 + 0.2)).toEqual([
      ['integer', 'integer', 1],
    ]);
  });
});

describe('SQLite queries', () => {
  it.each([
    'select a, b from t order by b desc, a',
    'select a, a from t order by b limit 7 offset 2',
    'select x.a, y.b from t x join t y on y.a = x.b where y.b > 2 order by y.b, x.a desc',
    'select b, count(*) from t group by b order by 2, 1 desc',
    'select distinct b from t order by b desc',
    'select a from t where a < 5 union select b from t order by 1 desc',
    'select max(a) from t',
    'select b from t where a = 3 -- by its key',
    'select b from t where a in (3, 4)',
    'select 1 union all select 2',
  ])('gives the same rows streamed and fetched whole: %s', (sql) => {
    const db = memory();
    db.run('create table t (a integer primary key, b integer)');
    db.run(`${series(40)} insert into t select n, n * 7 % 11 from s`);
    db.run(`create table wanted as ${sql}`);
    const statement = db.prepare(sql);
    const wanted = db.rows('select * from wanted');
    expect([drain(statement.query([])), drain(statement.query([]))]).toEqual([wanted, wanted]);
  });

  it('fetches no more of an endless query than the loop takes', () => {
    const cursor = memory().open(`${series('n + 1')} select n from s`);
    expect([cursor.next()[0], cursor.next()[0]]).toEqual([1, 2]);
  });

  it('holds back an error until the loop reaches it', () => {
    const db = memory();
    db.run('create table t (a)');
    const cursor = db.open(`${series(99)} select iif(n < 40, n, json('{')) from s`);
    db.run('insert into t values (1)');
    for (let n = 1; n < 40; n++) expect(cursor.next()).toEqual([n]);
    expect(failure(() => cursor.next()).databaseText).toContain('JSON');
  });

  it('commits at DDL, as Oracle does', () => {
    const db = memory();
    for (const sql of [
      'create table t (a)',
      'insert into t values (1)',
      'create table u (a)',
      'insert into t values (2)',
      'rollback',
      'vacuum',
    ])
      db.run(sql);
    expect(db.column('select a from t union all select a from u')).toEqual([1]);
  });

  it('lets nothing go on once an error has undone the transaction', () => {
    const db = memory();
    db.run('create table t (a unique on conflict rollback)');
    db.run('insert into t values (1)');
    expect(failure(() => db.guarded('insert into t values (1)')).fatal).toBe(true);
  });

  it('has no EXECUTE and no USE', () => {
    const db = memory();
    expect(
      [() => db.call('p', []), () => db.database.use('d')].map((action) => failure(action).diagnostic.code),
    ).toEqual([10704, 10704]);
  });
});

describe('SQLite files', () => {
  it('creates a file only in a folder that exists, and not for a test', () => {
    const folder = scratchFolder();
    expect(testConnection(sqlite(folder), options()).code).toBe(10728);
    expect(failure(() => session(sqlite(folder, 'no/such.db'))).diagnostic).toMatchObject({
      code: 4701,
      hint: expect.stringContaining('folder exists'),
    });
    session(sqlite(folder));
    expect(existsSync(sqlite(folder).file)).toBe(true);
  });

  it('refuses a file that is no database', () => {
    const settings = sqlite(scratchFolder());
    writeFileSync(settings.file, 'name,amount\n'.repeat(50));
    expect(testConnection(settings, options()).text).toContain('test.db: file is not a database');
  });

  it('holds no lock between loops, and says when another run holds one', () => {
    const settings = sqlite(scratchFolder());
    const [first, second] = [session(settings), session(settings)];
    first.run('create table t (a)');
    const outer = first.open('select 1');
    first.rows('select a from t');
    outer.close();
    second.run('insert into t values (1)');
    second.database.commit();
    first.run('insert into t values (2)');
    expect(failure(() => second.run('insert into t values (3)')).diagnostic.hint).toContain('Another program');
  });

  it('waits for another writer, also inside a loop', async () => {
    const settings = sqlite(scratchFolder());
    const db = session(settings);
    db.run(`create table t as ${series(500)} select n from s`);
    const script = `const { parentPort, workerData } = require('node:worker_threads');
      const other = new (require('@photostructure/sqlite').DatabaseSync)(workerData, { timeout: 100000 });
      other.exec('begin; insert into t values (501)'); parentPort.postMessage('writing'); other.exec('commit');`;
    const cursor = db.open('select n from t');
    await new Promise((resolve) =>
      new Worker(script, { eval: true, workerData: settings.file }).once('message', resolve),
    );
    db.run('insert into t values (502)');
    expect([drain(cursor).length, ...db.column('select count(*) from t')]).toEqual([500, 502]);
  });
});

it.runIf(process.platform === 'linux')('closing lets go of the file, although statements were prepared', () => {
  const settings = sqlite(scratchFolder());
  const openFiles = () => readdirSync('/proc/self/fd').map((descriptor) => realPath(`/proc/self/fd/${descriptor}`));
  const opened = session(settings);
  expect(opened.column('select 1 from dual')).toEqual([1]);
  expect(openFiles()).toContain(realPath(settings.file));
  opened.database.close();
  expect(openFiles()).not.toContain(realPath(settings.file));
});
