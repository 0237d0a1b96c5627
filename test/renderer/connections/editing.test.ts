import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Connections } from '../../../renderer/connections/connections';
import { Editing } from '../../../renderer/connections/editing';
import { connectToHost } from '../../support/host';

function manager() {
  const { call, folder, home } = connectToHost();
  const requests = [];
  const host = {
    call(name, input) {
      requests.push(name);
      return call(name, input);
    },
    on() {},
  };
  const editing = new Editing(new Connections({ host }));
  const type = (changes) => (editing.entry.value = { ...editing.entry.value, ...changes });
  type({ name: 'hr', passwordSaved: false });
  return { editing, type, requests, folder, home, saved: () => call('connections.list') };
}

test('Save takes what was pasted, keeps its password out of the file, and saves once', async () => {
  const { editing, requests, home, saved } = manager();
  editing.setPasted('host=db dbname=hr user=ada password=s3cret');
  await Promise.all([editing.save(), editing.save()]);
  expect((await saved())[0].settings).toEqual({ kind: 'postgres', host: 'db', database: 'hr', user: 'ada' });
  expect(requests.filter((name) => name === 'connections.save')).toHaveLength(1);
  expect(readFileSync(join(home, 'connections.json'), 'utf8')).not.toContain('s3cret');
});

test('a paste that is no connection stays, as all that was typed does, and nothing is saved', async () => {
  const { editing, type, saved } = manager();
  await expect(editing.save()).rejects.toThrow('names no database');
  const typed = type({ settings: { kind: 'oracle', service: 'HR', user: 'ada', password: 'typed' } });
  editing.setPasted('hello there');
  await editing.save();
  expect([editing.pasted.value, editing.entry.value, await saved()]).toEqual(['hello there', typed, []]);
  expect(editing.pasteFault.value.hint).toContain('postgres://');

  editing.setPasted('jdbc:postgresql://db/hr');
  await editing.fill();
  expect(editing.entry.value.settings).toMatchObject({ kind: 'postgres', host: 'db', user: 'ada', password: 'typed' });
});

test('a relative file is saved with its whole path', async () => {
  const { editing, type, folder, saved } = manager();
  type({ settings: { kind: 'sqlite', file: 'data/pay.db' } });
  await editing.save();
  expect((await saved())[0].settings.file).toBe(join(folder, 'data', 'pay.db'));
});

test("a slow test's failure does not come under another connection", async () => {
  const { editing, type, requests } = manager();
  type({ settings: { kind: 'sqlite', file: 'missing.db' } });
  await expect(editing.test()).rejects.toThrow('missing.db');
  requests.length = 0;
  const slow = editing.test();
  while (!requests.includes('connections.test')) await Promise.resolve();
  editing.edit();
  await expect(slow).resolves.toBeUndefined();
  expect(editing.news.value).toBeUndefined();
});

test('the run dialog does not remember a database that holds a password', async () => {
  const { call, folder } = connectToHost();
  const connection = { kind: 'logon', user: 'ada', database: 'host=db password=s3cret' };
  const choices = { connection, args: '', output: 'window' };
  await expect(call('runs.remember', { file: join(folder, 'a.sqr'), choices })).rejects.toMatchObject({ code: 11114 });
});
