// Plain data with no Node imports, so that the window's forms can use it too.

export interface SqliteSettings {
  readonly kind: 'sqlite';
  /** An absolute path, or `:memory:`. */
  readonly file: string;
  /** The embedded sample database, which whoever runs a program fills on first use. */
  readonly sample?: boolean;
}

interface Logon {
  readonly user?: string;
  readonly password?: string;
}

export interface OracleSettings extends Logon {
  readonly kind: 'oracle';
  /** Easy Connect (`host:1521/service`), a descriptor or a tnsnames.ora alias. Empty for the local ORACLE_SID. */
  readonly service: string;
  /** Where tnsnames.ora is; else TNS_ADMIN, else ORACLE_HOME/network/admin. */
  readonly configFolder?: string;
  /** Holds ewallet.pem. */
  readonly walletFolder?: string;
  readonly walletPassword?: string;
  /** The Oracle Client libraries. Naming them turns on the driver's thick mode. */
  readonly clientFolder?: string;
}

/** The settings that are never written to a file. */
export type Secrets = Pick<OracleSettings, 'password' | 'walletPassword'>;

export const sqlServerEncryptions = ['on', 'off', 'strict'] as const;

export interface SqlServerSettings extends Logon {
  readonly kind: 'mssql';
  readonly host: string;
  /** Wins over `instance`. */
  readonly port?: number;
  readonly instance?: string;
  readonly database?: string;
  /** A Windows domain, for NTLM. */
  readonly domain?: string;
  /** `on` when missing. */
  readonly encryption?: (typeof sqlServerEncryptions)[number];
  readonly trustServerCertificate?: boolean;
  /** The authority that signed the server's certificate, if the system does not know it. */
  readonly certificateFile?: string;
}

export const postgresTlsModes = ['disable', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;

/** What is missing comes from PGHOST, PGPORT, PGDATABASE, PGUSER, PGPASSWORD and PGSSLMODE. */
export interface PostgresSettings extends Logon {
  readonly kind: 'postgres';
  /** A host name, or the folder of a Unix socket. */
  readonly host?: string;
  readonly port?: number;
  readonly database?: string;
  /** As PostgreSQL's `sslmode`; `prefer` when missing. */
  readonly tls?: (typeof postgresTlsModes)[number];
  /** The authority that signed the server's certificate. */
  readonly certificateFile?: string;
}

export const odbcDialects = ['generic', 'db2', 'informix', 'sybase'] as const;

export interface OdbcSettings extends Logon {
  readonly kind: 'odbc';
  /** A data source name. */
  readonly source?: string;
  /** Further `keyword=value;` pairs, such as `Driver=...;Server=...`. */
  readonly attributes?: string;
  /** Which of SQR's ports to act as. When missing, the name that the database gives itself decides. */
  readonly dialect?: (typeof odbcDialects)[number];
}

export type ConnectionSettings = SqliteSettings | OracleSettings | SqlServerSettings | PostgresSettings | OdbcSettings;
export type ServerSettings = Exclude<ConnectionSettings, SqliteSettings>;
export type DatabaseKind = ConnectionSettings['kind'];

export const databaseNames: Readonly<Record<DatabaseKind, string>> = {
  sqlite: 'SQLite',
  oracle: 'Oracle',
  mssql: 'SQL Server',
  postgres: 'PostgreSQL',
  odbc: 'ODBC',
};

export const connectionColors = ['gray', 'green', 'blue', 'purple', 'yellow', 'orange', 'red'] as const;
export type ConnectionColor = (typeof connectionColors)[number];

export interface SavedConnection {
  /** Unique, whatever its letter case. It stands for the connectivity on the command line. */
  readonly name: string;
  /** Never with a password: those are in the operating system's store. */
  readonly settings: ConnectionSettings;
  readonly color?: ConnectionColor;
  /** Searched after those of -I. */
  readonly includeFolders: readonly string[];
  /** Taken before those of the command line, one flag each. */
  readonly flags: readonly string[];
  /** Used when the connectivity is `user/password` alone. At most one connection is. */
  readonly isDefault: boolean;
  /** Whether the operating system's store holds its password. */
  readonly passwordSaved: boolean;
}

export interface TableDescription {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly type: string }[];
}
