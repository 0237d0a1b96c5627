import type { Client, ClientConfig } from 'pg';
import { driverTexts } from '../../base/messages/databases';
import { loadPackage } from '../../base/package';
import type { Environment } from '../../base/environment';
import { trustedAuthorities } from '../authorities';
import { CONNECT_TIMEOUT_SECONDS, KEEP_ALIVE_SECONDS, type DriverContext } from '../bridge/driver';
import type { PostgresSettings } from '../connection-settings';
import { FaultError, plainFault } from '../fault';

const NO_SUCH_RULE = '28000';

/** PostgreSQL's own meanings. The driver would take every mode for `verify-full`. */
function tlsOptions(mode: string, certificateFile: string | undefined, environment: Environment): ClientConfig['ssl'] {
  if (mode === 'disable' || mode === 'allow') return false;
  if (mode === 'prefer' || (mode === 'require' && !certificateFile)) return { rejectUnauthorized: false };
  const ca = trustedAuthorities(certificateFile, environment);
  return mode === 'require' || mode === 'verify-ca' ? { ca, checkServerIdentity: () => undefined } : { ca };
}

/**
 * Asked for a plain or MD5 password that it lacks, the driver would send a false one, and a directory behind the server
 * would count that towards locking the account. Hanging up does not count.
 */
function withholdMissingPassword(client: Client): void {
  const connection = client.connection as Client['connection'] & { password(text: string): void };
  const send = connection.password.bind(connection);
  connection.password = (text) => {
    if (client.password) send(text);
    else connection.emit('error', new Error(driverTexts.passwordWanted));
  };
}

async function attempt(config: ClientConfig): Promise<Client> {
  const client = new (loadPackage<typeof import('pg')>('pg').Client)(config);
  withholdMissingPassword(client);
  try {
    await client.connect();
    return client;
  } catch (error) {
    client.on('error', () => {}).connection.stream.destroy();
    const fault = plainFault(error);
    throw new FaultError(/password must be a/.test(fault.text) ? { text: driverTexts.passwordWanted } : fault);
  }
}

export async function logOn(settings: PostgresSettings, { environment, flags }: DriverContext): Promise<Client> {
  const host = settings.host || environment.PGHOST;
  const mode = host?.startsWith('/') ? 'disable' : (settings.tls ?? (environment.PGSSLMODE || 'prefer'));
  const config: ClientConfig = {
    host,
    port: settings.port,
    database: flags.database ?? settings.database,
    user: settings.user,
    password: settings.password,
    ssl: tlsOptions(mode, settings.certificateFile || environment.PGSSLROOTCERT, environment),
    fallback_application_name: 'Squire',
    connectionTimeoutMillis: CONNECT_TIMEOUT_SECONDS * 1000,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_SECONDS * 1000,
  };
  try {
    return await attempt(config);
  } catch (error) {
    const { code, text } = (error as FaultError).fault;
    const tlsRefused = /does not support SSL/.test(text) || code === NO_SUCH_RULE;
    if (mode === 'prefer' && tlsRefused) return attempt({ ...config, ssl: false });
    throw error;
  }
}
