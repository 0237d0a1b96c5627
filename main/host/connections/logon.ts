import { LOGON_FAILED, type Message } from '../../../engine/base';
import type { ConnectionSettings, ResolvedConnection } from '../../../engine/databases';
import { accountOf, newsOf, withRemembered, type PasswordNews, type RememberedPasswords } from './password-memory';

/** A child process's logon to the chosen database. It uses the window's memory of passwords, and keeps it true. */
export class WindowLogon {
  settings: ConnectionSettings;

  constructor(
    private readonly resolved: ResolvedConnection,
    remembered: RememberedPasswords,
    private readonly tell: (news: PasswordNews) => void,
  ) {
    this.settings = withRemembered(resolved.settings, remembered);
  }

  /** Its password must be asked for before anything is sent. */
  get needsPassword(): boolean {
    return this.resolved.needsPassword === true && this.settings.kind !== 'sqlite' && !this.settings.password;
  }

  /** Takes a password that the user typed. One for another of the program's connections is not remembered. */
  take(password: string | undefined, typedFor: ConnectionSettings = this.settings): void {
    if (!password || this.settings.kind === 'sqlite' || accountOf(typedFor) !== accountOf(this.settings)) return;
    this.settings = { ...this.settings, password };
    this.tell(newsOf(this.settings));
  }

  /** A password that may be wrong is not tried again, since that could lock the account. */
  forgetIfRefused(faults: readonly Message[]): void {
    if (faults.some(({ code }) => code === LOGON_FAILED)) this.tell({ account: accountOf(this.settings) });
  }
}
