import { resolve } from 'node:path';
import { statsOf } from '../base/files/system-calls';
import { ignoringFaults } from '../base/ignoring-faults';
import { SqrError } from '../base/messages/diagnostic';
import { settingsMessages } from '../base/messages/settings';
import { hidePassword, SavedConnections } from '../databases';
import type { SourceJob } from './job';

const plainForms = [
  /^(sqlite|odbc|jdbc|replay):\S/i,
  /^(postgres|postgresql|mssql|sqlserver|oracle|mysql|mariadb|db2)(\+\w+)?:\/\//i,
  // ODBC's attributes.
  /^(?=[\w ]+=)(.*[;\s])?(dsn|pwd|password)\s*=/i,
  /^driver\s*=.*;/i,
  // A logon through Oracle's wallet.
  /^\/@\w/,
];

/** The service is a name, an address or a descriptor. */
const ORACLE_LOGON = /^([a-z][\w$#]*)\/(?:"[^"]*"|[^/\s]+)@(?:[a-z([]|\/\/|\d+\.\d+\.)/i;
const SOURCE_LOGON = /^([^/]+)\/[^/]*\/./;

/** `user/password` and `source/user/password` cannot be told from paths, unless the source is a saved connection. */
function looksLikeConnectivity(word: string, { folder, environment }: SourceJob): boolean {
  if (plainForms.some((form) => form.test(word))) return true;
  const user = ORACLE_LOGON.exec(word)?.[1];
  const source = SOURCE_LOGON.exec(word)?.[1];
  const start = user ?? source;
  if (start === undefined || statsOf(resolve(folder, start))?.isDirectory()) return false;
  return user !== undefined || ignoringFaults(() => new SavedConnections(environment).find(start)) !== undefined;
}

/** Otherwise the run would go to the sample database, and an INPUT would take the password. */
export function refuseMisplacedConnectivity(queue: readonly string[], job: SourceJob): void {
  if (typeof job.connectivity === 'object' || job.connectivity?.trim()) return;
  const word = queue.find((argument) => looksLikeConnectivity(argument.trim(), job));
  if (word !== undefined) throw new SqrError(settingsMessages.misplacedConnectivity(hidePassword(word)));
}
