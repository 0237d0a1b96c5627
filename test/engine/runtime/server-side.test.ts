// What SQLite cannot run: the database here is scripted, and records what it is asked.
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { defaultSettings } from '../../../engine/base/settings';
import { isoDateFormats } from '../../../engine/base/values/formats';
import { compile } from '../../../engine/compiler';
import { DatabaseSession } from '../../../engine/databases/transactions';
import { realDatabases, realSurroundings } from '../../../engine/jobs/surroundings';
import { createReportSinks } from '../../../engine/printers/output';
import { execute, Sessions } from '../../../engine/runtime';
import { DatabaseError } from '../../../engine/sql/database-error';
import { procedure } from '../../support/programs';
import { folderWith, programOf } from '../../support/sqr';

const refuse = () => {
  throw new DatabaseError({ code: 5528, text: 'refused' }, 7, 'refused');
};

function runOn(body, { sections = '', call, outcome = { rowCount: 1 } } = {}) {
  const folder = folderWith({
    'main.sqr': programOf(body) + procedure('complain', "show 'failed ' $sql-error") + sections,
  });
  const file = join(folder, 'main.sqr');
  const compiled = compile({ file, folder, includeFolders: [] });
  expect(compiled.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const sent = [];
  const database = {
    traits: { port: 'ORACLE', dialect: 'oracle', dateFormats: isoDateFormats },
    prepare: (pieces) => ({
      execute: (binds) => (sent.push([pieces.join('?').trim(), ...binds]), outcome),
      query() {},
      close() {},
    }),
    call: vi.fn(call),
    commit: () => sent.push('commit'),
    rollback: () => sent.push('rollback'),
  };
  let log = '';
  const settings = defaultSettings(folder);
  const sessions = new Sessions({
    logOn: (owner) => new DatabaseSession(database, true, owner),
    committer: realDatabases.committer({ stopIfCancelled() {}, settlementChanged() {} }),
  });
  const { error } = execute(compiled, {
    ...{ settings, sessions, programName: 'main', heartbeat() {} },
    terminal: { write: (text) => (log += text), flush() {} },
    reports: createReportSinks({ settings, program: file }),
    outside: realSurroundings({ tell() {} }),
    beginEnding() {},
    extensions: { functions: new Map(), subroutines: new Map() },
  });
  return { error: error?.text, lines: log.split(/\r?\n/).slice(0, -1), sent, call: database.call, folder };
}

describe('EXECUTE', () => {
  function call() {
    const rows = [['Ann'], ['Bo']].values();
    return {
      rows: { kinds: ['text'], next: () => rows.next().value, close() {} },
      finish: () => ({ returned: 3, outputs: new Map([[1, 12.5]]) }),
    };
  }

  test('sends its parameters, calls DO for each row, then sets the status and the outputs', () => {
    const result = runOn(
      "execute do=each @#status = payroll 'HR', @total=#total output into &name varchar(30) with recompile\nshow #status edit 9 #total edit 999.9",
      { call, sections: procedure('each', 'show &name') },
    );
    expect(result.lines).toEqual(['Ann', 'Bo', '3 12.5']);
    expect(result.call.mock.calls[0][0]).toEqual({
      ...{ name: 'payroll', returns: 'number', recompile: true, guarded: false },
      parameters: [
        { type: 'text', value: 'HR', output: false },
        { name: 'total', type: 'number', value: 0, output: true },
      ],
    });
  });

  test('with INTO and no DO reads the first row', () => {
    expect(runOn('execute payroll into &name varchar(30)\nshow &name', { call }).lines).toEqual(['Ann']);
  });

  test.each([
    ['at the call', refuse],
    ['at the end', () => ({ finish: refuse })],
  ])('an error %s goes to ON-ERROR and sets no output, or else rolls back', (_, call) => {
    const handled = runOn('let #n = 1\nexecute on-error=complain payroll #n output\nshow #n edit 9', { call });
    expect(handled).toMatchObject({ lines: ['failed refused', '1'], sent: ['commit'] });
    expect(runOn('execute payroll', { call })).toMatchObject({
      error: expect.stringContaining('refused'),
      sent: ['rollback'],
    });
  });
});

test('a PL/SQL block is one statement, and sets only the variables that it assigns', () => {
  const { lines, sent } = runOn(
    "let $in = 'a'\nlet $out = 'old'\nbegin-sql\nbegin pay($in, #n);; $out := null;; end;;\nend-sql\nshow $in #n edit 99 '[' $out ']'",
    {
      outcome: {
        assigned: new Map([
          [1, 42],
          [2, null],
        ]),
      },
    },
  );
  expect([lines, sent[0]]).toEqual([['a42[]'], ['begin pay(?, ?); ? := null; end;', 'a', 0, 'old']]);
});
