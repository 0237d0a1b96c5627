import { EOL } from 'node:os';
import { resolve } from 'node:path';
import { isSameFile } from '../../base/files/file-identity';
import { statsOf } from '../../base/files/system-calls';
import { ignoringFaults } from '../../base/ignoring-faults';
import { commandLineMessages } from '../../base/messages/command-line';
import {
  errorAt,
  isError,
  SqrError,
  warningAt,
  type Diagnostic,
  type Message,
  type Place,
} from '../../base/messages/diagnostic';
import { WarningTally } from '../../base/messages/warning-tally';
import type { Flags } from '../../base/settings/flags';
import type { Settings } from '../../base/settings/settings';
import type { OutputEncoder } from '../../base/values/output-encoder';
import { withoutSilenced } from '../../compiler/source/silencers';
import { stemOf } from '../../printers/output/names';
import type { Caller, Job } from '../job';
import { formatDiagnostic, type ProgramText } from './diagnostic-text';
import { logEncoders, type LogEncoders } from './log-encoders';
import { LogFile } from './log-file';

/** Later warnings still reach the log, but a run that warns for each row must not fill the memory. */
const MAX_KEPT_WARNINGS = 1000;

/** Where a run's words go: the caller, the -O file and the -E file. */
export class Log {
  readonly diagnostics: Diagnostic[] = [];
  /** What a running program or a printer warns of. It is shown when the work ends, by `reportTallied`. */
  readonly tally = new WarningTally();
  source: ProgramText = {};
  private logFile: LogFile | undefined;
  private errorFile: LogFile | undefined;
  private encoders: LogEncoders = {};
  private position: 'start' | 'mid-line' | 'line-start' | 'after-blank' = 'start';

  constructor(
    private readonly job: Job,
    private readonly caller: Caller,
  ) {}

  /** Where the errors went, if the caller has not seen them. */
  get hiddenErrorFile(): string | undefined {
    return this.diagnostics.some(isError) ? (this.errorFile ?? this.logFile)?.path : undefined;
  }

  get isOnTerminal(): boolean {
    return this.job.console?.isTerminal === true && !this.logFile;
  }

  /** Follows -O and -E. Called again when more is known of the flags. A trial leaves those files alone. */
  route(flags: Flags, program: string): void {
    if (this.job.trial) return;
    const logPath = this.pathFor(flags.value('O'), 'sqr.log', program);
    const errorPath = this.pathFor(flags.value('E'), `${stemOf(program)}.err`, program);
    if (logPath !== undefined && !this.logFile?.isAt(logPath)) {
      const file = new LogFile(logPath, 'log file');
      file.write('');
      this.logFile?.close();
      this.logFile = file;
    }
    if (errorPath !== undefined && !this.logFile?.isAt(errorPath) && !this.errorFile?.isAt(errorPath)) {
      const file = new LogFile(errorPath, 'error file');
      file.removeOlder();
      this.errorFile = file;
    }
  }

  useEncoding(settings: Settings): void {
    this.encoders = logEncoders(settings, this.job.console?.isTerminal === true);
  }

  /** What the program shows. Unlike our own words, it gives a warning for a character that the encoding lacks. */
  writeShown(text: string, place: Place | undefined): void {
    this.write(text, (what) => this.tally.add(warningAt(place, what)));
  }

  write(text: string, warn?: (what: Message) => void): void {
    if (text === '') return;
    this.logFile?.write(this.forFile(text, warn));
    if (!this.job.console) this.caller.write(text);
    else if (!this.logFile) this.caller.write(encoded(text, this.encoders.console, warn));
    this.position = text.endsWith('\n\n') ? 'after-blank' : text.endsWith('\n') ? 'line-start' : 'mid-line';
  }

  control(sequence: string): void {
    if (this.isOnTerminal) this.caller.write(sequence);
  }

  /** A line of its own. */
  notice(text: string): void {
    this.write(`${this.position === 'mid-line' ? '\n' : ''}${text}\n`);
  }

  /** Set off by an empty line from what came before. */
  paragraph(text: string): void {
    this.write(`${{ start: '', 'after-blank': '', 'line-start': '\n', 'mid-line': '\n\n' }[this.position]}${text}\n`);
  }

  /** Throws only for a warning that cannot be written. */
  readonly report = (diagnostic: Diagnostic): void => {
    if (isError(diagnostic)) this.despiteFaults(() => this.show(diagnostic), diagnostic);
    else this.show(diagnostic);
    if (isError(diagnostic) || this.diagnostics.length < MAX_KEPT_WARNINGS) this.diagnostics.push(diagnostic);
  };

  /** Never throws: a warning must not change how a run ends. */
  reportTallied(): void {
    const warnings = withoutSilenced(this.tally.take(), this.source.silencers ?? []);
    for (const warning of warnings) ignoringFaults(() => this.report(warning));
  }

  /** Whatever was thrown, a user gets a message and no stack trace. */
  reportThrown(error: unknown): void {
    this.reportTallied();
    this.report(
      error instanceof SqrError ? error.diagnostic : errorAt(undefined, commandLineMessages.engineEnded(error)),
    );
  }

  /** A line that follows errors. Never throws. */
  conclude(text: string): void {
    this.despiteFaults(() => this.paragraph(text));
  }

  /** From here on everything goes to the caller. */
  close(): void {
    this.logFile?.close();
    this.errorFile?.close();
    this.logFile = this.errorFile = undefined;
    this.encoders = {};
  }

  private show(diagnostic: Diagnostic): void {
    const text = formatDiagnostic(diagnostic, this.source, this.job.folder);
    const errorFile = isError(diagnostic) ? this.errorFile : undefined;
    errorFile?.write(this.forFile(`${text}\n`));
    if (this.caller.offers('diagnostic')) {
      this.logFile?.write(this.forFile(`${text}\n`));
      this.caller.tell('diagnostic', diagnostic, text);
    } else if (this.job.console && !this.logFile && !isError(diagnostic)) {
      this.caller.tell('warning', text);
    } else if (!errorFile || this.logFile) this.paragraph(text);
  }

  /** If the log's own file is what fails, the caller hears of that and of all the rest. */
  private despiteFaults(write: () => void, known?: Diagnostic): void {
    try {
      write();
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
      this.close();
      if (error.diagnostic.text !== known?.text) this.report(error.diagnostic);
      write();
    }
  }

  /** A file has the system's own line ends. */
  private forFile(text: string, warn?: (what: Message) => void): string | Uint8Array {
    const lines = EOL === '\n' ? text : text.replace(/\r?\n/g, EOL);
    return encoded(lines, this.encoders.files, warn);
  }

  private pathFor(given: string | undefined, defaultName: string, program: string): string | undefined {
    if (given === undefined) return undefined;
    const path = resolve(this.job.folder, given);
    const sources = [program, `${program}.sqr`].filter((name) => /\.sq[rt]$/i.test(name));
    if (sources.some((name) => isSameFile(resolve(this.job.folder, name), path))) {
      throw new SqrError(commandLineMessages.logOverProgram(path));
    }
    return /[\\/]$/.test(given) || statsOf(path)?.isDirectory() ? resolve(path, defaultName) : path;
  }
}

function encoded(
  text: string,
  encoder: OutputEncoder | undefined,
  warn?: (what: Message) => void,
): string | Uint8Array {
  return encoder ? encoder.encode(text, warn) : text;
}
