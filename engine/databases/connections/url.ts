import { resolve } from 'node:path';
import { ignoringFaults } from '../../base/ignoring-faults';
import { connectionMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import { postgresTlsModes, sqlServerEncryptions, type ConnectionSettings } from '../connection-settings';

/** Says what is wrong with a connectivity string, without quoting any value of it. */
export class BadConnectivity extends Error {}

/** More lenient than the URL class: a password may hold any character, and a host may be `server\instance`. */
const URL_PARTS =
  /^(\w[\w+]*):\/\/(?:([^:/?]*)(?:[:/]([^]*))?@)?(\[[^\]]*\]|[^:,/?]*)(?:[:,]([^/?]*))?(?:\/([^?]*))?(?:\?([^]*))?$/;

/** An @ in the options must not pass for the end of the password. */
export function splitUrl(text: string): [address: string, options?: string] {
  return text.split(/\?(?=\w+=)(.*)/s) as [string, string?];
}

class Url {
  readonly scheme: string;
  readonly logon: { user?: string; password?: string };
  readonly host: string | undefined;
  readonly port: number | undefined;
  readonly path: string | undefined;
  private readonly known: string[] = [];
  private readonly options = new Map<string, string>();

  constructor(
    text: string,
    private readonly folder: string,
  ) {
    const [address, options = ''] = splitUrl(text);
    const parts = URL_PARTS.exec(address);
    if (!parts || parts[7]) throw new BadConnectivity('it is not of the form kind://user:password@host:port/database.');
    for (const option of options.split('&').filter(Boolean)) {
      const [name, value = ''] = option.split(/=(.*)/s) as [string, string?];
      this.options.set(name.toLowerCase(), decode(value) ?? '');
    }
    this.scheme = parts[1]!.toLowerCase();
    this.logon = { user: this.take('user') ?? decode(parts[2]), password: this.take('password') ?? decode(parts[3]) };
    this.host = this.take('host') ?? decode(parts[4]);
    this.port = portNumber(this.take('port') ?? parts[5]);
    this.path = decode(parts[6]);
  }

  take(name: string): string | undefined {
    this.known.push(name);
    const value = this.options.get(name.toLowerCase());
    this.options.delete(name.toLowerCase());
    return value;
  }

  takePath(name: string): string | undefined {
    const path = this.take(name);
    return path && resolve(this.folder, path);
  }

  /** A misspelt option may be one that asks for encryption. */
  refuseOtherOptions(): void {
    if (this.options.size > 0) throw new BadConnectivity(`its options can only be ${this.known.join(', ')}.`);
  }
}

function decode(part: string | undefined): string | undefined {
  if (!part) return undefined;
  // A lone % was meant as itself.
  return ignoringFaults(() => decodeURIComponent(part)) ?? part;
}

function portNumber(text: string | undefined): number | undefined {
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) > 0 && Number(text) <= 0xffff) return Number(text);
  throw new BadConnectivity('the port is not a number from 1 to 65535.');
}

export function choice<Word extends string>(
  option: string,
  value: string | undefined,
  words: readonly Word[],
): Word | undefined {
  const word = words.find((word) => word === value?.toLowerCase());
  if (value !== undefined && !word) throw new BadConnectivity(`${option} must be one of ${words.join(', ')}.`);
  return word;
}

const withoutBrackets = (host: string): string => host.replace(/^\[(.*)\]$/, '$1');

function postgres(url: Url): ConnectionSettings {
  return {
    kind: 'postgres',
    ...url.logon,
    host: url.host && withoutBrackets(url.host),
    port: url.port,
    database: url.take('dbname') ?? url.path,
    tls: choice('sslmode', url.take('sslmode'), postgresTlsModes),
    certificateFile: url.takePath('sslrootcert'),
  };
}

function sqlServer(url: Url): ConnectionSettings {
  const [host, instance] = (url.host ?? '').split('\\');
  if (!host) throw new BadConnectivity('it names no host.');
  const encrypt = url
    .take('encrypt')
    ?.replace(/^(true|yes)$/i, 'on')
    .replace(/^(false|no)$/i, 'off');
  const trust = choice('trustServerCertificate', url.take('trustServerCertificate'), ['true', 'yes', 'false', 'no']);
  return {
    kind: 'mssql',
    ...url.logon,
    host: withoutBrackets(host),
    port: url.port,
    instance: url.take('instance') ?? instance,
    database: url.take('database') ?? url.path,
    domain: url.take('domain'),
    encryption: choice('encrypt', encrypt, sqlServerEncryptions),
    certificateFile: url.takePath('sslrootcert'),
    trustServerCertificate: trust && (trust === 'true' || trust === 'yes'),
  };
}

function oracle(url: Url): ConnectionSettings {
  if (!url.host) throw new BadConnectivity('it names no host or alias.');
  const protocol = choice('protocol', url.take('protocol'), ['tcp', 'tcps']);
  return {
    kind: 'oracle',
    ...url.logon,
    service: [protocol && `${protocol}://`, url.host, url.port && `:${url.port}`, url.path && `/${url.path}`].join(''),
    configFolder: url.takePath('configFolder'),
    walletFolder: url.takePath('walletFolder'),
    walletPassword: url.take('walletPassword'),
    clientFolder: url.takePath('clientFolder'),
  };
}

const schemes = new Map([
  ['postgres', postgres],
  ['postgresql', postgres],
  ['mssql', sqlServer],
  ['sqlserver', sqlServer],
  ['oracle', oracle],
]);

export function parseUrl(text: string, folder: string): ConnectionSettings {
  const url = new Url(text, folder);
  const read = schemes.get(url.scheme);
  if (!read) throw new SqrError(connectionMessages.unknownScheme(url.scheme));
  const settings = read(url);
  url.refuseOtherOptions();
  return settings;
}
