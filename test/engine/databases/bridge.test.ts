import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { builtPath } from '../../../engine/base/package';
import { openDatabase } from '../../../engine/databases';
import { Service } from '../../../engine/databases/bridge/service';
import { RowSpool } from '../../../engine/databases/rows/spool';
import { statementKind } from '../../../engine/sql/statement-kind';
import { scratchFolder } from '../../support/tools';
import { delayedCancel, failure, options } from './support/session';

describe("the driver's thread", () => {
  /** Opens a session whose driver does this in place of its logon. */
  function logOnWith(action, more) {
    const driverScript = join(scratchFolder(), 'thread.cjs');
    writeFileSync(
      driverScript,
      `const load = require('node:module').createRequire(${JSON.stringify(builtPath('any'))});
      load('pg').Client.prototype.connect = () => new Promise(() => { ${action} });
      load('./database-worker.cjs');`,
    );
    return failure(() => openDatabase({ kind: 'postgres', password: 's3cret' }, options({ driverScript, ...more })))
      .diagnostic;
  }

  it.each([
    ["setTimeout(() => { throw new Error('Unknown token s3cret') })", 'Unknown token ***'],
    ["Promise.reject(new Error('Forgotten'))", 'Forgotten'],
    ['process.exit(3)', 'status 3'],
  ])('says why it stopped after %s', (action, cause) => {
    expect(logOnWith(action)).toMatchObject({ code: 10703, text: expect.stringContaining(cause) });
  });

  it('is given up after a cancel, even if it never answers', () => {
    const { cancel, arm } = delayedCancel();
    arm();
    expect(logOnWith('', { cancel }).code).toBe(10702);
  });

  it('is given up when it stops beating', () => {
    const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    onTestFinished(() => wait.mockRestore());
    expect(logOnWith('').code).toBe(10709);
  });

  it("takes the password out of a driver's words, and nothing else", async () => {
    const service = new Service(() => Promise.reject(new Error('Cannot parse PWD=a; at all')));
    expect((await service.answer('connect', [{ password: 'a' }])).fault.text).toBe('Cannot parse PWD=***; at all');
  });
});

describe('a spool', () => {
  function inFolder(folder) {
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, folder);
    onTestFinished(() => vi.unstubAllEnvs());
    return folder;
  }

  it('gives back its items in order from memory and from a file that has no name', () => {
    const folder = inFolder(scratchFolder());
    const spool = new RowSpool(200);
    const items = Array.from({ length: 50 }, (_, n) => [n, BigInt(n), 'é'.repeat(n), null]);
    for (const item of items) spool.add(item);
    expect(readdirSync(folder)).toEqual([]);
    expect([...items, 'end'].map(() => spool.take())).toEqual([...items, undefined]);
    spool.close();
  });

  it('says where it could not write', () => {
    const folder = inFolder(join(scratchFolder(), 'missing'));
    expect(failure(() => new RowSpool(0).add('row')).diagnostic).toMatchObject({
      code: 10708,
      text: expect.stringContaining(folder),
    });
  });
});

it.each([
  ['/* hint */ SELECT 1', 'query'],
  ['(select 1) union (select 2)', 'query'],
  ['with a as (select 1) select * from a', 'query'],
  ['with a as (select 1)\ninsert into t select * from a', 'change'],
  ['-- why\nMERGE into t', 'change'],
  ['truncate table t', 'definition'],
  ['alter session set x = 1', 'session'],
  ['BEGIN TRAN', 'begin'],
  ['begin null; end;', 'block'],
  ['begin transfer; end;', 'block'],
  ['commit work;', 'commit'],
  ["commit comment 'done'", 'commit'],
  ['rollback transaction', 'rollback'],
  ['rollback to s', 'savepoint'],
  ['exec pay_run', 'block'],
])('takes %j for the kind %s', (sql, kind) => expect(statementKind([sql])).toBe(kind));
