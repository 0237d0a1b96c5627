import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { page, pending, text } from './pages';
import { failureOf, resolveTicket, startRun, target } from './reports';

// A test cannot fill a disk or lock a file, and permissions do not bind root, so the system's refusals are played.
vi.mock('node:fs', async (original) => {
  const real = await original();
  return {
    ...real,
    openSync: vi.fn(real.openSync),
    writeSync: vi.fn(real.writeSync),
    fsyncSync: vi.fn(real.fsyncSync),
    fchownSync: vi.fn(real.fchownSync),
    renameSync: vi.fn(real.renameSync),
  };
});
afterEach(() => vi.resetAllMocks());

function refuse(name, code, after = 0) {
  let calls = 0;
  const real = fs[name].getMockImplementation();
  fs[name].mockImplementation((...args) => {
    if (calls++ < after) return real(...args);
    throw Object.assign(new Error(code), { code });
  });
}

const pages = [page([text(1, 1, 'new')])];
const onUnix = describe.skipIf(process.platform === 'win32');

function runOverOlder(name, output) {
  const run = startRun({ settings: { output } });
  fs.writeFileSync(join(run.folder, name), 'older');
  return {
    ...run,
    expectUntouched: () => expect([fs.readdirSync(run.folder), run.read(name)]).toEqual([[name], 'older']),
  };
}

describe.each([
  ['main.lis', {}],
  ['main.lis', { append: true }],
  ['main.lis', { printerType: 'PS' }],
  ['main.pdf', { printerType: 'PD' }],
  ['main.spf', { writeSpf: true, writeListing: false }],
])('an older %s under %j', (name, output) => {
  test('survives a failed run', () => {
    const run = runOverOlder(name, output);
    const sink = run.sinks.open(target());
    sink.add(pages[0]);
    expect(run.read(name)).toBe('older');
    sink.abandon();
    const partial = name.replace('.', '.partial.');
    expect(run.files.keepHeldAsPartial()).toEqual([join(run.folder, partial)]);
    fs.rmSync(join(run.folder, partial));
    run.expectUntouched();
    expect([...run.files.published]).toEqual([]);
  });

  test('survives a full disk', () => {
    const run = runOverOlder(name, output);
    refuse('writeSync', 'ENOSPC');
    expect(failureOf(() => run.write(pages)).text).toBe(`Cannot write ${join(run.folder, name)}: the disk is full.`);
    run.expectUntouched();
  });
});

test('a disk that fills during -A leaves the older report as it was', () => {
  const run = runOverOlder('main.lis', { append: true });
  refuse('writeSync', 'ENOSPC', 2);
  const failure = failureOf(() => run.write([page([text(1, 1, 'x'.repeat(1_500_000))])]));
  expect(failure.hint).toBe(`The new file is kept as ${join(run.folder, 'main.new1.lis')}.`);
  expect(failure.text).toContain('the disk is full');
  fs.rmSync(join(run.folder, 'main.new1.lis'));
  run.expectUntouched();
});

test('no file of a report is replaced unless all can be written', () => {
  const run = runOverOlder('main.lis', { writeSpf: true });
  refuse('writeSync', 'ENOSPC', 1);
  expect(failureOf(() => run.write(pages)).text).toContain('main.spf');
  expect(run.files.keepHeldAsPartial()).toEqual([join(run.folder, 'main.partial.lis')]);
  fs.rmSync(join(run.folder, 'main.partial.lis'));
  run.expectUntouched();
});

test.each([
  ['openSync', 'EACCES', 6002, 'read-only'],
  ['openSync', 'EROFS', 6002, 'the disk is read-only'],
  ['openSync', 'EBUSY', 6002, 'open in another program'],
  ['renameSync', 'ENOSPC', 10801, 'the disk is full'],
])('%s failing with %s is explained', (call, code, number, words) => {
  const run = runOverOlder('main.lis', {});
  refuse(call, code);
  expect(failureOf(() => run.write(pages))).toMatchObject({ code: number, text: expect.stringContaining(words) });
  vi.resetAllMocks();
  run.expectUntouched();
});

describe('a report that another program has open', () => {
  test('takes its name when the program lets go', () => {
    const run = runOverOlder('main.lis', {});
    fs.renameSync.mockImplementationOnce(() => {
      throw Object.assign(new Error('EBUSY'), { code: 'EBUSY' });
    });
    run.write(pages);
    expect([fs.renameSync.mock.calls.length, run.read('main.lis')]).toEqual([2, 'new\n\f']);
  });

  test('is overwritten in place', () => {
    const run = runOverOlder('main.lis', {});
    refuse('renameSync', 'EPERM');
    run.write(pages);
    expect([fs.readdirSync(run.folder), run.read('main.lis')]).toEqual([['main.lis'], 'new\n\f']);
  });

  test('is kept under another name if it cannot be overwritten', () => {
    const run = runOverOlder('main.lis', {});
    fs.writeFileSync(join(run.folder, 'main.new1.lis'), 'kept before');
    const sink = run.sinks.open(target());
    sink.add(pages[0]);
    for (const call of [fs.renameSync, fs.openSync]) {
      const real = call.getMockImplementation();
      call.mockImplementation((...args) => {
        if (args.some((one) => /[\\/]main\.lis$/.test(one))) throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
        return real(...args);
      });
    }
    sink.finish(resolveTicket);
    expect(failureOf(() => run.files.publishHeld())).toMatchObject({
      code: 10801,
      text: expect.stringContaining('open in another program'),
      hint: `The new file is kept as ${join(run.folder, 'main.new2.lis')}.`,
    });
    vi.resetAllMocks();
    expect(fs.readdirSync(run.folder).map((name) => run.read(name))).toEqual(['older', 'kept before', 'new\n\f']);
  });
});

test('a writable report in a read-only folder is replaced', () => {
  const run = runOverOlder('main.lis', {});
  const real = fs.openSync.getMockImplementation();
  fs.openSync.mockImplementation((path, flags, mode) => {
    if (flags === 'wx' && path.startsWith(fs.realpathSync(run.folder)))
      throw Object.assign(new Error('EACCES'), { code: 'EACCES' });
    return real(path, flags, mode);
  });
  run.write(pages);
  expect([fs.renameSync.mock.calls, run.read('main.lis')]).toEqual([[], 'new\n\f']);
});

test('a full disk spares an older report that has to be overwritten in place', () => {
  const run = runOverOlder('main.lis', {});
  refuse('renameSync', 'EXDEV');
  refuse('writeSync', 'ENOSPC', 1);
  expect(failureOf(() => run.write([page([text(1, 1, 'longer than before')])])).text).toContain('the disk is full');
  // The new one is kept too, if the disk has room for its name.
  fs.rmSync(join(run.folder, 'main.new1.lis'), { force: true });
  run.expectUntouched();
});

test('a file is synced before it takes its name, unless it is a small one among many', () => {
  const run = startRun();
  for (let n = 0; n < 40; n++) run.write(pages, { fileName: `${n}.lis` });
  expect(fs.fsyncSync.mock.invocationCallOrder[0]).toBeLessThan(fs.renameSync.mock.invocationCallOrder[0]);
  expect(fs.fsyncSync).toHaveBeenCalledTimes(32);
  run.write([page([text(1, 1, 'x'.repeat(200_000))])], { fileName: 'large.lis' });
  expect(fs.fsyncSync).toHaveBeenCalledTimes(33);
});

test('a full disk under the spool names the folder', () => {
  const run = startRun();
  refuse('writeSync', 'ENOSPC');
  const held = Array.from({ length: 3 }, () => page([text(1, 1, 'x'.repeat(200_000)), pending(2, 1)]));
  expect(failureOf(() => run.write(held))).toMatchObject({ code: 10802, hint: expect.stringContaining('TMPDIR') });
  run.files.keepHeldAsPartial();
  expect(fs.readdirSync(run.folder)).toEqual([]);
});

test.each([
  ['missing/a.lis', 'its folder does not exist'],
  ['a\0.lis', 'a character that no file name may have'],
  [`${'a'.repeat(300)}.lis`, 'too long'],
])('the name %j is explained', (fileName, words) => {
  const run = startRun();
  expect(failureOf(() => run.write(pages, { fileName })).text).toContain(words);
  expect(fs.readdirSync(run.folder)).toEqual([]);
});

test('after a failure the pages stay, under names that say so', () => {
  const run = startRun({ settings: { output: { writeSpf: true } } });
  const sink = run.sinks.open(target());
  sink.add(pages[0]);
  sink.abandon();
  sink.abandon();
  run.files.keepHeldAsPartial();
  expect(fs.readdirSync(run.folder)).toEqual(['main.partial.lis', 'main.partial.spf']);
  expect(run.read('main.partial.lis')).toBe('new\n\f');
});

test('a supervisor hears of every file that a killed run would leave', () => {
  const temporaries = [];
  const run = startRun({
    settings: { output: { printerType: 'PD', writeSpf: true } },
    onTemporaryFile: (path) => temporaries.push(path),
  });
  const sink = run.sinks.open(target());
  expect(
    fs
      .readdirSync(run.folder)
      .map((name) => join(run.folder, name))
      .sort(),
  ).toEqual(temporaries.sort());
  sink.abandon();
});

test('two runs at once each leave a whole report', () => {
  const one = startRun({ settings: { output: { append: true } } });
  const other = startRun({ folder: one.folder, settings: { output: { append: true } } });
  const sink = one.sinks.open(target());
  sink.add(page([text(1, 1, 'slow')]));
  other.write(pages);
  sink.finish(resolveTicket);
  one.files.publishHeld();
  expect(one.read('main.lis')).toBe('new\n\fslow\n\f');
});

onUnix('on Unix', () => {
  test('a link keeps pointing at the report, which keeps its permissions', () => {
    const run = startRun();
    const real = join(run.folder, 'real.lis');
    fs.writeFileSync(real, 'older');
    fs.chmodSync(real, 0o660);
    fs.symlinkSync(real, join(run.folder, 'main.lis'));
    run.write(pages);
    expect([run.read('real.lis'), fs.statSync(real).mode & 0o777]).toEqual(['new\n\f', 0o660]);
  });

  test.each(['old', 'an older and longer report'])('a hard link to %j shows the new report', (older) => {
    const run = startRun();
    fs.writeFileSync(join(run.folder, 'main.lis'), older);
    fs.linkSync(join(run.folder, 'main.lis'), join(run.folder, 'other.lis'));
    run.write(pages);
    expect([fs.readdirSync(run.folder), run.read('other.lis')]).toEqual([['main.lis', 'other.lis'], 'new\n\f']);
  });

  test.skipIf(process.getuid?.() !== 0).each([true, false])('the owner stays (chown allowed: %s)', (allowed) => {
    const run = runOverOlder('main.lis', {});
    fs.chownSync(join(run.folder, 'main.lis'), 65534, 100);
    if (!allowed) refuse('fchownSync', 'EPERM');
    run.write(pages);
    const { uid, gid } = fs.statSync(join(run.folder, 'main.lis'));
    expect([uid, gid, run.read('main.lis')]).toEqual([65534, 100, 'new\n\f']);
  });

  test('two open reports cannot reach one file through a link', () => {
    const run = startRun();
    fs.symlinkSync('main.lis', join(run.folder, 'link.lis'));
    const sink = run.sinks.open(target());
    expect(failureOf(() => run.write(pages, { fileName: 'link.lis' })).code).toBe(10804);
    sink.abandon();
  });

  test.skipIf(!fs.existsSync('/dev/full'))('a device that is really full is explained', () => {
    expect(failureOf(() => startRun().write(pages, { fileName: '/dev/full' })).text).toContain('the disk is full');
  });

  function runIntoPipe() {
    const run = startRun({ settings: { output: { files: ['pipe'] } } });
    const path = join(run.folder, 'pipe');
    execFileSync('mkfifo', [path]);
    return { ...run, path, reader: fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK) };
  }

  test('a pipe is written in place', () => {
    const run = runIntoPipe();
    run.write(pages);
    expect([fs.readFileSync(run.reader, 'utf8'), fs.statSync(run.path).isFIFO()]).toEqual(['new\n\f', true]);
    fs.closeSync(run.reader);
  });

  test('a closed pipe is explained', () => {
    const run = runIntoPipe();
    const sink = run.sinks.open(target());
    fs.closeSync(run.reader);
    sink.add(pages[0]);
    expect(failureOf(() => sink.finish(resolveTicket)).text).toContain('the program that was reading it has stopped');
  });
});
