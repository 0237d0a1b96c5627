import { copyFileSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, programOf, readText, sqr, withSqlite } from '../../support/sqr';

const hello = programOf("show 'shown'", "print 'Hello' (1,1)");
const failing = programOf("show 'before'", 'let #a = 1 / 0');
const withMain = (source, files = {}) => folderWith({ 'main.sqr': source, ...files });
const quietly = (folder, args = [], options = {}) => sqr(folder, ['main', '/', '-XL', '-XB', ...args], options);

describe('the log', () => {
  test('has a banner, says where the report is, and ends the run', () => {
    const { output } = sqr(withMain(hello), ['main', '/', '-XL', '-KEEP']);
    expect(output).toMatch(/^Squire [\d.]+, .*\n\nshown\n\nWrote main.lis\nWrote main.spf\nSQR: End of Run.\n$/);
  });

  test('lists all compile errors with their lines, and runs nothing', () => {
    const folder = withMain(programOf("show 'ran'", '\tlet #a = totl + 1', "#include 'part.sqc'"), {
      'part.sqc': 'do gone',
    });
    const { status, output } = quietly(folder);
    expect(status).toBe(1);
    expect(output).toMatch(/^Error on line 3:\n {3}\(SQR 4008\) .*totl.*\n\tlet #a = totl \+ 1\n\t {9}\^{4}\n/);
    expect(output).toMatch(/\n\nError in include file "part.sqc" on line 1:\n.*gone.*\ndo gone\n/);
    expect(output).toMatch(/\n\nErrors were found in the program file.\n\nSQR: Program Aborting.\n$/);
  });

  test('gives a run-time error its file, line and DO chain', () => {
    const source = `${programOf("show 'open' noline", 'do outer')}begin-procedure outer\ndo inner\nend-procedure\nbegin-procedure inner\nlet #a = 1 / 0\nend-procedure`;
    const { output } = quietly(withMain(source));
    expect(output).toMatch(/^open\n\nError on line 9:/);
    expect(output).toContain(
      '   At main.sqr:9:1\n   in inner, called from main.sqr:6\n   in outer, called from main.sqr:3\n',
    );
  });

  test('keeps quiet about warnings of the checker, but not about text that may be misread', () => {
    expect(quietly(withMain(programOf('show #never_set edit 9', 'let #b = #a-#c'))).output).toBe('0\n');
    const mixed = Buffer.concat([Buffer.from('! é\n'), Buffer.from(`! é\n${hello}`, 'latin1')]);
    expect(quietly(withMain(mixed))).toMatchObject({
      output: 'shown\n',
      warnings: expect.stringMatching(/^Warning on line 2:/),
    });
  });

  test('is written in the console encoding', () => {
    const { bytes } = quietly(withMain(programOf("show 'é'")), [], { environment: { ENCODING_CONSOLE: 'CP850' } });
    expect([...bytes]).toEqual([0x82, 0x0a]);
  });

  test('never shows a password', () => {
    const folder = withMain(
      programOf('let $line = command_line()', 'show $line', "connect 'sqlite:a.db' on-error=gone"),
    );
    const connecting = withMain(programOf("connect 'scott/tiger@db' on-error=gone"));
    const showing = withMain(programOf('let $line = command_line()', 'show $line'));
    expect(quietly(folder).output).toContain("connect 'sqlite:a.db'");
    expect(quietly(connecting).output).toMatch(/connect 'scott\/\*+@db'/);
    expect(sqr(showing, ['main', 'scott/tiger', '-XL', '-XB', '7']).output).toMatch(/^main scott\/\*+ -XL -XB 7\n$/);
  });

  test('hides the password of a connectivity that stands where the program should', () => {
    expect(sqr(folderWith(), ['scott/tiger@db']).output).toMatch(/program file scott\/\*+@db:/);
  });

  test('-D shows the report too', () => {
    expect(quietly(withMain(hello), ['-D']).output).toBe('shown\nHello\n');
  });

  test('-ID alone shows the banner', () => {
    expect(sqr(folderWith(), ['-ID'])).toMatchObject({ status: 0, output: expect.stringMatching(/^Squire .*\n$/) });
  });
});

describe('-O and -E', () => {
  test('-O takes everything, under its default name too', () => {
    const folder = withMain(failing, { 'sqr.log': 'older' });
    expect(quietly(folder, ['-O'])).toMatchObject({ status: 1, output: '', errorFile: join(folder, 'sqr.log') });
    expect(readText(folder, 'sqr.log')).toMatch(/^before\n\nError on line 3:[^]*Aborting.\n$/);
  });

  test('-O also takes what goes wrong before the program is read', () => {
    const folder = withMain(hello);
    quietly(folder, ['-Orun.log', '-ZIFgone.ini']);
    expect(readText(folder, 'run.log')).toContain('Cannot read the ini file');
  });

  test('-E takes the errors, and a good run leaves no such file', () => {
    const folder = withMain(failing, { 'good.sqr': hello });
    expect(quietly(folder, ['-E']).output).toBe('before\n\nSQR: Program Aborting.\n');
    expect(readText(folder, 'main.err')).toMatch(/^Error on line 3:/);
    sqr(folder, ['good', '/', '-XL', '-Emain.err']);
    expect(existsSync(join(folder, 'main.err'))).toBe(false);
  });

  test.each(['-Omain.sqr', '-Emain.sqr'])('%s spares the program', (flag) => {
    const folder = withMain(hello);
    expect(quietly(folder, [flag]).output).toContain('is the program itself');
    expect(readText(folder, 'main.sqr')).toBe(hello);
  });

  test.each([
    ['-Ogone/run.log', /Cannot write the log file .*run.log: there is no such/],
    ['-Egone/run.err', /Cannot write the error file[^]*Error on line 3/],
  ])('when %s cannot be written the console hears of it', (flag, text) => {
    expect(quietly(withMain(failing), [flag])).toMatchObject({ status: 1, output: expect.stringMatching(text) });
  });
});

describe('arguments and prompts', () => {
  const asking = programOf("input $a 'First'", "input $b 'Second'", "show $a '+' $b");

  test('SQRFLAGS, the first line and the command line queue up in that order', () => {
    const folder = withMain(`#!-XB two\n${programOf('input $a', 'input $b', 'input $c', 'show $a $b $c')}`);
    expect(sqr(folder, ['main', '/', 'three'], { environment: { SQRFLAGS: '-XL one' } }).output).toBe('onetwothree\n');
  });

  test('prompts when the arguments run out', () => {
    expect(quietly(withMain(asking), ['x'], { answers: [''] }).output).toBe('Second:  x+\n');
  });

  test.each([
    [['-XI'], ['unread'], '-XI forbids prompting'],
    [[], [], 'there is no more input'],
  ])('with %j and the answers %j there is an error', (flags, answers, text) => {
    const { status, output } = quietly(withMain(asking), ['x', ...flags], { answers });
    expect([status, output]).toEqual([1, expect.stringMatching(new RegExp(`line 3:\n.*"Second".*${text}`))]);
  });

  test('prompts for the program and the connectivity', () => {
    const { output } = sqr(withMain(hello), ['?', '?', '-XB'], { answers: ['main', 'sqlite:a.db'] });
    expect(output).toBe('Enter the program:  Enter the connectivity:  shown\n');
  });
});

describe('finding the program', () => {
  test.each(['pay', 'pay.sqr', 'jobs/v1.2', 'OLD'])('%s', (name) => {
    const folder = folderWith({ pay: 'a shell script', 'pay.sqr': hello, 'jobs/v1.2.sqr': hello, 'OLD.SQR': hello });
    expect(sqr(folder, [name, '/', '-XL', '-XB']).output).toBe('shown\n');
  });

  test("a bundled sample is used only for a bare name that is not the user's own", () => {
    expect(sqr(folderWith({ 'customers.sqr': hello }), ['customers', '-XL', '-XB']).output).toBe('shown\n');
    expect(sqr(folderWith(), ['./customers', '-XB']).output).toContain('(SQR 4720)');
  });
});

describe('the sample database', () => {
  test('is made at first use, and the log says what is used', () => {
    const folder = folderWith();
    expect(sqr(folder, ['customers']).output).toMatch(/bundled sample[^]*sample database[^]*Wrote customers.lis/);
    expect(readText(folder, 'customers.lis')).toContain('14 customers');
    expect(readdirSync(join(folder, '.home'))).toEqual(['sample.db']);
  });

  test('of version 1 is read, and a newer one is refused', () => {
    const folder = folderWith();
    const file = join(folder, '.home', 'sample.db');
    mkdirSync(join(folder, '.home'));
    copyFileSync(join(__dirname, 'fixtures', 'sample-version-1.db'), file);
    expect(sqr(folder, ['customers']).status).toBe(0);
    withSqlite(file, (database) => database.exec('pragma user_version = 2'));
    expect(sqr(folder, ['customers']).output).toContain('is from a newer Squire');
  });

  test('never stands in for a connection that was named', () => {
    const folder = folderWith();
    expect(sqr(folder, ['customers', 'payroll']).status).toBe(1);
    expect(readdirSync(folder)).toEqual([]);
  });

  test('never stands in for an empty word', () => {
    expect(sqr(folderWith(), ['customers', '', '-XI']).output).toContain('No connectivity was given');
  });

  test('says so when its folder cannot be made', () => {
    const { output } = sqr(folderWith({ '.home': 'a file' }), ['customers']);
    expect(output).toContain('Cannot create the sample database');
  });
});

describe('[SQR Extension]', () => {
  const source = programOf(
    "let $name = initcap('MR. JO KING')",
    'call reverse using $name $back',
    "show $name '|' $back",
  );
  const withModule = (module) =>
    withMain(source, { 'site/a.ini': '[SQR Extension]\nold.dll=\nMine.cjs=', 'site/Mine.cjs': module });

  test('loads modules from beside the ini file', () => {
    const folder = withModule(`
      const call = (text) => text.toLowerCase().replace(/\\b./g, (first) => first.toUpperCase());
      exports.functions = { InitCap: { parameters: ['text'], returns: 'text', call } };
      exports.subroutines = { reverse: (text) => [...text].reverse().join('') };`);
    const { output, warnings } = quietly(folder, ['-ZIFsite/a.ini']);
    expect([output, warnings]).toEqual(['Mr. Jo King|gniK oJ .rM\n', expect.stringContaining('old.dll is ignored')]);
  });

  test.each([
    ['throw new Error("no licence")', /ini file "site.a.ini" on line 3:\n.*Mine.cjs: no licence/],
    ['exports.other = 1', /exports neither/],
    ['exports.functions = { initcap() {} }', /initcap needs "parameters"/],
  ])('refuses the module %s', (module, text) =>
    expect(quietly(withModule(module), ['-ZIFsite/a.ini']).output).toMatch(text),
  );
});
