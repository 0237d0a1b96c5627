import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Environment } from '../environment';

/** The home of an account that has none. A shared folder would let another user plant connections or code. */
const NO_HOME = '/nonexistent';

/** Where settings, saved connections and the sample database live. It may not exist yet. */
export function homeFolder(environment: Environment, platform: string = process.platform): string {
  if (environment.SQUIRE_HOME) return resolve(environment.SQUIRE_HOME);
  if (platform === 'win32') return join(environment.APPDATA || join(accountFolder(), 'AppData', 'Roaming'), 'Squire');
  const user = environment.HOME || accountFolder();
  if (platform === 'darwin') return join(user, 'Library', 'Application Support', 'Squire');
  return join(environment.XDG_DATA_HOME || join(user, '.local', 'share'), 'squire');
}

function accountFolder(): string {
  try {
    return homedir() || NO_HOME;
  } catch {
    return NO_HOME;
  }
}
