import { describe, expect, test, vi } from 'vitest';
import { ports } from '../../../../engine/databases/ports';
import { DatabaseSession, plainCommits } from '../../../../engine/databases/transactions';
import { admit } from '../../../../engine/jobs/trial/admission';
import { SqlLedger } from '../../../../engine/jobs/trial/ledger';
import { TrialDatabase } from '../../../../engine/jobs/trial/trial-database';
import { DatabaseError } from '../../../../engine/sql/database-error';
import { procedure } from '../../../support/programs';
import { showRows, site, sql, tryBody, tryIn } from './support';

const insert = (id) => sql(`insert into pay values (${id})`);

test.each([
  ['oracle', 'drop table pay', 'refuse'],
  ['oracle', 'begin pay(); end;', 'refuse'],
  ['oracle', 'call pay()', 'refuse'],
  ['oracle', 'alter system flush shared_pool', 'refuse'],
  ['oracle', "delete from pay where a = '--'; commit", 'refuse'],
  ['oracle', "delete from pay where a = q'[']'; commit -- '", 'refuse'],
  ['oracle', "delete from pay where a = 'commit;'", 'change'],
  ['oracle', "rollback force '1.2.3'", 'refuse'],
  ['oracle', 'truncate table pay cascade', 'refuse'],
  ['oracle', "alter session set nls_date_format = 'YYYY'", 'setting'],
  ['oracle', "begin dbms_application_info.set_module(module_name => ?, action_name => 'a' || ?); end;", 'setting'],
  ['oracle', "BEGIN SYS.DBMS_SESSION.SET_SQL_TRACE(TRUE); EXECUTE IMMEDIATE 'alter session set a=1'; END;", 'setting'],
  ['oracle', 'begin dbms_application_info.set_module(pay_all, null); end;', 'refuse'],
  ['oracle', "begin dbms_session.set_identifier('a'); commit; end;", 'refuse'],
  ['oracle', "begin execute immediate 'drop table pay'; end;", 'refuse'],
  ['oracle', 'set transaction read only', 'skip'],
  ['oracle', 'lock table pay in exclusive mode nowait', 'work'],
  ['postgres', 'commit and chain', 'refuse'],
  ['postgres', "prepare transaction 'a'", 'refuse'],
  ['postgres', 'do $$ begin commit; end $$', 'refuse'],
  ['postgres', "copy pay to '/tmp/a'", 'refuse'],
  ['postgres', "select setval('s', 1)", 'refuse'],
  ['postgres', 'select id into copy from pay', 'refuse'],
  ['postgres', 'truncate pay restart identity', 'refuse'],
  ['postgres', 'select id from pay for update', 'query'],
  ['sqlite', 'pragma user_version = 3', 'refuse'],
  ['sqlite', 'pragma journal_mode = wal', 'refuse'],
  ['sqlite', "attach 'b.db' as b", 'refuse'],
  ['sqlite', "vacuum into 'b.db'", 'refuse'],
  ['sqlite', 'pragma foreign_keys = on', 'setting'],
  ['transact', 'delete pay commit', 'refuse'],
  ['transact', 'set nocount on delete pay', 'change'],
  ['transact', 'if 1 = 1 update pay set id = 1; delete pay', 'change'],
  ['transact', 'payroll 1', 'refuse'],
  ['transact', "select 1 backup database a to disk = 'a'", 'refuse'],
  ['transact', 'set implicit_transactions off', 'refuse'],
  ['transact', 'truncate table a drop table b', 'refuse'],
  ['transact', 'save tran a commit', 'refuse'],
  ['standard', 'set autocommit = 1', 'refuse'],
  ['standard', 'lock table pay write', 'refuse'],
  ['standard', "select id from pay into outfile 'a'", 'refuse'],
])('on %s, "%s" is taken as: %s', (dialect, text, kind) => {
  expect(admit([text], dialect).kind).toBe(kind);
});

describe('what a database that is not here gets', () => {
  function sentFor(traits, statements, refuses = () => false) {
    const sent = [];
    const execute = (text) => {
      sent.push(text);
      if (refuses(text)) throw new DatabaseError({ code: 1, text: 'no' }, 1, 'no');
      return { rowCount: 1 };
    };
    const adapter = {
      traits,
      prepare: ([text]) => ({ execute: () => execute(text), query() {}, close() {} }),
      commit: () => sent.push('commit'),
      rollback: () => sent.push('rollback'),
      call: vi.fn(),
    };
    const ledger = Object.assign(new SqlLedger(), { isInSetup: false });
    const session = new DatabaseSession(new TrialDatabase(adapter, ledger, () => {}), true, plainCommits);
    for (const text of statements) session.prepare([text], {}).execute([]);
    return { sent, session, adapter };
  }
  const work = ['delete from a', 'commit', 'delete from b', 'rollback'];

  test.each([
    ['oracle', 'savepoint squire_trial', 'rollback to savepoint squire_trial'],
    ['sybase', 'save transaction squire_trial', 'rollback transaction squire_trial'],
    ['db2', 'savepoint squire_trial on rollback retain cursors', 'rollback to savepoint squire_trial'],
  ])('%s sets a savepoint for COMMIT', (port, set, back) => {
    expect(sentFor(ports[port], work).sent).toEqual(['delete from a', set, 'delete from b', back]);
  });

  test.each([
    ['oracle', 'TRUNCATE TABLE hr."Pay" REUSE STORAGE', ['delete from hr."Pay"']],
    ['sybase', 'truncate table hr..[pay 1]', ['delete from hr..[pay 1]']],
    ['db2', 'truncate pay immediate', ['delete from pay']],
    ['postgres', 'truncate only a, b', ['delete from only a', 'delete from b']],
  ])('%s deletes for "%s"', (port, text, expected) => {
    expect(sentFor(ports[port], [text]).sent).toEqual(expected);
  });

  test('with no savepoints, only a ROLLBACK after a COMMIT ends the trial', () => {
    const hasNone = (text) => text.includes('savepoint');
    expect(sentFor(ports.generic, work.slice(0, -1), hasNone).sent.at(-1)).toBe('delete from b');
    expect(() => sentFor(ports.generic, work, hasNone)).toThrow('set no savepoint');
  });

  test('with no transactions, nothing is changed', () => {
    expect(() => sentFor({ ...ports.generic, lacksTransactions: true }, work, () => true)).toThrow('no transactions');
  });

  test('EXECUTE only sets a context', () => {
    const { session, adapter } = sentFor(ports.oracle, []);
    expect(() => session.call({ name: 'payroll' })).toThrow('refuses EXECUTE payroll');
    session.call({ name: 'DBMS_SESSION.SET_IDENTIFIER' });
    expect(adapter.call.mock.calls).toEqual([[{ name: 'DBMS_SESSION.SET_IDENTIFIER' }]]);
  });
});

describe('on SQLite', () => {
  test('the result counts the rows of each statement, and those that were rolled back', () => {
    const loop = `while #n < 3\nadd 1 to #n\n${insert('10 + #n')}\nif #n = 2\ncommit\nend-if\nend-while\nrollback`;
    const result = tryBody([loop, sql('savepoint a'), sql('truncate table pay'), sql('rollback')].join('\n'));
    expect(result).toMatchObject({ status: 0, state: 'rolled-back', commits: 0, changed: [] });
    expect(result.trial.statements).toMatchObject([
      { sql: 'insert into pay values (10 + :1)', executions: 3, rows: 3, undoneRows: 1, place: { line: 5 } },
      { sql: 'truncate table pay', rows: 4, undoneRows: 0 },
    ]);
  });

  test("the trial's savepoints and the program's keep out of each other's way", () => {
    const first = [sql('savepoint a'), sql('select 1'), insert(3), sql('rollback to a'), 'commit'];
    const second = [insert(4), 'commit', insert(5), 'rollback', showRows()];
    const { lines, changed, trial } = tryBody([...first, ...second].join('\n'));
    expect([lines, changed]).toEqual([['1', '2', '4'], []]);
    expect(trial.statements.map(({ undoneRows }) => undoneRows)).toEqual([1, 0, 1]);
  });

  test('ON-ERROR does not hear of a refusal', () => {
    const options = { sections: procedure('oops', "show 'handled'") };
    const { error, output, trial } = tryBody(`${insert(3)}\n${sql('drop table pay', 'on-error=oops')}`, options);
    expect([error.code, output.includes('handled'), trial.statements[0].undoneRows]).toEqual([10605, false, 0]);
  });

  test('text that is pasted into a statement or a query is judged too', () => {
    const paste = (text) => `let $more = '${text}'`;
    expect(tryBody(`${paste('; commit')}\n${sql('delete from pay [$more]')}`)).toMatchObject({
      error: { code: 10605 },
      changed: [],
    });
    expect(tryBody(`${paste('; delete from pay')}\n${showRows('pay [$more]')}`).error.code).toBe(10605);
  });

  test('a change that passes for a query stays in the transaction', () => {
    const folder = site(sql('with a as (select 1) update range set id = 9'), {
      tables: 'create table range (id); insert into range values (1)',
    });
    expect(tryIn(folder).changed).toEqual([]);
  });

  test("SETUP's changes run, and its DDL is skipped and named", () => {
    const setup = [insert(3), sql('create table work (id int)'), sql('insert into work values (1)')].join('\n');
    const { lines, changed, trial, error } = tryBody(
      `${showRows()}\n${showRows('work').replace(/id\n.*/, 'id &other')}`,
      { setup },
    );
    expect([lines.slice(0, 3), changed]).toEqual([['1', '2', '3'], []]);
    expect(trial.skipped.map(({ text }) => text)).toEqual([
      'create table work (id int)',
      'insert into work values (1)',
    ]);
    expect(error).toMatchObject({ code: 11502, text: expect.stringContaining('on work') });
  });

  test('sessions with one logon see what the other has committed', () => {
    const body = [
      insert(3),
      "connect 'sqlite:a.db'",
      sql('insert into pay values (4)', "-DB'sqlite:a.db'"),
      'commit',
      showRows(),
    ];
    expect(tryBody(body.join('\n'))).toMatchObject({ lines: ['1', '2', '3', '4'], changed: [], warnings: '' });
  });

  test('CONNECT to a file that does not exist makes none, and warns of the changes that it undoes', () => {
    const { status, changed, warnings } = tryBody(`${insert(3)}\nconnect 'sqlite:new.db'`);
    expect([status, changed, warnings]).toEqual([0, [], expect.stringContaining('11503')]);
  });

  test('the sample database is not made for a trial, and can still be read', () => {
    const body = "begin-select\ncount(*) &n\n  if &n > 0\n  show 'some'\n  end-if\nfrom customers\nend-select";
    const { lines, changed } = tryBody(body, { connectivity: '-XI' });
    expect([lines.at(-1), changed]).toEqual(['some', []]);
  });
});
