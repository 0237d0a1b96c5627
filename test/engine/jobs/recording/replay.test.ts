import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { samples } from '../../../../engine/jobs/samples';
import { command } from '../../../support/commands';
import { connectToHost } from '../../../support/host';
import { procedure } from '../../../support/programs';
import { folderWith, programOf, sqr, withSqlite, writeFiles } from '../../../support/sqr';
import { initdb, startPostgres } from '../../databases/support/postgres-server';
import { showRows, site, snapshot, sql } from '../trial/support';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const linesOf = ({ output }) => output.split(/\r?\n/).filter((line) => line !== '' && !line.startsWith('Replaying'));
const codeOf = ({ diagnostics }) => diagnostics.find(({ severity }) => severity === 'error')?.code;
const record = (folder, args = [], options = {}) =>
  sqr(folder, ['main.sqr', options.connectivity ?? 'sqlite:a.db', '-XB', ...args], { record: 'a.rec', ...options });
const replay = (folder, args = [], options = {}) => sqr(folder, ['main.sqr', 'replay:a.rec', '-XB', ...args], options);
const lookUp = (id) =>
  `let #id = ${id}\nbegin-select\ncount(*) &n${id}\n  show &n${id} edit 9\nfrom pay where id = #id\nend-select`;

/** Records one program, and replays another from it, with the database gone. */
function replayChanged(recorded, changed = recorded, { sections = '', ...parts } = {}) {
  const folder = site(recorded, { sections, ...parts });
  const first = record(folder);
  rmSync(join(folder, 'a.db'));
  writeFiles(folder, { 'main.sqr': programOf(changed) + sections });
  const again = replay(folder);
  expect(existsSync(join(folder, 'a.db'))).toBe(false);
  return { folder, first, again };
}

/** All that the file holds, unpacked. */
function contentOf(file) {
  const bytes = readFileSync(file);
  let text = '';
  for (let at = 18; at + 20 < bytes.length; at += 20 + bytes.readUInt32LE(at + 16))
    text += inflateSync(bytes.subarray(at + 20, at + 20 + bytes.readUInt32LE(at + 16))).toString();
  return text;
}

afterEach(() => void vi.useRealTimers());

describe('every sample replays to the byte, on another day', () => {
  test.each(samples().map(({ name }) => name))('%s', (name) => {
    const [first, again, kept] = [folderWith(), folderWith(), folderWith()];
    const file = join(kept, 'a.rec');
    const environment = { SQUIRE_HOME: kept };
    const args = ['-XB', '-KEEP', ...(name === 'loadall' ? ['C'] : [])];
    const recorded = sqr(first, [name, ...args], { record: file, environment, now: '2021-03-04T05:06' });
    const replayed = sqr(again, [name, `replay:${file}`, '-XB', '-KEEP'], { environment: { SQUIRE_HOME: again } });
    expect([recorded.status, replayed.status]).toEqual([0, 0]);
    expect(snapshot(again)).toEqual(snapshot(first));
  });
});

describe('a replay', () => {
  test('has the same rows, counts, errors and changes', () => {
    const body = [
      showRows(),
      sql('insert into pay values (1)', 'on-error=oops'),
      sql('update pay set id = id + 5'),
      'show #sql-count edit 9',
      'do list',
      'rollback',
      'do list',
    ].join('\n');
    const list = 'begin-select\nid &again\n  show &again edit 9\nfrom pay order by id\nend-select';
    const sections = procedure('oops', 'show #sql-status edit 99999 $sql-error') + procedure('list', list);
    const { first, again } = replayChanged(body, body, { sections });
    expect(linesOf(first).slice(3)).toEqual(['2', '6', '7', '1', '2']);
    expect(linesOf(first)[2]).toContain('UNIQUE');
    expect([first.state, again.state, again.commits]).toEqual(['committed', 'rolled-back', 0]);
    expect(linesOf(again)).toEqual(linesOf(first));
  });

  test('fails where the recorded run failed', () => {
    const { first, again } = replayChanged(`${showRows()}\n${sql('insert into pay values (2)')}`);
    expect(first.status).toBe(1);
    expect(again.diagnostics).toEqual(first.diagnostics);
  });

  test('keeps the rows of a select that runs inside its own loop apart', () => {
    const walk = 'begin-select\nid\n  show &id edit 9\n  do walk(&id)\nfrom pay where id > #from\nend-select';
    const { first, again } = replayChanged('do walk(0)', undefined, { sections: procedure('walk(#from)', walk) });
    expect(linesOf(first)).toEqual(['1', '2', '2']);
    expect(linesOf(again)).toEqual(linesOf(first));
  });

  test('follows results of many blocks', () => {
    const tables = `create table pay (id int primary key, note text);
      with recursive n(i) as (values (1) union all select i + 1 from n where i < 20000)
      insert into pay select i, hex(randomblob(30)) || char(10) from n`;
    const inner = 'begin-select\nnote\n  add 1 to #seen\n  move &note to $last\nfrom pay where id = &id\nend-select';
    const body = 'begin-select\nid\n  do inner\nfrom pay\nend-select\nshow #seen edit 99999 $last';
    const { first, again } = replayChanged(body, body, { tables, sections: procedure('inner', inner) });
    expect(linesOf(first)[0]).toMatch(/^20000[0-9A-F]{60}$/);
    expect(linesOf(again)).toEqual(linesOf(first));
  });

  test('gives each reading of the clock', () => {
    const show = "let $t = datetostr(datenow(), 'HH24:MI:SS.NNN')\nshow $t";
    const folder = site(`${show}\nbegin-select\nsysdate &d\nfrom dual\nend-select\ninput $wait\n${show}`);
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2020, 0, 1, 23, 59, 58) });
    const answers = { values: () => ({ next: () => (vi.advanceTimersByTime(2500), { value: 'go' }) }) };
    record(folder, [], { answers });
    vi.useRealTimers();
    expect(linesOf(replay(folder))).toEqual(['23:59:58.000', '00:00:00.500']);
  });

  test.each(['PD', 'EX'])('dates a file of type %s as the recorded run did', (type) => {
    const folder = site("print 'pay' (1,1)");
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2020, 0, 1) });
    const first = readFileSync(record(folder, [`-PRINTER:${type}`]).files[0]);
    vi.useRealTimers();
    expect(readFileSync(replay(folder, [`-PRINTER:${type}`]).files[0]).equals(first)).toBe(true);
  });

  test('gives the arguments and answers, unless others are given', () => {
    const folder = site("input $a\ninput $b 'Second'\nshow $a '-' $b");
    record(folder, ['one'], { answers: ['two'] });
    expect(linesOf(replay(folder, ['-XI'])).at(-1)).toBe('one-two');
    expect(linesOf(replay(folder, ['-XI', 'new'])).at(-1)).toBe('new-two');
  });

  test('needs no database in the recorded run either', () => {
    const folder = site("show $current-date edit 'YYYY'");
    sqr(folder, ['main.sqr', '-XL'], { record: 'a.rec', now: '1999-12-31' });
    expect(linesOf(replay(folder))).toEqual(['1999']);
  });

  test('can be made by a trial, which changes nothing', () => {
    const folder = site(`${sql('delete from pay where id = 1')}\ncommit\n${showRows()}`);
    record(folder, [], { trial: {} });
    expect(withSqlite(join(folder, 'a.db'), (database) => database.prepare('select * from pay').all())).toHaveLength(2);
    expect(linesOf(replay(folder))).toEqual(['  2']);
  });

  test('runs in the window and its debugger', async () => {
    const folder = site(showRows());
    record(folder);
    const { run, log } = connectToHost();
    const connection = { kind: 'logon', user: '', database: `replay:${join(folder, 'a.rec')}` };
    const debug = { breakpoints: { lines: [], onNewPage: false, onBreak: false }, stopOnEntry: false };
    expect(await run(join(folder, 'main.sqr'), { choices: { connection }, debug })).toMatchObject({ status: 0 });
    expect(log()).toMatch(/ {2}1\n {2}2\n/);
  });
});

describe('a changed program', () => {
  const ask = (id) => `do look(${id})`;
  const look = 'begin-select\ncount(*) &n\n  show &n edit 9\nfrom pay where id = #id\nend-select';
  const sections = procedure('look(#id)', look);
  const remove = sql('delete from pay');
  const changed = (recorded, now) => replayChanged(recorded.join('\n'), now.join('\n'), { sections }).again;

  test('may leave a select out, or ask it again', () => {
    expect(linesOf(changed([ask(1), ask(7), ask(2)], [ask(7), ask(7), ask(2)]))).toEqual(['0', '0', '1']);
  });

  test.each([
    ['another statement', [ask(1)], [showRows()], 11846],
    ['other binds', [ask(1)], [ask(2)], 11846],
    ['an answer from before a change', [ask(1), remove], [remove, ask(1)], 11846],
    ['an answer from after a change', [remove, ask(1)], [ask(1)], 11846],
    ['an answer from before a rollback', [remove, ask(1)], [remove, 'rollback', ask(1)], 11846],
    ['a change once more', [remove], [remove, remove], 11846],
    ['more rows', [showRows().replace('\nfrom', '\n  exit-select\nfrom')], [showRows()], 11847],
  ])('is refused %s', (_what, recorded, now, code) => {
    const result = changed(recorded, now);
    expect([result.status, codeOf(result)]).toEqual([1, code]);
    expect(result.diagnostics.at(-1).place.line).toBeGreaterThan(1);
  });
});

describe('the file', () => {
  test.skipIf(process.platform === 'win32')('is for its owner alone', () => {
    const folder = site(showRows());
    record(folder);
    expect(statSync(join(folder, 'a.rec')).mode & 0o777).toBe(0o600);
  });

  test('of version 1 still replays', () => {
    const folder = folderWith();
    const result = sqr(folder, [join(FIXTURES, 'version-1.sqr'), `replay:${join(FIXTURES, 'version-1.rec')}`, '-XB']);
    expect(linesOf(result)).toEqual(['2020-02-29 Åsa', '1 2019-12-31 1234.56', '2', 'refused']);
  });

  test('is refused when it is cut short, damaged, newer or something else', () => {
    const folder = site(showRows());
    record(folder);
    const whole = readFileSync(join(folder, 'a.rec'));
    const codeWith = (bytes) => (writeFileSync(join(folder, 'a.rec'), bytes), codeOf(replay(folder)));
    const withByte = (at, value) => Buffer.from(whole).fill(value, at, at + 1);
    expect(codeWith(whole.subarray(0, -1))).toBe(11844);
    expect(codeWith(whole.subarray(0, -20))).toBe(11844);
    expect(codeWith(withByte(45, whole[45] ^ 1))).toBe(11844);
    expect(codeWith(withByte(17, 2))).toBe(11845);
    expect(codeWith('')).toBe(11843);
    rmSync(join(folder, 'a.rec'));
    expect(codeOf(replay(folder))).toBe(11842);
  });

  test('replaces only another recording', () => {
    const folder = site(showRows());
    expect([record(folder).status, record(folder).status]).toEqual([0, 0]);
    expect(codeOf(record(folder, [], { record: 'main.sqr' }))).toBe(11851);
    expect(codeOf(record(folder, [], { record: 'none/a.rec' }))).toBe(11841);
    expect(readdirSync(folder).sort()).toEqual(['a.db', 'a.rec', 'main.sqr']);
  });
});

describe.skipIf(!initdb)('on PostgreSQL', () => {
  let server;
  beforeAll(async () => void (server = await startPostgres()));
  afterAll(() => server.stop());

  test('values keep their digits, and no password is kept', () => {
    const [head, password, tail] = server.url.split(/(?<=squire:)|(?=@127)/);
    const again = ['input $password', `let $logon = '${head}' || $password || '${tail}'`, 'connect $logon'];
    const select = [
      'begin-select',
      '123456789012345678901.25::numeric &big',
      "timestamp '2020-02-29 01:02:03.456789' &at",
      "  show &big edit 999999999999999999999.99 ' ' &at edit 'YYYY-MM-DD HH24:MI:SS.NNNNNN' ' ' $sqr-database",
      'from pg_class limit 1',
      'end-select',
    ];
    const folder = folderWith({ 'main.sqr': programOf('input $logon', 'connect $logon', ...again, ...select) });
    const first = record(folder, [server.url, password], { connectivity: server.url });
    server.halt();
    expect(linesOf(first)).toEqual(['123456789012345678901.25 2020-02-29 01:02:03.456789 POSTGRESQL']);
    expect(linesOf(replay(folder))).toEqual(linesOf(first));
    expect(contentOf(join(folder, 'a.rec'))).toContain('123456789012345678901.25');
    expect(contentOf(join(folder, 'a.rec'))).not.toMatch(/w0rd/);
  });
});

describe('the command line', () => {
  test('stops the clock, for SQLite too', async () => {
    const select = "begin-select\nto_char(sysdate, 'YYYY-MM-DD HH24:MI') &d\n  show &d\nfrom dual\nend-select";
    const folder = site(`let $d = datetostr(strtodate('05-06', 'MM-DD'), 'YYYY')\nshow $d\n${select}`);
    const { stdout } = await command(folder, [
      '--now=2001-01-31T08:00',
      '--record=a.rec',
      'main',
      'sqlite:a.db',
      '-XB',
    ]);
    expect(linesOf({ output: stdout })).toEqual(['2001', '2001-01-31 08:00']);
    expect(linesOf(replay(folder))).toEqual(['2001', '2001-01-31 08:00']);
  });

  test('traces each statement', async () => {
    const folder = site(`${lookUp(2)}\n${sql('delete from pay')}`);
    const { stdout } = await command(folder, ['--trace', 'main', 'sqlite:a.db', '-XB']);
    expect(linesOf({ output: stdout.replace(/[\d.]+ ms/g, 'N ms') })).toEqual([
      '1',
      'SQL main.sqr:3 (1 row, N ms) SELECT count(*) from pay where id = :1 [:1 = 2]',
      'SQL main.sqr:9 (2 rows, N ms) delete from pay',
      'SQL (N ms) COMMIT',
    ]);
  });

  test.each([
    [['--now=tomorrow', 'main', 'sqlite:a.db'], '11840'],
    [['--trial', 'main', 'replay:a.rec'], '11848'],
    [['--check', '--connect=replay:a.rec', 'main.sqr'], '11849'],
    [['--check', '--trace', 'main.sqr'], '11850'],
  ])('refuses %j', async (words, code) => {
    const folder = site(showRows());
    record(folder);
    const { status, stdout, stderr } = await command(folder, words);
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(code)]);
  });
});
