import type { Clock } from '../../base/values/clock';
import type { LogonFacts } from '../../databases/interposed';
import type { OpenAdapter } from '../../databases/open';
import type { Terminal } from '../../runtime/world';

/** The ways in which a run is told something, apart from files. A recording listens to them, and a replay stands in for them. */
export interface Senses {
  readonly clock: Clock;
  terminal(real: Terminal): Terminal;
  /** The connectivity is empty for the run's own logon. */
  logOn(connectivity: string, open: () => OpenAdapter): OpenAdapter;
  /** Must follow, after the sessions are closed. Throws if a recording could not be written. */
  close(): void;
}

export interface RecordedLogon extends LogonFacts {
  readonly definitionCommits: boolean;
}

export function plainSenses(clock: Clock): Senses {
  return {
    clock,
    terminal: (real) => real,
    logOn: (_connectivity, open) => open(),
    close() {},
  };
}
