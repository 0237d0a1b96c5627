import { applicationMessages, connectionFlags, SqrError } from '../../../engine/base';
import {
  asking,
  fieldWithPassword,
  hidePassword,
  parseConnection,
  recordingIn,
  resolveConnection,
  SavedConnections,
  type ResolvedConnection,
  type SavedConnection,
} from '../../../engine/databases';
import type { Workplace } from '../child/protocol';
import type { ConnectionChoice } from '../contract/connections';

/** One of our own forms of connectivity, rather than an Oracle service. */
const EXPLICIT_FORM = /^(sqlite:|odbc:|replay:|[a-z][a-z0-9+]+:\/\/)/i;

export interface WantedConnection {
  readonly choice: ConnectionChoice;
  /** For the choice `given`. */
  readonly connectivity: string | undefined;
}

/** The connectivity `replay:FILE`, if that was given or typed as the database. */
export function replayChosen({ choice, connectivity }: WantedConnection, where: Workplace): string | undefined {
  const text = choice.kind === 'given' ? connectivity : choice.kind === 'logon' ? choice.database : undefined;
  return text !== undefined && recordingIn(text, where.folder) ? text : undefined;
}

/** Undefined for no database. It may wait for the password store, so only a child process calls it. */
export function resolveChoice(
  { choice, connectivity }: WantedConnection,
  where: Workplace,
): ResolvedConnection | undefined {
  const resolve = (text?: string): ResolvedConnection => resolveConnection(text, where.environment, where.folder);
  switch (choice.kind) {
    case 'none':
      return undefined;
    case 'sample':
      return resolve();
    case 'saved':
      // An empty name would mean the sample database.
      return resolve(choice.name || '?');
    case 'given':
      if (connectivity === undefined) throw new SqrError(applicationMessages.noConnectivity());
      return resolve(connectivity);
    case 'logon':
      return resolveLogon(choice.user.trim() || undefined, choice.database.trim(), where);
  }
}

/** The database is a saved connection, a URL, or else an Oracle service. */
function resolveLogon(user: string | undefined, database: string, where: Workplace): ResolvedConnection {
  const saved = new SavedConnections(where.environment).find(database);
  const written = EXPLICIT_FORM.test(database) ? parseConnection(database, where.folder) : undefined;
  const settings = saved?.settings ?? written ?? { kind: 'oracle', service: database };
  if (settings.kind === 'sqlite') return { settings, saved };
  return { ...asking({ ...settings, user: user ?? settings.user }), saved };
}

export function withSavedFlags(words: readonly string[], saved: SavedConnection | undefined): string[] {
  return [...connectionFlags(saved?.flags), ...words, ...(saved?.includeFolders ?? []).map((folder) => `-I${folder}`)];
}

/** A choice is written to the settings file, where no password may go. */
export function refuseEmbeddedPassword(choice: ConnectionChoice): void {
  if (choice.kind !== 'logon') return;
  const database = choice.database.trim();
  const mayHoldOne = EXPLICIT_FORM.test(database) || database.includes('@');
  const service = EXPLICIT_FORM.test(database) ? '' : database;
  const isMisplaced = fieldWithPassword({ kind: 'oracle', service, user: choice.user }) !== undefined;
  if (isMisplaced || (mayHoldOne && hidePassword(database) !== database))
    throw new SqrError(applicationMessages.embeddedPassword());
}
