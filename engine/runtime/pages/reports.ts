import { checkMessages } from '../../base/messages/check';
import { SqrError } from '../../base/messages/diagnostic';
import { pageMessages } from '../../base/messages/runtime';
import { appliesTo, type ReportPlan } from '../../compiler/check/declarations/reports';
import type { PageSection } from '../../compiler/syntax/tree';
import type { FontChoice, TextStyle } from '../../pages/page';
import { printContents, type ContentsDeclaration, type ContentsVariables } from './contents';
import { ReportWriter, type Band, type Bands, type PageEventHandlers, type ReportOwner } from './report';
import { Styles } from './styles';

export interface ReportsOptions extends Omit<ReportOwner, 'runFor'> {
  readonly plans: readonly ReportPlan[];
  readonly sections: readonly PageSection[];
  readonly runSection: (section: PageSection) => void;
  readonly showEntry: ContentsVariables;
}

/** All the reports of a run, and the one that is being printed on. */
export class ReportWriters {
  readonly all: readonly ReportWriter[];
  readonly styles = new Styles();
  current: ReportWriter;
  /** The program was ended early, so nobody knows the number of its last page. */
  isCutShort = false;
  private readonly contents: ContentsDeclaration[] = [];
  /** Reports that share their printers share their font. */
  private readonly fonts = new Map<string, FontChoice>();
  private colors: TextStyle = {};

  constructor(private readonly options: ReportsOptions) {
    const owner: ReportOwner = { ...options, runFor: (report, procedure) => this.runFor(report, procedure) };
    this.all = options.plans.map((plan, index) => new ReportWriter(plan.info, index, this.bandsOf(plan), owner));
    this.current = this.all[0]!;
  }

  use(name: string): void {
    const wanted = name.trim().toLowerCase();
    const report = this.all.find(({ info }) => (info.name || 'default') === wanted);
    if (!report) throw new SqrError(checkMessages.undeclared('report', name));
    this.current = report;
  }

  private runFor(report: ReportWriter, procedure: (() => void) | undefined): void {
    if (!procedure) return;
    const { current } = this;
    this.current = report;
    procedure();
    this.current = current;
  }

  bind(names: readonly string[] | undefined, events: PageEventHandlers): void {
    for (const report of this.all) {
      if (appliesTo(names, report.info.name || 'default')) report.events = { ...report.events, ...events };
    }
  }

  declareContents(declaration: ContentsDeclaration): void {
    this.contents.push(declaration);
  }

  /** The heading or footing that ALTER-REPORT names. */
  bandNamed(kind: keyof Bands, name: string): Band {
    if (name === 'none') return { lines: 0 };
    if (name === 'default') return this.current.usualBands[kind];
    const section = this.options.sections.find((section) => section.kind === kind && section.name === name);
    if (!section) throw new SqrError(pageMessages.unknownSection(kind, name));
    return this.bandOf(section);
  }

  alterFont(change: FontChoice): void {
    const key = this.printerKey(this.current);
    this.fonts.set(key, { ...this.fonts.get(key), ...change });
    this.restyle();
  }

  setColors(colors: TextStyle): void {
    this.colors = colors;
    this.restyle();
  }

  /** Ends a report's file. Further output goes to `nextFile`. */
  finish(report: ReportWriter, nextFile?: string): void {
    if (nextFile !== undefined && report.nameIfOpening(nextFile)) return;
    report.endText();
    if (report.entries.length > 0 && report.hasOutput) this.printContents(report);
    report.closeFile(nextFile);
  }

  finishAll(): void {
    for (const report of this.all) this.finish(report);
  }

  /** After STOP. */
  finishAsTheyAre(): void {
    for (const report of this.all) {
      report.writeUnfinishedPage();
      report.closeFile();
    }
  }

  abandon(): void {
    for (const report of this.all) report.abandon();
  }

  private printContents(report: ReportWriter): void {
    const { plans, sections, showEntry } = this.options;
    const { toc } = plans[this.all.indexOf(report)]!;
    const declaration =
      this.contents.find(({ name }) => name === toc) ??
      this.contents.findLast(({ forReports }) => appliesTo(forReports, report.info.name));
    const sectionOf = (kind: PageSection['kind']): PageSection | undefined => {
      const naming = (name?: string): PageSection | undefined =>
        sections.findLast((section) => section.kind === kind && section.forTocs?.some((one) => one === name));
      return naming(declaration?.name) ?? naming('all');
    };
    printContents(
      report,
      declaration,
      this.bandsOf({ heading: sectionOf('heading'), footing: sectionOf('footing') }),
      showEntry,
    );
  }

  private bandsOf({ heading, footing }: Pick<ReportPlan, 'heading' | 'footing'>): Bands {
    return { heading: this.bandOf(heading), footing: this.bandOf(footing) };
  }

  private bandOf(section: PageSection | undefined): Band {
    return section ? { lines: section.lines, run: () => this.options.runSection(section) } : { lines: 0 };
  }

  private printerKey(report: ReportWriter): string {
    return JSON.stringify(this.options.plans[this.all.indexOf(report)]!.info.printers);
  }

  private restyle(): void {
    for (const report of this.all) {
      report.style = this.styles.shared({ ...this.fonts.get(this.printerKey(report)), ...this.colors });
    }
  }
}
