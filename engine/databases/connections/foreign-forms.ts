// How other tools write a connection. Each form is turned into one of our own, which is then read as any other.
import { parseAttributes, type Attribute } from './odbc-attributes';
import { BadConnectivity } from './url';

/** Options that say nothing about who logs on where, or how safely. */
const IGNORED =
  /^(?:(?:connect|connection|login)_?timeout|app|application_?name|pooling|persistsecurityinfo|multipleactiveresultsets|hostnameincertificate)$/;

const logonNames = { userid: 'user', uid: 'user', username: 'user', pwd: 'password' };
const postgresNames = { ...logonNames, hostaddr: 'host', database: 'dbname' };
const sqlServerNames = {
  ...logonNames,
  server: 'host',
  servername: 'host',
  datasource: 'host',
  portnumber: 'port',
  instancename: 'instance',
  databasename: 'database',
  initialcatalog: 'database',
};

const LIBPQ_START = /^(?:host|hostaddr|port|dbname|user|password|sslmode)\s*=\s*[^\s;]*(?:\s+[^\s;]|$)/;
/** A keyword and its value, which is one word or stands in single quotes. */
const LIBPQ_PAIR = /(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|(\S+))\s*/gy;
const SQL_SERVER_URL = /^(?:jdbc:)?sqlserver:\/\/([^;@/]*);(.*)$/i;

const keyOf = (keyword: string): string => keyword.toLowerCase().replaceAll(' ', '');

function urlOf(address: string, pairs: readonly Attribute[], names: Readonly<Record<string, string>>): string {
  const ours = new Map(Object.entries(names));
  const options = pairs
    .map(([keyword, value]) => [ours.get(keyOf(keyword)) ?? keyOf(keyword), value] as const)
    .filter(([name]) => !IGNORED.test(name));
  if (options.some(([name]) => /\W/.test(name))) throw new BadConnectivity('one of its keywords is not a word.');
  const query = options.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&');
  return query ? `${address}?${query}` : address;
}

function attributesOf(text: string): Attribute[] {
  const attributes = parseAttributes(text);
  if (!attributes) throw new BadConnectivity('it is not of the form keyword=value;keyword=value.');
  return attributes.map(([keyword, value]) => [keyword, value.replace(/^(["'])(.*)\1$/, '$2')]);
}

/** `host=db dbname=hr password='a b'` */
function fromLibpq(text: string): string {
  const matches = [...text.matchAll(LIBPQ_PAIR)];
  if (matches.map(([match]) => match).join('') !== text)
    throw new BadConnectivity('a value that holds a blank must stand in single quotes.');
  const pairs = matches.map(([, keyword, quoted, plain]): Attribute => {
    return [keyword!, (quoted ?? plain!).replace(/\\(.)/g, '$1')];
  });
  return urlOf('postgres://', pairs, postgresNames);
}

/** .NET writes a server as `tcp:db,1433`. */
function splitServer([keyword, value]: Attribute): Attribute[] {
  if (!/^(?:server|datasource)$/.test(keyOf(keyword))) return [[keyword, value]];
  const [host = '', port = ''] = value.replace(/^tcp:/i, '').split(/\s*,\s*/);
  return [
    ['host', host],
    ['port', port],
  ];
}

/** ODBC's attributes, or those of .NET, which do not say what kind of database they are for. */
function fromAttributes(text: string): string {
  if (/(?:^|;)\s*(?:dsn|filedsn|driver)\s*=/i.test(text)) return text;
  const attributes = attributesOf(text);
  const has = (keyword: RegExp): boolean => attributes.some(([name]) => keyword.test(keyOf(name)));
  if (has(/^host$/)) return urlOf('postgres://', attributes, postgresNames);
  const isSqlServer = has(/^(?:server|datasource)$/) && has(/^(?:database|initialcatalog)$/) && !has(/^port$/);
  if (!isSqlServer) throw new BadConnectivity('it does not say what kind of database it is for.');
  return urlOf('mssql://', attributes.flatMap(splitServer), sqlServerNames);
}

/** `user/password@service`, where JDBC may leave out the logon, and has `host:port:SID` for a service. */
function fromOracleJdbc(text: string): string {
  const descriptor = '@(DESCRIPTION=(ADDRESS=(PROTOCOL=TCP)(HOST=$1)(PORT=$2))(CONNECT_DATA=(SID=$3)))';
  return text.replace(/@([\w.-]+):(\d+):([\w$#]+)$/, descriptor);
}

function fromJdbc(text: string): string {
  if (/^oracle:\w+:/i.test(text)) return fromOracleJdbc(text.replace(/^oracle:\w+:/i, ''));
  if (/^postgresql:\/\//i.test(text)) return text.replace(/([?&])ssl=true(?=&|$)/i, sslOption(text));
  if (/^(?:sqlite:|sqlserver:\/\/)/i.test(text)) return text;
  throw new BadConnectivity('JDBC is understood for Oracle, SQL Server, PostgreSQL and SQLite.');
}

/** PostgreSQL's JDBC driver takes `ssl=true` for the strictest mode, unless a mode is named. */
function sslOption(url: string): string {
  return `$1sslmode=${/[?&]sslmode=([\w-]+)/i.exec(url)?.[1] ?? 'verify-full'}`;
}

/** A text in none of these forms is given back as it is. */
export function inOurForm(text: string): string {
  const [, server, options] = SQL_SERVER_URL.exec(text) ?? [];
  if (options !== undefined) return urlOf(`mssql://${server}`, attributesOf(options), sqlServerNames);
  if (/^jdbc:/i.test(text)) return fromJdbc(text.slice('jdbc:'.length));
  if (LIBPQ_START.test(text)) return fromLibpq(text);
  if (/^[\w ]+=/.test(text)) return fromAttributes(text);
  // An Oracle descriptor, or Easy Connect.
  if (/^(?:\(\s*description|(?:\/\/)?[\w.-]+:\d+\/[\w.$#-]+$)/i.test(text)) return `@${text}`;
  // SQLAlchemy names its driver too.
  return text.replace(/^([a-z]+)\+\w+(?=:\/\/)/i, '$1');
}
