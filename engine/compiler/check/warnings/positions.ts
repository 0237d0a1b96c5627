// Positions that are known at compile time and do not fit.
import { warningMessages } from '../../../base/messages/warnings';
import type { Statement } from '../../syntax/statements';
import type { Coordinate, PageSection, Position, Section } from '../../syntax/tree';
import type { ReportPlan } from '../declarations/reports';
import type { Survey } from './survey';

export function positionOf(statement: Statement): Position | undefined {
  return 'position' in statement ? statement.position : undefined;
}

export function amountOf(coordinate: Coordinate): number | undefined {
  return coordinate.value.kind === 'number' ? Math.trunc(Number(coordinate.value.digits)) : undefined;
}

export function isPageSection(section: Section): section is PageSection {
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
