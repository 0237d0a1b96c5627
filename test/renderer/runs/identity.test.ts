// @vitest-environment happy-dom
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { forEachDiagnostic } from '@codemirror/lint';
import { describe, expect, test } from 'vitest';
import { assetPath } from '../../../engine/base/package';
import { SHOW_SITE } from '../../support/sites';
import { programOf } from '../../support/sqr';
import { openWorkbench } from '../../support/workbench';

const eventually = (read) => expect.poll(read, { timeout: 60_000 });
const PAY = programOf("print 'Gross' (1,1)", "print 'Tax' (2,1)", "print 'Net' (3,1)");
const WRITES = ["open 'out.txt' as 1 for-writing record=9", 'close 1'];

describe('a program', () => {
  test('keeps its connection, arguments, trust and breakpoints through a first save, Save As and a renaming', async () => {
    const window = await openWorkbench();
    const { workspace, launcher, host, answers, asked } = window;
    workspace.openFolder(window.folder);
    await workspace.create();
    window.active().setText(programOf("input $year 'Year'", 'show $year', ...WRITES, ...SHOW_SITE));
    workspace.breakpoints.set(launcher.target.value, 3, '#a');
    const choices = { connection: { kind: 'saved', name: 'Test' }, args: '2031', output: 'window' };
    await host.call('runs.remember', { file: launcher.target.value, choices });
    await window.connections.refresh();
    answers.push('always');
    expect(await window.run()).toBe('2031\nOn Test\n');

    for (const name of ['first.sqr', 'second.sqr']) {
      await window.saveAs(name);
      expect(await window.run()).toBe('2031\nOn Test\n');
      expect(workspace.breakpoints.all.value).toMatchObject([{ file: window.path(name), line: 3, condition: '#a' }]);
    }
    await window.renameConnection('Test', 'Trial');
    expect(await window.run()).toBe('2031\nOn Test\n');
    expect(launcher.describe()).toBe('Run second.sqr on Trial with 2031');
    expect(asked).toEqual(['Do you trust untitled-1.sqr?', 'Save as', 'Save as']);

    await workspace.create();
    await window.shownChoices();
    expect(launcher.describe()).toBe('Run untitled-1.sqr on Production');
  });

  test('that is new includes from the open folder, writes there, and is saved there', async () => {
    const window = await openWorkbench({ files: { 'pay/lib.sqc': "show 'from the library'\n" } });
    window.workspace.openFolder(window.path('pay'));
    await window.workspace.create();
    window.active().setText(programOf("#include 'lib.sqc'", ...WRITES));
    window.answers.push('once');
    expect(await window.run()).toBe('from the library\n');
    expect(existsSync(window.path('pay/out.txt'))).toBe(true);
    await window.workspace.save();
    expect(window.pickFile.mock.lastCall[0]).toMatchObject({
      folder: window.path('pay'),
      filter: { extensions: ['sqr', 'sqc'] },
    });
  });

  test("that is a sample's copy stays on the sample database, and its pages lead to the copy", async () => {
    const window = await openWorkbench();
    await window.workspace.open(assetPath('samples', 'customers.sqr'));
    await window.run();
    await window.saveAs('mine.sqr');
    expect(window.pickFile.mock.lastCall[0].folder).toBeUndefined();
    expect((await window.shownChoices()).connection).toEqual({ kind: 'sample' });
    const report = window.reports.active.value;
    await window.click(report, (await window.itemsOf(report))[0]);
    expect(window.workspace.documents.value.map(({ name }) => name.value)).toEqual(['mine.sqr']);
  });
});

describe('Run', () => {
  const includer = (name) => programOf("#include 'lib.sqc'", `show '${name}'`);
  const files = { 'a.sqr': includer('a'), 'b.sqr': includer('b'), 'lib.sqc': '', 'other.sqc': '', 'notes.txt': '' };

  test('takes the includer that was just run, and nothing from an unrelated file or with no tab', async () => {
    const window = await openWorkbench({ files });
    await window.open('a.sqr');
    await window.open('b.sqr');
    await window.run();
    await window.open('lib.sqc');
    await eventually(() => window.active().report.value?.program).toBe(window.path('a.sqr'));
    expect(await window.run()).toBe('b\n');
    for (const name of ['other.sqc', 'notes.txt']) {
      await window.open(name);
      expect(window.launcher.target.value).toBeUndefined();
    }
    while (window.active()) await window.workspace.close();
    expect(window.launcher.target.value).toBeUndefined();
  });

  test('shows its dialog when another window has changed the connection', async () => {
    const window = await openWorkbench({ files });
    const other = await openWorkbench({ folder: window.folder, home: window.home });
    await window.open('a.sqr');
    await window.connect('Test');
    await other.open('a.sqr');
    await other.connect('Production');
    expect(await window.run()).toBe('');
    expect(window.asked).toEqual(['Run dialog']);
  });

  test('after a double click shows remembered arguments first', async () => {
    const window = await openWorkbench({ files });
    const file = window.path('a.sqr');
    await window.host.call('runs.remember', {
      file,
      choices: { connection: { kind: 'none' }, args: 'NOV', output: 'window' },
    });
    await window.files.take({ action: 'run', file });
    await eventually(() => window.asked).toEqual(['Run dialog']);
    expect(window.runs.status.value).toBeUndefined();
  });

  test('says nothing of errors when an ASK is cancelled', async () => {
    const program = `begin-setup\n  ask who 'Who'\nend-setup\n${programOf("show '{who}'")}`;
    const window = await openWorkbench({ files: { 'a.sqr': program } });
    await window.open('a.sqr');
    expect(await window.run()).not.toMatch(/error/i);
    expect(window.asked).toEqual(['a.sqr asks']);
    expect(window.runs.log.errors()).toEqual([]);
    expect(window.runs.status.value.phase).toBe('stopped');
  });
});

describe('Debug', () => {
  test("pauses at the start despite another file's breakpoint, and one F5 too many starts no run", async () => {
    const window = await openWorkbench({ files: { 'pay.sqr': PAY, 'other.sqr': PAY } });
    const { workspace, debug, launcher, runs } = window;
    await window.open('other.sqr');
    workspace.breakpoints.set(window.path('other.sqr'), 3);
    await workspace.close();
    await window.open('pay.sqr');
    const debugged = window.run('debug');
    await eventually(() => debug.latest.value?.reason).toBe('entry');
    debug.resume('continue');
    await debugged;

    const status = runs.status.value;
    await launcher.runByKey();
    expect(window.asked).toEqual(['The debugged run has ended']);
    expect(runs.status.value).toBe(status);
    window.insert(1, '! Edited\n');
    await launcher.runByKey();
    expect(window.asked).toHaveLength(1);
    expect(runs.status.value).not.toBe(status);
  });

  test('stops on the same command of an include that changed while it was closed', async () => {
    const files = { 'a.sqr': programOf("#include 'lib.sqc'"), 'lib.sqc': "show 'one'\nshow 'two'\n" };
    const window = await openWorkbench({ files });
    await window.open('lib.sqc');
    window.workspace.breakpoints.set(window.path('lib.sqc'), 2);
    await window.workspace.close();
    writeFileSync(window.path('lib.sqc'), `show 'new'\n${files['lib.sqc']}`);
    await window.open('a.sqr');
    const debugged = window.run('debug');
    await eventually(() => window.debug.latest.value?.stack[0].place.line).toBe(3);
    await window.runs.stop();
    await debugged;
  });
});

describe("a run's places", () => {
  test('outlast a failed run, another run, a closed tab and an outside edit, as breakpoints do', async () => {
    const window = await openWorkbench({ files: { 'pay.sqr': PAY, 'other.sqr': programOf("show 'x'") } });
    const { workspace, runs } = window;
    await window.open('pay.sqr');
    await window.run('profile');
    const report = window.reports.active.value;
    const tax = (await window.itemsOf(report))[1];
    async function expectLinks() {
      await window.click(report, tax);
      expect(window.cursorText()).toBe("print 'Tax' (2,1)");
      expect(workspace.links.cursorIn(runs.sourceOf(report))).toEqual({ file: tax.source.file, line: tax.source.line });
      const { profile, source } = runs.profiled.value;
      await workspace.links.open(source, profile.procedures[0].place);
      expect(window.cursorText()).toBe('begin-program');
    }

    window.insert(1, 'nonsense\n\n');
    await window.run();
    expect(runs.status.value.phase).toBe('failed');
    await expectLinks();
    window.insert(1, '! Above the error\n');
    await workspace.links.open(workspace.links.latest.value, runs.log.errors()[0].place);
    expect(window.cursorText()).toBe('nonsense');

    await workspace.save();
    await workspace.close();
    await window.open('other.sqr');
    await window.run();
    await expectLinks();

    for (const line of [5, 7]) workspace.breakpoints.set(window.path('pay.sqr'), line);
    writeFileSync(window.path('pay.sqr'), `! Top\n${PAY}! Bottom\n`);
    await workspace.settle();
    await expectLinks();
    expect(workspace.breakpoints.all.value).toMatchObject([
      { line: 3, text: "print 'Gross' (1,1)" },
      { line: 5, text: "print 'Net' (3,1)" },
    ]);

    window.active().setText(PAY.replace(/.*Tax.*\n/, ''));
    await window.click(report, tax);
    expect(window.notices.shown.value.at(-1).text).toMatch(/no longer in pay.sqr.*print 'Tax'/);
  });

  test('include the word that the database refused, which is a problem until its line is edited', async () => {
    const program = programOf('begin-select', 'name', "  show 'nmae'", 'from site', "where nmae = 'x'", 'end-select');
    const window = await openWorkbench({ files: { 'a.sqr': program } });
    const underlined = () => {
      const { state } = window.active().view;
      const words = [];
      forEachDiagnostic(state, (_, from, to) => words.push(state.sliceDoc(from, to)));
      return words;
    };
    await window.open('a.sqr');
    await window.run();
    window.insert(1, '! Above\n');
    expect(window.workspace.problems.value).toMatchObject([{ code: 3716, place: { line: 7, length: 4 } }]);
    await eventually(underlined).toEqual(['nmae']);
    window.active().setText(program.replace('where nmae', 'where name'));
    expect(window.workspace.problems.value).toEqual([]);
    await eventually(underlined).toEqual([]);
  });
});

test('tabs, the folder and breakpoints come back after a restart', async () => {
  const first = await openWorkbench({ files: { 'a.sqr': PAY, 'b.sqr': PAY, 'gone.sqr': PAY } });
  const { folder, home, path } = first;
  for (const name of ['b.sqr', 'gone.sqr', 'a.sqr']) await first.open(name);
  first.workspace.breakpoints.set(path('a.sqr'), 3, '#n > 1');
  await first.workspace.confirmCloseAll();
  rmSync(path('gone.sqr'));
  writeFileSync(path('a.sqr'), `! New\n${PAY}`);

  const { workspace, notices } = await openWorkbench({ folder, home });
  expect(workspace.documents.value.map(({ name }) => name.value)).toEqual(['b.sqr', 'a.sqr']);
  expect([workspace.active.value.name.value, workspace.folder.value]).toEqual(['a.sqr', folder]);
  expect(workspace.breakpoints.all.value).toMatchObject([{ file: path('a.sqr'), line: 4, condition: '#n > 1' }]);
  expect(notices.shown.value).toEqual([]);
});
