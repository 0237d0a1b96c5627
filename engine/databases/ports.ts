import { isoDateFormats } from '../base/values/formats';
import type { DateFormats } from '../base/values/value';
import type { ConnectionSettings } from './connection-settings';
import type { DatabaseTraits } from './database';

export type PortName = 'sqlite' | 'postgres' | 'oracle' | 'generic' | 'db2' | 'informix' | 'sybase';

function formats(datetime: string[], clock: string, date: string[] = [], time = ['HH24:MI:SS']): DateFormats {
  return { datetime, date, time, clock };
}

const TRANSACT_SQL = 'MON DD YYYY HH:MIPM';

/** SQR's ports, with two of our own. SQL Server is reached through the one for ODBC. */
export const ports: Readonly<Record<PortName, DatabaseTraits>> = {
  sqlite: { port: 'SQLITE', dialect: 'sqlite', dateFormats: isoDateFormats },
  postgres: { port: 'POSTGRESQL', dialect: 'postgres', dateFormats: isoDateFormats },
  oracle: { port: 'ORACLE', dialect: 'oracle', dateFormats: formats(['DD-MON-YY'], 'DD-Mon-YYYY HH:MI PM') },
  generic: {
    port: 'ODBC',
    dialect: 'standard',
    dateFormats: formats([TRANSACT_SQL], 'DD-MON-YYYY HH:MI', ['DD-MON-YYYY']),
  },
  db2: {
    port: 'DB2',
    dialect: 'standard',
    dateFormats: formats(
      ['YYYY-MM-DD-HH24:MI:SS.NNNNNN', 'YYYY-MM-DD'],
      'YYYY-MM-DD-HH24:MI',
      ['YYYY-MM-DD'],
      ['HH24.MI.SS'],
    ),
  },
  informix: {
    port: 'INFORMIX',
    dialect: 'standard',
    dateFormats: formats(
      ['YYYY-MM-DD HH24:MI:SS.NNN', 'MM/DD/YYYY', 'MM-DD-YYYY', 'MM.DD.YYYY'],
      'YYYY-MM-DD HH24:MI',
      ['MM/DD/YYYY'],
    ),
  },
  sybase: {
    port: 'SYBASE',
    dialect: 'transact',
    dateFormats: formats(
      [
        TRANSACT_SQL,
        'MON DD YYYY HH:MI:SS:NNNPM',
        'MON DD YYYY HH:MI:SS.NNNPM',
        'MON DD YYYY HH:MI:SSPM',
        'MON DD YYYY HH24:MI:SS',
        'MON DD YYYY',
        'YYYYMMDD HH:MI:SSPM',
        'YYYYMMDD HH24:MI:SS',
      ],
      'DD-MON-YYYY HH24:MI',
    ),
  },
};

/** `$sqr-database`, as far as it can be told before the logon. */
export function portOf(settings: ConnectionSettings): string {
  if (settings.kind === 'odbc') return ports[settings.dialect ?? 'generic'].port;
  return ports[settings.kind === 'mssql' ? 'generic' : settings.kind].port;
}
