import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { SavedConnections } from '../../engine/databases';
import { scratchFolder } from './tools';

/** Lines that show which of the two databases a program runs on. */
export const SHOW_SITE = ['begin-select', 'name &site', "  show 'On ' &site", 'from site', 'end-select'];

/** A data folder with the connections Test and Production. Production is the default. */
export function homeWithSites() {
  const home = scratchFolder();
  for (const name of ['Test', 'Production']) {
    const file = join(home, `${name}.db`);
    const database = new DatabaseSync(file);
    database.exec(`create table site (name text); insert into site values ('${name}')`);
    database.close();
    const connection = { name, settings: { kind: 'sqlite', file }, isDefault: name === 'Production' };
    const usual = { includeFolders: [], flags: [], passwordSaved: false };
    new SavedConnections({ SQUIRE_HOME: home }).save({ ...usual, ...connection });
  }
  return home;
}
