import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FileMap, splitWords, SqrError } from '../../engine/base';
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
import type { Workplace } from './child/protocol';
import { refuseEmbeddedPassword, withSavedFlags } from './connections/choice';
import type { Output } from './contract';
import type { Opening } from './contract/app';
import type { ConnectionChoice } from './contract/connections';
import type { RunChoices } from './contract/runs';
import type { Session } from './session';

/** What a command line said of a program. It lasts until another command line names the program. */
type Given = Omit<Opening, 'action' | 'file'>;

/** Where a program's run takes place. */
export interface ProgramPlace extends Workplace {
  /** From the command line, with its password. */
  readonly connectivity: string | undefined;
}

/** How each program is run: what the command line gave, else what the user chose last time, else the defaults. */
export class Programs {
  private readonly given = new FileMap<Given>();

  constructor(private readonly session: Omit<Session, 'programs'>) {}

  /** Keeps an opening's command line here, and gives the opening as the window may see it. */
  admit({ action, file, ...given }: Opening): Opening {
    // A file manager names only the file, and starts us in no useful folder.
    const isTyped = given.args !== undefined || given.connectivity !== undefined;
    const folder = isTyped ? (given.folder ?? this.session.folder) : undefined;
    this.given.set(file, { ...given, folder });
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
    const given = this.given.get(file);
    if (given && choices.connection.kind === 'given') {
      this.given.set(file, { ...given, args: choices.args });
      return;
    }
    refuseEmbeddedPassword(choices.connection);
    if (given) this.given.set(file, { folder: given.folder, environment: given.environment });
    this.session.settings.changeReport(file, () => ({ choices }));
  }

  /** A command line's paths start where it was typed. */
  placeOf(file: string, choice: ConnectionChoice): ProgramPlace {
    const given = this.given.get(file);
    return {
      folder: given?.folder ?? this.ownFolder(file),
      environment: given?.environment ?? this.session.environment,
      connectivity: choice.kind === 'given' ? given?.connectivity : undefined,
    };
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
  async tables(file: string, password?: string): Promise<readonly TableDescription[]> {
    const choice = this.choicesFor(file).choices.connection;
    const { connectivity, ...where } = this.placeOf(file, choice);
    const { passwords } = this.session;
    const order = { choice, connectivity, password, remembered: passwords.all };
    const { tables, failure, news } = await runTask({ ...this.session, ...where }, 'listTables', order);
    for (const one of news) passwords.learn(one);
    if (failure) throw new SqrError(failure);
    return tables;
  }

  /** A sample's own folder may be read-only. */
  private ownFolder(file: string): string {
    if (!isBundled(file)) return dirname(file);
    const folder = join(this.session.home, 'output');
    mkdirSync(folder, { recursive: true });
    return folder;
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
