import type { Connection, ConnectionAttributes } from 'oracledb';
import type { Environment } from '../../base/environment';
import { CONNECT_TIMEOUT_SECONDS } from '../bridge/driver';
import type { OracleSettings } from '../connection-settings';
import { tnsFolder } from '../connections/tns';
import { FaultError, plainFault, type Fault } from '../fault';

export type OracleDb = typeof import('oracledb');

/** SQR programs repeat many inner selects, yet each cached statement counts against the server's OPEN_CURSORS. */
const CACHED_STATEMENTS = 100;
const PROBE_MINUTES = 1;
const LOST_CONNECTION = /^(NJS-(003|500|501|521)|DPI-10(10|80))$/;
const TRANSACTION_ROLLED_BACK = 2091;
const SESSION_VARIABLES = [
  'NLS_DATE_LANGUAGE',
  'NLS_DATE_FORMAT',
  'NLS_TIMESTAMP_FORMAT',
  'NLS_NUMERIC_CHARACTERS',
  'NLS_SORT',
  'NLS_COMP',
];

export function faultOf(error: unknown): Fault {
  const { text, code = '' } = plainFault(error);
  const status = (error as { errorNum?: number }).errorNum;
  let lost: Fault['lost'];
  if (LOST_CONNECTION.test(code)) lost = 'connection';
  else if (status === TRANSACTION_ROLLED_BACK) lost = 'transaction';
  return { text: text.replace(/\nHelp: .*/g, '').replaceAll('\n', ' '), code, status, lost };
}

export function attributes(settings: OracleSettings, environment: Environment): ConnectionAttributes {
  const { user, password, service, walletFolder, walletPassword } = settings;
  return {
    // `/` and `/@alias` leave the logon to the operating system or to a wallet.
    ...(user ? { user, password } : { externalAuth: true }),
    connectString: service,
    configDir: tnsFolder(environment, settings.configFolder),
    walletLocation: walletFolder || undefined,
    walletPassword: walletPassword || undefined,
    stmtCacheSize: CACHED_STATEMENTS,
    transportConnectTimeout: CONNECT_TIMEOUT_SECONDS,
    connectTimeout: CONNECT_TIMEOUT_SECONDS,
    expireTime: PROBE_MINUTES,
  } as ConnectionAttributes;
}

/** What Oracle's own client takes from the environment, and thin mode does not. The territory resets the formats. */
export function sessionSettings(environment: Environment): string[] {
  const [, language, territory] = /^([^_.]*)(?:_([^.]*))?/.exec(environment.NLS_LANG ?? '')!;
  const values = [
    ['NLS_LANGUAGE', language],
    ['NLS_TERRITORY', territory],
    ...SESSION_VARIABLES.map((name) => [name, environment[name]]),
  ];
  return values
    .filter(([, value]) => value)
    .map(([name, value]) => `alter session set ${name} = '${value!.replaceAll("'", "''")}'`);
}

/** Only Oracle's client libraries can log on with no user, or with no listener. */
function chooseMode(oracledb: OracleDb, settings: OracleSettings, environment: Environment): void {
  const folder = settings.clientFolder || environment.SQUIRE_ORACLE_CLIENT;
  if (!folder && settings.user && settings.service) return;
  oracledb.initOracleClient({ libDir: folder || undefined, configDir: tnsFolder(environment, settings.configFolder) });
}

export async function logOn(
  oracledb: OracleDb,
  settings: OracleSettings,
  environment: Environment,
): Promise<Connection> {
  try {
    chooseMode(oracledb, settings, environment);
    const connection = await oracledb.getConnection(attributes(settings, environment));
    if (oracledb.thin) for (const sql of sessionSettings(environment)) await connection.execute(sql);
    return connection;
  } catch (error) {
    throw new FaultError(faultOf(error));
  }
}
