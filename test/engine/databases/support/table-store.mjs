// Where the stand-ins for Oracle and SQL Server keep their tables: a SQLite file, one connection to a session.
import { createRequire } from 'node:module';

const { DatabaseSync } = createRequire(import.meta.url)('@photostructure/sqlite');

export const SLOW = 'select forever';
export const DYING = 'select until the server dies';

export class TableStore {
  constructor(file) {
    this.sqlite = new DatabaseSync(file, { timeout: 60_000 });
    this.sqlite.exec('pragma synchronous = off');
  }

  /** Long decimals are kept as text, since SQLite would round them. */
  prepare(sql) {
    const isLong = (precision) => precision > 15;
    const statement = this.sqlite.prepare(
      sql.replace(/^create table.*/, (ddl) =>
        ddl.replace(/decimal\((\d+)/g, (type, precision) => (isLong(precision) ? `text ${type}` : type)),
      ),
    );
    statement.setReturnArrays(true);
    statement.setAllowUnknownNamedParameters(true);
    return statement;
  }

  /** Gives `columns` and `rows`, or `count`. */
  run(sql, given = {}) {
    // The driver binds every number as REAL, which would join to text as 2.0.
    const exact = (value) => (Number.isSafeInteger(value) ? BigInt(value) : value);
    const binds = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, exact(value)]));
    const statement = this.prepare(sql);
    if (!/^\s*select/.test(sql)) return { count: statement.run(binds).changes };
    const rows = statement.all(binds);
    const typeOf = (index) => (typeof rows[0]?.[index] === 'string' ? 'varchar' : 'double precision');
    return {
      rows,
      columns: statement
        .columns()
        .map(({ name, type }, index) => ({ name, type: type?.toLowerCase() ?? typeOf(index) })),
    };
  }

  catalogue() {
    return this.run(
      "select t.name, c.name, c.type from sqlite_master t, pragma_table_info(t.name) c where t.type = 'table'",
    );
  }

  begin() {
    if (!this.sqlite.isTransaction) this.sqlite.exec('begin');
  }

  end(how) {
    if (this.sqlite.isTransaction) this.sqlite.exec(how);
  }
}
