import type { ConnectionSettings, Secrets } from '../../../engine/databases';

/** By account. */
export type RememberedPasswords = ReadonlyMap<string, Secrets>;

/** What to remember for an account from now on. With no secrets, it is forgotten. */
export interface PasswordNews {
  readonly account: string;
  readonly secrets?: Secrets;
}

/** All that says who logs on where, so that a password never goes to another server or user. */
export function accountOf(settings: ConnectionSettings): string {
  const fields = Object.entries(settings).filter(([key, value]) => value && !/password/i.test(key));
  return JSON.stringify(fields.sort(([a], [b]) => a.localeCompare(b)));
}

/** The settings, with those remembered passwords that they lack. */
export function withRemembered(settings: ConnectionSettings, remembered: RememberedPasswords): ConnectionSettings {
  return { ...settings, ...remembered.get(accountOf(settings)), ...secretsIn(settings) };
}

export function secretsIn(settings: ConnectionSettings): Secrets {
  const { password, walletPassword } = settings as Secrets;
  return { ...(password && { password }), ...(walletPassword && { walletPassword }) };
}

export function newsOf(settings: ConnectionSettings): PasswordNews {
  return { account: accountOf(settings), secrets: secretsIn(settings) };
}

/** The passwords that were typed in one window. They are in no file, and never go back to the page. */
export class PasswordMemory {
  private readonly accounts = new Map<string, Secrets>();

  /** For a child process. */
  get all(): RememberedPasswords {
    return this.accounts;
  }

  learn({ account, secrets }: PasswordNews): void {
    if (secrets) this.accounts.set(account, { ...this.accounts.get(account), ...secrets });
    else this.accounts.delete(account);
  }
}
