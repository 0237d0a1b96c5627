import { parse } from 'node:path';
import { checkMessages } from '../../../base/messages/check';
import { SqrError, type Place } from '../../../base/messages/diagnostic';
import type { Layout, PrinterType, ReportInfo } from '../../../pages/page';
import { nearestName } from '../../../base/nearest';
import type { PlainCommand, Statement } from '../../syntax/statements';
import type { PageSection, Program } from '../../syntax/tree';
import { walkStatements } from '../../syntax/walk';
import type { Checker } from '../checker';
import { declaredLayout, defaultLayout, undeclaredLayout, withOldPrinter, withPageSize } from './layouts';
import { literalOptions, literalValue, OptionValues } from './options';
import { declaredPrinter, printerTypeIn, printerTypeNamed, withPrinter } from './printers';

/** A report as SETUP declares it. */
export interface ReportPlan {
  readonly info: ReportInfo;
  /** The TOC that DECLARE-REPORT names. */
  readonly toc?: string;
  readonly heading?: PageSection;
  readonly footing?: PageSection;
}

export function appliesTo(names: readonly string[] | undefined, name: string): boolean {
  return !names || names.includes('all') || names.includes(name);
}

/** The old DECLARE PRINTER, which also selects its type. */
export function withOldDeclaration(info: ReportInfo, options: OptionValues): ReportInfo {
  const printerType = printerTypeIn(options, 'type') ?? info.printerType;
  const printers = withPrinter(info.printers, declaredPrinter(printerType, options));
  return { ...info, printerType, printers, layout: withOldPrinter(info.layout, options, printerType === 'LP') };
}

function nameOf(command: PlainCommand): string {
  return String(command.operands[0] ? literalValue(command.operands[0]) : 'default').toLowerCase();
}

function impliedType(printerName: string): PrinterType {
  return /^default-(lp|hp|ht|ps|pd)$/.test(printerName) ? printerTypeNamed(printerName.slice(-2)) : 'LP';
}

const plannedCommands = new Set([
  'declare-layout',
  'declare-report',
  'declare-printer',
  'declare printer',
  'page-size',
  'no-formfeed',
  'printer-init',
  'printer-deinit',
]);

/** Whether a command of SETUP is wholly taken into the reports' plans. */
export function isPlanned(command: string): boolean {
  return plannedCommands.has(command);
}

function amended(info: ReportInfo, command: PlainCommand): ReportInfo {
  const options = literalOptions(command.options);
  const operands = command.operands.map(literalValue);
  const printerWith = (type: PrinterType, settings: OptionValues): ReportInfo => ({
    ...info,
    printers: withPrinter(info.printers, declaredPrinter(type, settings)),
  });
  switch (command.name) {
    case 'page-size':
      return { ...info, layout: withPageSize(info.layout, Number(operands[0]), Number(operands[1])) };
    case 'no-formfeed':
      return { ...info, layout: { ...info.layout, formFeed: false } };
    case 'declare printer':
      return withOldDeclaration(info, options);
    case 'printer-init':
      return printerWith('LP', new OptionValues([['init-string', [operands.join('')]]]));
    case 'printer-deinit':
      return printerWith('LP', new OptionValues([['reset-string', [operands.join('')]]]));
    case 'declare-printer':
      if (!appliesTo(options.words('for-reports'), info.name)) return info;
      return printerWith(printerTypeIn(options, 'type') ?? impliedType(nameOf(command)), options);
    default:
      return info;
  }
}

/** A section that names the report beats one for all reports. Among equals the last counts. */
function sectionFor(program: Program, kind: PageSection['kind'], report: string): PageSection | undefined {
  const sections = program.sections.filter((section): section is PageSection => section.kind === kind);
  return (
    sections.findLast((section) => section.forReports?.includes(report)) ??
    sections.findLast(({ name, forReports, forTocs }) => (forReports ? forReports.includes('all') : !name && !forTocs))
  );
}

class Planner {
  private readonly commands: readonly PlainCommand[];
  private readonly layouts = new Map<string, Layout>();
  private readonly faultyPlaces = new Set<Place>();

  constructor(
    private readonly program: Program,
    private readonly checker: Checker,
  ) {
    const setup = program.sections.flatMap((section) => (section.kind === 'setup' ? section.body : []));
    this.commands = setup.filter((statement) => statement.kind === 'command');
  }

  plan(): ReportPlan[] {
    for (const [name, { place, options }] of this.declarations('declare-layout', 'The layout')) {
      this.layouts.set(name, this.attempt(place, () => declaredLayout(literalOptions(options))) ?? defaultLayout());
    }
    const declared = this.declarations('declare-report', 'The report');
    const plans = declared.size > 0 ? [...declared].map((entry) => this.report(...entry)) : [this.report('')];
    this.checkReportNames(new Set(declared.keys()));
    return plans;
  }

  private declarations(commandName: string, what: string): Map<string, PlainCommand> {
    const found = new Map<string, PlainCommand>();
    for (const command of this.commands.filter(({ name }) => name === commandName)) {
      if (found.has(nameOf(command)))
        this.checker.error(command.place, checkMessages.declaredTwice(what, nameOf(command)));
      found.set(nameOf(command), command);
    }
    return found;
  }

  private report(name: string, declaration?: PlainCommand): ReportPlan {
    const options = literalOptions(declaration?.options ?? []);
    let info: ReportInfo = {
      name,
      program: parse(this.program.file).name,
      layout: this.layoutFor(options.word('layout'), declaration),
      printerType:
        (declaration && this.attempt(declaration.place, () => printerTypeIn(options, 'printer-type'))) ?? 'LP',
      printers: [],
    };
    for (const command of this.commands) info = this.attempt(command.place, () => amended(info, command)) ?? info;

    const heading = sectionFor(this.program, 'heading', name);
    const footing = sectionFor(this.program, 'footing', name);
    const [above, below] = [heading?.lines ?? 0, footing?.lines ?? 0];
    if (above + below >= info.layout.lines) {
      this.checker.error((heading ?? footing)?.place, checkMessages.noRoomForBody(above, below, info.layout.lines));
    }
    return { info, toc: options.word('toc'), heading, footing };
  }

  private layoutFor(name = 'default', declaration?: PlainCommand): Layout {
    const layout = this.layouts.get(name);
    if (layout) return layout;
    if (name !== 'default') {
      this.checker.error(
        declaration?.place,
        checkMessages.undeclared('layout', name, nearestName(name, this.layouts.keys())),
      );
    }
    return declaration || this.layouts.size > 0 ? defaultLayout() : undeclaredLayout();
  }

  private checkReportNames(declared: ReadonlySet<string>): void {
    const checkNames = (place: Place, names: readonly string[] = []): void => {
      for (const name of names.filter((name) => !declared.has(name) && name !== 'all' && name !== 'default')) {
        this.checker.undeclared('report', { name, place }, declared);
      }
    };
    const checkUse = (statement: Statement): void => {
      if (statement.kind === 'use-procedure') checkNames(statement.place, statement.forReports);
      if (statement.kind === 'command' && statement.name === 'use-report' && statement.operands[0]?.kind === 'text') {
        checkNames(statement.place, [nameOf(statement)]);
      }
    };
    for (const section of this.program.sections) {
      if ('forReports' in section) checkNames(section.place, section.forReports);
      walkStatements(section.body, checkUse);
    }
  }

  /** A command is read once for each report, but its fault is told once. */
  private attempt<Result>(place: Place, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SqrError)) throw error;
      if (!this.faultyPlaces.has(place)) this.checker.error(place, error.diagnostic);
      this.faultyPlaces.add(place);
      return undefined;
    }
  }
}

export function planReports(program: Program, checker: Checker): ReportPlan[] {
  return new Planner(program, checker).plan();
}
