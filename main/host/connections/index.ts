import { existsSync } from 'node:fs';
import { listTnsAliases, parseConnection, sampleDatabase, SavedConnections } from '../../../engine/databases';
import { doErrand } from '../child/run-task';
import type { connectionsRequests } from '../contract/connections';
import type { Handlers } from '../contract/request';
import type { Session } from '../session';

export function connectionsService(session: Session): Handlers<typeof connectionsRequests> {
  const { environment, folder } = session;
  return {
    'connections.list': () => new SavedConnections(environment).list(),
    'connections.sampleExists': () => existsSync(sampleDatabase(environment).file),
    'connections.canSavePasswords': () => doErrand(session, 'canSavePasswords', undefined),
    'connections.aliases': (search) => listTnsAliases(environment, search.folder),
    'connections.parse': ({ text }) => parseConnection(text, folder),
    'connections.test': (draft) => doErrand(session, 'testDraft', draft),
    'connections.save': (draft) => doErrand(session, 'saveDraft', draft),
    'connections.remove': ({ name }) => doErrand(session, 'removeConnection', name),
  };
}
