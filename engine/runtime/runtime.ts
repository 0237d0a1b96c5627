import { join, parse, resolve } from 'node:path';
import { ignoringFaults } from '../base/ignoring-faults';
import { warningAt, type Message, type Place } from '../base/messages/diagnostic';
import { encodingNamed } from '../base/values/encodings';
import { Formats, isoDateFormats } from '../base/values/formats';
import type { FunctionContext } from '../base/values/functions';
import { OutputEncoder } from '../base/values/output-encoder';
import { defaultEncodingName } from '../base/values/system-encoding';
import type { Value } from '../base/values/value';
import type { CheckedProgram } from '../compiler';
import type { PageSection, Program, Section } from '../compiler/syntax/tree';
import { walkStatements } from '../compiler/syntax/walk';
import { SqrArray } from './arrays';
import { BreakGroup, type BreakOwner } from './breaks';
import { CallStack } from './call-stack';
import { ColumnValues } from './columns';
import { EnoughPages } from './endings';
import { Files } from './files/files';
import { Graphics } from './graphics';
import type { ReportWriter } from './pages/report';
import { ReportWriters } from './pages/reports';
import { ReportCanvas } from './report-canvas';
import { createReserved, type Reserved } from './reserved';
import type { WrittenFiles } from './sql/committer';
import { Lookups } from './sql/lookups';
import { SqlState } from './sql/site';
import { callSystem } from './system/call-system';
import type { Progress, World } from './world';
import { XmlCommands } from './xml';

/** What the runtime can ask of the generated program. */
export interface RunningProgram {
  /** The command that is running. */
  place(): Place | undefined;
  run(section: Section): void;
  /** Runs JavaScript that sees the program's variables. Only when it is debugged. */
  evaluate(js: string): unknown;
}

/** Told of a run's course, for the debugger. */
export interface Watcher {
  pageBegun(): void;
  valueBroke(): void;
}

const PASSES_PER_HEARTBEAT = 20_000;

function hasContents(program: Program): boolean {
  let found = false;
  for (const { body } of program.sections) {
    walkStatements(body, (statement) => (found ||= statement.kind === 'command' && statement.name === 'toc-entry'));
  }
  return found;
}

/** The state of one run: all that a generated program calls. */
export class Runtime implements BreakOwner, WrittenFiles {
  readonly formats: Formats;
  readonly values: ColumnValues;
  readonly functionContext: FunctionContext;
  readonly arrays = new Map<string, SqrArray>();
  readonly files: Files;
  readonly reports: ReportWriters;
  readonly sql: SqlState;
  readonly lookups: Lookups;
  readonly reserved: Reserved;
  readonly looseBreaks: BreakGroup = new BreakGroup(this);
  program: RunningProgram | undefined;
  watcher: Watcher | undefined;
  /** The reports are being finished, so a page limit no longer applies. */
  isEnding = false;
  private pages = 0;
  private xmlOutput: XmlCommands | undefined;
  private drawing: Graphics | undefined;

  constructor(
    { program, symbols, reports }: CheckedProgram,
    readonly world: World,
    readonly calls: CallStack = new CallStack(),
  ) {
    const { settings } = world;
    const { ini, environment, folder } = settings;
    const warn = (what: Message): void => this.warn(what);
    this.formats = new Formats({ ini, environment, dateFormats: world.sessions.current?.traits.dateFormats, warn });
    this.values = new ColumnValues(this.formats, world.settings.database.trimZeros);
    const beforeUsingFile = (path: string): void => this.beforeUsingFile(path);
    const encoding = encodingNamed(defaultEncodingName(settings));
    const encoder = new OutputEncoder(encoding, ini);
    this.functionContext = {
      formats: this.formats,
      folder,
      files: world.outside.files,
      environment,
      commandLine: world.commandLine,
      encoding,
      encode: (text) => encoder.encode(text, warn),
      beforeUsingFile,
    };
    for (const [name, declaration] of symbols.arrays) {
      this.arrays.set(
        name,
        new SqrArray(
          declaration,
          declaration.fields.map((field) => symbols.typeOfField(field)),
        ),
      );
    }
    this.files = new Files(settings, world.outside.files, warn, beforeUsingFile);
    world.sessions.committer.files = this;
    this.reports = new ReportWriters({
      plans: reports,
      sections: program.sections.filter((section): section is PageSection => 'lines' in section),
      sinks: world.reports,
      mayHaveContents: hasContents(program),
      warnsOfOverprinting: world.warnOfOverprinting === true,
      warn: (warning) => world.terminal.warn(warning),
      runSection: (section) => this.program!.run(section),
      showEntry: ({ text, level, page }) =>
        Object.assign(this.reserved, { '$sqr-toc-text': text, '#sqr-toc-level': level, '#sqr-toc-page': page }),
      pageBegun: () => this.watcher?.pageBegun(),
      pageWritten: (report) => this.pageWritten(report),
    });
    const allowDateAsChar = ini.get('default-settings')?.get('allowdateaschar')?.toLowerCase() === 'true';
    const clock = world.profile ? () => performance.now() : undefined;
    this.sql = new SqlState(world.sessions, () => void this.heartbeat(), clock, allowDateAsChar);
    this.lookups = new Lookups(this.sql, this.values, world);
    this.reserved = createReserved(this);
  }

  get progress(): Progress {
    return { rows: this.sql.rowsFetched, pages: this.pages };
  }

  get graphics(): Graphics {
    return (this.drawing ??= new Graphics(new ReportCanvas(this)));
  }

  /** The XML commands write beside the first report. */
  get xml(): XmlCommands {
    if (this.xmlOutput) return this.xmlOutput;
    const { dir, name } = parse(resolve(this.world.settings.folder, this.reports.all[0]!.outputName));
    return (this.xmlOutput = new XmlCommands({
      path: join(dir, `${name}.xml`),
      files: this.world.outside.reportFiles,
      text: (value) => this.formats.toText(value),
    }));
  }

  /** Gives the number of loop passes until the next one. */
  heartbeat(): number {
    this.world.heartbeat(this.progress);
    return PASSES_PER_HEARTBEAT;
  }

  warn(what: Message): void {
    this.world.terminal.warn(warningAt(this.program?.place(), what));
  }

  /** CALL SYSTEM. */
  runCommand(command: string, wait: boolean | undefined): number {
    this.beforeChangingFiles();
    return this.world.outside.runCommand(command, this.program?.place(), () => callSystem(command, wait, this));
  }

  beforeSubroutine(name: string): void {
    this.world.outside.beforeSubroutine(name);
    this.beforeChangingFiles();
  }

  /** Before a command or function that may look at the program's files, or change them. */
  beforeChangingFiles(): void {
    this.flushFiles();
    if (this.sql.sessions.current) this.files.syncClosed();
    this.world.outside.reportFiles.publishHeld();
  }

  flushFiles(): void {
    this.files.flush();
    this.world.outside.reportFiles.flushListings();
  }

  syncFiles(): void {
    this.files.sync();
    this.world.outside.reportFiles.flushListings();
  }

  /** NEW-REPORT. The finished file waits for the commit of any changes that it may tell of. */
  newReport(nextFile: string): void {
    this.reports.finish(this.reports.current, nextFile);
    this.publishIfCommitted();
  }

  /** The last reports wait in any case, until nothing else can fail. */
  publishIfCommitted(): void {
    if (!this.sql.sessions.hasChanges && !this.isEnding) this.world.outside.reportFiles.publishHeld();
  }

  /** The old DATE-TIME command. */
  clockText(moment: Value, mask: string): string {
    const { clock } = this.sql.sessions.current?.traits.dateFormats ?? isoDateFormats;
    return this.formats.mask(mask || clock).edit(moment);
  }

  sameValue(a: Value, b: Value): boolean {
    return this.values.same(a, b);
  }

  onBreak(): void {
    this.watcher?.valueBroke();
  }

  /** CONNECT. False after a handled error. */
  connect(connectivity: string, guarded: boolean): boolean {
    try {
      const { traits, username } = this.sql.sessions.switchTo(connectivity);
      this.formats.setDateFormats(traits.dateFormats);
      Object.assign(this.reserved, { $username: username, '$sqr-database': traits.port, '#sql-status': 0 });
      return true;
    } catch (error) {
      this.sql.fail(error, guarded);
      return false;
    }
  }

  /** The last chance for a cancelled run, or one whose log is lost, to fail. */
  beforeEnding(): void {
    this.world.terminal.flush();
    this.heartbeat();
  }

  closeFiles(): void {
    this.files.closeAll();
    this.xmlOutput?.finish();
  }

  /** After a failure: undoes the changes, and completes what was printed so that it can be kept. */
  abandon(): void {
    this.world.beginEnding();
    ignoringFaults(() => this.files.closeAll());
    ignoringFaults(() => this.sql.sessions.rollback());
    this.reports.abandon();
    this.xmlOutput?.abandon();
  }

  /** A program that looks for a report which it has finished must find it. */
  private beforeUsingFile(path: string): void {
    if (this.world.outside.reportFiles.isHeld(path)) this.world.outside.reportFiles.publishHeld();
  }

  private pageWritten(report: ReportWriter): void {
    const { outside, settings } = this.world;
    this.pages++;
    this.heartbeat();
    if (this.isEnding) return;
    const hasTestPages = report === this.reports.all[0] && report.pagesWritten >= (settings.testPages || Infinity);
    this.reports.isCutShort = outside.hasEnoughPages(this.pages);
    if (hasTestPages || this.reports.isCutShort) throw new EnoughPages();
  }
}
