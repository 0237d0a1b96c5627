import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { assetPath } from '../../../engine/base/package';
import { fileTypes } from '../../../main/host/contract/reports';
import { MAX_SHOWN_REPORTS } from '../../../main/host/runs/run-reports';
import { initdb, startPostgres } from '../../engine/databases/support/postgres-server';
import { connectToHost, textOf } from '../../support/host';
import { programOf } from '../../support/sqr';
import { scratchFolder } from '../../support/tools';

const ENDLESS = ['while 1', 'add 1 to #turns', 'end-while'];
const WRITES = ["open 'out.txt' as 1 for-writing record=20", "write 1 from 'hello'", 'close 1'];
const FOOTING = "begin-footing 1\n  page-number (1,1) 'Page '\n  last-page () ' of '\nend-footing\n";

/** Gives the host a temporary folder of its own, to see what it leaves there. */
function watchTemporaryFiles() {
  const folder = scratchFolder();
  vi.stubEnv('TMPDIR', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => readdirSync(folder).filter((name) => !name.startsWith('squire-test-'));
}

describe('pages', () => {
  test.each([
    ['a failed run', 'let #a = 1 / #zero', false, 'UNFINISHED RUN'],
    ['a trial', '', true, 'TRIAL RUN'],
  ])('of %s are shown and exported with a mark, and claim no last page', async (_, ending, trial, mark) => {
    const leftovers = watchTemporaryFiles();
    const loop = ['while #n < 5', 'add 1 to #n', "print 'row' (1,1)", 'new-page', 'end-while'];
    const { start, call, next, folder, host } = connectToHost({
      files: { 'a.sqr': programOf(...loop, ending) + FOOTING },
    });
    await start('a.sqr', { trial });
    const [report] = (await next('runs.ended')).reports;
    expect(report).toMatchObject({ isFinal: true, pageCount: trial ? 3 : 5 });
    expect(textOf(await call('reports.page', { report: report.id, index: 0 }))).toMatch(
      new RegExp(`Page 1.*\\?${mark}$`),
    );
    await call('reports.export', { report: report.id, type: 'LP', file: join(folder, 'out.lis') });
    expect(readFileSync(join(folder, 'out.lis'), 'utf8')).toContain(`*** ${mark} ***`);
    await host.close();
    expect(leftovers()).toEqual([]);
  });

  test('can be read while the run goes on, and are replaced by the finished ones', async () => {
    const program = programOf("print 'first' (1,1)", 'new-page', "input $word 'Word'", 'print $word (1,1)') + FOOTING;
    const { start, call, next, folder } = connectToHost({ files: { 'a.sqr': program } });
    await start('a.sqr');
    await next('runs.question');
    const [draft] = (await next('runs.update')).reports;
    expect(draft).toMatchObject({ state: 'growing', pageCount: 1 });
    expect(textOf(await call('reports.page', { report: draft.id, index: 0 }))).toMatch(/^first/);
    await expect(call('reports.export', { report: draft.id, type: 'PD', file: join(folder, 'a.pdf') })).rejects.toThrow(
      'not finished',
    );

    await call('runs.answer', { text: 'second' });
    expect(await next('runs.ended')).toMatchObject({
      status: 0,
      reports: [{ id: draft.id, state: 'complete', pageCount: 2 }],
    });
    expect(textOf(await call('reports.page', { report: draft.id, index: 0 }))).toBe('firstPage 1 of 2');
    const find = (text, options) =>
      call('reports.find', { report: draft.id, text, matchCase: false, from: 0, backwards: false, ...options });
    expect([
      await find('SECOND'),
      await find('SECOND', { matchCase: true }),
      await find('first', { from: 1, backwards: true }),
    ]).toEqual([1, undefined, 0]);
    expect(readdirSync(folder)).toEqual(['a.sqr']);
  });

  test('are exported to every type', async () => {
    const { run, call, folder } = connectToHost({ files: { 'a.sqr': programOf("print 'Net pay' (1,1)") } });
    const [{ id: report }] = (await run('a.sqr')).reports;
    const starts = {
      PD: '%PDF',
      EX: 'PK',
      CS: 'Net pay',
      HT: 'Net',
      EH: 'Net',
      LP: 'Net pay\n',
      PS: '%!PS',
      HP: '\x1b',
      SPF: 'SPF',
    };
    for (const type of [...fileTypes, 'SPF']) {
      const file = join(folder, `out-${type}.x`);
      const { files } = await call('reports.export', { report, type, file });
      expect(files, type).toContain(file);
      expect(readFileSync(file, 'latin1'), type).toContain(starts[type]);
    }
    const reopened = await call('reports.open', { file: join(folder, 'out-SPF.x') });
    expect(textOf(await call('reports.page', { report: reopened.id, index: 0 }))).toBe('Net pay');
  });

  test.each([
    [{ output: 'PD' }, 'a.pdf'],
    [{ output: 'program' }, 'a.lis'],
    [{ args: '-Fnamed.txt' }, 'named.txt'],
  ])('go to a file as well with %j', async (choices, name) => {
    const { run, folder } = connectToHost({ files: { 'a.sqr': programOf("print 'x' (1,1)") } });
    expect(await run('a.sqr', { choices })).toMatchObject({
      files: [join(folder, name)],
      reports: [{ state: 'complete' }],
    });
  });

  test('of a great many reports do not flood the window', async () => {
    const program = programOf(
      `while #n <= ${MAX_SHOWN_REPORTS}`,
      'add 1 to #n',
      "let $name = 'r' || to_char(#n)",
      'new-report $name',
      'print #n (1,1)',
      'end-while',
    );
    const { start, call, next } = connectToHost({ files: { 'a.sqr': program } });
    await start('a.sqr');
    await next('runs.effects');
    await call('runs.approve', { decision: 'once' });
    const { reports, log } = await next('runs.ended');
    expect(reports).toHaveLength(MAX_SHOWN_REPORTS);
    expect(log.at(-1)).toMatchObject({ severity: 'warning', code: 11112 });
  });
});

describe('stopping', () => {
  const slowQuery = [
    'begin-select',
    'count(*) &n',
    'from (with recursive r(n) as (select 1 union all select n + 1 from r) select n from r)',
    'end-select',
  ];

  test.each([
    ['an endless loop', ENDLESS],
    ['an endless query', slowQuery],
    ['a question', ["input $never 'Never'"]],
  ])('ends %s, keeps its pages, and leaves no file behind', async (_, lines) => {
    const leftovers = watchTemporaryFiles();
    const { start, call, next, host } = connectToHost({
      files: { 'a.sqr': programOf("print 'x' (1,1)", 'new-page', ...lines) },
    });
    await start('a.sqr', { choices: { connection: { kind: 'logon', user: '', database: 'sqlite::memory:' } } });
    await next('runs.update', ({ reports }) => reports.length > 0);
    await expect(start('a.sqr')).rejects.toThrow('running already');
    await call('runs.stop');
    const ending = await next('runs.ended');
    expect(ending).toMatchObject({ cancelled: true, reports: [{ state: 'unfinished', pageCount: 1 }] });
    expect(ending.log.filter(({ severity }) => severity === 'error')).toEqual([]);
    await host.close();
    expect(leftovers()).toEqual([]);
  });

  test("the death of the run's process is reported, and the next run works", async () => {
    const files = {
      'a.sqr': programOf("call system using 'echo $PPID' #status", ...ENDLESS),
      'b.sqr': programOf("show 'fine'"),
    };
    const { start, call, next, run } = connectToHost({ files });
    await start('a.sqr');
    await next('runs.effects');
    await call('runs.approve', { decision: 'once' });
    const { log } = await next('runs.update', ({ log }) => /\d/.test(log.join('')));
    process.kill(Number(log.join('')), 'SIGKILL');
    expect(await next('runs.ended')).toMatchObject({
      status: 1,
      cancelled: false,
      log: [{ code: 11109, text: expect.stringContaining('SIGKILL') }],
    });
    expect((await run('b.sqr')).status).toBe(0);
  });
});

describe('trust', () => {
  test('is asked for before anything is done, kept when given, and asked anew for another kind of effect', async () => {
    const { start, run, call, next, folder } = connectToHost({ files: { 'a.sqr': programOf(...WRITES) } });
    await start('a.sqr');
    expect(await next('runs.effects')).toMatchObject([{ kind: 'files', place: { line: 2 } }]);
    await call('runs.stop');
    await next('runs.ended');
    expect(existsSync(join(folder, 'out.txt'))).toBe(false);

    for (const decision of ['once', 'always']) {
      await start('a.sqr');
      await next('runs.effects');
      await call('runs.approve', { decision });
      await next('runs.ended');
    }
    expect(readFileSync(join(folder, 'out.txt'), 'utf8')).toBe('hello\n');
    expect((await run('a.sqr')).status).toBe(0);

    await start('a.sqr', {
      overlays: [{ path: join(folder, 'a.sqr'), text: programOf(...WRITES, "call system using 'true' #status") }],
    });
    expect(await next('runs.effects')).toMatchObject([{ kind: 'system' }]);
  });

  test('is not needed for a sample, until it is changed', async () => {
    const file = assetPath('samples', 'export.sqr');
    const { start, run, next } = connectToHost();
    const choices = { connection: { kind: 'sample' } };
    expect((await run(file, { choices })).status).toBe(0);
    await start(file, { choices, overlays: [{ path: file, text: programOf(...WRITES) }] });
    expect(await next('runs.effects')).toHaveLength(1);
  });
});

describe('connections', () => {
  const draft = { name: 'hr', includeFolders: [], flags: '', isDefault: false, passwordSaved: false };

  test('a saved one brings its flags and include folders', async () => {
    const library = connectToHost({ files: { 'lib.sqc': "#debugx show 'from the library'\n" } }).folder;
    const { call, run, log } = connectToHost({ files: { 'a.sqr': programOf("#include 'lib.sqc'") } });
    await call('connections.save', {
      ...draft,
      settings: { kind: 'sqlite', file: ':memory:' },
      includeFolders: [library],
      flags: '-DEBUGx',
    });
    await run('a.sqr', { choices: { connection: { kind: 'saved', name: 'hr' } } });
    expect(log()).toBe('from the library\n');
  });

  test.each(['gone', ''])('the name %j, which is not saved, is an error and never another database', async (name) => {
    const { run } = connectToHost({ files: { 'a.sqr': programOf("show 'ran'") } });
    expect(await run('a.sqr', { choices: { connection: { kind: 'saved', name } } })).toMatchObject({
      status: 1,
      log: [{ severity: 'error' }],
    });
  });

  test.skipIf(!initdb)('a password that is not stored is asked for, and is in no file and no reply', async () => {
    const server = await startPostgres();
    onTestFinished(() => server.stop());
    const { password, user, port } = server.settings;
    const program = programOf('begin-select', 'current_user &who', '  show &who', 'from (select 1) one', 'end-select');
    const { call, home } = connectToHost();
    await expect(
      call('connections.test', { ...draft, settings: { ...server.settings, password: 'wrong' } }),
    ).rejects.toThrow('password');
    await call('connections.test', { ...draft, settings: server.settings });
    await call('connections.save', { ...draft, settings: server.settings });
    // Another window, which has not been told the password.
    const { call: ask, start, run, next, log } = connectToHost({ files: { 'a.sqr': program }, home });
    expect(
      JSON.stringify(await call('connections.list')) + readFileSync(join(home, 'connections.json'), 'utf8'),
    ).not.toContain(password);

    const choices = { connection: { kind: 'saved', name: 'hr' } };
    for (const [reply, input, status] of [
      ['runs.stop', undefined, 1],
      ['runs.answer', { text: password }, 0],
    ]) {
      await start('a.sqr', { choices });
      expect(await next('runs.password')).toEqual({ user });
      await ask(reply, input);
      expect((await next('runs.ended')).status).toBe(status);
    }
    await run('a.sqr', {
      password,
      choices: { connection: { kind: 'logon', user, database: `postgres://127.0.0.1:${port}/postgres` } },
    });
    expect(log()).toMatch(new RegExp(`Aborting.\\n${user}\\n${user}\\n$`));
  });
});
