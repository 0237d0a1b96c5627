import {
  isFilledText,
  isFlag,
  isText,
  listOf,
  oneOf,
  optional,
  pickChecked,
  wholeBetween,
  type FieldChecks,
} from '../../base/stored/checks';
import {
  connectionColors,
  odbcDialects,
  postgresTlsModes,
  sqlServerEncryptions,
  type ConnectionSettings,
  type DatabaseKind,
  type SavedConnection,
} from '../connection-settings';

const port = wholeBetween(1, 0xffff);
const anyText = optional(isText);

const logon = { user: anyText, password: anyText };
const settingsChecks: Readonly<Record<DatabaseKind, FieldChecks>> = {
  sqlite: { file: isFilledText, sample: optional(isFlag) },
  oracle: {
    ...logon,
    service: isText,
    configFolder: anyText,
    walletFolder: anyText,
    walletPassword: anyText,
    clientFolder: anyText,
  },
  mssql: {
    ...logon,
    host: isFilledText,
    port: optional(port),
    instance: anyText,
    database: anyText,
    domain: anyText,
    encryption: optional(oneOf(...sqlServerEncryptions)),
    certificateFile: anyText,
    trustServerCertificate: optional(isFlag),
  },
  postgres: {
    ...logon,
    host: anyText,
    port: optional(port),
    database: anyText,
    tls: optional(oneOf(...postgresTlsModes)),
    certificateFile: anyText,
  },
  odbc: { ...logon, source: anyText, attributes: anyText, dialect: optional(oneOf(...odbcDialects)) },
};

const connectionChecks = {
  name: isFilledText,
  color: optional(oneOf(...connectionColors)),
  includeFolders: listOf(isText),
  flags: listOf(isText),
  isDefault: isFlag,
  passwordSaved: isFlag,
};

/** Checks settings that come from a file or a form, and drops unknown fields. Throws an Error that names a wrong one. */
export function checkSettings(value: unknown): ConnectionSettings {
  const { kind } = pickChecked(value, { kind: oneOf(...Object.keys(settingsChecks)) }) as { kind: DatabaseKind };
  return { kind, ...pickChecked(value, settingsChecks[kind]) } as ConnectionSettings;
}

export function checkConnection(value: unknown): SavedConnection {
  return {
    ...pickChecked(value, connectionChecks),
    settings: checkSettings((value as SavedConnection).settings),
  } as SavedConnection;
}
