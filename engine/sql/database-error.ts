import { SqrError, type Message } from '../base/messages/diagnostic';

/** The database refused a statement or a logon. Only these faults reach an ON-ERROR procedure. */
export class DatabaseError extends SqrError {
  constructor(
    what: Message,
    /** `#sql-status`: never 0. */
    readonly status: number,
    /** `$sql-error`: the database's own words. */
    readonly databaseText: string,
    /** The session or its whole transaction is lost, so that not even ON-ERROR may go on. */
    readonly fatal: boolean = false,
  ) {
    super(what);
  }
}

/** The statement names a table or column that the database does not have. */
export class UnknownName extends DatabaseError {}

/** The link broke, so nobody knows whether the server did what it was last asked. */
export class ConnectionLost extends DatabaseError {}

/** The driver's thread has ended or was given up on, which leaves the same doubt. */
export class DriverGone extends SqrError {}
