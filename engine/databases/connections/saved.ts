import { join } from 'node:path';
import type { Environment } from '../../base/environment';
import { homeFolder } from '../../base/files/home';
import { StoredFile, type StoredFormat } from '../../base/files/stored-file';
import { ignoringFaults } from '../../base/ignoring-faults';
import { connectionMessages } from '../../base/messages/databases';
import { SqrError } from '../../base/messages/diagnostic';
import type { ConnectionSettings, SavedConnection, Secrets } from '../connection-settings';
import { fieldWithPassword, holdsPassword } from './misplaced-password';
import { isSecretKeyword, parseAttributes } from './odbc-attributes';
import { systemPasswordStore, type PasswordStore } from './password-store';
import { checkConnection } from './validation';

interface Content {
  readonly connections: readonly SavedConnection[];
}

export interface SaveOptions {
  /** The name of the connection that this one replaces. Without it, the name must be new. */
  readonly replaces?: string;
}

/** Nothing that has a meaning in a connectivity string or on the command line. */
const NAME = /^(?![-?\s])[^/\\@:=;"\p{Cc}]{1,64}(?<!\s)$/u;

const format: StoredFormat<Content> = {
  version: 1,
  empty: { connections: [] },
  parse({ connections }) {
    if (!Array.isArray(connections)) throw new Error('it has no list of connections.');
    return { connections: connections.map(checkConnection) };
  },
};

const sameName = (a: string, b: string | undefined): boolean => a.toLowerCase() === b?.toLowerCase();

/** The user's connections, shared by the window and the command line. */
export class SavedConnections {
  /** A damaged one is refused until it is repaired or set aside. */
  readonly file: StoredFile<Content>;

  constructor(
    environment: Environment,
    readonly passwords: PasswordStore = systemPasswordStore,
  ) {
    this.file = new StoredFile(join(homeFolder(environment), 'connections.json'), format);
  }

  list(): readonly SavedConnection[] {
    return this.file.read().connections;
  }

  find(name: string): SavedConnection | undefined {
    return this.list().find((connection) => sameName(connection.name, name));
  }

  /**
   * With `passwordSaved`, the passwords in the settings go to the operating system's store, and those left out stay as
   * they were. Without it they are dropped. Returns the connection as it was saved.
   */
  save(connection: SavedConnection, { replaces }: SaveOptions = {}): SavedConnection {
    const { password, walletPassword, ...settings } = checked(connection).settings as ConnectionSettings & Secrets;
    let saved = { ...checked(connection), settings };
    this.file.update(({ connections }) => {
      const old = connections.find(({ name }) => sameName(name, replaces));
      const others = connections.filter((other) => other !== old);
      if (others.some(({ name }) => sameName(name, saved.name)))
        throw new SqrError(connectionMessages.nameTaken(saved.name));
      const passwordSaved = connection.passwordSaved && this.keepSecrets(saved.name, { password, walletPassword }, old);
      if (old && !(passwordSaved && sameName(old.name, saved.name))) this.forgetSecrets(old);
      saved = { ...saved, passwordSaved };
      const rest = saved.isDefault ? others.map((other) => ({ ...other, isDefault: false })) : others;
      return { connections: [...rest, saved].sort((a, b) => a.name.localeCompare(b.name)) };
    });
    return saved;
  }

  remove(name: string): void {
    this.file.update(({ connections }) => {
      const old = connections.find((connection) => sameName(connection.name, name));
      if (old) this.forgetSecrets(old);
      return { connections: connections.filter((connection) => connection !== old) };
    });
  }

  /** The settings with their saved passwords. These are missing when the store is not there, or is locked. */
  settingsOf(connection: SavedConnection): ConnectionSettings {
    const secrets = ignoringFaults(() => this.secretsOf(connection));
    return { ...connection.settings, ...secrets };
  }

  private account(name: string): string {
    return `${name.toLowerCase()} (${this.file.path})`;
  }

  private secretsOf(connection: SavedConnection | undefined): Secrets {
    return connection?.passwordSaved ? JSON.parse(this.passwords.get(this.account(connection.name)) ?? '{}') : {};
  }

  private keepSecrets(name: string, given: Secrets, old: SavedConnection | undefined): boolean {
    const kept = this.secretsOf(old);
    const secrets = {
      password: given.password || kept.password,
      walletPassword: given.walletPassword || kept.walletPassword,
    };
    if (!secrets.password && !secrets.walletPassword) return false;
    this.passwords.set(this.account(name), JSON.stringify(secrets));
    return true;
  }

  private forgetSecrets(connection: SavedConnection): void {
    if (connection.passwordSaved && this.passwords.available()) this.passwords.delete(this.account(connection.name));
  }
}

function checked(given: SavedConnection): SavedConnection {
  let connection;
  try {
    connection = checkConnection(given);
  } catch (error) {
    throw new SqrError(connectionMessages.invalid((error as Error).message));
  }
  const { name, settings } = connection;
  if (!NAME.test(name)) throw new SqrError(connectionMessages.badName(name));
  const attributes = parseAttributes((settings.kind === 'odbc' && settings.attributes?.trim()) || '');
  if (!attributes) throw new SqrError(connectionMessages.invalid('the attributes are not keyword=value pairs.'));
  if (attributes.some(([keyword]) => isSecretKeyword(keyword)))
    throw new SqrError(connectionMessages.passwordInAttributes());
  const field = fieldWithPassword(settings);
  if (field) throw new SqrError(connectionMessages.passwordInField(field));
  if (connection.flags.some(holdsPassword)) throw new SqrError(connectionMessages.passwordInField('flags'));
  if (connection.includeFolders.some(holdsPassword))
    throw new SqrError(connectionMessages.passwordInField('include folders'));
  return connection;
}
