import { connectionMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import { windowsMessages } from '../../base/messages/windows';
import { loadPackage } from '../../base/package';

/** Each method but `available` throws when the store cannot be used. */
export interface PasswordStore {
  available(): boolean;
  get(account: string): string | undefined;
  set(account: string, secret: string): void;
  delete(account: string): void;
}

type Keyring = typeof import('@napi-rs/keyring');

/** The package's own words for a missing library blame npm. */
function loadKeyring(): Keyring {
  try {
    return loadPackage<Keyring>('@napi-rs/keyring');
  } catch (error) {
    throw process.platform === 'win32' ? new SqrError(windowsMessages.noKeyring()) : error;
  }
}

function withEntry<Result>(account: string, action: (entry: InstanceType<Keyring['Entry']>) => Result): Result {
  try {
    const { Entry } = loadKeyring();
    // Linux's other store, the kernel's, forgets everything at a restart.
    return action(new Entry('Squire', account, { linux: { store: 'secret-service' } }));
  } catch (error) {
    if (error instanceof SqrError) throw error;
    throw new SqrError(connectionMessages.noPasswordStore((error as Error).message.split('\n')[0]!));
  }
}

/** Windows' Credential Manager, the macOS keychain or Linux's Secret Service. */
export const systemPasswordStore: PasswordStore = {
  available() {
    try {
      this.get('availability');
      return true;
    } catch {
      return false;
    }
  },
  get: (account) => withEntry(account, (entry) => entry.getPassword() ?? undefined),
  set: (account, secret) => withEntry(account, (entry) => entry.setPassword(secret)),
  delete: (account) => withEntry(account, (entry) => void entry.deleteCredential()),
};
