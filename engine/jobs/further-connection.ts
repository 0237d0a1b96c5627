// What CONNECT and a paragraph's -DB mean. What they leave out comes from the run's own connection, never from a default.
import { connectionMessages } from '../base/messages/databases';
import { SqrError } from '../base/messages/diagnostic';
import { resolveConnection, type ResolvedConnection } from '../databases';
import { parseConnectivity } from '../databases/connections/connectivity';
import { SavedConnections } from '../databases/connections/saved';
import type { SetUp } from './set-up';

export function resolveFurther(connectivity: string, { connection, settings }: SetUp): ResolvedConnection {
  const { environment, folder, database } = settings;
  const main = connection?.settings;
  const parsed = parseConnectivity(connectivity, folder);
  if (parsed.form === 'name' && parsed.name === '') throw new SqrError(connectionMessages.unknownName(''));

  const hasDatabases = main?.kind === 'mssql' || main?.kind === 'postgres';
  if (parsed.form === 'name' && hasDatabases && !new SavedConnections(environment).find(parsed.name))
    return { settings: { ...main, database: parsed.name } };

  const resolved = resolveConnection(connectivity, environment, folder, { server: database.server });
  const isFallback = parsed.form === 'logon' && resolved.notice !== undefined;
  if (!isFallback || !main) return resolved;
  if (main.kind === 'sqlite') return { settings: main };
  const { user = main.user, password } = parsed.logon;
  const logon = { user, password: password ?? (user === main.user ? main.password : undefined) };
  return {
    settings: hasDatabases
      ? { ...main, ...logon, database: database.database ?? main.database }
      : { ...main, ...logon },
  };
}
