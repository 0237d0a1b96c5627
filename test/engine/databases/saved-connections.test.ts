import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { DamagedFileError } from '../../../engine/base/files/stored-file';
import { resolveConnection, SavedConnections } from '../../../engine/databases';
import { scratchFolder } from '../../support/tools';
import { failure } from './support/session';

const settings = { kind: 'postgres', host: 'db', user: 'ada' };
const connection = (name, more) => ({
  ...{ name, includeFolders: [], flags: [], isDefault: false, passwordSaved: true },
  settings: { ...settings, password: 's3cret' },
  ...more,
});

function home() {
  const [environment, secrets] = [{ SQUIRE_HOME: scratchFolder() }, new Map()];
  const passwords = {
    available: () => true,
    get: (key) => secrets.get(key),
    set: (key, secret) => secrets.set(key, secret),
    delete: (key) => secrets.delete(key),
  };
  const saved = new SavedConnections(environment, passwords);
  return { saved, secrets, passwords, resolve: (text) => resolveConnection(text, environment, '.', { passwords }) };
}

describe('saved connections', () => {
  it('reads a file of version 1', () => {
    const { saved } = home();
    copyFileSync(join(__dirname, 'fixtures', 'connections-v1.json'), saved.file.path);
    expect(saved.find('PAYROLL')).toMatchObject({
      color: 'red',
      flags: ['-XB'],
      isDefault: true,
      settings: { service: 'PAY' },
    });
    expect(saved.find('hr').settings).toMatchObject({ kind: 'mssql', instance: 'HR', encryption: 'strict' });
  });

  it('keeps passwords in the store and nowhere else', () => {
    const { saved } = home();
    const result = saved.save(
      connection('pay', {
        settings: { kind: 'oracle', service: 'a', password: 's3cret', walletPassword: 's3cret2', extra: 's3cret3' },
      }),
    );
    expect(JSON.stringify([result, saved.list()]) + readFileSync(saved.file.path)).not.toContain('s3cret');
    expect(saved.settingsOf(result)).toMatchObject({ password: 's3cret', walletPassword: 's3cret2' });
  });

  it('carries a password through an edit and a renaming, and forgets it when asked', () => {
    const { saved, secrets } = home();
    const renamed = saved.save({ ...saved.save(connection('pay')), name: 'payroll' }, { replaces: 'pay' });
    expect([saved.list().length, secrets.size, saved.settingsOf(renamed).password]).toEqual([1, 1, 's3cret']);
    saved.save({ ...renamed, passwordSaved: false }, { replaces: 'payroll' });
    expect(secrets.size).toBe(0);
    saved.save(connection('other'));
    saved.remove('OTHER');
    expect([saved.list().length, secrets.size]).toEqual([1, 0]);
  });

  it.runIf(process.platform === 'linux')('saves no password at all where there is no store', () => {
    const SQUIRE_HOME = scratchFolder();
    vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', `unix:path=${SQUIRE_HOME}/no-bus`);
    onTestFinished(() => vi.unstubAllEnvs());
    const saved = new SavedConnections({ SQUIRE_HOME });
    expect([saved.passwords.available(), failure(() => saved.save(connection('pay'))).diagnostic.code]).toEqual([
      false,
      10726,
    ]);
    expect(saved.save(connection('pay', { passwordSaved: false })).settings).toEqual(settings);
  });

  it('has one default', () => {
    const { saved } = home();
    for (const name of ['b', 'a']) saved.save(connection(name, { isDefault: true }));
    expect(saved.list().map(({ name, isDefault }) => [name, isDefault])).toEqual([
      ['a', true],
      ['b', false],
    ]);
  });

  it.each([
    [connection('PAY'), 10724],
    ...['a/b', '-x', ' a', 'a@b', 'x'.repeat(65)].map((name) => [connection(name), 10723]),
    [connection('a', { settings: { ...settings, port: '5432' } }), 10725],
    [connection('a', { settings: { kind: 'constructor' } }), 10725],
    [connection('a', { settings: { kind: 'odbc', attributes: 'Server=a;PWD=b' } }), 10727],
    ...[
      { ...settings, host: 'host=db password=b' },
      { ...settings, database: 'postgres://ada:b@db/hr' },
      { kind: 'oracle', service: 'ada/b@HR' },
      { kind: 'oracle', service: 'HR', user: 'ada/b' },
      { kind: 'odbc', source: 'HR/ada/b' },
      { kind: 'odbc', attributes: 'host=db password=b' },
      { kind: 'odbc', attributes: 'DATABASE_URL=postgres://ada:b@db' },
    ].map((misplaced) => [connection('a', { settings: misplaced }), 11181]),
    [connection('a', { flags: ['-DBDSN=hr;PWD=b'] }), 11181],
  ])('refuses %j', (bad, code) => {
    const { saved } = home();
    saved.save(connection('pay'));
    expect([failure(() => saved.save(bad)).diagnostic.code, saved.list().length]).toEqual([code, 1]);
  });

  it('never writes over a damaged file, which does not hinder a connectivity that needs no file', () => {
    const { saved, resolve } = home();
    writeFileSync(saved.file.path, '{"version":1,"connections":[{"name":"pay"}]}');
    for (const action of [() => saved.save(connection('a')), () => saved.remove('pay'), () => resolve('ada/pw')]) {
      expect(failure(action)).toBeInstanceOf(DamagedFileError);
    }
    expect(resolve('sqlite:a.db').settings.kind).toBe('sqlite');
    expect(readFileSync(saved.file.setAside(), 'utf8')).toContain('pay');
    expect(saved.list()).toEqual([]);
  });
});

describe('a connectivity that names a saved connection', () => {
  const settings = { kind: 'mssql', host: 'db', user: 'ada' };
  const pay = (more) => connection('pay', { settings: { ...settings, password: 's3cret' }, ...more });

  it.each([
    ['PAY', { user: 'ada', password: 's3cret' }],
    ['pay//', { user: 'ada', password: 's3cret' }],
    ['pay/grace/other', { user: 'grace', password: 'other' }],
    ['DSN=pay;UID=grace;PWD=other', { user: 'grace', password: 'other' }],
    ['pay/grace/', { user: 'grace', password: undefined }],
    ['grace/other', { user: 'grace', password: 'other' }],
  ])('logs on with %s', (text, logon) => {
    const { saved, resolve } = home();
    saved.save(pay({ isDefault: true, flags: ['-TB'] }));
    const resolved = resolve(text);
    expect([resolved.settings, resolved.saved.flags, resolved.needsPassword]).toEqual([
      { ...settings, ...logon },
      ['-TB'],
      logon.password ? undefined : true,
    ]);
  });

  it('asks for the password when the store cannot be reached', () => {
    const { saved, passwords, resolve } = home();
    saved.save(pay());
    passwords.get = () => expect.unreachable('locked');
    expect(resolve('pay')).toMatchObject({ settings, needsPassword: true });
  });
});
