import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startFaultyLink } from '../../engine/databases/support/faulty-link';
import { initdb, startPostgres } from '../../engine/databases/support/postgres-server';
import { connectToHost } from '../../support/host';
import { programOf } from '../../support/sqr';

const change = ['begin-sql', 'delete from customers', 'end-sql'];

async function startApproved(files, options) {
  const window = connectToHost({ files });
  await window.start('a.sqr', options);
  await window.next('runs.effects');
  await window.call('runs.approve', { decision: 'once' });
  return window;
}

test('-XC in the window commits, as at the command line', async () => {
  const { next } = await startApproved(
    { 'a.sqr': programOf(...change) },
    { choices: { connection: { kind: 'sample' }, args: '-XC' } },
  );
  expect(await next('runs.ended')).toMatchObject({ status: 0, state: 'committed', commits: 1 });
});

describe.skipIf(!initdb)('Stop while a commit is unanswered', () => {
  test('waits for the answer, and says that the work is committed', async () => {
    const server = await startPostgres();
    const link = await startFaultyLink(server);
    onTestFinished(() => (server.stop(), link.stop()));
    const { user, password } = server.settings;
    const connection = { kind: 'logon', user, database: link.url.replace(/\/\/.*@/, '//') };
    const program = programOf('begin-sql', 'select 1 as n into paid', 'end-sql');
    link.failAt(1, 'reply-late', { onlyCommits: true });
    const { call, next } = await startApproved({ 'a.sqr': program }, { password, choices: { connection } });
    await vi.waitUntil(link.hasFailed, { timeout: 60_000 });
    await call('runs.stop');
    expect(await next('runs.ended')).toMatchObject({ status: 0, state: 'committed', commits: 1 });
  });
});
