import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { splitWords } from '../../../engine/base/settings';
import { requests } from '../../../main/host/contract';
import { decode, encode } from '../../../main/host/wire';
import { joinWords } from '../../../main/host/words';
import { connectToHost } from '../../support/host';

describe('the contract', () => {
  test('every request refuses input of another shape', async () => {
    const { call } = connectToHost();
    for (const name of Object.keys(requests))
      for (const input of [null, 7, 'text', { unheardOf: true }])
        await expect(call(name, input), name).rejects.toMatchObject({ code: 11101 });
  });

  test.each(['nothing', 'constructor', '__proto__', 'toString', undefined])('%s is no request', async (name) => {
    await expect(connectToHost().call(name)).rejects.toMatchObject({ code: 11100 });
  });

  test.each(['reports', '../reports', '', '/a\0b'])('%j is no absolute path', async (folder) => {
    await expect(connectToHost().call('files.list', { folder })).rejects.toThrow('folder: expected an absolute path');
  });

  test('text that is not JSON gets a reply, with no stack trace', async () => {
    expect(await connectToHost().host.answer('{')).toMatch(/^\{"failure":(?!.* at .*:\d+:\d+)/);
  });

  test('bytes cross the wire, and text that looks like them stays text', () => {
    const bytes = Uint8Array.from({ length: 70_000 }, (_, at) => at % 251);
    const data = { bytes, text: '{"$bytes":"AAAA"}\n\u2028' };
    expect(decode(encode(data))).toEqual(data);
    expect(decode(encode(Buffer.from([1, 2])))).toEqual(Uint8Array.of(1, 2));
  });
});

describe('files', () => {
  test('a listing has folders first, numbers in order, and no hidden files', async () => {
    const { call, folder } = connectToHost({ files: { 'r10.sqr': '', 'r9.sqr': '', '.hidden': '' } });
    mkdirSync(join(folder, 'z'));
    symlinkSync(join(folder, 'z'), join(folder, 'link'));
    const { entries } = await call('files.list', { folder });
    expect(entries.map(({ name, isFolder }) => name + (isFolder ? '/' : ''))).toEqual([
      'link/',
      'z/',
      'r9.sqr',
      'r10.sqr',
    ]);
  });

  test('the recent files are the latest first, once each, and still there', async () => {
    const { call, folder } = connectToHost({ files: { a: '', b: '' } });
    for (const name of ['a', 'b', 'gone', 'a']) await call('app.noteRecent', { file: join(folder, name) });
    expect((await call('app.start')).recent).toEqual([join(folder, 'a'), join(folder, 'b')]);
  });
});

describe('run choices', () => {
  const choices = { connection: { kind: 'logon', user: 'scott', database: 'db:1521/hr' }, args: '2026', output: 'PD' };

  test('are asked for once, and remembered for that program', async () => {
    const { call, home } = connectToHost();
    expect((await call('runs.choices', { file: '/pay.sqr' })).settled).toBe(false);
    await call('runs.remember', { file: '/pay.sqr', choices });
    const later = connectToHost({ home });
    // Remembered arguments are shown before they are used again.
    expect(await later.call('runs.choices', { file: '/pay.sqr' })).toEqual({ choices, settled: false });
    await later.call('runs.remember', { file: '/pay.sqr', choices: { ...choices, args: '' } });
    expect((await later.call('runs.choices', { file: '/pay.sqr' })).settled).toBe(true);
    expect((await later.call('runs.choices', { file: '/other.sqr' })).settled).toBe(false);
  });

  test.each([
    { user: 'scott/tiger', database: 'hr' },
    { user: '', database: 'scott/tiger@hr' },
    { user: '', database: 'postgres://scott:tiger@db/hr' },
    { user: '', database: 'odbc:DSN=hr;PWD=tiger' },
  ])('never keep the password in %j', async (logon) => {
    const remembering = connectToHost().call('runs.remember', {
      file: '/pay.sqr',
      choices: { ...choices, connection: { kind: 'logon', ...logon } },
    });
    await expect(remembering).rejects.toThrow('must not hold the password');
  });

  test("the command line's password reaches neither the window nor the settings", async () => {
    const openings = () => [{ action: 'run', file: '/pay.sqr', connectivity: 'scott/tiger@hr', args: '7' }];
    const { call, home } = connectToHost({ openings });
    const startup = await call('app.start');
    const given = await call('runs.choices', { file: '/pay.sqr' });
    await call('runs.remember', { file: '/pay.sqr', choices: given.choices });
    await call('app.prefer', { theme: 'dark' });
    expect(given).toEqual({
      choices: { connection: { kind: 'given', shown: 'scott/***@hr' }, args: '7', output: 'program' },
      settled: true,
    });
    expect(JSON.stringify(startup) + readFileSync(join(home, 'settings.json'), 'utf8')).not.toContain('tiger');
  });

  test('words come back from a line as they went in', () => {
    const words = ['-IC:\\My reports\\', 'plain', '', "O'Brien", "'quoted'", 'say "hi" there'];
    words.push(`O'Brien "Jr"`, `"'`, `'a' "b'`, '""');
    expect(splitWords(joinWords(words))).toEqual(words);
  });
});
