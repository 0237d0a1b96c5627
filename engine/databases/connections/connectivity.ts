import { resolve } from 'node:path';
import { connectionMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import { recordingMessages } from '../../base/messages/recording';
import { odbcDialects, type ConnectionSettings, type OdbcSettings } from '../connection-settings';
import { formatAttributes, parseAttributes } from './odbc-attributes';
import { BadConnectivity, choice, parseUrl, splitUrl } from './url';

export interface Logon {
  readonly user?: string;
  readonly password?: string;
}

/** What a connectivity string says by itself, before saved connections and the environment are asked. */
export type Connectivity =
  | { readonly form: 'settings'; readonly settings: ConnectionSettings }
  /** A saved connection of the name `settings.source`, else that ODBC data source. */
  | { readonly form: 'source'; readonly settings: OdbcSettings }
  | { readonly form: 'name'; readonly name: string }
  | { readonly form: 'logon'; readonly logon: Logon };

/** Stands for a password. */
export const HIDDEN = '***';
const URL_START = /^[a-z][a-z0-9+]+:\/\//i;
const ATTRIBUTES_START = /^[\w ]+=/;
/** Oracle's password may stand in double quotes, and then holds anything. */
const ORACLE_LOGON = /^([^/@]*)(?:\/(?:"([^"]*)"|([^/]*?)))?(?:@([^@]*))?$/;

/** The file of `replay:FILE`. */
export function recordingIn(connectivity: string, folder: string): string | undefined {
  const file = /^replay:(.*)/is.exec(connectivity.trim())?.[1];
  return file === undefined ? undefined : resolve(folder, file);
}

export function parseConnectivity(connectivity: string, folder: string): Connectivity {
  if (recordingIn(connectivity, folder)) throw new SqrError(recordingMessages.onlyForRuns());
  try {
    return readConnectivity(connectivity.trim(), folder);
  } catch (error) {
    if (!(error instanceof BadConnectivity)) throw error;
    throw new SqrError(connectionMessages.malformed(hidePassword(connectivity), error.message));
  }
}

/** Throws a `BadConnectivity`. */
export function readConnectivity(text: string, folder: string): Connectivity {
  if (/^sqlite:/i.test(text)) return { form: 'settings', settings: sqliteFile(text.slice('sqlite:'.length), folder) };
  if (/^odbc:/i.test(text)) return { form: 'settings', settings: odbcSettings(text.replace(/^odbc:(\/\/)?/i, '')) };
  if (URL_START.test(text)) return { form: 'settings', settings: parseUrl(text, folder) };
  if (ATTRIBUTES_START.test(text)) return { form: 'source', settings: odbcSettings(text) };
  if (!/[/@]/.test(text)) return { form: 'name', name: text };
  const oracle = ORACLE_LOGON.exec(text);
  if (!oracle) return { form: 'source', settings: odbcSettings(text) };
  const [, user, quoted, plain, service] = oracle;
  const logon = { user: user || undefined, password: quoted ?? (plain || undefined) };
  if (service === '') throw new BadConnectivity('no database follows the @.');
  return service ? { form: 'settings', settings: { kind: 'oracle', service, ...logon } } : { form: 'logon', logon };
}

/** The settings that a connectivity gives by itself. */
export function settingsIn(parsed: Connectivity): ConnectionSettings {
  if (parsed.form === 'name') return { kind: 'odbc', source: parsed.name };
  return parsed.form === 'logon' ? { kind: 'oracle', service: '', ...parsed.logon } : parsed.settings;
}

function sqliteFile(path: string, folder: string): ConnectionSettings {
  const file = path.replace(/^\/\/(\/(?=[a-z]:))?/i, '');
  if (file === '') throw new BadConnectivity('it names no file.');
  return { kind: 'sqlite', file: file === ':memory:' ? file : resolve(folder, file) };
}

function odbcSettings(text: string): OdbcSettings {
  if (!/^[^/]*=/.test(text)) {
    const [source, user, ...password] = text.split('/');
    if (!source && !user) throw new BadConnectivity('it names no data source.');
    return {
      kind: 'odbc',
      source: source || undefined,
      user: user || undefined,
      password: password.join('/') || undefined,
    };
  }
  const attributes = parseAttributes(text);
  if (!attributes) throw new BadConnectivity('ODBC attributes have the form keyword=value;keyword=value.');
  const take = (keyword: RegExp): string | undefined => {
    const index = attributes.findIndex(([name]) => keyword.test(name));
    return index < 0 ? undefined : attributes.splice(index, 1)[0]![1];
  };
  return {
    kind: 'odbc',
    source: take(/^dsn$/i),
    user: take(/^uid$/i),
    password: take(/^(pwd|password)$/i),
    dialect: choice('dialect', take(/^dialect$/i), odbcDialects),
    attributes: formatAttributes(attributes) || undefined,
  };
}

/** The connectivity as it may be shown and logged. Where the text is unclear, more is hidden rather than less. */
export function hidePassword(connectivity: string): string {
  const text = connectivity.trim();
  if (recordingIn(text, '.')) return text;
  const allHidden = `${/^[\w+]*(:\/\/|[:/=])/.exec(text)?.[0] ?? ''}${HIDDEN}`;
  try {
    const shown = withStars(text);
    // Read again, the result must hold nothing but the stars where a password goes.
    return passwordsIn(shown).join() ===
      passwordsIn(text)
        .map((password) => password && HIDDEN)
        .join()
      ? shown
      : allHidden;
  } catch {
    return allHidden;
  }
}

function passwordsIn(text: string): (string | undefined)[] {
  const parsed = readConnectivity(text, '.');
  const fields = parsed.form === 'name' ? {} : parsed.form === 'logon' ? parsed.logon : parsed.settings;
  const { password, walletPassword } = fields as Logon & { walletPassword?: string };
  return [password || undefined, walletPassword || undefined];
}

function withStars(text: string): string {
  if (/^sqlite:/i.test(text)) return text;
  const [odbc = ''] = /^odbc:(\/\/)?/i.exec(text) ?? [];
  const rest = text.slice(odbc.length);
  if (odbc ? /^[^/]*=/.test(rest) : ATTRIBUTES_START.test(text)) {
    const withoutLogon = text.replace(/(?<=\w:\/\/)(?<!^odbc:\/\/)[^;]*@/gi, `${HIDDEN}@`);
    return withoutLogon.replace(/((?:pwd|passw|secret|token)\w*\s*=)\s*(\{(?:[^}]|\}\})*\}?)?[^;]*/gi, `$1${HIDDEN}`);
  }
  if (!odbc && URL_START.test(text)) {
    const [address, options] = splitUrl(text);
    const hiddenOptions = options?.replace(/(password=)[^&]+/gi, `$1${HIDDEN}`);
    return (
      address.replace(/^(\w[\w+]*:\/\/[^:/]*[:/])[^]+@/, `$1${HIDDEN}@`) +
      (options === undefined ? '' : `?${hiddenOptions}`)
    );
  }
  const oracle = odbc ? null : ORACLE_LOGON.exec(text);
  if (!oracle) return odbc + rest.replace(/^([^/]*\/[^/]*\/)[^]+/, `$1${HIDDEN}`);
  const [, user, quoted, plain, service] = oracle;
  return quoted || plain ? `${user}/${HIDDEN}${service === undefined ? '' : `@${service}`}` : text;
}
