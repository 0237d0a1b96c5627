import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { parseDecimal } from '../../../../engine/base/values/digits';
import { testConnection } from '../../../../engine/databases';
import { DatabaseError, UnknownName } from '../../../../engine/sql/database-error';
import { date, delayedCancel, drain, failure, options, session } from './session';

const DIGITS = 'squire_digits';
const TABLE = 'squire_contract';

/** 0 to 10^places - 1, in SQL that every database reads. */
function counting(places) {
  const names = [...'abcd'].slice(0, places);
  const number = names.map((name, place) => `${name}.d * ${10 ** place}`).join(' + ');
  return `select ${number} from ${names.map((name) => `${DIGITS} ${name}`).join(', ')} order by 1`;
}

const upTo = (count, from = 0) => Array.from({ length: count - from }, (_, index) => from + index);

/**
 * What every adapter must do. `target()` gives `settings` and `options`. Among the `traits`, `timestamp`, `unicode` and
 * `longText` name types; `slow` is a query that does not end; `dying` is one whose server dies after some rows.
 */
export function contract(target, traits) {
  const connect = (more) => session(target().settings, { ...target().options, ...more });

  // Starting a driver takes longer than most of the tests.
  let shared, closeShared;
  afterEach(() => shared?.database.rollback());
  afterAll(() => closeShared?.());

  function drop(db, table) {
    try {
      db.guarded(`drop table ${table}`);
    } catch (error) {
      if (!(error instanceof DatabaseError)) throw error;
    }
  }

  function withTable(columns = 'id int primary key, amount decimal(12,2)') {
    const db = (shared ??= session(target().settings, target().options, (close) => (closeShared = close)));
    drop(db, TABLE);
    db.run(`create table ${TABLE} (${columns})`);
    return db;
  }

  function withDigits() {
    const db = withTable();
    drop(db, DIGITS);
    db.run(`create table ${DIGITS} (d int)`);
    for (const digit of upTo(10)) db.run(`insert into ${DIGITS} values (?)`, digit);
    db.database.commit();
    return db;
  }

  function withRows(count) {
    const db = withDigits();
    db.run(`insert into ${TABLE} (id) ${counting(Math.log10(count))}`);
    db.database.commit();
    return db;
  }

  const insert = (db, id) => db.run(`insert into ${TABLE} (id) values (?)`, id);
  const ids = (db) => db.column(`select id from ${TABLE} order by id`);

  function roundTrip(type, value) {
    const db = withTable(`v ${type}`);
    db.run(`insert into ${TABLE} values (?)`, value);
    return db.column(`select v from ${TABLE} where v = ?`, value);
  }

  describe('values', () => {
    beforeAll(() => {
      const { TZ } = process.env;
      process.env.TZ = 'America/New_York';
      return () => (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ));
    });

    it.each([
      ['int', -2147483648],
      ['decimal(12,2)', 1234567890.12],
      ['decimal(12,4)', -0.005],
      ['decimal(15,0)', 999999999999999],
      ['double precision', 0.1],
      ['varchar(40)', `O'Brien; -- "?" \\ $1 :b1 @p1`],
      ['varchar(40)', ' '],
      [traits.unicode, 'Zoë Ångström 東京 😀'],
    ])('keeps a %s of %s', (type, value) => expect(roundTrip(type, value)).toEqual([value]));

    it.each([
      ['decimal(19,0)', '9007199254740993'],
      ['decimal(19,0)', '-9223372036854775807'],
      ...(traits.onlyDoubles
        ? []
        : [
            ['decimal(26,3)', '12345678901234567.891'],
            ['decimal(38,20)', '-999999999999999999.00000000000000000001'],
          ]),
    ])('keeps every digit of a %s of %s', (type, digits) => {
      expect(roundTrip(type, parseDecimal(digits))).toEqual([`${digits}n`]);
    });

    it.each([
      '2024-03-10 02:30:00',
      '2024-11-03 01:30:00',
      '0001-01-01 00:00:00',
      '1883-11-18 12:01:00',
      '9999-12-31 23:59:59',
      '2020-02-29 13:14:15.123456',
      '2020-02-29 13:14:15.120000',
    ])('keeps the wall-clock value %s', (text) => expect(roundTrip(traits.timestamp, date(text))).toEqual([text]));

    it('reads long text whole', () => {
      const [db, text] = [withTable(`v ${traits.longText}`), 'é123456789'.repeat(3000)];
      db.run(`insert into ${TABLE} values (?)`, text);
      expect(db.column(`select v from ${TABLE}`)).toEqual([text]);
    });

    it('binds empty text and NULLs of every type as NULL', () => {
      const db = withTable(`t varchar(9), n decimal(9,2), d ${traits.timestamp}`);
      db.prepare(`insert into ${TABLE} values (?, ?, ?)`, [], { bindTypes: ['text', 'number', 'date'] }).execute([
        '',
        null,
        null,
      ]);
      expect(db.rows(`select t, n, d from ${TABLE} where t is null and ? is null`, '')).toEqual([[null, null, null]]);
    });

    it('tells the kinds of columns, also with no rows', () => {
      const db = withTable(`t varchar(9),  n decimal(9,2), d ${traits.timestamp}`);
      const cursor = db.open(`select t, n, d from ${TABLE}`);
      expect([cursor.kinds, drain(cursor)]).toEqual([['text', 'decimal', 'datetime'], []]);
    });

    it('compares a whole number with a fraction, and takes both in one statement', () => {
      const statement = withRows(10).prepare(`select count(*) from ${TABLE} where id < ?`, [0]);
      expect([3, 3.5, 5e9, 3].flatMap((limit) => drain(statement.query([limit])).flat())).toEqual([3, 4, 10, 3]);
    });
  });

  describe('statements', () => {
    it('counts the rows that DML changes', () => {
      const db = withRows(10);
      const counts = [
        db.run(`update ${TABLE} set amount = 1 where id < ?`, 4),
        db.run(`delete from ${TABLE} where id > 99`),
        insert(db, 10),
        db.run(`drop table ${DIGITS}`),
      ];
      expect(counts.map(({ rowCount }) => rowCount)).toEqual([4, 0, 1, undefined]);
    });

    it.each([
      'select x from squire_missing',
      `select missing from ${TABLE}`,
      'insert into squire_missing values (?)',
      'update squire_missing set x = ?',
      'delete from squire_missing where x = ?',
    ])('finds the fault in: %s', (sql) => {
      const db = withTable();
      insert(db, 1);
      const error = failure(() => db.prepare(sql, sql.includes('?') ? [1] : []).check());
      expect([error instanceof DatabaseError, error.fatal, error.status === 0]).toEqual([true, false, false]);
      expect(error.databaseText).toMatch(/missing|ORA-00942/i);
      expect(error).toBeInstanceOf(UnknownName);
      expect(ids(db)).toEqual([1]);
    });

    it('executes nothing to check a statement, and does not check DDL', () => {
      const db = withRows(10);
      for (const sql of [`delete from ${TABLE}`, `drop table ${TABLE}`, 'drop table squire_missing'])
        db.prepare(sql).check();
      db.prepare(`select id from ${TABLE} where id = ? * ?`, [], { bindTypes: ['unknown', 'unknown'] }).check();
      expect(ids(db)).toEqual(upTo(10));
    });

    it('follows a table that is made anew with other types', () => {
      const db = withTable('v int');
      const select = db.prepare(`select v from ${TABLE}`);
      expect(drain(select.query([]))).toEqual([]);
      db.run(`drop table ${TABLE}`);
      db.run(`create table ${TABLE} (v varchar(9))`);
      db.run(`insert into ${TABLE} values ('007')`);
      expect(drain(select.query([]))).toEqual([['007']]);
    });

    it('lists tables with their columns', () => {
      const table = withTable()
        .database.tables()
        .find(({ name }) => name.toLowerCase() === TABLE);
      expect(table.columns.map(({ name }) => name.toLowerCase())).toEqual(['id', 'amount']);
      expect(table.columns[1].type).toMatch(/decimal|numeric|number/i);
    });
  });

  describe('cursors', () => {
    it('streams many rows in order', () => expect(withDigits().column(counting(4))).toEqual(upTo(10_000)));

    it('gives results of every length around the batch sizes', () => {
      const statement = withRows(1000).prepare(`select id from ${TABLE} where id < ? order by id`, [0]);
      for (const count of [0, 1, 2, 9, 10, 11, 30, 49, 50, 51, 100, 101, 102, 250, 251, 1]) {
        expect(drain(statement.query([count])).flat()).toEqual(upTo(count));
      }
    });

    it('nests one statement in itself', () => {
      const statement = withRows(1000).prepare(`select id from ${TABLE} where id >= ? order by id`, [0]);
      const cursors = upTo(12).map((depth) => statement.query([depth]));
      expect(cursors.map((cursor) => cursor.next()[0])).toEqual(upTo(12));
      cursors.forEach((cursor, depth) => expect(drain(cursor).flat()).toEqual(upTo(1000, depth + 1)));
    });

    it('goes on after a loop is left early', () => {
      const db = withDigits();
      insert(db, 7);
      const cursor = db.open(counting(4));
      expect(cursor.next()).toEqual([0]);
      cursor.close();
      cursor.close();
      expect([cursor.next(), ids(db)]).toEqual([undefined, [7]]);
    });

    it('does not see what its own loop changes', () => {
      const db = withRows(1000);
      const cursor = db.open(`select id, amount from ${TABLE} order by id`);
      cursor.next();
      db.run(`update ${TABLE} set amount = 5`);
      db.run(`delete from ${TABLE} where id > 900`);
      insert(db, 5000);
      expect(drain(cursor)).toEqual(upTo(1000, 1).map((id) => [id, null]));
    });

    it.each(['commit', 'rollback'])('stays open across a %s', (end) => {
      const db = withRows(1000);
      insert(db, 1000);
      const cursor = db.open(`select id from ${TABLE} order by id`);
      const seen = [];
      for (let row = cursor.next(); row; row = cursor.next()) {
        seen.push(row[0]);
        if (row[0] % 300 !== 0) continue;
        db.run(`update ${TABLE} set amount = 1 where id = ?`, row[0]);
        db.database[end]();
      }
      expect(seen).toEqual(upTo(1001));
      expect(db.column(`select count(amount) from ${TABLE}`)).toEqual([end === 'commit' ? 4 : 0]);
    });
  });

  describe('transactions', () => {
    it('commits nothing by itself', () => {
      withTable();
      const db = connect();
      insert(db, 1);
      db.database.commit();
      insert(db, 2);
      db.database.rollback();
      insert(db, 3);
      expect(ids(db)).toEqual([1, 3]);
      db.database.close();
      expect(ids(shared)).toEqual([1]);
    });

    it('takes COMMIT, ROLLBACK and BEGIN TRANSACTION as statements', () => {
      const db = withTable();
      const script = [
        1,
        'COMMIT WORK',
        2,
        'rollback',
        3,
        'begin tran pay',
        4,
        'begin transaction',
        5,
        'commit transaction',
        'rollback tran pay',
        6,
      ];
      for (const step of script) db.run(typeof step === 'number' ? `insert into ${TABLE} (id) values (${step})` : step);
      db.database.rollback();
      expect(ids(db)).toEqual([1, 3]);
    });

    it('undoes only the statement that failed under ON-ERROR', () => {
      const db = withRows(100);
      insert(db, 100);
      const cursor = db.open(`select id from ${TABLE} order by id`);
      const error = failure(() =>
        db.guarded(`insert into ${TABLE} (id) select 205 - id from ${TABLE} union all select id from ${TABLE}`),
      );
      expect([error instanceof DatabaseError, error.fatal]).toEqual([true, false]);
      expect(failure(() => db.prepare('select x from squire_missing', [], { guarded: true }).query([])).fatal).toBe(
        false,
      );
      expect(drain(cursor).flat()).toEqual(upTo(101));
      db.database.commit();
      expect(ids(connect())).toEqual(upTo(101));
    });

    it('rolls back after an error that nobody handles', () => {
      const db = withTable();
      insert(db, 1);
      expect(failure(() => insert(db, 1))).toBeInstanceOf(DatabaseError);
      db.database.rollback();
      expect(ids(db)).toEqual([]);
    });
  });

  describe.runIf(traits.slow)('faults', () => {
    it('interrupts a running query on a cancel, and can still roll back', () => {
      withTable();
      const { cancel, arm } = delayedCancel();
      const db = connect({ cancel });
      insert(db, 1);
      arm();
      const error = failure(() => db.rows(traits.slow));
      expect([error instanceof DatabaseError, error.diagnostic.code]).toEqual([false, 10702]);
      db.database.rollback();
      cancel[0] = 0;
      expect(ids(db)).toEqual([]);
    });

    it.runIf(traits.dying)('reports a server that dies in mid-fetch, and commits nothing', () => {
      withTable();
      const db = connect();
      insert(db, 1);
      const error = failure(() => db.rows(traits.dying));
      expect([error.fatal, error.diagnostic.code, error.diagnostic.hint]).toEqual([
        true,
        10700,
        'Check the server and the network.',
      ]);
      expect(failure(() => db.database.commit()).fatal).toBe(true);
      db.database.rollback();
      db.database.close();
      expect(ids(shared)).toEqual([]);
    });

    it('says what to do about a refused logon, and does not show the password', () => {
      const { settings, options: given } = target();
      expect(testConnection(settings, options(given))).toBeUndefined();
      const refusal = testConnection({ ...settings, password: 'wrong-secret' }, options(given));
      expect(refusal).toMatchObject({ code: 4701, hint: expect.stringContaining('password') });
      expect(JSON.stringify(refusal)).not.toContain('wrong-secret');
    });
  });
}
