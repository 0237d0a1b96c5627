// What was given to a run is obeyed, refused or named in a warning.
import { chmodSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, run } from '../../../engine';
import { resolveConnection } from '../../../engine/databases';
import { command } from '../../support/commands';
import { folderWith, programOf, readText, writeFiles } from '../../support/sqr';
import { systemTool } from '../../support/tools';

const echo = programOf('input $a', "show 'got ' $a");
const printing = programOf("print 'x' (1,1)");

async function called(options, source = echo) {
  const folder = folderWith({ 'main.sqr': source, 'mail/ann@example.com': '' });
  const connections = [
    { name: 'HR', settings: { kind: 'odbc' }, includeFolders: [], flags: [], isDefault: false, passwordSaved: false },
  ];
  writeFiles(folder, { 'connections.json': JSON.stringify({ version: 1, connections }) });
  let log = '';
  const onLog = (text) => void (log += text);
  const result = await run({ program: 'main', folder, environment: { SQUIRE_HOME: folder }, onLog, ...options }).result;
  return { ...result, log, texts: result.diagnostics.map(({ text }) => text) };
}

describe('a connectivity among the arguments', () => {
  test.each([
    ['postgres://u:s3cret@h/d', 'postgres://u:***@h/d'],
    ['mssql://h/d?user=u&password=s3cret', 'mssql://h/d?user=u&password=***'],
    ['scott/s3cret@HRPROD', 'scott/***@HRPROD'],
    ['scott/"s3cret/x"@db.example:1521/hr', 'scott/***@db.example:1521/hr'],
    ['DSN=hr;UID=u;PWD=s3cret', 'DSN=hr;UID=u;PWD=***'],
    ['jdbc:oracle:thin:u/s3cret@h', 'jdbc:oracle:thin:u/***@h'],
    ['hr/u/s3cret', 'hr/u/***'],
    ['sqlite:x', 'sqlite:x'],
  ])('%s is refused', async (word, shown) => {
    const { status, log } = await called({ args: ['-XB', word] });
    expect([status, log]).toEqual([1, expect.stringContaining(`The argument ${shown} looks like a connectivity`)]);
    expect(log).not.toContain('s3cret');
  });

  test('is refused in an argument file too', async () => {
    const folder = folderWith({ 'main.sqr': echo, 'a.txt': 'one\nu/s3cret@hr \n' });
    const { status, stdout } = await command(folder, ['main', '-XB', '@a.txt']);
    expect([status, stdout]).toEqual([1, expect.stringContaining('The argument u/***@hr looks like')]);
  });

  test('dates, paths and addresses stay arguments', async () => {
    const words = ['12/31/2025', 'out/2025/pay.txt', '/tmp/a@b', 'C:\\out', 'ann@example.com', 'mail/ann@example.com'];
    words.push('img/logo@2x.png', 'https://example.com/a', 'N/A', 'dept=10', 'HR');
    const source = programOf(...words.flatMap(() => ['input $a', 'show $a']));
    expect((await called({ args: ['-XB', ...words] }, source)).log).toContain(words.join('\n'));
  });

  test.each([{ connectivity: 'sqlite::memory:', args: ['sqlite:x'] }, { args: ['-XL', 'sqlite:x'] }])(
    'is passed on with %j',
    async (options) => expect((await called(options)).log).toContain('got sqlite:x'),
  );
});

describe('the extensions of a check', () => {
  const files = {
    'main.sqr': programOf('let #a = twice(1, 2)', 'show #a'),
    'pssqr.ini': '[SQR Extension]\nmore.cjs=',
    'more.cjs': `require('fs').writeFileSync(__dirname + '/ran', '');
      exports.functions = { twice: { parameters: ['number'], returns: 'number', call: (n) => 2 * n } };`,
  };

  test.each([
    [[], {}, false, 'warning'],
    [[], { SQRDIR: '..' }, false, 'warning'],
    [['-ZIFpssqr.ini'], {}, true, 'error'],
    [[], { SQRDIR: '.' }, true, 'error'],
  ])('with %j and %j, run: %s', async (args, environment, runs, severity) => {
    const folder = folderWith(files);
    const text = expect.stringMatching(runs ? /twice takes 1/i : /twice is unknown, unless more.cjs defines it/);
    expect(await check({ program: 'main', folder, args, environment })).toMatchObject([{ severity, text }]);
    expect(existsSync(join(folder, 'ran'))).toBe(runs);
  });
});

describe('a flag that cannot be obeyed', () => {
  test.each([
    ['-DBhr', ['-DB']],
    ['-Vmain', ['-V']],
    ['-PRINTER:PD -A -P', ['-P', '-A']],
    ['-EH_CSVONLY -BURST:P2', ['-BURST', '-EH_CSVONLY']],
    ['-PRINTER:EH -EH_CSV', []],
    ['-RS -T2', ['-T']],
    ['-A -B50 -Mlimits -TB -XMB -XNAV', []],
  ])('%s names %j', async (line, names) => {
    const { status, texts } = await called({ connectivity: 'sqlite::memory:', args: line.split(' ') }, printing);
    expect([status, texts.map((text) => text.split(' has no effect: ')[0])]).toEqual([0, names]);
  });

  test('at the command line', async () => {
    const folder = folderWith({ 'main.sqr': printing });
    await command(folder, ['main', '-XL', '-RS']);
    const compiled = await command(folder, ['main', 'sqlite::memory:', '-XC', '-DNT:DECIMAL', '-KEEP'], {
      tool: 'sqrt',
    });
    expect(compiled.stderr).toMatch(/-XC has no effect[^]*-DNT has no effect/);
    const converted = await command(folder, ['main', 'other.spf', '-T1'], { tool: 'sqrp' });
    expect(converted.stderr).toMatch(/other.spf has no effect[^]*-T has no effect/);
  });
});

test.each([
  [[], '12.50 100.00 0.00 100'],
  [['-TZ'], '12.5 100 0 100'],
])('with %j, decimal columns print as %s', async (flags, wanted) => {
  const setup = `begin-setup\nbegin-sql
    create table t (a decimal(9,2), b decimal(9,2), c decimal(9,2), d integer);
    insert into t values (12.5, 100, 0, 100)\nend-sql\nend-setup\n`;
  const select = programOf('begin-select', 'a (1,1)', 'b (,+2)', 'c (,+2)', 'd (,+2)', 'from t', 'end-select');
  const folder = folderWith({ 'main.sqr': setup + select });
  await command(folder, ['main', 'sqlite::memory:', ...flags]);
  expect(readText(folder, 'main.lis').trim().split(/ +/).join(' ')).toBe(wanted);
});

test('a comment that spoils a value is named beside the error', async () => {
  const folder = folderWith({ 'main.sqr': echo, 'pssqr.ini': '[Default-Settings]\nDEFAULT-NUMERIC=INTEGER ; ours' });
  const { status, stderr } = await command(folder, ['main', '-XL']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('"; ours" is part of the value of DEFAULT-NUMERIC')]);
});

test('DSQUERY names the data source for a bare logon', () => {
  const { settings } = resolveConnection('u/p', { DSQUERY: 'main', SQUIRE_HOME: folderWith() }, '.');
  expect(settings).toEqual({ kind: 'odbc', source: 'main', user: 'u', password: 'p' });
});

describe('the options of the API', () => {
  const connectivity = 'sqlite::memory:';
  test.each([
    [{ connectivity, trialpages: 1 }, 1, 'The option trialpages is not known.'],
    [{ connection: connectivity }, 1, 'The option connection is not known.'],
    [{ connectivity, profle: 1 }, 0, 'The option profle is not known.'],
    [{ connectivity, colour: 'red' }, 0, 'The option colour is not known, and is ignored.'],
    [{ connectivity: { kind: 'sqlite', file: ':memory:', readOnly: true } }, 0, 'connectivity.readOnly is not known'],
    [{ connectivity, environment: { SQR_DB_DATEFORMAT: 'YYYY' } }, 0, 'SQR_DB_DATEFORMAT means nothing'],
  ])('%j', async (options, status, text) => {
    const result = await called(options, programOf("show 'ran'"));
    expect(result).toMatchObject({ status, texts: [expect.stringContaining(text)] });
    expect(result.log.includes('ran\n')).toBe(status === 0);
  });
});

describe.skipIf(process.platform === 'win32')('on Unix', () => {
  test('an ini file may be a pipe', async () => {
    const ini = '[Environment:Common]\nA=one\n[Environment:SQLite]\nB=two';
    const folder = folderWith({ 'main.sqr': programOf("let $a = getenv('A') || getenv('B')", 'show $a'), ini });
    const prefix = ['sh', '-c', 'cat ini | "$@"', 'sh'];
    const { stdout } = await command(folder, ['main', 'sqlite::memory:', '-XB', '-ZIF/dev/stdin'], { prefix });
    expect(stdout).toBe('onetwo\n');
  });

  // Root reads anything until it gives up that right.
  const setpriv = process.getuid?.() === 0 ? systemTool('setpriv', 'util-linux') : null;
  const rights = '-dac_override,-dac_read_search';

  test.skipIf(setpriv === undefined).each([
    ['main -XL', { SQRDIR: 'shut' }, 1, /ini file .*shut.pssqr.ini: permission is denied/],
    ['shut/main -XL', {}, 1, /program file .*shut.main.sqr: permission is denied/],
    ['main -XL @shut/a.txt', {}, 1, /argument file .*shut.a.txt: permission is denied/],
    ['includes -XL -Ishut', {}, 1, /#INCLUDE file .*shut.a.sqc: permission is denied/],
    ['main -XL -Ishut', {}, 0, /include files in .*shut: permission is denied/],
    ['--check .', {}, 1, /folder shut: permission is denied/],
  ])('a folder that cannot be read, in sqr %s with %j', async (line, environment, status, text) => {
    const folder = folderWith({ 'main.sqr': printing, 'includes.sqr': `#include 'a.sqc'\n${printing}` });
    mkdirSync(join(folder, 'shut'), { mode: 0 });
    const prefix = setpriv ? [setpriv, `--bounding-set=${rights}`, `--inh-caps=${rights}`] : [];
    const ended = await command(folder, line.split(' '), { prefix, environment });
    chmodSync(join(folder, 'shut'), 0o700);
    expect([ended.status, ended.stdout + ended.stderr]).toEqual([status, expect.stringMatching(text)]);
  });

  test.skipIf(!setpriv)('an account with no home and no name uses SQLite', async () => {
    const folder = folderWith({
      'main.sqr': programOf('begin-select', '6 * 7 &n', '  show &n', 'from dual', 'end-select'),
    });
    chmodSync(folder, 0o777);
    const prefix = [setpriv, '--reuid=54321', '--regid=54321', '--clear-groups', 'env', '-i'];
    const { status, stdout } = await command(folder, ['main', 'sqlite:a.db', '-XB'], { prefix });
    expect([status, stdout, readdirSync(folder)]).toEqual([0, expect.stringMatching(/^42/), ['a.db', 'main.sqr']]);
  });
});
