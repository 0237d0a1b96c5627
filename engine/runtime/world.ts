import type { FileSpace } from '../base/files/file-space';
import type { RunFiles } from '../base/files/run-files';
import type { Diagnostic, Place } from '../base/messages/diagnostic';
import type { Settings } from '../base/settings/settings';
import type { ReportSinks } from '../pages/report-sink';
import type { OutputWitness } from './clock/witness';
import type { DebugChannel } from './debug/protocol';
import type { Sessions } from './sql/sessions';

/** A function written in JavaScript, for LET, IF and WHILE. Dates arrive as text. */
export interface UserFunction {
  readonly parameters: readonly ('text' | 'number')[];
  /** The last parameter may repeat. */
  readonly variadic?: boolean;
  readonly returns: 'text' | 'number';
  call(...values: (string | number)[]): string | number;
}

/** `CALL name USING input output [parameter]`: the result goes to `output`. */
export type UserSubroutine = (input: string | number, parameter: string) => string | number;

/** By name, in lower case. */
export interface Extensions {
  readonly functions: ReadonlyMap<string, UserFunction>;
  readonly subroutines: ReadonlyMap<string, UserSubroutine>;
}

export interface Question {
  /** Without the colon; empty under NOPROMPT. */
  readonly prompt: string;
  readonly type: 'text' | 'number' | 'integer' | 'date';
  readonly maxLength?: number;
  /** How to write a date. */
  readonly format?: { readonly mask: string; readonly example: string };
  /** Why the last answer was refused. */
  readonly complaint?: string;
}

export interface Terminal {
  /** SHOW, DISPLAY and notices. The text holds its own line ends. `place` is for a warning about it. */
  write(text: string, place?: Place): void;
  /** An ANSI sequence, which only a real terminal gets. */
  control(sequence: string): void;
  /** Call it each time. The user is told once for each place, with a count, unless the line silences it. */
  warn(warning: Diagnostic): void;
  /** Before another process writes to the same place. */
  flush(): void;
  /** The next unused argument. */
  nextArgument(): string | undefined;
  /** Throws when nobody can answer: under -XI, or at the end of the input. */
  ask(question: Question): string;
}

export interface Progress {
  readonly rows: number;
  readonly pages: number;
}

/** What a program can change besides its databases. A trial run has a stand-in for the real one. */
export interface Outside {
  readonly files: FileSpace;
  /** Where finished reports wait for the commit. */
  readonly reportFiles: RunFiles;
  /** Only a run that is to be compared has one, and only that pays for following the clock. */
  readonly witness?: OutputWitness;
  /** CALL SYSTEM. `start` runs the command, and both give its status. */
  runCommand(command: string, place: Place | undefined, start: () => number): number;
  /** Throws if CALL may not run this subroutine of an extension. */
  beforeSubroutine(name: string): void;
  /** Asked after each page, with the count of all so far. True cuts the program short. */
  hasEnoughPages(pages: number): boolean;
}

/** All that a running program may touch, apart from the clock, which is the thread's. */
export interface World {
  readonly settings: Settings;
  readonly terminal: Terminal;
  readonly reports: ReportSinks;
  readonly outside: Outside;
  readonly extensions: Extensions;
  /** `$sqr-program`. */
  readonly programName: string;
  /** `command_line()`, with no password in it. */
  readonly commandLine: string;
  /** Logged on already, and closed by whoever made them. */
  readonly sessions: Sessions;
  /** Called every few thousand loop passes and rows, and for each page. Throws to cancel the run. */
  heartbeat(progress: Progress): void;
  /** The program has failed or was stopped, and now needs time to keep what it has printed. */
  beginEnding(): void;
  readonly debug?: DebugChannel;
  readonly profile?: boolean;
  readonly warnOfOverprinting?: boolean;
}
