import type { Place } from '../../base/messages/diagnostic';
import type { Page, ReportInfo } from '../../pages/page';
import type { Progress } from '../world';
import type { SourceDefines } from './defines';

export interface Breakpoint {
  readonly file: string;
  /** On a line with no command, it stops at the next command of that file. */
  readonly line: number;
  /** An SQR expression. */
  readonly condition?: string;
}

export interface Breakpoints {
  readonly lines: readonly Breakpoint[];
  readonly onNewPage: boolean;
  /** When an ON-BREAK value changes. */
  readonly onBreak: boolean;
}

export interface DebugOptions {
  readonly breakpoints: Breakpoints;
  readonly stopOnEntry: boolean;
  /** Stops at the first command if none of the breakpoints is in this program. */
  readonly stopWithoutBreakpoints?: boolean;
}

export interface StackFrame {
  /** A procedure's name, or `program`, `heading`, `footing`. */
  readonly name: string;
  readonly place: Place;
}

export interface ShownValue {
  /** As the paused code would write it: `#total`, `$_name`, `&a.id`. */
  readonly name: string;
  readonly type: string;
  readonly text: string;
}

export interface Pause {
  readonly reason: 'entry' | 'breakpoint' | 'step' | 'pause' | 'row' | 'page' | 'break' | 'error';
  /** Why a condition could not be tested, or the run-time error. */
  readonly problem?: string;
  /** Innermost first. */
  readonly stack: readonly StackFrame[];
  readonly locals: readonly ShownValue[];
  readonly globals: readonly ShownValue[];
  readonly columns: readonly ShownValue[];
  readonly arrays: readonly { readonly name: string; readonly size: number }[];
  readonly lastSql?: { readonly text: string; readonly binds: readonly ShownValue[] };
  /** The current report's page so far, and its cursor. */
  readonly page: { readonly info: ReportInfo; readonly page: Page; readonly line: number; readonly column: number };
}

/** Answered by a `DebugAnswer`; the run stays paused. */
export type DebugQuestion =
  | { readonly kind: 'evaluate'; readonly expression: string }
  /** `target` is a variable or an array element, as in LET. Answered by its new value. */
  | { readonly kind: 'assign'; readonly target: string; readonly expression: string }
  | { readonly kind: 'array'; readonly name: string; readonly from: number; readonly count: number };

export type DebugAnswer =
  | { readonly kind: 'value'; readonly value: ShownValue }
  | { readonly kind: 'rows'; readonly fields: readonly string[]; readonly rows: readonly (readonly string[])[] }
  | { readonly kind: 'problem'; readonly text: string };

export type Resume = 'continue' | 'step-over' | 'step-into' | 'step-out' | 'next-row';

export type DebugCommand =
  | DebugQuestion
  | { readonly kind: 'resume'; readonly how: Resume }
  | { readonly kind: 'pause' }
  | { readonly kind: 'breakpoints'; readonly breakpoints: Breakpoints };

/** The paused engine's line to whoever debugs it. */
export interface DebugChannel {
  readonly options: DebugOptions;
  readonly source: SourceDefines;
  paused(pause: Pause, progress: Progress): void;
  /** One for each question, in order. */
  answer(answer: DebugAnswer): void;
  /** The next command. With `wait` it blocks until there is one; without, it must be cheap. */
  receive(wait: boolean): DebugCommand | undefined;
}

/** Times are milliseconds. */
export interface Profile {
  readonly elapsed: number;
  readonly procedures: readonly {
    readonly name: string;
    readonly place: Place;
    readonly calls: number;
    /** With the procedures that it calls. */
    readonly total: number;
    readonly self: number;
  }[];
  readonly statements: readonly {
    readonly sql: string;
    readonly place: Place;
    readonly executions: number;
    readonly rows: number;
    readonly time: number;
    readonly hint?: string;
  }[];
}
