import { chmodSync, existsSync, mkdirSync, openSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { command, start } from '../../support/commands';
import { folderWith, openSqlite, programOf, readText, withSqlite } from '../../support/sqr';
import { systemTool } from '../../support/tools';

const pages = (count) => [`while #n < ${count}`, 'add 1 to #n', 'print #n (1,1)', 'new-page', 'end-while'];
const forever = ["show 'started'", 'while 1', 'end-while'];
const words = (...flags) => ['main', 'sqlite:a.db', '-XB', ...flags];

/** A program that inserts a row and then does `lines`, beside an older report. */
function site(...lines) {
  const folder = folderWith({
    'main.sqr': programOf('begin-sql', 'insert into marks values (1)', 'end-sql', ...lines),
    'main.pdf': 'older',
  });
  withSqlite(join(folder, 'a.db'), (database) => database.exec('create table marks (n int)'));
  return folder;
}

function expectUndone(folder, leftovers = []) {
  expect(withSqlite(join(folder, 'a.db'), (database) => database.prepare('select * from marks').all())).toEqual([]);
  expect(readText(folder, 'main.pdf')).toBe('older');
  expect(readdirSync(folder).filter((name) => !['a.db', 'main.pdf', 'main.sqr'].includes(name))).toEqual(leftovers);
}

function expectFailure({ status, stdout, stderr }, text, wantedStatus = 1) {
  expect([status, stdout + stderr]).toEqual([wantedStatus, expect.stringMatching(text)]);
  expect(stdout + stderr).not.toMatch(/\.cjs|node:internal/);
}

describe.skipIf(!existsSync('/dev/full'))('a full disk', () => {
  test.each(['-F/dev/full', '-O/dev/full'])('under %s', async (flag) => {
    const folder = site("show 'text'", ...pages(1));
    expectFailure(await command(folder, words('-PRINTER:PD', flag)), /the disk is full/);
    expectUndone(folder);
  });

  test('under standard output', async () => {
    const folder = site("show 'text'", ...pages(1));
    expectFailure(
      await command(folder, words('-PRINTER:PD'), { stdout: openSync('/dev/full', 'w') }),
      /standard output: the disk is full/,
    );
    expectUndone(folder, ['main.partial.pdf']);
  });
});

describe.skipIf(process.platform === 'win32')('on Unix', () => {
  test.each(['-PRINTER:PD', '-PRINTER:EX', '-NOLIS'])('a file that outgrows its room under %s', async (flag) => {
    const folder = site(...pages(20000));
    const prefix = ['sh', '-c', 'ulimit -f 100; exec "$@"', 'sh'];
    expectFailure(await command(folder, words(flag), { prefix }), /Cannot .*larger than the system allows/);
    // A workbook's rows wait in a spool, which is what fills up, so its first pages can still be kept.
    expectUndone(folder, flag === '-PRINTER:EX' ? ['main.partial.xlsx'] : []);
  });

  // Root writes anywhere until it gives up that right.
  const setpriv = process.getuid?.() === 0 ? systemTool('setpriv', 'util-linux') : null;
  test.skipIf(setpriv === undefined)('a read-only folder', async () => {
    const folder = site(...pages(1));
    mkdirSync(join(folder, 'out'));
    chmodSync(join(folder, 'out'), 0o555);
    const prefix = setpriv ? [setpriv, '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];
    expectFailure(await command(folder, words('-Fout/'), { prefix }), /SQR 6002.*read-only/);
    expectUndone(folder, ['out']);
  });

  test.each([
    ['SIGINT', 130, forever],
    ['SIGTERM', 143, forever],
    ['SIGINT', 130, ["input $a 'started'"]],
  ])('%s ends with status %i in %j', async (signal, status, lines) => {
    const folder = site(...pages(3), ...lines);
    const { child, shows, ended } = start(folder, words('-PRINTER:PD', '-KEEP'));
    await shows('started');
    child.kill(signal);
    expectFailure(await ended, /The run was stopped[^]*rolled back[^]*kept as main.partial.pdf/, status);
    expectUndone(folder, ['main.partial.pdf', 'main.partial.spf']);
  });

  const script = systemTool('script', 'bsdutils');
  test.skipIf(!script || process.platform !== 'linux')('SIGHUP at a terminal ends with status 129', async () => {
    const folder = site(...pages(3), "call system using 'kill -HUP $PPID' #status wait", ...forever);
    const prefix = ['sh', '-c', `${script} -qec "$*" /dev/null`, 'sh'];
    const ended = await command(folder, words('-PRINTER:PD'), { prefix, input: undefined });
    expectFailure(ended, /The run was stopped[^]*rolled back/, 129);
    expectUndone(folder, ['main.partial.pdf']);
  });

  test('SIGHUP leaves a run that has no terminal alone, as under nohup', async () => {
    const folder = site("input $a 'started'", 'show $a');
    const { child, shows, ended } = start(folder, words());
    await shows('started');
    child.kill('SIGHUP');
    child.stdin.end('finished\n');
    expect(await ended).toMatchObject({ status: 0, stdout: expect.stringContaining('finished') });
  });

  test('SIGTERM also ends a query that never returns', async () => {
    const endless = 'from (with recursive up(n) as (select 1 union all select n + 1 from up) select n from up)';
    const folder = site(...pages(3), "show 'started'", 'begin-select', 'count(*) &n', endless, 'end-select');
    const { child, shows, ended } = start(folder, words('-PRINTER:PD'));
    await shows('started');
    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ signal: 'SIGTERM', stderr: expect.stringContaining('stopped by force') });
    // The journal is SQLite's, and only SQLite may remove it.
    expectUndone(folder, ['a.db-journal']);
  });

  test('a listing is kept even when the run has to be stopped by force', async () => {
    const folder = site(...pages(3), "show 'started'", "call system using 'sleep 20' #status");
    const { child, shows, ended } = start(folder, words());
    await shows('started');
    child.kill('SIGTERM');
    expect((await ended).stderr).toMatch(/by force.\n.*rolled back.\n.*kept as main.partial.lis/);
    expect(readText(folder, 'main.partial.lis').split('\f')).toHaveLength(4);
  });

  test('kill -9 leaves only a temporary file, and the next run works', async () => {
    const folder = site(...pages(3), '#ifndef debug', ...forever, '#end-if');
    const { child, shows, ended } = start(folder, words('-PRINTER:PD'));
    await shows('started');
    child.kill('SIGKILL');
    await ended;
    expect(readText(folder, 'main.pdf')).toBe('older');
    expect((await command(folder, words('-PRINTER:PD', '-DEBUG'))).status).toBe(0);
    expect(withSqlite(join(folder, 'a.db'), (database) => database.prepare('select * from marks').all())).toHaveLength(
      1,
    );
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/^\.main.*\.tmp$/), 'a.db', 'main.pdf', 'main.sqr']);
  });
});

test('a missing folder', async () => {
  const folder = site(...pages(1));
  expectFailure(await command(folder, words('-Fgone/')), /SQR 6002.*folder does not exist/);
  expectUndone(folder);
});

test.each([
  ['in mid-run', ['while 1', "show 'started'", 'end-while']],
  ['before the only line', ["input $a 'started'", "show 'late'"]],
])('a pipe that closes %s', async (_, lines) => {
  const folder = site(...pages(1), ...lines);
  const { child, shows, ended } = start(folder, words('-PRINTER:PD'));
  await shows('started');
  child.stdout.destroy().on('close', () => child.stdin.end('answer\n'));
  expectFailure(await ended, /Cannot write to standard output/);
  expectUndone(folder, ['main.partial.pdf']);
});

test('a locked SQLite file', async () => {
  const folder = site(...pages(1));
  const other = openSqlite(join(folder, 'a.db'));
  onTestFinished(() => other.close());
  other.exec('begin immediate');
  expectFailure(await command(folder, words('-PRINTER:PD')), /locked/);
  other.exec('rollback');
  expectUndone(folder);
});

test('running out of memory', async () => {
  const grow = ["let lines.text(#i) = upper(lpad(to_char(#i), 1000, 'x'))", 'add 1 to #i'];
  const folder = site(
    'create-array name=lines size=1000000 field=text:text',
    ...pages(1),
    'while 1',
    ...grow,
    'end-while',
  );
  const environment = { NODE_OPTIONS: '--max-old-space-size=100' };
  expectFailure(await command(folder, words('-PRINTER:PD'), { environment }), /used up its memory/);
  expectUndone(folder);
});

test('endless recursion names the ends of its chain', async () => {
  const folder = folderWith({ 'main.sqr': `${programOf('do again')}begin-procedure again\ndo again\nend-procedure` });
  const result = await command(folder, words());
  expectFailure(result, /nested more than[^]*more calls[^]*in again, called from main.sqr:2\n/);
  expect(result.stdout.split('\n').length).toBeLessThan(30);
});

test('the very first runs on a machine do not disturb each other', async () => {
  const folder = folderWith();
  const names = ['a.lis', 'b.lis', 'c.lis'];
  const results = await Promise.all(names.map((name) => command(folder, ['customers', `-F${name}`])));
  expect(results.map(({ status }) => status)).toEqual([0, 0, 0]);
  for (const name of names) expect(readText(folder, name)).toContain('14 customers');
  const kept = readdirSync(join(folder, '.home')).filter((name) => name !== 'compile-cache');
  expect(kept).toEqual(['sample.db']);
});
