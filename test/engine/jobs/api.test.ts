import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, convert, run } from '../../../engine';
import { readDraftPage } from '../../../engine/pages/draft-page-file';
import { folderWith, programOf, readText, withSqlite } from '../../support/sqr';

const insert = 'begin-sql\ninsert into marks values (1)\nend-sql';
const twoPages = `${programOf("print 'one' (1,1)", 'new-page', "print 'two' (1,1)")}begin-footing 1\nlast-page (1,1) 'of '\nend-footing`;
const texts = (page) => page.items.map((item) => item.text);

/** `options` may be a function of the run, for callbacks that steer it. */
async function runSource(source, options = {}, files = {}) {
  const folder = folderWith({ 'main.sqr': source, ...files });
  const file = join(folder, 'a.db');
  withSqlite(file, (database) => database.exec('create table marks (n int)'));
  let log = '';
  const running = run({
    ...{ program: 'main', folder, args: ['-XB'], connectivity: { kind: 'sqlite', file } },
    onLog: (text) => void (log += text),
    ...(typeof options === 'function' ? options(() => running) : options),
  });
  const result = await running.result;
  const marks = withSqlite(file, (database) => database.prepare('select count(*) n from marks').get().n);
  return {
    ...result,
    log,
    marks,
    folder,
    names: readdirSync(folder).filter((name) => !['a.db', 'main.sqr'].includes(name)),
  };
}

test('a run takes arguments and prompts, and gives its log, files and status', async () => {
  const source = programOf(
    'input $a',
    "input $b 'Then'",
    'show $a $b',
    'print $a (1,1)',
    insert,
    'move 4 to #return-status',
  );
  const result = await runSource(source, { args: ['-XB', 'é'], onPrompt: async ({ prompt }) => `<${prompt}>` });
  expect(result).toMatchObject({ status: 4, cancelled: false, log: 'é<Then>\n', marks: 1, diagnostics: [] });
  expect(result.files).toEqual([join(result.folder, 'main.lis')]);
});

test('a long log arrives whole and in order at a slow listener', async () => {
  const source = programOf(
    "let $long = rpad('', 100000, 'é')",
    'while #n < 30000',
    'add 1 to #n',
    "show #n edit 88888 ' €'",
    'end-while',
    'show $long',
  );
  let log = '';
  await runSource(source, { onLog: (text) => new Promise((done) => setTimeout(() => done((log += text)), 5)) });
  expect(log).toBe(`${Array.from({ length: 30000 }, (_, n) => `${n + 1} €\n`).join('')}${'é'.repeat(100000)}\n`);
});

test('diagnostics come as data, in order with the log', async () => {
  const events = [];
  const onDiagnostic = ({ place }, text) => events.push([place.line, text.split('\n')[0]]);
  await runSource(programOf("show 'a'", 'let #a = 1 / 0'), { onLog: (text) => events.push(text.trim()), onDiagnostic });
  expect(events).toEqual([
    'a',
    [3, 'Error on line 3:'],
    expect.stringMatching(/^Any changes to the database are rolled back.\s+SQR: Program Aborting.$/),
  ]);
});

test('overlays stand in for files', async () => {
  const folder = folderWith();
  const overlays = new Map([[join(folder, 'new.sqr'), programOf("print 'unsaved' (1,1)")]]);
  await run({ program: 'new', folder, args: ['-XL'], overlays }).result;
  expect(readText(folder, 'new.lis')).toBe('unsaved\n\f');
});

describe('pages', () => {
  test('come as drafts at once and complete at the end', async () => {
    const [drafts, pages] = [[], []];
    const result = await runSource(twoPages, {
      writeReports: false,
      onDraftPage: async (page) => void drafts.push(texts(page)),
      onPage: (page, { id, info }) => void pages.push([id, info.program, ...texts(page)]),
    });
    expect(drafts).toEqual([
      ['one', '?'],
      ['two', '?'],
    ]);
    expect(pages).toEqual([
      [0, 'main', 'one', 'of 2'],
      [0, 'main', 'two', 'of 2'],
    ]);
    expect(result).toMatchObject({ status: 0, names: [] });
  });

  test('can be read from a file as they are printed', async () => {
    const drafts = [];
    const onDraftStored = ({ file, offset }) => drafts.push(texts(readDraftPage(file, offset)).join());
    await runSource(twoPages, { spfFolder: '.', onDraftStored });
    expect(drafts).toEqual(['one,?', 'two,?']);
  });

  test('keep all the digits of a decimal', async () => {
    const values = [];
    const source = programOf('move 12345678901234567890.12 to #big', 'print #big (1,1)');
    const keep = (page) => void values.push(page.items[0].value);
    await runSource(source, { args: ['-DNT:DECIMAL(30)'], onDraftPage: keep, onPage: keep });
    expect(values).toEqual(['12345678901234567890.12', '12345678901234567890.12']);
  });

  test('can be kept as .spf whatever the flags say, and converted later', async () => {
    const { folder, copies, names } = await runSource(twoPages, { spfFolder: '.', args: ['-Fdirect.lis'] });
    expect([copies[0].file, names]).toEqual([join(folder, '0.spf'), ['0.spf', 'direct.lis']]);
    expect(await convert({ file: '0.spf', folder, args: ['-Flater.lis'] })).toMatchObject({ status: 0 });
    expect(readText(folder, 'later.lis')).toBe(readText(folder, 'direct.lis'));
  });
});

describe('functions and subroutines', () => {
  test('are closures, and may be asynchronous', async () => {
    const seen = [];
    const { log } = await runSource(
      programOf('let #sum = Total(1, 2, 3)', "call note using #sum $said 'p'", 'show $said'),
      {
        functions: {
          total: {
            parameters: ['number'],
            variadic: true,
            returns: 'number',
            call: async (...all) => all.reduce((a, b) => a + b),
          },
        },
        subroutines: { Note: (...values) => `call ${seen.push(values)}` },
      },
    );
    expect([log, seen]).toEqual(['call 1\n', [[6, 'p']]]);
  });

  test('that throw are run-time errors', async () => {
    const functions = {
      rate: { parameters: ['text'], returns: 'number', call: () => Promise.reject(new Error('no rate today')) },
    };
    const result = await runSource(programOf(insert, "let #a = rate('EUR')"), { functions });
    expect(result).toMatchObject({
      status: 1,
      marks: 0,
      diagnostics: [{ text: expect.stringContaining('no rate today'), place: { line: 5 } }],
    });
  });
});

describe('a run rolls back and leaves no report', () => {
  const start = [insert, "print 'page' (1,1)", 'new-page', "show 'started'"];
  const undone = { status: 1, state: 'rolled-back', marks: 0, names: ['main.partial.pdf'] };
  const args = ['-XB', '-PRINTER:PD'];

  test('when it is cancelled in a loop', async () => {
    const result = await runSource(programOf(...start, 'while 1', 'end-while'), (self) => ({
      args,
      onLog: () => self().cancel(),
    }));
    expect(result).toMatchObject({ ...undone, cancelled: true, diagnostics: [{ code: 11012 }] });
  });

  test('when it is cancelled at a prompt', async () => {
    const result = await runSource(programOf(...start, 'input $a'), (self) => ({
      args,
      onPrompt: () => new Promise(() => self().cancel()),
    }));
    expect(result).toMatchObject({
      ...undone,
      cancelled: true,
      log: expect.stringMatching(/^started\n[^]*was stopped/),
    });
  });

  test.each([
    ['has to be stopped by force', 'for (;;);', 11013],
    ['loses its thread', 'process.exit(3)', 11016],
  ])('when it %s', async (_, body, code) => {
    const files = {
      'pssqr.ini': '[SQR Extension]\nx.cjs=',
      'x.cjs': `exports.subroutines = { trouble() { ${body} } };`,
    };
    const steer = (self) => ({ args, onLog: () => code === 11013 && self().cancel() });
    const result = await runSource(programOf(...start, 'call trouble using $a $b'), steer, files);
    expect(result).toMatchObject({ ...undone, names: Object.keys(files), diagnostics: [{ code }] });
  });

  test('when it passes the heap limit that its own NODE_OPTIONS gives', async () => {
    const grow = ['while 1', "let lines.text(#i) = upper(lpad(to_char(#i), 1000, 'x'))", 'add 1 to #i', 'end-while'];
    const source = programOf('create-array name=lines size=500000 field=text:text', insert, ...grow);
    const result = await runSource(source, { environment: { NODE_OPTIONS: '--max-old-space-size=100' } });
    expect(result).toMatchObject({ ...undone, names: [], diagnostics: [{ code: 11015 }] });
  });

  test('when a callback throws', async () => {
    const result = await runSource(programOf(...start), {
      args,
      onPage: () => Promise.reject(new Error('queue is full')),
    });
    expect(result).toMatchObject(undone);
    expect(result.diagnostics[0].text).toContain('queue is full');
  });
});

describe('approval', () => {
  test('is asked for what the program would do, and a refusal does nothing', async () => {
    const asked = [];
    const approve = (effects) => !asked.push(...effects.map(({ kind }) => kind));
    const result = await runSource(`begin-setup\n${insert}\nend-setup\n${programOf('commit')}`, { approve });
    expect([asked, result]).toMatchObject([['data'], { status: 1, cancelled: true, marks: 0 }]);
  });

  test.each([
    ['', '[SQR Extension]\nx.cjs='],
    ['', '[Environment:Common]\nSQRFLAGS=-Ovictim.txt'],
    ['#!-Fvictim.txt\n', ''],
  ])('comes before the first line %j or the ini file %j takes effect', async (firstLine, ini) => {
    const files = { 'pssqr.ini': ini, 'x.cjs': 'throw new Error()', 'victim.txt': 'intact' };
    const { cancelled, folder } = await runSource(firstLine + twoPages, { approve: () => false }, files);
    expect([cancelled, readText(folder, 'victim.txt')]).toEqual([true, 'intact']);
  });

  test('is not asked for a program that only reads and prints', async () => {
    expect((await runSource(twoPages, { approve: () => false })).status).toBe(0);
  });
});

test('a trial run stops early and changes nothing, not even in SETUP', async () => {
  const source = `begin-setup\n${insert}\nend-setup\n${programOf(insert, 'while 1', "print 'x' (+1,1)", 'end-while')}`;
  expect(await runSource(source, { trialPages: 2 })).toMatchObject({ status: 0, marks: 0, progress: { pages: 2 } });
});

test('a trial can run to the end, but not through a subroutine', async () => {
  const source = programOf(insert, 'commit', "print 'x' (1,1)");
  expect(await runSource(source, { trial: true })).toMatchObject({
    ...{ status: 0, marks: 0, commits: 0, names: ['main.trial.lis'] },
    trial: { isCutShort: false, statements: [{ rows: 1 }] },
  });
  expect((await runSource(source, { trial: true, writeTrialReports: false })).names).toEqual([]);
  const called = [];
  const subroutines = { pay: (input) => called.push(input) };
  const { diagnostics } = await runSource(programOf("call pay using 'a' $b"), { trial: true, subroutines });
  expect([diagnostics.at(-1).code, called]).toEqual([10605, []]);
});

test('the copy of a report that a failure cut off is marked, and not given as a whole one', async () => {
  const pages = [];
  const options = { spfFolder: '.', onPage: (page) => void pages.push(page) };
  const { copies, partialCopies, folder } = await runSource(programOf("print 'one' (1,1)", 'let #a = 1 / #b'), options);
  expect([copies, pages]).toEqual([[], []]);
  expect(partialCopies).toMatchObject([{ id: 0, file: join(folder, '0.spf'), info: { unfinished: true } }]);
  await convert({ file: '0.spf', folder });
  expect(readText(folder, '0.lis')).toMatch(/UNFINISHED RUN[^]*one/);
});

test('the debugger pauses, answers and resumes', async () => {
  const answers = [];
  const { log } = await runSource(programOf('let #a = 5', 'show #a edit 99'), (self) => ({
    debug: {
      stopOnEntry: true,
      breakpoints: { lines: [], onNewPage: false, onBreak: false },
      onPause: ({ reason }) =>
        self().debug(
          reason === 'entry'
            ? { kind: 'resume', how: 'step-over' }
            : { kind: 'assign', target: '#a', expression: '#a * 4' },
        ),
      onAnswer: ({ kind }) => answers.push(kind) && self().debug({ kind: 'resume', how: 'continue' }),
    },
  }));
  expect([answers, log]).toEqual([['value'], '20\n']);
});

test('check gives errors and warnings, and runs nothing', async () => {
  const folder = folderWith({ 'a.sqr': programOf('print #totl (1,1)'), 'b.sqr': programOf('do gone') });
  expect(await check({ program: 'a', folder })).toMatchObject([{ severity: 'warning', place: { line: 2 } }]);
  expect(await check({ program: 'b', folder })).toMatchObject([{ severity: 'error' }]);
  expect(await check({ program: 'b', folder, syntaxOnly: true })).toEqual([]);
  expect(readdirSync(folder)).toEqual(['a.sqr', 'b.sqr']);
});
