import { existsSync, lstatSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { run } from '../../../../engine';
import { isSameFile } from '../../../../engine/base/files/file-identity';
import { LanguageService } from '../../../../engine/language';
import { scratchFolder } from '../../../support/tools';

const PROGRAM = 'begin-program\n#include "rates.sqc"\nend-program\n';

function playPlatform(platform) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => void Object.defineProperty(process, 'platform', real));
}

/** What the editor marks in an include that it has open, with unsaved text, under another path. */
function marksOfUnsaved(folder, path) {
  const invocation = { args: [], folder };
  const file = { path, text: '\ndo missing\n', invocation };
  const open = [{ path: join(folder, 'main.sqr'), text: PROGRAM, invocation }, file];
  return new LanguageService({}).report({ file, open }).marks.map(({ place, text }) => [place.line, text]);
}

describe('letter case', () => {
  it.each([
    ['win32', true],
    ['darwin', true],
    ['linux', false],
  ])('of a file that is not there yet is ignored on %s: %s', (platform, same) => {
    const folder = scratchFolder();
    playPlatform(platform);
    expect(isSameFile(join(folder, 'RATES.SQC'), join(folder, 'rates.sqc'))).toBe(same);
    expect(isSameFile(join(folder, 'RATES.SQC'), join(folder, 'dates.sqc'))).toBe(false);
  });

  it('does not hide unsaved edits on Windows', () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'rates.sqc'), "show 'saved'\n");
    playPlatform('win32');
    expect(marksOfUnsaved(folder, join(folder, 'RATES.SQC'))).toEqual([[2, expect.stringContaining('missing')]]);
  });
});

describe.skipIf(process.platform === 'win32')('a symbolic link', () => {
  function linkedInclude() {
    const folder = scratchFolder();
    const real = join(folder, 'shared', 'rates.sqc');
    mkdirSync(join(folder, 'shared'));
    writeFileSync(real, "show 'saved'\n");
    writeFileSync(join(folder, 'main.sqr'), PROGRAM);
    symlinkSync(real, join(folder, 'rates.sqc'));
    const start = (options) => run({ program: 'main', folder, args: ['-XL', '-XB'], ...options });
    return { folder, real, start };
  }

  it('is followed to a file that is not there yet, but not round a circle for ever', () => {
    const folder = scratchFolder();
    symlinkSync('.', join(folder, 'here'));
    symlinkSync('here/later', join(folder, 'link'));
    symlinkSync('circle', join(folder, 'circle'));
    expect(isSameFile(join(folder, 'link'), join(folder, 'later'))).toBe(true);
    expect(isSameFile(join(folder, 'circle'), join(folder, 'later'))).toBe(false);
  });

  it('does not hide unsaved edits from the editor or from a run', async () => {
    const { folder, real, start } = linkedInclude();
    expect(marksOfUnsaved(folder, real)).toEqual([[2, expect.stringContaining('missing')]]);
    let log = '';
    await start({ overlays: new Map([[real, "show 'unsaved'\n"]]), onLog: (text) => void (log += text) }).result;
    expect(log).toBe('unsaved\n');
  });

  it('does not hide a breakpoint', async () => {
    const { folder, real, start } = linkedInclude();
    const stops = [];
    const onPause = ({ stack }) => {
      stops.push(stack[0].place.file);
      running.debug({ kind: 'resume', how: 'continue' });
    };
    const running = start({ debug: { breakpoints: { lines: [{ file: real, line: 1 }] }, onPause } });
    await running.result;
    expect(stops).toEqual([join(folder, 'rates.sqc')]);
  });

  it('does not let the log replace the program', async () => {
    const { folder, start } = linkedInclude();
    symlinkSync('main.sqr', join(folder, 'run.log'));
    const { status } = await start({ args: ['-XL', '-Orun.log'] }).result;
    expect([status, readFileSync(join(folder, 'main.sqr'), 'utf8')]).toEqual([1, PROGRAM]);
  });

  it('stays when -E removes the older errors behind it', async () => {
    const { folder, start } = linkedInclude();
    writeFileSync(join(folder, 'older.err'), 'older');
    symlinkSync('older.err', join(folder, 'main.err'));
    await start({ args: ['-XL', '-E'] }).result;
    expect(lstatSync(join(folder, 'main.err')).isSymbolicLink()).toBe(true);
    expect(existsSync(join(folder, 'older.err'))).toBe(false);
  });
});
