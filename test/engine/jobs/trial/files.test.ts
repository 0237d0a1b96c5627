import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { EOL } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ScratchFiles } from '../../../../engine/jobs/trial/scratch-files';
import { ScratchFolder } from '../../../../engine/jobs/trial/scratch-folder';
import { assetPath } from '../../../../engine/base/package';
import { SpfReader } from '../../../../engine/pages';
import { command } from '../../../support/commands';
import { layout } from '../../../support/programs';
import { folderWith, sqr } from '../../../support/sqr';
import { site, snapshot, sql, tryBody, tryIn } from './support';

const onUnix = test.skipIf(process.platform === 'win32');
const write = (name, text, how = 'for-writing record=20') =>
  `open '${name}' as 1 ${how}\nwrite 1 from '${text}'\nclose 1`;
const showFirst = (name) => `open '${name}' as 1 for-reading record=80\nread 1 into $line:80\nshow $line\nclose 1`;
const showValue = (call) => `let #value = ${call}\nshow #value edit 999`;
const footing = "begin-footing 1\npage-number (1,1) 'Page '\nlast-page () ' of '\nend-footing";
const pages = (count) => `while #n < ${count}\nadd 1 to #n\nprint 'row' (1,1)\nnew-page\nend-while`;

describe('flat files', () => {
  test('the result tells what became of each, with its text', () => {
    const body = [
      write('new.txt', 'né', "for-writing record=4:fixed_nolf encoding='ISO-8859-1'"),
      write('old.txt', 'fresh'),
      write('log.txt', 'more', 'for-append record=20'),
      write('work.tmp', 'brief'),
      "let #a = delete('work.tmp') + delete('gone.txt') + rename('in.txt', 'in.done')",
    ];
    const files = { 'old.txt': 'stale', 'log.txt': 'first\n', 'gone.txt': 'x', 'in.txt': 'abc' };
    const { trial, changed, folder } = tryBody(body.join('\n'), { files });
    const whole = (text) => ({ text, isWhole: true });
    expect(changed).toEqual([]);
    expect(trial.files).toEqual([
      {
        path: join(folder, 'new.txt'),
        change: 'created',
        size: 4,
        fixed: { length: 4, hasLineEnds: false },
        excerpt: whole('né  '),
      },
      { path: join(folder, 'old.txt'), change: 'replaced', size: 5 + EOL.length, excerpt: whole(`fresh${EOL}`) },
      { path: join(folder, 'log.txt'), change: 'appended', size: 10 + EOL.length, excerpt: whole(`more${EOL}`) },
      { path: join(folder, 'gone.txt'), change: 'deleted', size: 0 },
      { path: join(folder, 'in.done'), change: 'renamed', from: join(folder, 'in.txt'), size: 3 },
    ]);
  });

  test('the result holds only the start of a large file', () => {
    const body =
      "open 'big.txt' as 1 for-writing record=999:fixed\nwhile #n < 400\nadd 1 to #n\nwrite 1 from 'x'\nend-while";
    const [{ size, excerpt }] = tryBody(body).trial.files;
    expect([size, excerpt.text.length, excerpt.isWhole]).toEqual([400 * (999 + EOL.length), 256 * 1024, false]);
  });

  onUnix('a symbolic link is written through, and deleted by itself', () => {
    const body = [
      write('link', 'new'),
      showFirst('real'),
      "let #a = delete('link')",
      showValue("exists('link')"),
      showFirst('real'),
    ];
    const folder = site(body.join('\n'), { files: { real: 'old' } });
    symlinkSync('real', join(folder, 'link'));
    expect(tryIn(folder)).toMatchObject({ lines: ['new', '2', 'new'], changed: [] });
  });

  onUnix('a device is not written to', () => {
    expect(tryBody(write('/dev/full', 'x'))).toMatchObject({ status: 0, trial: { files: [{ path: '/dev/full' }] } });
  });

  test('renaming a folder ends the trial', () => {
    const { error, changed } = tryBody("let #a = rename('in', 'out')", { files: { 'in/a': '' } });
    expect([error.code, changed]).toEqual([10605, []]);
  });

  test('an image is found under the name that the program gave it', () => {
    const image = readdirSync(assetPath('samples')).find((name) => /\.(png|jpg)$/.test(name));
    const body =
      "let #a = rename('a.img', 'b.img')\nprint-image (1,1) type=auto-detect image-size=(9,9) source='b.img'";
    const files = { 'a.img': readFileSync(assetPath('samples', image)) };
    expect(tryBody(body, { files })).toMatchObject({ status: 0, warnings: '' });
  });

  onUnix('scratch files are for their owner alone', () => {
    const folder = new ScratchFolder();
    const location = new ScratchFiles(folder).toWrite(join(folderWith({ a: 'x' }), 'a'), true);
    const modes = [location, dirname(location)].map((path) => statSync(path).mode & 0o777);
    folder.remove();
    expect(modes).toEqual([0o600, 0o700]);
  });
});

test('CALL SYSTEM gives 0 and is named', () => {
  const call = "call system using 'echo a > ran.txt' #status\nshow #status edit 9";
  const { lines, changed, trial } = tryBody(`move 5 to #status\n${call}`);
  expect([lines, changed]).toEqual([['0'], []]);
  expect(trial.commands).toMatchObject([{ text: 'echo a > ran.txt', times: 1, place: { line: 3 } }]);
});

describe('reports', () => {
  const older = {
    'main.lis': 'older',
    'sqr.log': 'older',
    'main.err': 'older',
    'main.sqt': 'older',
    'all.zip': 'older',
  };

  test.each([
    [
      ['-O', '-E', '-A', '-KEEP'],
      ['main.trial.lis', 'main.trial.spf'],
    ],
    [['-RS'], []],
    [['-NOLIS'], ['main.trial.spf']],
    [['-PRINTER:WP'], ['main.trial.pdf']],
    [['-PRINTER:LP:lobby'], ['main.trial.lis']],
    [
      ['-PRINTER:EH', '-EH_ZIP:all', '-EH_CSV'],
      ['all.trial.zip', 'main.trial.csv'],
    ],
    [['-Fother.txt'], ['other.trial.txt']],
  ])('%j changes no file of a real run', (args, expected) => {
    const { status, changed, trial } = tryBody(pages(1), { args, files: older });
    expect([status, changed]).toEqual([0, expected]);
    expect(trial.printJobs).toBe(/WP|lobby/.test(args[0]) ? 1 : 0);
  });

  test('the program finds the report that it has finished, under its real name and unmarked', () => {
    const body = [
      "print 'one' (1,1)",
      "new-report 'b.lis'",
      'show $sqr-report',
      "print 'two' (1,1)",
      showFirst('main.lis'),
    ];
    const result = tryBody([...body, "add_comment_to_xml_file 'a'"].join('\n'), { setup: layout(5, 40) });
    expect(result).toMatchObject({ lines: ['b.lis', 'one'], changed: ['b.trial.lis', 'main.trial.lis'] });
    expect(result.trial.files.map(({ path }) => path)).toEqual(
      ['main.lis', 'b.lis', 'b.xml'].map((name) => join(result.folder, name)),
    );
  });

  test.each([
    [undefined, '3', 3],
    [2, '?', 2],
  ])('with a limit of %s pages the last page is %s', (limit, last, count) => {
    const { after, trial } = tryBody(pages(3), { pages: limit, sections: footing, setup: layout(2, 40) });
    const page = (_, index) => ['*** TRIAL RUN ***', 'row', `Page ${index + 1} of ${last}`, '\f'].join(EOL);
    expect(after['main.trial.lis']).toBe(Array.from({ length: count }, page).join(''));
    expect(trial.isCutShort).toBe(limit !== undefined);
  });

  test.each([
    ['LP', 'lis'],
    ['PS', 'lis'],
    ['HP', 'lis'],
    ['CS', 'csv'],
    ['HT', 'htm'],
    ['EH', 'htm'],
  ])('the .spf keeps the mark for %s', (type, extension) => {
    const { folder } = tryBody(pages(1), { args: ['-NOLIS'] });
    sqr(folder, ['main.trial.spf', `-PRINTER:${type}`, `-Fout.${extension}`], { tool: 'sqrp' });
    expect(snapshot(folder)[`out.${extension}`]).toContain('TRIAL RUN');
  });

  test('the pages before a refusal are kept, and marked as unfinished', () => {
    const { error, changed, folder, partialFiles } = tryBody(`${pages(2)}\n${sql('drop table pay')}`, {
      args: ['-NOLIS'],
    });
    expect(error).toMatchObject({ code: 10605, text: expect.stringContaining('"drop table pay"'), place: { line: 8 } });
    expect([changed, partialFiles]).toEqual([['main.trial.spf'], [join(folder, 'main.trial.spf')]]);
    const reader = SpfReader.open(partialFiles[0]);
    expect([reader.pageCount, reader.info.trial, reader.info.unfinished]).toEqual([2, true, true]);
    reader.close();
  });
});

describe('at the command line', () => {
  const body = [sql('delete from pay'), write('bank.txt', 'x'), "call system using 'ftp bank' #status", pages(2)].join(
    '\n',
  );

  test.each(['sqr', 'sqrw'])(
    '%s --trial says what a real run would have done, and leaves no scratch file',
    async (tool) => {
      const folder = site(body, { setup: sql('drop table work', 'on-error=skip') });
      const { status, stdout } = await command(folder, ['--trial=1', 'main', 'sqlite:a.db', '-XB'], { tool });
      expect(stdout.replace(/\(\d+ bytes\)/g, '(n bytes)').split(/\r?\n/)).toEqual([
        '',
        'This was a trial run of the first pages, and nothing has changed.',
        'A real run would have changed these rows:',
        '  main.sqr:3: 2 rows: delete from pay',
        'A real run would have changed these files:',
        '  created bank.txt (n bytes)',
        '  created main.lis (n bytes)',
        'These commands were not run:',
        '  main.sqr:8: ftp bank',
        'These statements were skipped:',
        '  main.sqr:18: drop table work',
        '',
      ]);
      expect([status, readdirSync(folder).sort()]).toEqual([0, ['a.db', 'main.sqr', 'main.trial.lis']]);
    },
  );

  test.each([
    [['--trial=0', 'main'], '11506'],
    [['--trial=all', 'main'], '11506'],
    [['--trial', '--check', 'main'], '11507'],
    [['main', 'sqlite:a.db', '--trial'], '11508'],
    [['main', '--trial=2'], '11508'],
    [['main', 'sqlite:a.db', '--against=old'], '11508'],
  ])('%j is refused', async (words, code) => {
    const folder = site(body);
    const before = snapshot(folder);
    const { status, stdout, stderr } = await command(folder, words);
    expect([status, stdout + stderr, snapshot(folder)]).toEqual([1, expect.stringContaining(code), before]);
  });
});
