import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SavedConnections } from '../../../engine/databases';
import { readWindowCommand } from '../../../main/cli/sqrw/intent';
import { command } from '../../support/commands';
import { connectToHost } from '../../support/host';
import { programOf } from '../../support/sqr';
import { scratchFolder } from '../../support/tools';

test('a second command line has its own folder, environment and words, and the window sees no variable', async () => {
  const program = programOf(
    "input $who 'Who'",
    "let $site = getenv('SITE')",
    "show $who '/' $site",
    'print $who (1,1)',
  );
  const { host, call, next, run, log, folder, home } = connectToHost({
    files: { 'pay.sqr': program },
    environment: { SITE: 'first' },
  });
  const file = join(folder, 'pay.sqr');
  const typedIn = scratchFolder();
  const [opening] = readWindowCommand('sqrw', [file, '?', '-Fout.lis', `O'Brien "Jr"`], typedIn).intent.openings;
  host.open({ ...opening, folder: typedIn, environment: { ...process.env, SQUIRE_HOME: home, SITE: 'second' } });
  expect(await next('app.open')).toEqual({ action: 'run', file });

  const choices = { ...(await call('runs.choices', { file })).choices, connection: { kind: 'none' } };
  await call('runs.remember', { file, choices });
  await run('pay.sqr', { choices });
  expect(log()).toBe(`O'Brien "Jr"/second\n`);
  expect(readdirSync(typedIn)).toEqual(['out.lis']);

  host.open({ action: 'run', file, folder: typedIn });
  expect((await run('pay.sqr', { choices })).files).toEqual([join(folder, 'out.lis')]);
  expect(log()).toMatch(/first\n$/);
});

test("a connection's flags hold only flags, when it is saved and when an older one is used", async () => {
  const { call, run, home, folder } = connectToHost({ files: { 'a.sqr': programOf("input $year 'Year'") } });
  const settings = { kind: 'sqlite', file: ':memory:' };
  const entry = { name: 'hr', settings, includeFolders: [], isDefault: false, passwordSaved: false };
  const complaint = '"/lib", which is not a flag';
  await expect(call('connections.save', { ...entry, flags: '-I /lib' })).rejects.toThrow(complaint);

  const environment = { SQUIRE_HOME: home };
  new SavedConnections(environment).save({ ...entry, flags: ['-I', '/lib'] });
  await expect(run('a.sqr', { choices: { connection: { kind: 'saved', name: 'hr' } } })).rejects.toThrow(complaint);
  const { status, stdout, stderr } = await command(folder, ['a.sqr', 'hr'], { environment });
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(complaint)]);
});
