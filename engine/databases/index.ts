export * from './connection-settings';
export { hidePassword, recordingIn } from './connections/connectivity';
export { setAsideIfDamaged, testConnection } from './connections/inspect';
export { fieldWithPassword } from './connections/misplaced-password';
export { readPasted } from './connections/pasted';
export {
  asking,
  parseConnection,
  resolveConnection,
  sampleDatabase,
  type ResolvedConnection,
} from './connections/resolve';
export { SavedConnections } from './connections/saved';
export { listTnsAliases } from './connections/tns';
export { missingPassword, PasswordWanted } from './fault';
export { openDatabase, type OpenOptions } from './open';
export { portOf } from './ports';
export { checkSettings } from './connections/validation';
