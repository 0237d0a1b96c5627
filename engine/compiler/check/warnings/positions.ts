// Positions that are known at compile time and do not fit.
import { warningMessages } from '../../../base/messages/warnings';
import type { Statement } from '../../syntax/statements';
import type { Coordinate, PageSection, Position, Section } from '../../syntax/tree';
import { childBlocks } from '../../syntax/walk';
import type { ReportPlan } from '../declarations/reports';
import type { Survey } from './survey';

/** A heading's procedures are followed for this many statements, which also ends a recursion. */
const FOLLOWED_STATEMENTS = 1000;

function positionOf(statement: Statement): Position | undefined {
  return 'position' in statement ? statement.position : undefined;
}

function amountOf(coordinate: Coordinate): number | undefined {
  return coordinate.value.kind === 'number' ? Math.trunc(Number(coordinate.value.digits)) : undefined;
}

function isPageSection(section: Section): section is PageSection {
  return section.kind === 'heading' || section.kind === 'footing';
}

/** Which report a command prints to is known only as it runs, so the largest page counts. */
export function warnOfPositions(survey: Survey, reports: readonly ReportPlan[]): void {
  if (!survey.isComplete || reports.length === 0) return;
  const largest = (size: (report: ReportPlan) => number): number =>
    reports.reduce((most, one) => Math.max(most, size(one)), 0);
  const columns = largest(({ info }) => info.layout.columns);
  const lines = largest(({ info }) => info.layout.lines);
  const resizes = survey.sites.some(
    ({ statement }) => statement.kind === 'command' && statement.name === 'alter-report',
  );
  const bodyLines = resizes
    ? lines
    : largest(({ info, heading, footing }) => info.layout.lines - (heading?.lines ?? 0) - (footing?.lines ?? 0));
  const outsideBody = survey.reachedFrom(survey.parsed.program.sections.filter(isPageSection));

  for (const { statement, section } of survey.sites) {
    const { line, column } = positionOf(statement) ?? {};
    const check = (what: 'Line' | 'Column', at: Coordinate | undefined, area: 'page' | 'body', size: number): void => {
      const number = at && !at.sign ? (amountOf(at) ?? 0) : 0;
      if (at && number > size)
        survey.warn(section, at.value.place, warningMessages.outsidePage(what, number, area, size));
    };
    if (outsideBody.has(section) || bodyLines === lines) check('Line', line, 'page', lines);
    else check('Line', line, 'body', bodyLines);
    check('Column', column, 'page', columns);
  }
}

/** Follows the cursor's line through a heading or footing. NaN is a line that is not known. */
class LineTracker {
  private followed = 0;
  private reported = false;

  constructor(
    private readonly survey: Survey,
    private readonly section: PageSection,
  ) {}

  follow(block: readonly Statement[], start: number): number {
    let line = start;
    for (const statement of block) {
      if (++this.followed > FOLLOWED_STATEMENTS) return NaN;
      line = this.after(statement, line);
    }
    return line;
  }

  private after(statement: Statement, line: number): number {
    if (statement.kind === 'label' || statement.kind === 'goto') return NaN;
    if (statement.kind === 'do') {
      const procedure = this.survey.symbols.procedures.get(statement.call.name);
      return procedure ? this.follow(procedure.body, line) : NaN;
    }
    const blocks = childBlocks(statement);
    if (blocks.length === 0) return this.afterMove(statement, line);
    // The highest line that a branch can end on, so that no warning rests on a branch that may not run.
    const ends = blocks.map((block) => this.follow(block, line));
    return ends.reduce((highest, end) => Math.min(highest, end), statement.kind === 'if' ? Infinity : line);
  }

  private afterMove(statement: Statement, from: number): number {
    const position = positionOf(statement);
    if (!position) return from;
    const amount = position.line ? (amountOf(position.line) ?? NaN) : 0;
    const sign = position.line?.sign;
    const line = sign || amount === 0 ? from + (sign === '-' ? -amount : amount) : amount;
    const { kind, lines } = this.section;
    if (line > lines && !this.reported && leavesText(statement)) {
      this.reported = true;
      this.survey.warn(this.section, position.place, warningMessages.belowSection(kind, line, lines));
    }
    return line;
  }
}

/** Headings draw frames round the body on purpose, and print blanks to move the cursor. */
function leavesText(statement: Statement): boolean {
  if (statement.kind === 'print') return statement.value.kind !== 'text' || statement.value.value.trim() !== '';
  return statement.kind === 'page-number' || statement.kind === 'last-page' || statement.kind === 'date-time';
}

export function warnOfOverfullSections(survey: Survey): void {
  for (const section of survey.parsed.program.sections.filter(isPageSection)) {
    new LineTracker(survey, section).follow(section.body, 1);
  }
}
