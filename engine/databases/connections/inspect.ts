import { existsSync } from 'node:fs';
import { connectionMessages } from '../../base/messages/databases';
import { errorAt, SqrError, type Diagnostic } from '../../base/messages/diagnostic';
import type { ConnectionSettings } from '../connection-settings';
import { openDatabase, type OpenOptions } from '../open';

/** Logs on and off again, creating nothing. Returns what went wrong, if anything did. Blocks like any database call. */
export function testConnection(settings: ConnectionSettings, options: OpenOptions): Diagnostic | undefined {
  if (settings.kind === 'sqlite' && settings.file !== ':memory:' && !existsSync(settings.file)) {
    return settings.sample ? undefined : errorAt(undefined, connectionMessages.noFileYet(settings.file));
  }
  try {
    openDatabase(settings, options).close();
    return undefined;
  } catch (error) {
    if (error instanceof SqrError) return error.diagnostic;
    throw error;
  }
}
