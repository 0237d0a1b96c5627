// A run ends committed, rolled back or unknown, and says which. Here each step of a payroll fails in its turn.
import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { settlementText } from '../../../engine/base/messages/settlement';
import { SqliteConnection } from '../../../engine/databases/sqlite/connection';
import { start } from '../../support/commands';
import { folderWith, programOf, readText, sqr, withSqlite } from '../../support/sqr';
import { startFaultyLink } from '../databases/support/faulty-link';
import { initdb, startPostgres } from '../databases/support/postgres-server';
import { session } from '../databases/support/session';

const FILE_CALLS = ['openSync', 'writeSync', 'fsyncSync', 'renameSync'];
vi.mock('node:fs', async (original) => {
  const real = await original();
  const names = ['openSync', 'writeSync', 'fsyncSync', 'renameSync'];
  return { ...real, ...Object.fromEntries(names.map((name) => [name, vi.fn(real[name])])) };
});
const real = await vi.importActual('node:fs');
afterEach(() => vi.restoreAllMocks());

const sql = (statement) => `begin-sql\n${statement}\nend-sql`;

const payrolls = fc
  .sample(
    fc.record({
      rows: fc.integer({ min: 3, max: 5 }),
      commitAfter: fc.integer({ min: 1, max: 2 }),
      closesFile: fc.boolean(),
    }),
    { seed: 13, numRuns: 3 },
  )
  .map((shape, index) => ({
    ...shape,
    commit: ['commit', sql('commit'), ''][index],
    type: ['lis', 'pdf', 'lis'][index],
  }));

function programFor({ rows, commitAfter, commit, closesFile }) {
  const pay = (n) => [
    sql(`insert into paid values (${n})`),
    `write 1 from 'pay ${n}'`,
    `print 'Paid ${n}' (1,1)`,
    'new-page',
  ];
  const steps = Array.from({ length: rows }, (_, at) => [...pay(at + 1), at + 1 === commitAfter ? commit : '']);
  return programOf("open 'bank.txt' as 1 for-writing record=20", ...steps.flat(), closesFile ? 'close 1' : '');
}

const recordsIn = (file) => (real.existsSync(file) ? real.readFileSync(file, 'utf8').split('\n').length - 1 : 0);

/** Runs the payroll once. `beforeFileCall` may throw. */
function runPayroll(payroll, database, { beforeFileCall = () => {}, cancelFlag } = {}) {
  const report = `main.${payroll.type}`;
  const folder = folderWith({ 'main.sqr': programFor(payroll), [report]: 'older' });
  const bank = join(folder, 'bank.txt');
  const connectivity = database.prepare(folder);
  let synced = 0;
  for (const name of FILE_CALLS) {
    fs[name].mockImplementation((...values) => {
      beforeFileCall();
      const answer = real[name](...values);
      if (name === 'fsyncSync' && real.fstatSync(values[0]).ino === real.statSync(bank).ino) synced = recordsIn(bank);
      return answer;
    });
  }
  const result = sqr(folder, ['main', connectivity, payroll.type === 'pdf' ? '-PRINTER:PD' : '-PRINTER:LP'], {
    cancelFlag,
  });
  for (const name of FILE_CALLS) fs[name].mockImplementation(real[name]);
  return { ...result, folder, report, synced, paid: database.paid(folder) };
}

function expectTruth(
  payroll,
  { status, state, commits, output, folder, report, synced, paid, partialFiles, progress },
) {
  const boundaries = [0, ...(payroll.commit ? [payroll.commitAfter] : []), payroll.rows];
  const allowed = {
    committed: [payroll.rows],
    'rolled-back': [boundaries[commits]],
    unknown: boundaries.slice(commits, commits + 2),
  };
  expect(allowed[state], output).toContain(paid);
  expect(synced, 'a committed row has its record on the disk').toBeGreaterThanOrEqual(paid);
  if (status === 0) expect(state).toBe('committed');
  if (paid > 0 || progress.pages > 0) expect(output).toContain(settlementText({ state, commits }));

  const names = real
    .readdirSync(folder)
    .filter((name) => /^\.?main\./.test(name) && !['main.sqr', report].includes(name));
  for (const name of names) expect(output, 'each file that is left is named').toContain(name);
  const isReplaced = readText(folder, report) !== 'older';
  if (state !== 'committed') expect(isReplaced).toBe(false);
  else expect(isReplaced || names.length > 0, 'the report of committed work is somewhere').toBe(true);
  if (status === 0) expect([isReplaced, names]).toEqual([true, []]);
  if (isReplaced) expect(readText(folder, report)).toContain(payroll.type === 'pdf' ? '%%EOF' : `Paid ${payroll.rows}`);
  expect(partialFiles.every(real.existsSync)).toBe(true);
}

/** Makes step 1 fail, then step 2, until the run has no more. Gives the states that it saw. */
function failEachStep(payroll, attempt) {
  const states = new Set();
  for (let step = 1; ; step++) {
    let seen = 0;
    const result = attempt(() => ++seen === step, step);
    expectTruth(payroll, result);
    states.add(result.state);
    if (!(result.hasFailed ?? seen >= step)) return [...states].sort();
  }
}

const fault = (code) => Object.assign(new Error(code), { code });

function testFileFaults(database) {
  test.each(payrolls)('each open, write, sync and rename fails in turn: %j', (payroll) => {
    const states = failEachStep(payroll, (isDue) =>
      runPayroll(payroll, database, {
        beforeFileCall() {
          if (isDue()) throw fault('EIO');
        },
      }),
    );
    expect(states).toEqual(['committed', 'rolled-back']);
  });

  test.each(payrolls)('the run is cancelled at each of them in turn: %j', (payroll) => {
    const states = failEachStep(payroll, (isDue) => {
      const cancelFlag = new Int32Array(1);
      const result = runPayroll(payroll, database, { cancelFlag, beforeFileCall: () => isDue() && cancelFlag.fill(1) });
      if (result.state === 'rolled-back' && result.progress.pages > 0) expect(result.partialFiles).toHaveLength(1);
      return result;
    });
    expect(states).toEqual(['committed', 'rolled-back']);
  });
}

describe('on SQLite', () => {
  const inFile = (folder, use) => withSqlite(join(folder, 'a.db'), use);
  const database = {
    prepare: (folder) => (inFile(folder, (db) => db.exec('create table paid (n int)')), 'sqlite:a.db'),
    paid: (folder) => inFile(folder, (db) => db.prepare('select * from paid').all().length),
  };
  testFileFaults(database);

  test.each(payrolls)('each statement and commit fails in turn: %j', (payroll) => {
    const { attempt } = SqliteConnection.prototype;
    const states = failEachStep(payroll, (isDue) => {
      vi.spyOn(SqliteConnection.prototype, 'attempt').mockImplementation(function (action) {
        return attempt.call(this, () => {
          if (isDue()) throw fault('SQLITE_IOERR');
          return action();
        });
      });
      return runPayroll(payroll, database);
    });
    expect(states).toEqual(['committed', 'rolled-back']);
  });
});

describe.skipIf(!initdb)('on PostgreSQL', () => {
  let [server, link, admin] = [];
  beforeAll(async () => {
    server = await startPostgres();
    link = await startFaultyLink(server);
    admin = session(server.settings, {}, () => {});
    admin.run('create table paid (n int)');
  });
  afterAll(async () => {
    admin?.database.close();
    await link?.stop();
    server?.stop();
  });
  const database = {
    prepare: () => (admin.run('delete from paid'), admin.database.commit(), link.url),
    paid() {
      // The lock waits until the server has made up its mind about the run's transaction.
      admin.run('lock table paid');
      return admin.column('select n from paid').length;
    },
  };
  testFileFaults(database);

  test.each(payrolls.flatMap((payroll) => ['request-lost', 'reply-lost'].map((mode) => [mode, payroll])))(
    'each round trip in turn ends as %s: %j',
    (mode, payroll) => {
      const states = failEachStep(payroll, (_isDue, step) => {
        link.failAt(step, mode);
        return { ...runPayroll(payroll, database), hasFailed: link.hasFailed() };
      });
      expect(states).toEqual(['committed', 'rolled-back', 'unknown']);
    },
  );

  test.skipIf(process.platform === 'win32').each([
    ['reply-late', 0, /changes to the database are committed/, ['main.lis']],
    ['reply-never', 143, /outcome is unknown; check before you run again[^]*main.partial.lis/, ['main.partial.lis']],
  ])('SIGTERM during the closing commit, with %s', async (mode, wantedStatus, words, reports) => {
    const folder = folderWith({ 'main.sqr': programFor(payrolls[2]) });
    link.failAt(1, mode, { onlyCommits: true });
    const { child, ended } = start(folder, ['main', database.prepare()]);
    await vi.waitUntil(link.hasFailed, { timeout: 60_000 });
    child.kill('SIGTERM');
    const { status, stdout, stderr } = await ended;
    expect([status, stdout + stderr, database.paid()]).toEqual([
      wantedStatus,
      expect.stringMatching(words),
      payrolls[2].rows,
    ]);
    expect(stdout + stderr).not.toContain('rolled back');
    expect(real.readdirSync(folder).filter((name) => name.endsWith('.lis'))).toEqual(reports);
  });
});
