import { existsSync } from 'node:fs';
import { listTnsAliases, readPasted, sampleDatabase, SavedConnections } from '../../../engine/databases';
import { runTask } from '../child/run-task';
import type { connectionsRequests } from '../contract/connections';
import type { Handlers } from '../contract/request';
import type { Session } from '../session';

export function connectionsService(session: Session): Handlers<typeof connectionsRequests> {
  const { environment, folder, passwords } = session;
  return {
    'connections.list': () => new SavedConnections(environment).list(),
    'connections.sampleExists': () => existsSync(sampleDatabase(environment).file),
    'connections.setDamagedSampleAside': () => runTask(session, 'setDamagedSampleAside', undefined),
    'connections.canSavePasswords': () => runTask(session, 'canSavePasswords', undefined),
    'connections.aliases': (search) => listTnsAliases(environment, search.folder),
    'connections.parse': ({ text }) => readPasted(text, folder),
    'connections.test': (entry) => runTask(session, 'testEntry', { entry, remembered: passwords.all }),
    'connections.save': async (entry) => {
      passwords.learn(await runTask(session, 'saveEntry', entry));
      session.programs.followConnection(entry.replaces, entry.name);
    },
    'connections.remove': ({ name }) => runTask(session, 'removeConnection', name),
  };
}
