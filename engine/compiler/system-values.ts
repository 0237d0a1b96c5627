import { hostname } from 'node:os';
import { version } from '../../package.json';
import type { Settings } from '../base/settings/settings';
import { defaultEncodingName } from '../base/values/system-encoding';
import type { ReservedName } from './check/reserved';

/** The reserved text variables that are known before a program is compiled. */
export function systemValues(settings: Settings, port: string | undefined): Partial<Record<ReservedName, string>> {
  const { encodings } = settings;
  const encoding = defaultEncodingName(settings);
  return {
    '$sqr-database': port ?? '',
    '$sqr-dbcs': 'YES',
    '$sqr-encoding': encoding,
    '$sqr-encoding-console': encodings.console ?? encoding,
    '$sqr-encoding-database': 'UTF-8',
    '$sqr-encoding-database-api': 'UTF-8',
    '$sqr-encoding-file-input': encodings.fileInput ?? encoding,
    '$sqr-encoding-file-output': encodings.fileOutput ?? encoding,
    '$sqr-encoding-report-output': encodings.reportOutput ?? encoding,
    '$sqr-encoding-source': encodings.source ?? encoding,
    '$sqr-hostname': hostname(),
    '$sqr-platform': process.platform === 'win32' ? 'WINDOWS-NT' : 'UNIX',
    '$sqr-ver': `Squire/${version}`,
  };
}

/** The same values as substitution variables: `{sqr-database}` and so on. */
export function predefinedSubstitutions(settings: Settings, port: string | undefined): Map<string, string> {
  return new Map(Object.entries(systemValues(settings, port)).map(([name, value]) => [name.slice(1), value]));
}
