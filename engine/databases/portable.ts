export {
  connectionColors,
  databaseNames,
  odbcDialects,
  postgresTlsModes,
  sqlServerEncryptions,
  type ConnectionColor,
  type ConnectionSettings,
  type DatabaseKind,
  type SavedConnection,
} from './connection-settings';
