import { isSameFile } from '../../base/files/file-identity';
import { debugMessages } from '../../base/messages/debug';
import type { Diagnostic, Place } from '../../base/messages/diagnostic';
import { scopeOf } from '../../compiler/syntax';
import type { Section } from '../../compiler/syntax/tree';
import type { Context, DebugHooks } from '../codegen/context';
import type { Watcher } from '../runtime';
import { variablesOf } from '../sql/template';
import { Inspector, shown } from './inspector';
import type { Breakpoint, Breakpoints, DebugChannel, DebugCommand, Pause, Resume, StackFrame } from './protocol';
import { titleOf } from './titles';

/** A breakpoint on one site. Its condition is compiled when it is first reached, in the scope that it has there. */
interface Trap {
  readonly condition: string | undefined;
  test?: () => boolean;
}

const STEPS_PER_POLL = 256;

/** Decides where a debugged program stops, and serves the user while it is paused. */
export class Debugger implements DebugHooks, Watcher {
  private breakpoints: Breakpoints;
  /** By site; made when they are first needed, since sites come with the generated program. */
  private traps: Map<number, Trap[]> | undefined;
  /** Stop at the next command, for this reason. */
  private due: Pause['reason'] | undefined;
  /** Stop at the next command that is no deeper than this. */
  private stepDepth = 0;
  /** Stop at the next row of a query that is no deeper than this. */
  private rowDepth = 0;
  private steps = 0;

  constructor(
    private readonly channel: DebugChannel,
    private readonly context: () => Context,
  ) {
    this.breakpoints = channel.options.breakpoints;
    this.due = channel.options.stopOnEntry ? 'entry' : undefined;
  }

  step(site: number): void {
    if (this.steps++ % STEPS_PER_POLL === 0) this.takeCommands();
    const { depth } = this.context().runtime.calls;
    this.traps ??= this.placeTraps();
    if (this.steps === 1 && this.traps.size === 0 && this.channel.options.stopWithoutBreakpoints) this.due ??= 'entry';
    const traps = this.traps.get(site);
    try {
      if (traps?.some((trap) => this.springs(trap))) this.due = 'breakpoint';
    } catch (error) {
      return this.pause('breakpoint', (error as Error).message);
    }
    if (this.due || depth <= this.stepDepth) this.pause(this.due ?? 'step');
  }

  row(): void {
    const { sql } = this.context().runtime;
    if (sql.sessions.activeQueries <= this.rowDepth) this.due = 'row';
  }

  pageBegun(): void {
    if (this.breakpoints.onNewPage) this.pause('page');
  }

  valueBroke(): void {
    if (this.breakpoints.onBreak) this.pause('break');
  }

  /** Lets the user look at the state in which a command failed. */
  failed({ text }: Diagnostic): void {
    const { runtime } = this.context();
    if (runtime.calls.depth === 0) return;
    // A cancelled run has nobody waiting, and ends here.
    runtime.heartbeat();
    this.pause('error', text);
  }

  private springs(trap: Trap): boolean {
    if (!trap.condition) return true;
    try {
      return (trap.test ??= this.inspector().condition(trap.condition, this.scope()))();
    } catch (error) {
      throw new Error(debugMessages.badCondition(trap.condition, (error as Error).message).text, { cause: error });
    }
  }

  private placeTraps(): Map<number, Trap[]> {
    const traps = new Map<number, Trap[]>();
    for (const breakpoint of this.breakpoints.lines) {
      for (const site of this.sitesOf(breakpoint)) {
        traps.set(site, [...(traps.get(site) ?? []), { condition: breakpoint.condition?.trim() }]);
      }
    }
    return traps;
  }

  /** The first line with a command at or after the breakpoint. A file that is included twice has it twice. */
  private sitesOf({ file, line }: Breakpoint): number[] {
    const { places, steps } = this.context();
    const placeOf = (site: number): Place => places[site]!;
    const files = new Set(steps.map((site) => placeOf(site).file));
    const spellings = [...files].filter((one) => isSameFile(one, file));
    const later = steps.filter((site) => spellings.includes(placeOf(site).file) && placeOf(site).line >= line);
    const first = later.reduce((least, site) => Math.min(least, placeOf(site).line), Infinity);
    return later.filter((site) => placeOf(site).line === first);
  }

  private takeCommands(): void {
    for (let command; (command = this.channel.receive(false));) this.obey(command);
  }

  private obey(command: DebugCommand): void {
    if (command.kind === 'pause') {
      this.due = 'pause';
    } else if (command.kind === 'breakpoints') {
      this.breakpoints = command.breakpoints;
      this.traps = undefined;
    } else if (command.kind !== 'resume') {
      this.channel.answer(this.inspector().answer(command, this.scope()));
    }
  }

  private pause(reason: Pause['reason'], problem?: string): void {
    const { world, progress } = this.context().runtime;
    world.terminal.flush();
    this.channel.paused({ reason, problem, ...this.state() }, progress);
    for (;;) {
      const command = this.channel.receive(true);
      if (command?.kind === 'resume') return this.resume(command.how);
      if (command) this.obey(command);
      else this.context().runtime.heartbeat();
    }
  }

  private resume(how: Resume): void {
    const { calls, sql } = this.context().runtime;
    const depths = {
      continue: 0,
      'step-into': Infinity,
      'step-over': calls.depth,
      'step-out': calls.depth - 1,
      'next-row': 0,
    };
    this.due = undefined;
    this.stepDepth = depths[how];
    this.rowDepth = how === 'next-row' ? sql.sessions.activeQueries || Infinity : 0;
  }

  private inspector(): Inspector {
    return new Inspector(this.context(), this.channel.source);
  }

  private sectionAt(depth: number): Section {
    const { program, runtime } = this.context();
    return program.sections[runtime.calls.sections[depth]!]!;
  }

  private scope(): string {
    const { depth } = this.context().runtime.calls;
    return depth > 0 ? scopeOf(this.sectionAt(depth - 1)) : '';
  }

  private stack(): StackFrame[] {
    const { runtime, places } = this.context();
    const { depth, sites } = runtime.calls;
    return Array.from({ length: depth }, (_, index) => {
      const section = this.sectionAt(depth - 1 - index);
      const place = index === 0 ? runtime.program!.place() : places[sites[depth - index]!];
      return { name: titleOf(section), place: place ?? section.place };
    });
  }

  private state(): Omit<Pause, 'reason' | 'problem'> {
    const { arrays, sql, reports } = this.context().runtime;
    const { info, sheet, pageNumber } = reports.current;
    const names = sql.last
      ? variablesOf(sql.last.options.parts, 'bind').map(({ sigil, name }) => ` ${sigil}${name}`)
      : [];
    return {
      stack: this.stack(),
      ...this.inspector().variables(this.scope()),
      arrays: [...arrays.values()].map(({ name, size }) => ({ name, size })),
      lastSql: sql.last && {
        text: sql.last.text,
        binds: sql.last.binds.map((value, index) => shown(`:${index + 1}${names[index] ?? ''}`, value)),
      },
      page: {
        info,
        page: { number: pageNumber, role: 'report', items: sheet.items.filter((item) => item.kind !== 'pending') },
        line: sheet.line,
        column: sheet.column,
      },
    };
  }
}
