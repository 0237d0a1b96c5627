import { RunFiles } from '../../base/files/run-files';
import { ignoringFaults } from '../../base/ignoring-faults';
import { SqrError, type Diagnostic, type Place } from '../../base/messages/diagnostic';
import { trialMessages } from '../../base/messages/trial';
import type { CheckedProgram } from '../../compiler';
import type { ReportSinks } from '../../pages/report-sink';
import type { SinkOptions } from '../../printers/output';
import { EvidenceKeeper } from '../compare/against/evidence-keeper';
import type { Caller, JobResult, TrialOrder } from '../job';
import type { Surroundings } from '../surroundings';
import { fileChanges } from './file-changes';
import { Omissions } from './ledger';
import { ScratchFiles } from './scratch-files';
import { ScratchFolder } from './scratch-folder';
import { TrialDatabases } from './trial-databases';
import { MarkedFiles, markedSinks, scratchSinks } from './trial-reports';

/** The surroundings of a trial run, in which nothing that the program does is kept. */
export class Trial implements Surroundings {
  readonly marks = { trial: true };
  private readonly folder: ScratchFolder;
  readonly files: ScratchFiles;
  readonly reportFiles: RunFiles;
  readonly databases: TrialDatabases;
  readonly witness: EvidenceKeeper | undefined;
  private readonly markedFiles: MarkedFiles;
  private readonly commands = new Omissions();
  private printJobs = 0;
  private isCutShort = false;

  constructor(
    private readonly order: TrialOrder,
    caller: Pick<Caller, 'tell'>,
    warn: (warning: Diagnostic) => void,
    scratchParent?: string,
  ) {
    this.folder = new ScratchFolder(order.evidenceFolder ?? scratchParent);
    caller.tell('temporaryFile', this.folder.path);
    this.files = new ScratchFiles(this.folder);
    if (order.evidenceFolder !== undefined) this.witness = new EvidenceKeeper(order.evidenceFolder, this.files);
    this.reportFiles = new RunFiles(undefined, this.files);
    this.markedFiles = new MarkedFiles((path) => caller.tell('temporaryFile', path));
    this.databases = new TrialDatabases(this.folder, warn);
  }

  hasEnoughPages(pages: number): boolean {
    this.isCutShort = pages >= (this.order.pages ?? Infinity);
    return this.isCutShort;
  }

  runCommand(command: string, place: Place | undefined): number {
    this.commands.add(place, command);
    return 0;
  }

  beforeSubroutine(name: string): never {
    this.databases.ledger.hasRefused = true;
    throw new SqrError(trialMessages.refused(`CALL ${name}`));
  }

  reportSinks(options: SinkOptions): [ReportSinks, ...ReportSinks[]] {
    const scratch = scratchSinks(options, this.reportFiles, () => this.printJobs++);
    if (this.witness) return [scratch, this.witness.reportSinks(scratch, options.settings.folder)];
    return this.order.writesReports === false ? [scratch] : [scratch, markedSinks(options, this.markedFiles)];
  }

  beginProgram(program: CheckedProgram): void {
    this.witness?.study(program);
    this.databases.ledger.isInSetup = false;
  }

  publishedFiles(hasFailed: boolean): string[] {
    if (!hasFailed) this.markedFiles.publishHeld();
    return [...this.markedFiles.published];
  }

  /** A trial's report replaces nothing of worth, so it takes its name after a failure too. */
  conclude(): Pick<JobResult, 'partialFiles' | 'trial'> {
    const { ledger } = this.databases;
    const whole = new Set(this.markedFiles.published);
    ledger.hasEnded = true;
    ignoringFaults(() => this.reportFiles.publishHeld());
    ignoringFaults(() => this.markedFiles.publishHeld());
    const files = fileChanges(this.files.entries);
    this.witness?.keep(this.files.entries);
    return {
      partialFiles: [...this.markedFiles.published].filter((file) => !whole.has(file)),
      trial: {
        isCutShort: this.isCutShort,
        statements: ledger.statements,
        files,
        commands: this.commands.all,
        skipped: ledger.skipped.all,
        printJobs: this.printJobs,
      },
    };
  }

  close(): void {
    this.folder.remove();
  }
}
