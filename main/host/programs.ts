import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FileMap, splitWords } from '../../engine/base';
import {
  hidePassword,
  portOf,
  sampleDatabase,
  SavedConnections,
  type SavedConnection,
  type TableDescription,
} from '../../engine/databases';
import { isBundled } from './bundled';
import { runTask } from './child/run-task';
import { refuseEmbeddedPassword, withSavedFlags } from './connections/choice';
import type { Output } from './contract';
import type { Opening } from './contract/app';
import type { ConnectionChoice } from './contract/connections';
import type { RunChoices } from './contract/runs';
import type { Session } from './session';

/** How each program is run: what the command line gave, else what the user chose last time, else the defaults. */
export class Programs {
  /** The command line's words, which last until the user chooses otherwise. */
  private readonly given = new FileMap<Opening>();

  constructor(private readonly session: Omit<Session, 'programs'>) {}

  /** Keeps an opening's connectivity here, and gives the opening as the window may see it. */
  admit(opening: Opening): Opening {
    const { action, file, args, connectivity } = opening;
    if (args !== undefined || connectivity !== undefined) this.given.set(file, opening);
    return { action, file };
  }

  choicesFor(file: string): Output<'runs.choices'> {
    const { args, connectivity } = this.given.get(file) ?? {};
    if (connectivity !== undefined) {
      const connection = { kind: 'given', shown: hidePassword(connectivity) } as const;
      return { choices: { connection, args: args ?? '', output: 'program' }, settled: true };
    }
    const remembered = this.session.settings.report(file).choices;
    const choices = remembered ?? { connection: this.usualConnection(file), args: '', output: 'window' };
    return {
      choices: { ...choices, args: args ?? choices.args },
      settled: remembered !== undefined || isBundled(file),
    };
  }

  remember(file: string, choices: RunChoices): void {
    const opening = this.given.get(file);
    if (opening && choices.connection.kind === 'given')
      return void this.given.set(file, { ...opening, args: choices.args });
    refuseEmbeddedPassword(choices.connection);
    this.given.delete(file);
    this.session.settings.changeReport(file, () => ({ choices }));
  }

  /** A command line's paths start where it was typed. A sample's own folder may be read-only. */
  placeOf(file: string, choice: ConnectionChoice): { folder: string; connectivity: string | undefined } {
    const connectivity = choice.kind === 'given' ? this.given.get(file)?.connectivity : undefined;
    if (this.given.has(file)) return { folder: this.session.folder, connectivity };
    if (!isBundled(file)) return { folder: dirname(file), connectivity };
    const folder = join(this.session.home, 'output');
    mkdirSync(folder, { recursive: true });
    return { folder, connectivity };
  }

  /** The flags and arguments, with those of a saved connection. */
  wordsOf({ connection, args }: RunChoices): string[] {
    return withSavedFlags(splitWords(args), this.savedFor(connection));
  }

  /** What the editor needs to read a program as its run will. If the connections cannot be read, the run will say so. */
  invocation(file: string): { args: readonly string[]; folder: string; port?: string } {
    try {
      const { choices } = this.choicesFor(file);
      const settings = this.savedFor(choices.connection)?.settings ?? sampleDatabase(this.session.environment);
      return {
        args: this.wordsOf(choices),
        folder: this.placeOf(file, choices.connection).folder,
        port: portOf(settings),
      };
    } catch {
      return { args: [], folder: dirname(file) };
    }
  }

  /** Logs on to the program's database. */
  tables(file: string): Promise<readonly TableDescription[]> {
    const choice = this.choicesFor(file).choices.connection;
    const { folder, connectivity } = this.placeOf(file, choice);
    return runTask({ ...this.session, folder }, 'listTables', { choice, connectivity });
  }

  private savedFor(choice: ConnectionChoice): SavedConnection | undefined {
    if (choice.kind === 'logon') return this.connections.find(choice.database);
    return choice.kind === 'saved' ? this.connections.find(choice.name) : undefined;
  }

  private usualConnection(file: string): ConnectionChoice {
    const usual = isBundled(file) ? undefined : this.connections.list().find(({ isDefault }) => isDefault);
    return usual ? { kind: 'saved', name: usual.name } : { kind: 'sample' };
  }

  private get connections(): SavedConnections {
    return new SavedConnections(this.session.environment);
  }
}
