import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readWindowCommand } from '../../../main/cli/sqrw/intent';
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
