import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { beforeAll, describe, expect, it } from 'vitest';
import { parseConnection, testConnection } from '../../../engine/databases';
import { statementBatch } from '../../../engine/databases/sql-server/batches';
import { configuration } from '../../../engine/databases/sql-server/logon';
import { contract } from './support/contract';
import { date, drain, failure, options, plain, session } from './support/session';
import { sharedFolder } from './support/shared-folder';
import { DYING, SLOW } from './support/table-store.mjs';

const types = { timestamp: 'datetime2', unicode: 'nvarchar(40)', longText: 'nvarchar(max)' };

const realServer = process.env.SQUIRE_TEST_SQL_SERVER;
describe.runIf(realServer)('the contract on a real SQL Server', () => {
  contract(() => ({ settings: parseConnection(realServer, '.') }), { ...types, slow: "waitfor delay '00:10'" });
});

describe('tedious against a scripted peer', () => {
  const file = join(sharedFolder(), 'peer.db');
  const sent = (count) => readFileSync(`${file}.log`, 'utf8').trimEnd().split('\n').slice(-count);
  let settings;
  beforeAll(async () => {
    const peer = new Worker(join(__dirname, 'support', 'tds-peer.mjs'), { workerData: file });
    const [port] = await once(peer, 'message');
    settings = { kind: 'mssql', host: '127.0.0.1', port, user: 'sa', password: 'secret', encryption: 'off' };
    return () => peer.terminate();
  });

  describe('the contract', () => contract(() => ({ settings }), { ...types, slow: SLOW, dying: DYING }));

  it('decodes what the driver would round or shift', () => {
    const db = session(settings);
    db.run('create table exact (a money, b real, c bit, d bigint, e date, f time, g datetimeoffset)');
    db.run("insert into exact values (-1234.5678, 0.1, 1, 5, '2024-05-06', '07:08:09.000001', '2024-05-06 23:30:00')");
    const cursor = db.open('select * from exact');
    expect([cursor.kinds, drain(cursor)]).toEqual([
      ['decimal', 'float', 'integer', 'whole', 'date', 'time', 'datetime'],
      [[-1234.5678, 0.1, 1, 5, '2024-05-06 00:00:00', '1900-01-01 07:08:09.000001', '2024-05-06 23:30:00']],
    ]);
    expect(db.column('select largest money')).toEqual(['922337203685477.5807n']);
  });

  it('refuses a sql_variant, and goes on', () => {
    const db = session(settings);
    db.run('create table vague (v sql_variant)');
    expect(failure(() => db.rows('select v from vague')).message).toContain('sql_variant');
    expect(db.column('select 1')).toEqual([1]);
  });

  it('runs EXECUTE with rows, outputs and a status', () => {
    const db = session(settings);
    const parameters = [
      { value: -1.5 },
      { value: 2, output: true },
      { name: 'due', value: date('2024-01-02'), output: true },
      { name: 'note', value: "it's", output: true },
    ];
    const result = db.call('pay_run', parameters, { returns: 'number', recompile: true });
    expect(sent(1)[0]).toBe(
      "set @p2 = 2; set @p3 = '2024-01-02T00:00:00'; exec @status = pay_run -1.5, @p2 output, @due = @p3 output, @note = @p4 output with recompile" +
        ' -- @status int OUTPUT, @p2 decimal(38, 15) OUTPUT, @p3 datetime2(7) OUTPUT, @p4 nvarchar(max) OUTPUT',
    );
    expect([result.rows.next()[0], ...db.column('select 5'), drain(result.rows).length]).toEqual([1, 5, 201]);
    const { returned, outputs } = result.finish();
    expect([returned, ...[...outputs.values()].map(plain)]).toEqual([
      7,
      '12345678901234567.891n',
      '2024-03-10 02:30:00.000001',
      'paid',
    ]);
  });

  it('reports an error that follows rows which were not read', () => {
    expect(failure(() => session(settings).call('fails_late', []).finish())).toMatchObject({
      status: 50000,
      fatal: false,
    });
  });

  it('lets nothing be committed after the server has rolled back', () => {
    const db = session(settings);
    expect(db.run('update with_trigger').rowCount).toBe(3);
    expect(failure(() => db.rows('select deadlock'))).toMatchObject({ status: 1205, fatal: true });
    expect(failure(() => db.database.commit()).status).toBe(1205);
  });

  it('sends the next COMMIT TRANSACTION after a batch has committed by itself', () => {
    const db = session(settings);
    const script = [
      'begin transaction',
      'if @@trancount > 0 commit transaction',
      'begin transaction',
      'update with_trigger',
    ];
    for (const sql of [...script, 'commit transaction']) db.run(sql);
    expect(sent(1)).toEqual(['while @@trancount > 0 commit transaction']);
  });

  it('passes a statement that cannot be described', () => {
    const db = session(settings);
    for (const sql of ['select undescribable', 'select a from #work']) expect(db.prepare(sql).check()).toBeUndefined();
  });

  it('changes the database for USE, unless -DB has chosen one', () => {
    session(settings).database.use('hr]x');
    expect(sent(1)).toEqual(['use [hr]]x]']);
    session(settings, { flags: { database: 'pay' } }).database.use('hr');
    expect(sent(1)).toEqual(['set nocount off']);
  });

  it.each([
    [{ database: 'missing' }, 'name of the database'],
    [{ port: 0x10000 }, 'connection settings'],
  ])('has a hint for %o', (change, hint) =>
    expect(testConnection({ ...settings, ...change }, options()).hint).toContain(hint),
  );
});

describe('what is sent to SQL Server', () => {
  const batch = (sql, type, text, kind = 'query') =>
    statementBatch({ sql: sql.split('?'), kind, binds: [{ type, text }] });

  it.each([
    ['a = ?', 'number', '7', 'a =  @p1 ', 'Int'],
    ['a / ?', 'number', '7', 'a /  cast(@p1 as decimal(1,0)) ', 'VarChar'],
    ['a = ?', 'number', '5000000000', 'a =  cast(@p1 as bigint) ', 'VarChar'],
    ['a = ?', 'number', '-0.005', 'a =  cast(@p1 as decimal(3,3)) ', 'VarChar'],
    ['a = ?', 'date', '2024-01-02 03:04:05', 'a =  cast(@p1 as datetime) ', 'VarChar'],
    ['a = ?', 'date', '1600-01-02 03:04:05', 'a =  cast(@p1 as datetime2) ', 'VarChar'],
    ['a = ?', 'date', '2024-01-02 03:04:05.003000', 'a =  @p1 ', 'VarChar'],
    ['a = ?', 'text', 'Zoë', 'a =  @p1 ', 'NVarChar'],
    ['insert into #t values (?)', 'text', 'a', 'insert into #t values ( @p1 )', 'VarChar'],
  ])('%s with the %s %s', (sql, type, text, wanted, parameterType) => {
    expect(batch(sql, type, text)).toMatchObject({ text: wanted, parameters: [{ type: parameterType }] });
  });

  it('writes the binds of SELECT INTO #t as literals, which stay text', () => {
    expect(batch('select ? a into #t', 'text', "é'; drop table t --\\\nx")).toEqual({
      text: "select  (N'é''; drop table t --\\' + N'\nx')  a into #t",
      parameters: [],
    });
  });

  it('logs on to an instance, with NTLM and TLS, and waits for slow queries', () => {
    const config = configuration(parseConnection('mssql://HQ\\ada:pw@db\\pay/hr', '.'), { flags: {}, environment: {} });
    expect(config).toMatchObject({
      server: 'db',
      authentication: { type: 'ntlm', options: { domain: 'HQ', userName: 'ada', password: 'pw' } },
      options: { instanceName: 'pay', database: 'hr', encrypt: true, trustServerCertificate: false, requestTimeout: 0 },
    });
  });
});
