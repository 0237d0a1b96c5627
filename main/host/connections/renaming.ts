import type { ConnectionChoice } from '../contract/connections';
import type { ProgramSettings } from '../settings-format';

/** Puts a saved connection's new name wherever a program refers to it by the old one. */
export class Renaming {
  constructor(
    private readonly from: string,
    private readonly to: string,
  ) {}

  inSettings({ choices, trust }: ProgramSettings): ProgramSettings {
    return {
      choices: choices && { ...choices, connection: this.inChoice(choices.connection) },
      trust: trust?.map((grant) => ({ ...grant, connection: this.inChoice(grant.connection) })),
    };
  }

  /** The forms are `name`, `name/password` and `user/password@name`. */
  inConnectivity(text: string): string {
    return text.replace(text.includes('@') ? /[^@]+$/ : /^[^/]+/, (name) => this.inName(name));
  }

  private inChoice(choice: ConnectionChoice): ConnectionChoice {
    if (choice.kind === 'saved') return { ...choice, name: this.inName(choice.name) };
    if (choice.kind === 'logon') return { ...choice, database: this.inName(choice.database) };
    return choice.kind === 'given' ? { ...choice, shown: this.inConnectivity(choice.shown) } : choice;
  }

  private inName(name: string): string {
    return name.trim().toLowerCase() === this.from.toLowerCase() ? this.to : name;
  }
}
