import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SavedConnections } from '../../../../engine/databases';
import { initdb, startPostgres } from '../../../engine/databases/support/postgres-server';
import { connectToHost } from '../../../support/host';
import { folderWith, programOf, sqr } from '../../../support/sqr';

const files = { 'a.sqr': programOf("show 'ran'"), 'asks.sqr': programOf('input $word', "show 'got ' $word") };
const entry = { name: 'hr', includeFolders: [], flags: '', isDefault: true, passwordSaved: false };
const choices = { connection: { kind: 'saved', name: 'hr' } };

/** A folder for the command line, with this connection saved as `hr`. */
function folderFor(settings) {
  const folder = folderWith(files);
  new SavedConnections({ SQUIRE_HOME: join(folder, '.home') }).save({ ...entry, flags: [], settings });
  return folder;
}

test.each([
  { kind: 'oracle', service: '127.0.0.1:1/hr', user: 'ada' },
  { kind: 'mssql', host: '127.0.0.1', port: 1, user: 'ada' },
])('with nobody to give its password, no logon is sent to $kind', (settings) => {
  const { diagnostics } = sqr(folderFor(settings), ['a', 'hr', '-XI']);
  expect(diagnostics.map(({ text }) => text)).toEqual([expect.stringContaining('asks for a password')]);
});

describe.skipIf(!initdb)('on PostgreSQL', () => {
  let server;
  beforeAll(async () => {
    server = await startPostgres((data) => {
      const rules = ['template1 all 127.0.0.1/32 trust', 'all all 127.0.0.1/32 password'];
      writeFileSync(join(data, 'pg_hba.conf'), rules.map((rule) => `host ${rule}\n`).join(''));
      return [];
    });
  });
  afterAll(() => server?.stop());
  const withoutPassword = (more) => {
    const { password, ...settings } = server.settings;
    return { ...settings, ...more };
  };
  const failedAttempts = () => readFileSync(join(server.folder, 'log'), 'utf8').match(/FATAL|ERROR/g)?.length ?? 0;

  test('the command line asks only when the server does, and sends no false password first', () => {
    const trusting = folderFor(withoutPassword({ database: 'template1' }));
    expect(sqr(trusting, ['asks', 'hr'], { answers: ['first'] }).output).toContain('got first');
    const before = failedAttempts();
    const { output } = sqr(folderFor(withoutPassword()), ['asks', 'hr'], {
      answers: [server.settings.password, 'next'],
    });
    expect(output).toMatch(/Enter the password[^]*got next/);
    expect(failedAttempts()).toBe(before);
  });

  test('the window asks once, forgets a wrong password at once, and writes none to a file', async () => {
    const { call, start, run, next, folder, home } = connectToHost({ files });
    await call('connections.save', { ...entry, settings: withoutPassword() });
    const before = failedAttempts();
    for (const [text, status] of [
      ['wrong', 1],
      [server.settings.password, 0],
    ]) {
      await start('a.sqr', { choices });
      await next('runs.password');
      await call('runs.answer', { text });
      expect((await next('runs.ended')).status).toBe(status);
    }
    expect((await run('a.sqr', { choices })).status).toBe(0);
    await call('language.loadTables', { program: join(folder, 'a.sqr') });
    expect(failedAttempts()).toBe(before + 1);
    const stored = readdirSync(home, { recursive: true, withFileTypes: true }).filter((one) => one.isFile());
    for (const { parentPath, name } of stored)
      expect(readFileSync(join(parentPath, name), 'utf8')).not.toContain('w0rd');

    // Another user of the same server is asked anew.
    await call('connections.save', { ...entry, replaces: 'hr', settings: withoutPassword({ user: 'grace' }) });
    await start('a.sqr', { choices });
    expect(await next('runs.password')).toEqual({ user: 'grace' });
  });

  test('loading tables takes a password, which then serves the runs', async () => {
    const { call, run, folder } = connectToHost({ files });
    await call('connections.save', { ...entry, settings: withoutPassword() });
    const load = (password) => call('language.loadTables', { program: join(folder, 'a.sqr'), password });
    await expect(load('wrong')).rejects.toMatchObject({ code: 4701 });
    await expect(load()).rejects.toMatchObject({ code: 11115 });
    await load(server.settings.password);
    expect((await run('a.sqr', { choices })).status).toBe(0);
  });

  test('a password that is saved with no store serves Test and the runs of this window only', async () => {
    const { call, run, home } = connectToHost({ files });
    await call('connections.save', { ...entry, settings: server.settings });
    await call('connections.test', { ...entry, replaces: 'hr', settings: withoutPassword() });
    expect((await run('a.sqr', { choices })).status).toBe(0);
    const other = connectToHost({ files, home });
    await other.start('a.sqr', { choices });
    expect(await other.next('runs.password')).toEqual({ user: server.settings.user });
  });
});
