import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connectToHost } from '../../support/host';
import { programOf } from '../../support/sqr';

const PROGRAM = programOf("#include 'lib.sqc'", "open 'out.txt' as 1 for-writing record=9", 'close 1');
const files = { 'a.sqr': PROGRAM, 'lib.sqc': '! Nothing yet\n' };
const on = (name) => ({ choices: { connection: { kind: 'saved', name } } });

function trusting(options = { files }) {
  const host = connectToHost(options);
  const path = (name) => join(host.folder, name);
  return {
    ...host,
    path,
    /** Runs it, trusts whatever is asked, and gives the kinds of effect in each question. */
    async asks(start) {
      const questions = [];
      await host.start('a.sqr', start);
      for (let event; (event = await host.nextOf('runs.effects', 'runs.ended')).name !== 'runs.ended';) {
        questions.push(event.data.map(({ kind }) => kind).join());
        await host.call('runs.approve', { decision: 'always' });
      }
      return questions;
    },
    async saveInSquire(name) {
      const { text, format } = await host.call('documents.read', { path: path(name) });
      await host.call('documents.save', { path: path(name), text: `${text}! Edited\n`, format });
    },
    connection: (name, more) => {
      const entry = { name, includeFolders: [], flags: '', isDefault: false, passwordSaved: false };
      return host.call('connections.save', { ...entry, settings: { kind: 'sqlite', file: ':memory:' }, ...more });
    },
  };
}

test.each(['a.sqr', 'lib.sqc'])('outlasts saving %s in Squire, but no other change to it', async (name) => {
  const { asks, saveInSquire, path } = trusting();
  expect(await asks()).toEqual(['files']);
  await saveInSquire(name);
  expect(await asks()).toEqual([]);
  writeFileSync(path(name), `${files[name]}! Changed outside\n`);
  await saveInSquire(name);
  expect(await asks()).toEqual(['files']);
});

test('is for one connection, and for where that led', async () => {
  const { asks, connection, path } = trusting();
  await connection('Test');
  await connection('Production');
  expect([await asks(on('Test')), await asks(on('Production')), await asks(on('Test'))]).toEqual([
    ['files'],
    ['files'],
    [],
  ]);
  writeFileSync(path('live.db'), '');
  await connection('Test', { replaces: 'Test', settings: { kind: 'sqlite', file: path('live.db') } });
  expect(await asks(on('Test'))).toEqual(['files']);
});

test('for a trial does not cover a real run', async () => {
  const { asks } = trusting();
  await asks({ trial: true });
  expect(await asks({ trial: true })).toEqual([]);
  expect(await asks()).toEqual(['files']);
});

test('for a module does not cover CALL SYSTEM', async () => {
  const { asks } = trusting({
    files: {
      'a.sqr': programOf("#include 'lib.sqc'"),
      'lib.sqc': "call system using 'exit 0' #status\n",
      'pssqr.ini': '[SQR Extension]\n./nothing.cjs=\n',
      'nothing.cjs': 'module.exports = { functions: {} };\n',
    },
  });
  expect(await asks()).toEqual(['system', 'system']);
  expect(await asks()).toEqual([]);
});

test('from version 1 holds on the connection that the program had, until a file changes', async () => {
  const { folder, home, path } = trusting();
  const choices = { connection: { kind: 'none' }, args: '', output: 'window' };
  const reports = { [path('a.sqr')]: { choices, trusted: ['files'] } };
  writeFileSync(join(home, 'settings.json'), JSON.stringify({ version: 1, reports }));
  const { asks } = trusting({ folder, home });
  expect(await asks()).toEqual([]);
  expect(await asks({ choices: { connection: { kind: 'sample' } } })).toEqual(['files']);
  expect(JSON.parse(readFileSync(join(home, 'settings.json'), 'utf8')).version).toBe(2);
  expect(await asks()).toEqual([]);
  writeFileSync(path('lib.sqc'), '! Copied here with its old date\n');
  utimesSync(path('lib.sqc'), 0, 0);
  expect(await asks()).toEqual(['files']);
});
