import { execFileSync } from 'node:child_process';
import { chownSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { parseDecimal } from '../../../engine/base/values/digits';
import { testConnection } from '../../../engine/databases';
import { systemTool } from '../../support/tools';
import { contract } from './support/contract';
import { freePort, initdb, startPostgres } from './support/postgres-server';
import { postgresTraits } from './support/postgres-traits';
import { date, drain, failure, options, plain, session } from './support/session';

describe.skipIf(!initdb)('PostgreSQL', () => {
  let server;
  beforeAll(async () => void (server = await startPostgres()));
  afterAll(() => server?.stop());
  const connect = (more) => session(server.settings, more);

  describe('the contract', () => contract(() => server, postgresTraits));

  it.each([
    ['true', 1],
    ["'-1234.50'::money", -1234.5],
    ["'\\x00ff'::bytea", '00FF'],
    ['0.1::float4', 0.1],
    ["'0044-03-15 BC'::date", '-0044-03-15 00:00:00'],
    ["'07:08:09.25'::time", '1900-01-01 07:08:09.250000'],
    ["'2024-01-02 03:04:05+00'::timestamptz", '2024-01-02 08:34:05'],
    ["interval '2 days'", '2 days'],
  ])('reads %s', (expression, value) => {
    const db = connect({ environment: { PGOPTIONS: '-c TimeZone=Asia/Kolkata -c DateStyle=German' } });
    expect(db.column(`select ${expression}`)).toEqual([value]);
  });

  it.each(["'NaN'::numeric", "'infinity'::date"])('refuses %s', (expression) => {
    expect(failure(() => connect().rows(`select ${expression}`)).diagnostic.code).toBe(10705);
  });

  it('types binds as their literals, but cuts no quotient', () => {
    const row = connect().rows(
      "select substr('abc', ?), 7 / ?, date '2024-01-31' = ?, ?",
      2,
      2,
      '31-JAN-24',
      date('-0044-03-15'),
    );
    expect(row).toEqual([['bc', 3.5, 1, '-0044-03-15 00:00:00']]);
  });

  it('keeps the transaction when a row that the loop never reaches fails', () => {
    const db = connect();
    db.run('create temp table kept (n int)');
    db.run('insert into kept values (1)');
    const cursor = db.open('select 1 / (n - 100) from generate_series(1, 200) n');
    cursor.next();
    expect(db.column('select n from kept')).toEqual([1]);
    cursor.close();
    db.database.commit();
    expect(db.column('select n from kept')).toEqual([1]);
  });

  it('never lets a COMMIT pass for done when the transaction is lost', () => {
    const db = connect();
    db.run('create temp table once (n int unique deferrable initially deferred)');
    db.run('insert into once values (1), (1)');
    expect(failure(() => db.database.commit())).toMatchObject({ fatal: true, status: 23505 });
    db.database.rollback();
    failure(() => db.run('insert into once values (1 / (random() * 0)::int)'));
    expect(failure(() => db.database.commit())).toMatchObject({ fatal: true, status: 22012 });
  });

  it("runs the program's own savepoints, VACUUM, and more statements than it keeps", () => {
    const db = connect();
    for (const sql of [
      'create temp table t (n int)',
      'vacuum t',
      'insert into t values (1)',
      'savepoint s',
      'insert into t values (2)',
      'rollback to s',
    ])
      db.guarded(sql);
    for (let n = 0; n < 320; n++) db.rows(`select ${n}`);
    expect(db.column('select n from t')).toEqual([1]);
    expect(
      db.column(
        'select count(*) from pg_prepared_statements union all select count(*) from pg_cursors where name > ?',
        's',
      ),
    ).toEqual([300, 1]);
  });

  it('ends COPY FROM STDIN with an error, since nothing will come', () => {
    const db = connect();
    db.run('create temp table t (n int)');
    expect(failure(() => db.guarded('copy t from stdin')).message).toContain('COPY');
  });

  describe('EXECUTE', () => {
    it('calls a procedure with OUT parameters, by position and by name', () => {
      const db = connect();
      db.run(
        `create procedure pay(days smallint, inout total numeric, out due date) language sql as $$ select total + 0.001, date '2024-01-01' + days $$`,
      );
      const [days, total, due] = [
        { value: 2 },
        { value: parseDecimal('12345678901234567.89'), output: true },
        { value: null, type: 'date', output: true },
      ];
      const outputs = (parameters) =>
        [...db.call('pay', parameters).finish().outputs].map(([index, value]) => [index, plain(value)]);
      expect(outputs([days, total, due])).toEqual([
        [1, '12345678901234567.891n'],
        [2, '2024-01-03 00:00:00'],
      ]);
      expect(outputs([days, { ...due, name: 'due' }, { ...total, name: 'TOTAL' }])).toEqual([
        [1, '2024-01-03 00:00:00'],
        [2, '12345678901234567.891n'],
      ]);
      expect(failure(() => outputs([days, { value: 1 }, due])).databaseText).toContain('marked OUTPUT');
    });

    it('takes the result of a function, its rows, or those of its ref cursor', () => {
      const db = connect();
      db.run(
        `create function staff(n int) returns refcursor language plpgsql as $$ declare c refcursor; begin open c for select generate_series(1, n); return c; end $$`,
      );
      expect(db.call('upper', [{ value: 'ada' }], { returns: 'text' }).finish().returned).toBe('ADA');
      expect(drain(db.call('pg_catalog.regexp_split_to_table', [{ value: 'a b' }, { value: ' ' }]).rows)).toEqual([
        ['a'],
        ['b'],
      ]);
      expect(drain(db.call('staff', [{ value: 500 }], { returns: 'text' }).rows)).toHaveLength(500);
      expect(failure(() => db.call('no_such_routine', [])).fatal).toBe(false);
    });
  });

  describe('logon', () => {
    it('takes what is missing from the environment, and the database from -DB', () => {
      const { port, user, password } = server.settings;
      const environment = { PGHOST: server.folder, PGPORT: String(port), PGUSER: user, PGPASSWORD: password };
      const db = session({ kind: 'postgres' }, { environment, flags: { database: 'template1' } });
      expect([db.database.username, ...db.column('select current_database()')]).toEqual([user, 'template1']);
    });

    it('refuses USE of another database', () => {
      const { database } = connect();
      database.use('POSTGRES');
      expect(failure(() => database.use('other')).message).toContain('-DB');
    });

    it.each([
      [{ database: 'missing' }, 'name of the database'],
      [{ password: undefined }, 'password'],
      [{ tls: 'require' }, 'Turn TLS on'],
    ])('has a hint for %o', (change, hint) => {
      expect(testConnection({ ...server.settings, ...change }, options()).hint).toContain(hint);
    });

    it('has a hint for a closed port', async () => {
      expect(testConnection({ ...server.settings, port: await freePort() }, options()).hint).toContain(
        'server is running',
      );
    });
  });

  const openssl = systemTool('openssl', 'openssl');
  it.skipIf(!openssl)('speaks TLS in each mode, and notices a server that is killed', async () => {
    const secure = await startPostgres((data, { uid, gid }) => {
      const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=db.example -keyout server.key -out server.crt';
      execFileSync(openssl, request.split(' '), { cwd: data, stdio: 'ignore' });
      if (uid) chownSync(join(data, 'server.key'), uid, gid);
      return ['-l'];
    });
    onTestFinished(() => secure.stop());
    const certificateFile = join(secure.folder, 'data', 'server.crt');
    const modes = [
      { tls: 'require' },
      { tls: 'verify-ca' },
      { tls: 'verify-ca', certificateFile },
      { tls: 'verify-full', certificateFile },
    ];
    expect(modes.map((mode) => testConnection({ ...secure.settings, ...mode }, options())?.code)).toEqual([
      undefined,
      4701,
      undefined,
      4701,
    ]);
    const db = session(secure.settings);
    expect(db.column('select ssl from pg_stat_ssl where pid = pg_backend_pid()')).toEqual([1]);
    const cursor = db.open('select generate_series(1, 10000000)');
    secure.halt();
    expect(failure(() => drain(cursor)).diagnostic.code).toBe(10700);
  });
});
