// The Windows archive as a server would use it, with Windows' own Node under Wine.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { bin, version } from '../../../package.json';
import { packageCommands } from '../../support/archive';
import { folderWith, programOf, readText, writeFiles } from '../../support/sqr';
import { hasWine, windowsMachine, windowsNode, windowsPath } from '../../support/wine';

const node = hasWine && windowsNode();
const NAME = `squire-cli-${version}-win-x64`;
const ROOT = `C:\\Program Files\\${NAME}`;
const SQRW = `${ROOT}\\bin\\sqrw.exe`;
const NODE = `${ROOT}\\runtime\\node.exe`;
const ENDLESS = programOf("show 'running'", 'while 1', 'end-while');

describe.skipIf(!node)('on Windows', () => {
  const windows = windowsMachine();
  const installed = (...parts) => join(windows.drive, 'Program Files', NAME, ...parts);
  const start = (folder, words, options) =>
    windows.start([SQRW, 'main.sqr', 'none', '-XL', '-XB', ...words], { folder, ...options });
  const run = (...call) => start(...call).ended;
  const runScript = (folder, script) => {
    writeFiles(folder, { 'script.cjs': script });
    const environment = { NODE_PATH: `${ROOT};${ROOT}\\squire\\node_modules` };
    return windows.run([NODE, 'script.cjs'], { folder, environment });
  };

  beforeAll(async () => {
    await packageCommands(`--node=${node}`, `--output=${windows.drive}`);
    const files = unzipSync(readFileSync(join(windows.drive, `${NAME}.zip`)));
    writeFiles(join(windows.drive, 'Program Files'), files);
    for (const name of Object.keys(files)) chmodSync(join(windows.drive, 'Program Files', name), 0o555);
  }, 600_000);

  test('the first run makes the sample database, and writes nothing beside the commands', async () => {
    expect(readdirSync(installed('bin')).sort()).toEqual(
      Object.keys(bin)
        .map((name) => `${name}.exe`)
        .sort(),
    );
    const before = readdirSync(installed(), { recursive: true });
    const folder = folderWith();
    const environment = { squire_home: windowsPath(join(folder, 'home')) };
    const result = await windows.run([`${ROOT}\\bin\\sqr.exe`, 'customers', '-Orun.log'], { folder, environment });
    expect(result).toEqual({ status: 0, output: '' });
    expect(readText(folder, 'customers.lis')).toContain('Gregory Stonehaven');
    expect(readText(folder, 'run.log')).toMatch(/^([^\r\n]*\r\n)+$/);
    expect(readdirSync(join(folder, 'home'))).toContain('sample.db');
    expect(readdirSync(installed(), { recursive: true })).toEqual(before);
  });

  test('the self-test passes', async () => {
    const result = await windows.run([SQRW, '--browser', '--self-test'], { folder: folderWith() });
    expect(result).toEqual({ status: 0, output: expect.stringContaining('The self-test passed.') });
  });

  test('arguments arrive unchanged, and a prompt is answered', async () => {
    const words = ['a  b', 'O\'Brien "Jr"', 'C:\\my files\\', '%PATH% & ^ *', 'Zoë 東京', ''];
    const folder = folderWith({
      'main.sqr': programOf(...[...words, 0].map(() => "input $a 'Name'\nshow '<' $a '>'")),
    });
    const { output } = await run(folder, words, { input: 'typed\r\n' });
    expect(output).toBe(`${words.map((word) => `<${word}>\n`).join('')}Name:  <typed>\n`);
  });

  test('a batch file gets the status and goes on, and a backslash before a quote is explained', async () => {
    const batch = [
      '@echo off',
      `set PATH=${ROOT}\\bin`,
      'sqrw main.sqr none -XL -XB',
      'echo status %errorlevel%',
      'sqrw main.sqr none "-FC:\\out\\" -XL',
      'echo status %errorlevel%',
    ];
    const folder = folderWith({ 'main.sqr': programOf('let #return-status = 7'), 'job.bat': batch.join('\r\n') });
    const { output } = await windows.run(['cmd', '/c', 'job.bat'], { folder });
    expect(output).toMatch(/^status 7\n.*SQR 11701.*after -FC:\\out .*"-FC:\\out\\\\".*status 1\n$/s);
  });

  test('Ctrl-C stops the run in good order', async () => {
    const running = start(folderWith({ 'main.sqr': ENDLESS }), []);
    await running.shows('running');
    // A terminal sends it to the whole group.
    process.kill(-running.child.pid, 'SIGINT');
    const { status, output } = await running.ended;
    expect([status, output]).toEqual([130, expect.stringContaining('The run was stopped.')]);
  });

  test('killing the command ends its Node', async () => {
    const hasNode = async () =>
      (await windows.run(['wmic', 'process', 'get', 'name'])).output.replaceAll('\0', '').includes('node.exe');
    const running = start(folderWith({ 'main.sqr': ENDLESS }), []);
    await running.shows('running');
    expect(await hasNode()).toBe(true);
    running.child.kill('SIGKILL');
    await vi.waitUntil(async () => !(await hasNode()), { timeout: 30_000 });
  });

  test('CALL SYSTEM starts a program directly, and a shell only for what needs one', async () => {
    const waitFor = (command) => `call system using '${command}' #status wait\nshow #status edit 99`;
    const main = programOf(
      waitFor('cmd /c cd outbox && del *.tmp'),
      waitFor('type outbox\\name.txt'),
      waitFor(`${NODE} -p "process.env.ELECTRON_RUN_AS_NODE ?? process.env.Region + process.env.PATH"`),
      waitFor('greet "a & b"'),
      "call system using 'absent.exe > out.txt' #status nowait\nshow #status edit 99",
      `call system using '"${NODE}" late.cjs' #status\nshow #status edit 99`,
    );
    const folder = folderWith({
      'main.sqr': main,
      'pssqr.ini': '[Environment:Common]\nregion=North\npath=C:\\tools\n',
      'ledger.tmp': '',
      'outbox/sent.tmp': '',
      'outbox/name.txt': Buffer.from('M\x81ller\r\n', 'latin1'),
      'greet.bat': '@echo Hello %1\r\n',
      'late.cjs':
        "setInterval(() => require('fs').existsSync('ended') && process.exit(+require('fs').renameSync('ended', 'outlived') || 0), 50)",
    });
    const { output } = await run(folder, [], { environment: { ELECTRON_RUN_AS_NODE: '1', REGION: 'South' } });
    expect(output).toContain(' 0\nMüller\n 0\nNorthC:\\tools\n 0\nHello "a & b"\n 0\n 2\n33\n');
    expect(output).toContain('CALL SYSTEM cannot find the program absent.exe.');
    expect(['ledger.tmp', 'outbox/sent.tmp'].filter((name) => existsSync(join(folder, name)))).toEqual(['ledger.tmp']);
    writeFiles(folder, { ended: '' });
    await vi.waitUntil(() => existsSync(join(folder, 'outlived')), { timeout: 60_000 });
  });

  test('NUL is a device for -F, -O, -E and OPEN', async () => {
    const main = programOf(
      "print 'x' (1,1)",
      "open 'nul' as 1 for-writing record=9\nwrite 1 from 'x'\nclose 1",
      "open 'C:\\NUL:' as 1 for-reading record=9\nread 1 into $line:9",
      'let #return-status = 8 + #end-file',
    );
    const folder = folderWith({ 'main.sqr': main });
    expect(await run(folder, ['-FNUL', '-ONUL', '-Enul'])).toEqual({ status: 9, output: '' });
    expect(readdirSync(folder)).toEqual(['main.sqr']);
  });

  test('a report goes to LPT1, and a flat file to CON', async () => {
    const main = programOf("print 'printed' (1,1)", "open 'CON' as 1 for-writing record=9\nwrite 1 from 'seen'");
    const folder = folderWith({ 'main.sqr': main, port: '' });
    const port = join(windows.drive, '..', 'dosdevices', 'lpt1');
    rmSync(port, { force: true });
    symlinkSync(join(folder, 'port'), port);
    const { status, output } = await run(folder, ['-FLPT1:'], { atConsole: true });
    expect([status, output]).toEqual([0, expect.stringContaining('seen')]);
    expect(readText(folder, 'port')).toContain('printed');
    expect(readdirSync(folder).sort()).toEqual(['main.sqr', 'port']);
  });

  test('a file is one in any letter case, and a report that is open is replaced', async () => {
    const folder = folderWith({
      'main.sqr': programOf('#include "rates.sqc"'),
      'rates.sqc': "print 'saved' (1,1)",
      'main.lis': 'an older and longer report',
    });
    const { output } = await runScript(
      folder,
      `require('fs').openSync('main.lis', 'r');
       const overlays = new Map([[require('path').resolve('RATES.SQC'), "print 'edited' (1,1)"]]);
       require('squire').run({ program: 'main.sqr', args: ['-XL'], overlays }).result.then(({ status }) => console.log(status));`,
    );
    expect([output, readText(folder, 'main.lis').trim()]).toEqual(['0\n', 'edited']);
    expect(readdirSync(folder).sort()).toEqual(['main.lis', 'main.sqr', 'rates.sqc', 'script.cjs']);
  });

  test('the drivers load, and the Credential Manager keeps a password', async () => {
    const result = await runScript(
      folderWith(),
      `for (const name of ['oracledb', 'tedious', 'pg']) require(name);
       require('koffi').load('odbc32.dll');
       const { Entry } = require('@napi-rs/keyring');
       new Entry('Squire', 'test').setPassword('kept');
       console.log(new Entry('Squire', 'test').getPassword());`,
    );
    expect(result).toEqual({ status: 0, output: 'kept\n' });
  });
});
