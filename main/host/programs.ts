import { mkdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { FileMap, isSameFile, realPath, splitWords, SqrError } from '../../engine/base';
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
import { Renaming } from './connections/renaming';
import type { Output } from './contract';
import type { Desk, Opening } from './contract/app';
import type { ConnectionChoice } from './contract/connections';
import type { SaveOutcome } from './contract/documents';
import type { RunChoices } from './contract/runs';
import { afterSaving, fileDigest } from './runs/trust';
import type { Session } from './session';

/** What a command line said of a program. It lasts until another command line names the program. */
type Given = Omit<Opening, 'action'>;

/** Where a program's run takes place. */
export interface ProgramPlace extends Workplace {
  /** From the command line, with its password. */
  readonly connectivity: string | undefined;
}

/** How each program is run: what the command line gave, else what the user chose last time, else the defaults. */
export class Programs {
  private readonly given = new FileMap<Given>();
  /** What this window has open. The stored one may be another window's. */
  private desk: Desk | undefined;

  constructor(private readonly session: Omit<Session, 'programs'>) {}

  /** Keeps an opening's command line here, and gives the opening as the window may see it. */
  admit({ action, ...given }: Opening): Opening {
    const { file } = given;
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
    const remembered = this.session.settings.program(file).choices;
    const choices = remembered ?? this.usualChoices(file);
    const isKnown = remembered !== undefined || isBundled(file);
    // Last month's arguments are rarely this month's, so they are shown first.
    const reusesArguments = args === undefined && choices.args.trim() !== '';
    return { choices: { ...choices, args: args ?? choices.args }, settled: isKnown && !reusesArguments };
  }

  remember(file: string, choices: RunChoices): void {
    const given = this.given.get(file);
    if (given && choices.connection.kind === 'given') {
      this.given.set(file, { ...given, args: choices.args });
      return;
    }
    refuseEmbeddedPassword(choices.connection);
    if (given) this.given.set(file, { file, folder: given.folder, environment: given.environment });
    this.session.settings.changeProgram(file, () => ({ choices }));
  }

  /** Has the editor's text written to `path`. Trust outlasts that, and a program that was at `from` stays itself. */
  save(path: string, from: string | undefined, write: () => SaveOutcome): SaveOutcome {
    const { settings } = this.session;
    const real = realPath(path);
    settings.refresh();
    const grants = Object.values(settings.current.reports).flatMap(({ trust = [] }) => trust);
    const isTrusted = grants.some(({ files }) => real in files);
    const before = isTrusted ? fileDigest(path) : null;
    const outcome = write();
    if (outcome.kind !== 'saved') return outcome;
    if (isTrusted) {
      settings.changeEveryProgram(({ trust }) => ({
        trust: trust?.map((one) => afterSaving(one, path, before, path)),
      }));
    }
    if (from !== undefined && !isSameFile(from, path)) this.copy(from, path);
    return outcome;
  }

  /** A saved connection's programs follow it to its new name. */
  followConnection(from: string | undefined, to: string): void {
    if (from === undefined || from === to) return;
    const renaming = new Renaming(from, to);
    this.session.settings.changeEveryProgram((program) => renaming.inSettings(program));
    for (const given of this.given.values()) {
      const connectivity = given.connectivity && renaming.inConnectivity(given.connectivity);
      this.given.set(given.file, { ...given, connectivity });
    }
  }

  /** A program that was never saved ends with its tab. */
  noteDesk(desk: Desk): void {
    const closed = this.desk?.tabs.filter((file) => this.isUntitled(file) && !desk.tabs.includes(file)) ?? [];
    for (const file of closed) this.session.settings.changeProgram(file, () => ({ choices: undefined, trust: [] }));
    this.desk = desk;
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

  savedFor(choice: ConnectionChoice): SavedConnection | undefined {
    if (choice.kind === 'logon') return this.connections.find(choice.database);
    return choice.kind === 'saved' ? this.connections.find(choice.name) : undefined;
  }

  /** Whatever was remembered for `to` belonged to the file that has been replaced. */
  private copy(from: string, to: string): void {
    const { settings } = this.session;
    const { choices, trust } = settings.program(from);
    const before = fileDigest(from);
    settings.changeProgram(to, () => ({
      // A sample's usual connection is not that of other programs.
      choices: choices ?? (isBundled(from) ? this.usualChoices(from) : undefined),
      trust: trust?.map((grant) => afterSaving(grant, from, before, to)),
    }));
    this.given.set(to, { ...this.given.get(from), file: to });
  }

  /** A new program belongs to the open folder. The samples' folder may be read-only. */
  private ownFolder(file: string): string {
    const own = this.isUntitled(file) ? this.desk?.folder : dirname(file);
    if (own !== undefined && !isBundled(own) && !isBundled(file)) return own;
    const folder = join(this.session.home, 'output');
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  private isUntitled(file: string): boolean {
    return file.startsWith(join(this.session.home, 'untitled') + sep);
  }

  private usualChoices(file: string): RunChoices {
    const usual = isBundled(file) ? undefined : this.connections.list().find(({ isDefault }) => isDefault);
    return { connection: usual ? { kind: 'saved', name: usual.name } : { kind: 'sample' }, args: '', output: 'window' };
  }

  private get connections(): SavedConnections {
    return new SavedConnections(this.session.environment);
  }
}
