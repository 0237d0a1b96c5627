import { oracleSqlMessages, type OracleMessage } from '../../base/messages/oracle-sql';
import { DatabaseError } from '../database-error';

/** The database's own refusal as far as a program can tell, so ON-ERROR sees it. */
export class Refusal extends DatabaseError {
  constructor({ status, ...what }: OracleMessage) {
    super(what, status, what.text);
  }
}

/** The statement is outside the grammar that is rewritten. SQLite may still know it. */
export class SyntaxRefusal extends Refusal {}

export function unsupported(construct: string, hint?: string): Refusal {
  return new Refusal(oracleSqlMessages.unsupported(construct, hint));
}
