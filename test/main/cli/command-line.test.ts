import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtPath } from '../../../engine/base/package';
import { readOptions } from '../../../main/cli/options';
import { command, start } from '../../support/commands';
import { folderWith, programOf, readText, withSqlite } from '../../support/sqr';
import { systemTool } from '../../support/tools';

test('--help and --version', async () => {
  const folder = folderWith();
  expect(await command(folder, ['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: sqr [^]*-PRINTER/),
  });
  expect((await command(folder, ['--version'], { tool: 'sqrp' })).stdout).toMatch(/^Squire \d+\.\d+\.\d+\n$/);
});

test('long options count only before the program', () => {
  expect(readOptions(['--profile', 'pay', 'u/p', '--help'])).toMatchObject({
    profile: true,
    help: false,
    words: ['pay', 'u/p', '--help'],
  });
  expect(readOptions(['--check', 'src', '--json', '-Iinc'])).toMatchObject({
    check: true,
    json: true,
    words: ['src', '-Iinc'],
  });
  expect(() => readOptions(['--json', 'pay'])).toThrow('goes with --check');
  expect(() => readOptions(['--conect=scott/tiger'])).toThrow(/^Unknown option: --conect=\.\.\.$/);
});

test.each([
  [7, 7],
  [256, 1],
])('#return-status %i exits with %i', async (returned, status) => {
  const folder = folderWith({ 'main.sqr': programOf(`move ${returned} to #return-status`, "show 'done'") });
  expect(await command(folder, ['main', '/', '-XL', '-XB'])).toMatchObject({ status, stdout: 'done\n', stderr: '' });
});

test('warnings go to standard error', async () => {
  const folder = folderWith({ 'main.sqr': programOf("show 'done'"), 'pssqr.ini': 'oops' });
  const stderr = expect.stringMatching(/^Warning in ini file "pssqr.ini" on line 1:(?![^]*Warning)/);
  expect(await command(folder, ['main', '/', '-XL', '-XB'])).toMatchObject({ status: 0, stdout: 'done\n', stderr });
});

test('prompts read standard input, and system commands write in order', async () => {
  const source = programOf(
    "input #n 'Count' type=integer",
    'input $name noprompt',
    "call system using 'echo middle' #status",
    'show $name #n edit 9',
  );
  const { stdout } = await command(folderWith({ 'main.sqr': source }), ['main', '/', '-XL', '-XB'], {
    input: 'x\r\n4\r\nZoë',
  });
  expect(stdout).toBe('Count:  "x" is not a whole number.\nCount:  middle\nZoë4\n');
});

test("the Process Scheduler's call works as it is written", async () => {
  const home = folderWith({
    'sqr/xrfwin.sqr': `#include 'stdapi.sqc'\n${programOf('do stdapi-init', "show 'Run ' $run ' on ' $current-date", 'print $operator (1,1)', 'do stdapi-term')}`,
    'sqr/STDAPI.SQC': `begin-procedure stdapi-init
  input $database 'Database'
  input #instance 'Instance'
  input $operator 'Operator'
  input $run 'Run control'
end-procedure
begin-procedure stdapi-term
begin-sql
  update requests set state = 9, report = $sqr-report where instance = #instance
end-sql
end-procedure`,
    'sqr/pssqr.unx': '[Environment:Common]\nSQR_DB_DATE_FORMAT=YYYY\n[Processing-Limits]\nBREAKS=100\n',
  });
  const [out, work, file] = ['out', 'work', 'ps.db'].map((name) => join(home, name));
  for (const folder of [out, work]) mkdirSync(folder);
  withSqlite(file, (database) =>
    database.exec(
      'create table requests (instance int, state int, report text); insert into requests values (689, 7, null)',
    ),
  );
  const flags = [
    `-o${out}/xrfwin_689.out`,
    `-i${home}/sqr/`,
    `-ZIF${home}/sqr/pssqr.unx`,
    `-f${out}/xrfwin_689.pdf`,
    '-printer:pd',
  ];
  const line = [
    `${home}/sqr/xrfwin.sqr`,
    `sqlite:${file}`,
    ...flags,
    '-xb',
    '-xi',
    '-xmb',
    '-xcb',
    'DB',
    '689',
    'VP1',
    'RUNID',
  ];

  expect(await command(work, line)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(readText(out, 'xrfwin_689.out')).toMatch(/^Run RUNID on \d{4}\n$/);
  expect(readText(out, 'xrfwin_689.pdf')).toMatch(/^%PDF/);
  expect(readdirSync(work)).toEqual([]);
  const request = withSqlite(file, (database) => database.prepare('select * from requests').get());
  expect(request).toMatchObject({ state: 9, report: `${out}/xrfwin_689.pdf` });
  expect(await command(work, line.slice(0, -1))).toMatchObject({
    status: 1,
    stderr: `The run failed: see ${out}/xrfwin_689.out\n`,
  });
});

test('sqrt and sqrp give what sqr does', async () => {
  const folder = folderWith();
  await command(folder, ['customers', '-Fdirect.lis']);
  await command(folder, ['customers', '-RS']);
  await command(folder, ['customers', '-NOLIS'], { tool: 'sqrt' });
  expect((await command(folder, ['customers'], { tool: 'sqrp' })).stdout).toContain('Wrote customers.lis');
  expect(readText(folder, 'customers.lis')).toBe(readText(folder, 'direct.lis'));
});

test('--profile shows procedures and statements', async () => {
  const { stdout } = await command(folderWith(), ['--profile', 'statements', '-XB']);
  expect(stdout).toMatch(/Calls +Procedure +At\n[^]* 12 {2}list_orders /);
  expect(stdout).toMatch(/Runs +Rows +At +Statement\n[^]* 12 +14 .*cash_receipts/);
});

test('--lsp speaks the Language Server Protocol', async () => {
  const { child, shows } = start(folderWith(), ['--lsp', '--stdio']);
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } });
  child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  await expect(shows('"hoverProvider":true')).resolves.toBe(true);
});

const script = process.platform === 'linux' && systemTool('script', 'bsdutils');

describe.skipIf(!script)('at a terminal', () => {
  // `script` gives the command a terminal, and ignores the words that follow its own.
  const atTerminal = (folder, line) =>
    start(folder, [], {
      prefix: ['sh', '-c', `exec ${script} -qec "exec $0 ${builtPath('bin', 'sqr.cjs')} ${line}" /dev/null`],
    });

  test('a long run shows its progress until Ctrl-C', async () => {
    const { child, shows, ended } = atTerminal(
      folderWith({ 'main.sqr': programOf('while 1', 'end-while') }),
      'main / -XL',
    );
    await shows('0 rows, 0 pages, 0:');
    child.stdin.write('\x03');
    expect(await ended).toMatchObject({ status: 130, stdout: expect.stringContaining('The run was stopped') });
  });

  test('the connectivity is typed unseen', async () => {
    const folder = folderWith({ 'main.sqr': programOf("input $a 'Name'", "show 'Hello ' $a") });
    const { child, shows, ended } = atTerminal(folder, "main '?' -XB");
    await shows('connectivity:');
    child.stdin.write('sqlite:secret.db\r');
    await shows('Name:');
    child.stdin.write('Ann\r');
    expect((await ended).stdout).toBe('Enter the connectivity:  \r\nName:  Ann\r\nHello Ann\r\n');
  });
});

describe('--check', () => {
  const files = {
    'src/bad.sqr': programOf('do gone'),
    'src/deep/slip.SQR': programOf('print #totl (1,1)'),
    'src/part.sqc': "#include 'absent.sqc'\nlet #a = {UNDEFINED}",
    'query.sqr': `begin-setup\nbegin-sql\ndrop table t\nend-sql\nend-setup\n${programOf('begin-select', 'gone (1,1)', 'from t', 'end-select')}`,
  };

  test('gives a line for each finding in a folder, and fails only on errors', async () => {
    const folder = folderWith(files);
    const { status, stdout } = await command(folder, ['--check', 'src', 'absent.sqr']);
    expect(stdout).toMatch(
      /^src.bad.sqr:2:4: error \d+: .*\nsrc.deep.slip.SQR:2:7: warning \d+: .*\nsqr: error 4720: .*\n$/,
    );
    expect([status, (await command(folder, ['--check', 'src/deep'])).status]).toEqual([1, 0]);
  });

  test('=syntax takes include files, and --json serves other programs', async () => {
    const { status, stdout } = await command(folderWith(files), ['--check=syntax', '--json', 'src']);
    const finding = (line) => ({
      file: join('src', 'part.sqc'),
      line,
      severity: 'warning',
      message: expect.any(String),
    });
    expect([status, JSON.parse(stdout)]).toMatchObject([0, [finding(1), finding(2)]]);
  });

  test('--connect has the database check the SQL, and executes nothing', async () => {
    const folder = folderWith(files);
    withSqlite(join(folder, 'a.db'), (database) => database.exec('create table t (n int)'));
    expect(await command(folder, ['--check', 'query'])).toMatchObject({ status: 0, stdout: '' });
    const { status, stdout } = await command(folder, ['--check', '--connect=sqlite:a.db', 'query']);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^query.sqr:10:1: error 3716: .*no such column.*\n$/)]);
  });
});
