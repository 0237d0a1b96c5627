// The world outside a run. It is either the real one, which is here, or a trial's stand-in, which is in trial/.
import { realFiles } from '../base/files/file-space';
import { RunFiles } from '../base/files/run-files';
import type { CheckedProgram } from '../compiler';
import type { ConnectionSettings } from '../databases/connection-settings';
import { openAdapter, type OpenAdapter, type OpenOptions } from '../databases/open';
import type { ReportMarks } from '../pages/page';
import type { ReportSinks } from '../pages/report-sink';
import { createReportSinks, type SinkOptions } from '../printers/output';
import { Committer, type CommitWitness } from '../runtime/sql/committer';
import type { Outside } from '../runtime/world';
import type { Caller, JobResult } from './job';

/** How a job reaches its databases. */
export interface DatabaseAccess {
  committer(witness: CommitWitness): Committer;
  /** The file to open in place of a SQLite database, which may have to be created. */
  sqliteFile(file: string, makesFolder: boolean): string;
  open(connection: ConnectionSettings, options: OpenOptions): OpenAdapter;
}

export interface Surroundings extends Outside {
  readonly databases: DatabaseAccess;
  /** What the pages that a user gets to see are marked with. */
  readonly marks: ReportMarks;
  /** Each report goes to all of these. The first names it for the program. */
  reportSinks(options: SinkOptions): readonly [ReportSinks, ...ReportSinks[]];
  /** SETUP's SQL has run. */
  beginProgram(program: CheckedProgram): void;
  /** The report files that have their names. After a run that has not failed, that is all of them. */
  publishedFiles(hasFailed: boolean): string[];
  /** Settles what a failure has left, and adds to the run's result. */
  conclude(): Pick<JobResult, 'partialFiles' | 'trial'>;
  /** Must follow, after the sessions are closed. Never throws. */
  close(): void;
}

export const realDatabases: DatabaseAccess = {
  committer: (witness) => new Committer(witness),
  sqliteFile: (file) => file,
  open: openAdapter,
};

export function realSurroundings(caller: Pick<Caller, 'tell'>): Surroundings {
  const reportFiles = new RunFiles((path, keepAs) => caller.tell('temporaryFile', path, keepAs));
  return {
    files: realFiles,
    reportFiles,
    databases: realDatabases,
    marks: {},
    hasEnoughPages: () => false,
    runCommand: (_command, _place, start) => start(),
    beforeSubroutine() {},
    reportSinks: (options) => [createReportSinks({ ...options, files: reportFiles })],
    beginProgram() {},
    publishedFiles: () => [...reportFiles.published],
    conclude: () => ({ partialFiles: reportFiles.keepHeldAsPartial() }),
    close() {},
  };
}
