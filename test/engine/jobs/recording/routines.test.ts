import { join } from 'node:path';
import { expect, test } from 'vitest';
import { machineClock } from '../../../../engine/base/values/clock';
import { SqrDate } from '../../../../engine/base/values/date';
import { ports } from '../../../../engine/databases/ports';
import { RecordingWriter } from '../../../../engine/jobs/recording/file';
import { Player, readStart } from '../../../../engine/jobs/recording/player';
import { Recorder } from '../../../../engine/jobs/recording/recorder';
import { scratchFolder } from '../../../support/tools';

const due = new SqrDate(2024, 2, 29, 1);

function scriptedDatabase() {
  const rows = [['a'], [null]].values();
  return {
    traits: ports.oracle,
    username: 'HR',
    prepare: () => ({ execute: () => ({ assigned: new Map([[0, due]]) }) }),
    call: () => ({
      rows: { kinds: ['text'], next: () => rows.next().value, close() {} },
      finish: () => ({ returned: 7, outputs: new Map([[1, 'out']]) }),
    }),
  };
}

function converse(senses, open) {
  const { adapter } = senses.logOn('', open);
  const { assigned } = adapter.prepare(['begin ', ' := sysdate; end;'], { bindTypes: ['date'] }).execute([null]);
  const { rows, finish } = adapter.call({ name: 'pay', parameters: [{ value: 1 }, { value: '', output: true }] });
  const heard = [adapter.username, assigned, rows.next(), rows.next(), rows.next(), finish()];
  senses.close();
  return heard;
}

test("a block's assignments and a procedure's rows and outputs are replayed", () => {
  const file = join(scratchFolder(), 'a.rec');
  const recorder = new Recorder(new RecordingWriter(file, () => {}), machineClock, 'ORACLE');
  const outputs = { returned: 7, outputs: new Map([[1, 'out']]) };
  const expected = ['HR', new Map([[0, due]]), ['a'], [null], undefined, outputs];
  expect(converse(recorder, () => ({ adapter: scriptedDatabase() }))).toStrictEqual(expected);
  expect(converse(new Player(file, readStart(file)))).toStrictEqual(expected);
});
