import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { assetPath, builtPath } from '../../../engine/base/package';
import { folderWith, programOf, readText, sqr } from '../../support/sqr';
import { initdb, startPostgres } from './support/postgres-server';
import { session } from './support/session';
import { sharedFolder } from './support/shared-folder';

// The probe is there to show how a database differs, as in comparing a CHAR with shorter text.
const samples = JSON.parse(readFileSync(assetPath('samples', 'index.json'), 'utf8')).filter(
  ({ name }) => name !== 'probe',
);
const sql = (statement, options = '') => `begin-sql ${options}\n${statement}\nend-sql`;

describe.skipIf(!initdb)('programs on PostgreSQL', () => {
  const home = sharedFolder();
  const sqlite = `sqlite:${home}/sample.db`;
  let server;
  beforeAll(async () => {
    server = await startPostgres();
    for (const connectivity of [sqlite, server.url])
      expect(sqr(home, ['loadall', connectivity, '-XB', 'c']).status).toBe(0);
  });
  afterAll(() => server?.stop());

  it.each(samples)('gives the same pages as SQLite for $name', ({ name }) => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    const [onSqlite, onPostgres] = [sqlite, server.url].map((connectivity) => {
      const folder = folderWith();
      const { status, output } = sqr(folder, [name, connectivity, '-XB', '-PRINTER:LP']);
      const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
      return {
        status,
        output: output.replaceAll(folder, ''),
        files: files.map((file) => [file.name, readText(folder, file.name)]),
      };
    });
    expect(onPostgres).toEqual({ ...onSqlite, status: 0 });
  });

  describe('at the end of a run', () => {
    function ledger(...lines) {
      const db = session(server.settings);
      db.run('drop table if exists entries');
      db.run('create table entries (n int primary key)');
      const handler = 'begin-procedure complain\nshow #sql-status\nend-procedure\n';
      const folder = folderWith({ 'main.sqr': programOf(sql('insert into entries values (1)'), ...lines) + handler });
      return { db, folder, entries: () => db.column('select n from entries order by n') };
    }

    it.each([
      ['a normal end', [], 0, [1]],
      [
        'a handled error',
        [sql('insert into entries values (1)', 'on-error=complain'), sql('insert into entries values (2)')],
        0,
        [1, 2],
      ],
      ['an error', [sql('insert into entries values (1)')], 1, []],
      ['STOP', ['commit', sql('insert into entries values (2)'), 'stop'], 1, [1]],
      [
        'a lost connection',
        ['begin-select\npg_terminate_backend(pg_backend_pid()) &x\nfrom entries\nend-select'],
        1,
        [],
      ],
    ])('%s leaves the right rows', (_, lines, status, rows) => {
      const { folder, entries } = ledger(...lines);
      expect([sqr(folder, ['main', server.url]).status, entries()]).toEqual([status, rows]);
    });

    it.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGKILL'])(
      '%s in a slow query commits nothing',
      async (signal) => {
        const { db, folder, entries } = ledger('begin-select\npg_sleep(600) &x\nfrom entries\nend-select');
        const run = spawn(process.execPath, [builtPath('bin', 'sqr.cjs'), 'main', server.url], {
          cwd: folder,
          stdio: 'ignore',
        });
        onTestFinished(() => run.kill('SIGKILL'));
        const sleepers = () => (
          db.database.commit(),
          db.column("select count(*) from pg_stat_activity where wait_event = 'PgSleep'")
        );
        await vi.waitFor(() => expect(sleepers()).toEqual([1]), { timeout: 100_000, interval: 200 });
        run.kill(signal);
        expect([(await once(run, 'exit'))[0] === 0, entries()]).toEqual([false, []]);
        // The server must not go on holding the locks of a run that is gone.
        await vi.waitFor(() => expect(sleepers()).toEqual([0]), { timeout: 100_000, interval: 200 });
      },
    );

    it('has put the password in no message and no file', () => {
      const { folder } = ledger('let $line = command_line() || $username\nshow $line\nprint $line (1,1) wrap 60 9');
      const refused = server.url.replace('@127', 'typo@127');
      const runs = [['-KEEP', '-Orun.log'], ['-RS']].map((flags) => sqr(folder, ['main', server.url, ...flags]));
      runs.push(sqr(folder, ['main', refused]));
      expect(runs.map(({ status }) => status)).toEqual([0, 0, 1]);
      const files = readdirSync(folder).filter((name) => /\.(lis|spf|sqt|log)$/.test(name));
      expect(files).toHaveLength(4);
      expect(
        [
          ...runs.map(({ output, warnings }) => output + warnings),
          ...files.map((name) => readText(folder, name)),
        ].join(),
      ).not.toContain('w0rd');
    });
  });
});
