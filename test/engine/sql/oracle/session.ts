import { isoDate, SqrDate } from '../../../../engine/base/values/date';
import { numberToText } from '../../../../engine/base/values/numbers';
import { SqliteDatabase } from '../../../../engine/databases/sqlite';

const SCHEMA = [
  'create table dept (id number(4) primary key, name varchar2(20), site varchar2(10))',
  `create table emp (id integer primary key, name varchar2(20), dept number(4), boss number(4),
     pay number(9,2), bonus number, hired date, grade char(2))`,
  'create table site (code varchar2(10), city varchar2(20))',
  "insert into dept values (10, 'Books', 'N'), (20, 'Maps', null), (30, 'Globes', 'S')",
  `insert into emp values (1, 'Ada', 10, null, 1000.10, 0.1, '2019-01-31 00:00:00', '01'),
     (2, 'bo', 10, 1, 1000, 0.2, '2020-02-29 13:45:30', '02'), (3, 'Cy', 20, 1, 4.35, -0.3, '2021-06-15 00:00:00', null),
     (4, 'Di', null, 2, null, null, null, '10')`,
  "insert into site values ('N', 'Oslo'), ('W', 'Cork')",
];

/** A date shows in angle brackets, and a number after `#`, so that a test sees the type too. */
function shown(value) {
  if (value === null) return 'NULL';
  if (value instanceof SqrDate) return `<${isoDate(value).replace(' 00:00:00', '')}>`;
  return typeof value === 'string' ? value : `#${numberToText(value)}`;
}

/** A small database in memory. Binds are written `:`. */
export function openSession(environment = {}) {
  const database = new SqliteDatabase(':memory:', { environment, database: { trimBlanks: false } });
  const prepare = (sql, binds) => {
    const bindTypes = binds.map((bind) =>
      bind instanceof SqrDate ? 'date' : typeof bind === 'number' ? 'number' : 'text',
    );
    return database.prepare(sql.split(/(?<=[ (]):(?=[ ,)]|$)/), { bindTypes, guarded: false });
  };
  const run = (sql, ...binds) => prepare(sql, binds).execute(binds).rowCount;
  /** Columns are joined by `|` and rows by `;`. */
  const rows = (sql, ...binds) => {
    const cursor = prepare(sql, binds).query(binds);
    const lines = [];
    try {
      for (let row; (row = cursor.next());) lines.push(row.map(shown).join('|'));
    } finally {
      cursor.close();
    }
    return lines.join(';');
  };
  for (const sql of SCHEMA) run(sql);
  return { run, rows, value: (expression) => rows(`select ${expression} from dual`) };
}
