import { debugMessages } from '../../base/messages/debug';
import type { Program } from '../../compiler/syntax/tree';
import { sqlText } from '../../compiler/syntax/walk';
import { CallStack } from '../call-stack';
import { Query } from '../sql/query';
import type { SqlSite } from '../sql/site';
import type { SqlTally } from '../sql/tally';
import type { Profile } from './protocol';
import { titleOf } from './titles';

interface Tally {
  calls: number;
  total: number;
  self: number;
  /** Calls in progress; a recursive procedure's time counts once. */
  open: number;
  openedAt: number;
}

/** Below this an inner select costs too little to be worth a change. */
const MANY_EXECUTIONS = 100;

/** A select that ran for each row of another, and each time looked one row up by a key. */
function hintFor(site: SqlSite, { rows, executions, nestedExecutions }: SqlTally): string | undefined {
  const isLookup = site instanceof Query && site.binds.length > 0 && rows <= executions;
  return isLookup && nestedExecutions >= MANY_EXECUTIONS ? debugMessages.useLookup(nestedExecutions).text : undefined;
}

/** One for each text that the site has had. */
function statementsOf(site: SqlSite): Profile['statements'] {
  const { byText, rest } = site.tallies;
  const tallies = [...byText, [`Further texts of ${sqlText(site.options.parts).trim()}`, rest] as const];
  return tallies.map(([sql, tally]) => {
    const { executions, rows, time } = tally;
    return { sql, place: site.options.place, executions, rows, time, hint: hintFor(site, tally) };
  });
}

/** A call stack that times what runs on it. */
export class Profiler extends CallStack {
  private readonly tallies: readonly Tally[];
  private readonly started = performance.now();
  private switchedAt = this.started;

  constructor(private readonly program: Program) {
    super();
    this.tallies = program.sections.map(() => ({ calls: 0, total: 0, self: 0, open: 0, openedAt: 0 }));
  }

  override enter(section: number, site: number): void {
    const time = this.chargeRunning();
    super.enter(section, site);
    const tally = this.tallies[section]!;
    tally.calls++;
    if (tally.open++ === 0) tally.openedAt = time;
  }

  override leave(): number {
    const time = this.chargeRunning();
    const tally = this.running()!;
    if (--tally.open === 0) tally.total += time - tally.openedAt;
    return super.leave();
  }

  /** The slowest first. */
  profile(sites: readonly SqlSite[]): Profile {
    this.unwind();
    const procedures = this.program.sections.map((section, index) => {
      const { calls, total, self } = this.tallies[index]!;
      return { name: titleOf(section), place: section.place, calls, total, self };
    });
    const statements = sites.flatMap(statementsOf);
    return {
      elapsed: performance.now() - this.started,
      procedures: procedures.filter(({ calls }) => calls > 0).sort((a, b) => b.self - a.self),
      statements: statements.filter(({ executions }) => executions > 0).sort((a, b) => b.time - a.time),
    };
  }

  private running(): Tally | undefined {
    return this.depth > 0 ? this.tallies[this.sections[this.depth - 1]!] : undefined;
  }

  private chargeRunning(): number {
    const time = performance.now();
    const tally = this.running();
    if (tally) tally.self += time - this.switchedAt;
    return (this.switchedAt = time);
  }
}
