import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadPackage } from '../../../engine/base/package';
import { parseDecimal } from '../../../engine/base/values/digits';
import { listTnsAliases, parseConnection, testConnection } from '../../../engine/databases';
import { keepDatesExact } from '../../../engine/databases/oracle/values';
import { scratchFolder } from '../../support/tools';
import { contract } from './support/contract';
import { freePort } from './support/postgres-server';
import { date, drain, failure, options, plain, session } from './support/session';
import { sharedFolder } from './support/shared-folder';
import { DYING, SLOW } from './support/table-store.mjs';

const types = { timestamp: 'timestamp', unicode: 'nvarchar2(40)', longText: 'clob' };

const realServer = process.env.SQUIRE_TEST_ORACLE;
describe.runIf(realServer)('the contract on a real Oracle', () => {
  const slow = 'select count(*) from all_objects a, all_objects b, all_objects c';
  contract(() => ({ settings: parseConnection(realServer, '.'), options: { environment: process.env } }), {
    ...types,
    slow,
  });
});

describe('oracledb over a stand-in', () => {
  const service = join(sharedFolder(), 'stand-in.db');
  const settings = { kind: 'oracle', service, user: 'scott', password: 'tiger' };
  const driverScript = join(__dirname, 'support', 'oracle-stand-in.mjs');
  const connect = (more) => session(settings, { driverScript, ...more });
  const sent = (count) => readFileSync(`${service}.log`, 'utf8').trimEnd().split('\n').slice(-count);

  describe('the contract', () =>
    contract(() => ({ settings, options: { driverScript } }), { ...types, slow: SLOW, dying: DYING }));

  it('binds text as CHAR, dates as DATE, and long numbers with no decimal mark', () => {
    connect().rows('select ?, ?, ?, ?', 'AB', date('2024-01-02'), 1.5, parseDecimal('12345678901234567.891'));
    expect(sent(1)[0].replace(/ +/g, ' ')).toBe(
      "select :b1 , to_date(:b2, 'SYYYY-MM-DD HH24:MI:SS') , :b3 , to_number(:b4) -- CHAR,VARCHAR,NUMBER,VARCHAR",
    );
  });

  it('gives the ORA number as the status, without the link', () => {
    expect(failure(() => connect().rows('select a from nowhere'))).toMatchObject({
      status: 942,
      databaseText: 'ORA-00942: no such table: nowhere',
    });
  });

  it('refuses a column that SQR cannot hold', () => {
    const db = connect();
    db.run('create table documents (body json)');
    expect(failure(() => db.rows('select body from documents')).message).toContain('has the type JSON');
  });

  it('gives back what a PL/SQL block assigns, with one variable for each name', () => {
    const binds = [1, 1, 'old', 1, 0.5, 0.5, date('2024-01-02'), date('2024-03-10 02:30:00')];
    const bindNames = ['#n', '#N', '$text', '#n', '#half', '#half', '$due', '$gap'];
    const block = "begin ? := ? + 1; ? := 'n=' || ?; ? := ?; ? := ?; end;";
    const { assigned } = connect().prepare(block, binds, { bindNames }).execute(binds);
    expect([...assigned].map(([bind, value]) => [bind, plain(value)])).toEqual([
      [0, 2],
      [1, 2],
      [2, 'n=2'],
      [3, 2],
      [6, '2024-03-10 02:30:00'],
    ]);
  });

  it('refuses RETURNING INTO outside a block, where it would set nothing', () => {
    expect(failure(() => connect().run('delete from t returning a, b into ?, ?', 1, 2)).message).toContain(
      'PL/SQL block',
    );
  });

  it('takes CALL for a block', () => {
    expect([...connect().run('call give_raise(?, ?)', 200, 10).assigned]).toEqual([[0, 220]]);
  });

  it('runs EXECUTE with outputs, a result and ref cursors', () => {
    const db = connect();
    expect([
      ...db
        .call('give_raise', [
          { value: 200, output: true },
          { name: 'percent', value: 10 },
        ])
        .finish().outputs,
    ]).toEqual([[0, 220]]);
    expect(db.call('greeting', [{ value: 'Ada' }], { returns: 'text' }).finish().returned).toBe('Hello, Ada');
    const calls = [
      ['all_staff', [], { returns: 'text' }],
      ['list_staff', [{ value: 1 }, { value: '', output: true }]],
      ['list_staff', [{ value: 1 }]],
    ];
    for (const call of calls) expect(drain(db.call(...call).rows)).toEqual([['Ada'], ['Grace']]);
    expect(sent(2)[0]).toContain('list_staff(squire_1, "STAFF" => :result_rows);');
  });

  it('applies the NLS variables that thin mode ignores', () => {
    connect({ environment: { NLS_LANG: 'GERMAN_GERMANY.AL32UTF8', NLS_DATE_FORMAT: "YYYY'MM" } });
    expect(sent(3).map((line) => line.replace(/^alter session set | --.*/g, ''))).toEqual([
      "NLS_LANGUAGE = 'GERMAN'",
      "NLS_TERRITORY = 'GERMANY'",
      "NLS_DATE_FORMAT = 'YYYY''MM'",
    ]);
  });
});

describe('the real oracledb', () => {
  const logon = { kind: 'oracle', user: 'scott', password: 'tiger' };

  it('has its date decoders wrapped in both modes', () => {
    keepDatesExact();
    const thin = loadPackage('oracledb/lib/impl/datahandlers/buffer.js').BaseBuffer.prototype;
    expect(thin.parseOracleDate(Buffer.from([100, 56, 3, 15, 1, 1, 1]))).toBe('-0044-03-15 00:00:00');
    expect(thin.parseOracleDate(Buffer.from([120, 124, 1, 2, 4, 5, 6, 0, 0, 3, 232, 25, 90]), false)).toBe(
      '2024-01-02 08:34:05.000001000',
    );
    expect(loadPackage('oracledb/lib/settings.js')._makeDate(true, 2024, 3, 10, 2, 30, 0, 5, 0)).toBe(
      '2024-03-10 02:30:00.005000000',
    );
  });

  it('finds aliases in tnsnames.ora, and says what to do when the logon fails', async () => {
    const [TNS_ADMIN, port] = [scratchFolder(), await freePort()];
    const descriptor = `(DESCRIPTION=(ADDRESS=(PROTOCOL=tcp)(HOST=127.0.0.1)(PORT=${port}))(CONNECT_DATA=(SID=hr)))`;
    expect(await listTnsAliases({ TNS_ADMIN })).toEqual([]);
    writeFileSync(join(TNS_ADMIN, 'tnsnames.ora'), `# sites\npay = ${descriptor}\nHR =\n  ${descriptor}\n`);
    expect(await listTnsAliases({ TNS_ADMIN })).toEqual(['HR', 'PAY']);
    const hint = (change, environment = { TNS_ADMIN }) =>
      testConnection({ ...logon, ...change }, options({ environment })).hint;
    for (const service of ['pay', descriptor, `127.0.0.1:${port}/hr`]) expect(hint({ service })).toContain('listener');
    expect(hint({ service: 'other' })).toContain('Check the alias');
    expect(hint({ service: 'pay' }, {})).toContain('TNS_ADMIN');
    expect(hint({ service: 'pay', clientFolder: TNS_ADMIN })).toContain('Oracle Client');
  });
});
