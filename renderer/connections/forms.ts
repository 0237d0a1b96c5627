// The form for each kind of database, as data.
import {
  odbcDialects,
  postgresTlsModes,
  sqlServerEncryptions,
  type ConnectionSettings,
  type DatabaseKind,
} from '../../engine/databases/portable';

export interface Setting<Key extends string = string> {
  readonly key: Key;
  readonly label: string;
  /** Text when missing. */
  readonly type?: 'port' | 'secret' | 'switch' | 'file' | 'folder' | 'alias' | readonly string[];
  readonly placeholder?: string;
  readonly hint?: string;
  readonly required?: boolean;
}

/** Rows of settings that stand side by side. */
export interface Form<Key extends string = string> {
  readonly main: readonly (readonly Setting<Key>[])[];
  readonly more: readonly (readonly Setting<Key>[])[];
}

type KeysOf<Kind> =
  Extract<ConnectionSettings, { kind: Kind }> extends infer Settings ? keyof Settings & string : never;

const logon = [
  { key: 'user', label: 'User' },
  { key: 'password', label: 'Password', type: 'secret' },
] as const;

export const forms: { readonly [Kind in DatabaseKind]: Form<KeysOf<Kind>> } = {
  oracle: {
    main: [
      [
        {
          key: 'service',
          label: 'Service',
          type: 'alias',
          hint: 'An alias from tnsnames.ora, host:port/service, or a descriptor.',
        },
      ],
      logon,
    ],
    more: [
      [{ key: 'configFolder', label: 'Folder of tnsnames.ora', type: 'folder', placeholder: 'TNS_ADMIN' }],
      [
        { key: 'walletFolder', label: 'Wallet folder', type: 'folder' },
        { key: 'walletPassword', label: 'Wallet password', type: 'secret' },
      ],
      [
        {
          key: 'clientFolder',
          label: 'Oracle Client folder',
          type: 'folder',
          hint: 'Only for the driver’s thick mode.',
        },
      ],
    ],
  },
  mssql: {
    main: [
      [
        { key: 'host', label: 'Server', required: true },
        { key: 'port', label: 'Port', type: 'port', placeholder: '1433' },
        { key: 'database', label: 'Database' },
      ],
      logon,
    ],
    more: [
      [
        { key: 'instance', label: 'Instance' },
        { key: 'domain', label: 'Windows domain' },
        { key: 'encryption', label: 'Encryption', type: sqlServerEncryptions },
      ],
      [{ key: 'certificateFile', label: 'Authority’s certificate', type: 'file' }],
      [{ key: 'trustServerCertificate', label: 'Trust the server’s certificate without checking it', type: 'switch' }],
    ],
  },
  postgres: {
    main: [
      [
        { key: 'host', label: 'Host', placeholder: 'localhost' },
        { key: 'port', label: 'Port', type: 'port', placeholder: '5432' },
        { key: 'database', label: 'Database' },
      ],
      logon,
    ],
    more: [
      [
        { key: 'tls', label: 'TLS', type: postgresTlsModes },
        { key: 'certificateFile', label: 'Authority’s certificate', type: 'file' },
      ],
    ],
  },
  odbc: {
    main: [[{ key: 'source', label: 'Data source' }], logon],
    more: [
      [{ key: 'attributes', label: 'Attributes', placeholder: 'Driver=…;Server=…' }],
      [{ key: 'dialect', label: 'Dialect', type: odbcDialects }],
    ],
  },
  sqlite: { main: [[{ key: 'file', label: 'File', type: 'file', required: true }]], more: [] },
};
