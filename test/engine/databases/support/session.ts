import { Worker } from 'node:worker_threads';
import { onTestFinished } from 'vitest';
import { isoDate, parseIsoDate, SqrDate } from '../../../../engine/base/values/date';
import { numberToText } from '../../../../engine/base/values/digits';
import { openDatabase } from '../../../../engine/databases';

const noFlags = { trimBlanks: false, trimZeros: false, preserveBlanks: false, forceSpaceAfterComma: false };

export const date = parseIsoDate;

export function options({ flags = {}, environment = {}, ...rest } = {}) {
  return { settings: { environment, database: { ...noFlags, ...flags } }, ...rest };
}

/** Dates and long decimals become text, so that a table can state them. */
export function plain(value) {
  if (value instanceof SqrDate) return isoDate(value);
  return value !== null && typeof value === 'object' ? `${numberToText(value)}n` : value;
}

export function drain(cursor) {
  const rows = [];
  for (let row = cursor.next(); row; row = cursor.next()) rows.push(row.map(plain));
  cursor.close();
  return rows;
}

const typeOf = (value) =>
  value instanceof SqrDate ? 'date' : value === null || typeof value === 'string' ? 'text' : 'number';

/** A database that is closed with the test, and short ways to use it. Each `?` is a bind. */
export function session(settings, given, closeWith = onTestFinished) {
  const database = openDatabase(settings, options(given));
  closeWith(() => database.close());
  const prepare = (sql, binds = [], more = {}) =>
    database.prepare(sql.split('?'), { bindTypes: binds.map(typeOf), guarded: false, ...more });
  const open = (sql, ...binds) => prepare(sql, binds).query(binds);
  return {
    database,
    prepare,
    open,
    rows: (sql, ...binds) => drain(open(sql, ...binds)),
    column: (sql, ...binds) => drain(open(sql, ...binds)).flat(),
    run: (sql, ...binds) => prepare(sql, binds).execute(binds),
    guarded: (sql, ...binds) => prepare(sql, binds, { guarded: true }).execute(binds),
    call: (name, parameters, more) =>
      database.call({
        name,
        parameters: parameters.map((parameter) => ({ type: typeOf(parameter.value), output: false, ...parameter })),
        recompile: false,
        guarded: true,
        ...more,
      }),
  };
}

export function failure(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** A cancel flag that another thread raises, since this one will be blocked. `arm` starts the delay. */
export function delayedCancel() {
  const cancel = new Int32Array(new SharedArrayBuffer(8));
  const script = `const flag = require('node:worker_threads').workerData;
    Atomics.wait(flag, 1, 0); Atomics.wait(flag, 1, 1, 500); Atomics.store(flag, 0, 1);`;
  const worker = new Worker(script, { eval: true, workerData: cancel });
  onTestFinished(() => worker.terminate());
  return { cancel, arm: () => (Atomics.store(cancel, 1, 1), Atomics.notify(cancel, 1)) };
}
