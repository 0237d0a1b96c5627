import type { Connection, ConnectionConfiguration } from 'tedious';
import { trustedAuthorities } from '../authorities';
import { CONNECT_TIMEOUT_SECONDS, type DriverContext } from '../bridge/driver';
import type { SqlServerSettings } from '../connection-settings';

export type Tedious = typeof import('tedious');

/** Leaving a loop early cancels its query, and the rows already on their way must be read first. */
const CANCEL_SECONDS = 120;
const PACKET_BYTES = 16_384;

export function configuration(
  settings: SqlServerSettings,
  { flags, environment }: DriverContext,
): ConnectionConfiguration {
  const { user = '', password = '', encryption = 'on' } = settings;
  const [userName, domain = settings.domain] = user.split('\\').reverse() as [string, string?];
  const isChecked = encryption === 'strict' || (encryption === 'on' && !settings.trustServerCertificate);
  return {
    server: settings.host,
    authentication: domain
      ? { type: 'ntlm', options: { domain, userName, password } }
      : { type: 'default', options: { userName, password } },
    options: {
      ...(settings.instance && !settings.port ? { instanceName: settings.instance } : { port: settings.port }),
      database: flags.database ?? (settings.database || undefined),
      encrypt: encryption === 'strict' ? encryption : encryption === 'on',
      trustServerCertificate: settings.trustServerCertificate ?? false,
      cryptoCredentialsDetails: isChecked ? { ca: trustedAuthorities(settings.certificateFile, environment) } : {},
      appName: 'Squire',
      connectTimeout: CONNECT_TIMEOUT_SECONDS * 1000,
      requestTimeout: 0,
      cancelTimeout: CANCEL_SECONDS * 1000,
      packetSize: PACKET_BYTES,
    },
  };
}

export function logOn(tedious: Tedious, config: ConnectionConfiguration): Promise<Connection> {
  const connection = new tedious.Connection(config);
  // The driver keeps only the last complaint, and "Login failed" follows the one that says why.
  const complaints: string[] = [];
  const note = ({ message }: { message: string }): number => complaints.push(message);
  connection.on('errorMessage', note).on('error', () => {});
  return new Promise((resolve, reject) => {
    connection.connect((error) => {
      connection.off('errorMessage', note);
      if (!error) return resolve(connection);
      connection.close();
      reject(Object.assign(error, { message: complaints.join(' ') || error.message }));
    });
  });
}
