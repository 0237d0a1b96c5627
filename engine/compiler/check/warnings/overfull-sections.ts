// Headings and footings that print below their own lines.
import { warningMessages } from '../../../base/messages/warnings';
import { printWidth } from '../../../base/values/text';
import type { Print, Statement } from '../../syntax/statements';
import type { Coordinate, Operand, PageSection, Position } from '../../syntax/tree';
import { childBlocks } from '../../syntax/walk';
import type { ReportPlan } from '../declarations/reports';
import { amountOf, isPageSection, positionOf } from './positions';
import type { Survey } from './survey';

/** A heading's procedures are followed for this many statements, which also ends a recursion. */
const FOLLOWED_STATEMENTS = 1000;

/** NaN is a line or column that is not known. */
interface Cursor {
  readonly line: number;
  readonly column: number;
}

const UNKNOWN: Cursor = { line: NaN, column: NaN };
const PLAIN_NUMBER_MASK = /^[90$,.b]+(mi|p[rsf])?$/i;

function has(statement: Statement, ...names: string[]): boolean {
  return statement.kind === 'print' && statement.options.some(({ name }) => names.includes(name));
}

function literalWidth(operand: Operand | undefined): number {
  if (!operand) return 0;
  return operand.kind === 'variable' ? NaN : printWidth(operand.kind === 'text' ? operand.value : operand.digits);
}

function givenWidth({ width }: Position): number {
  return width ? (amountOf({ value: width }) ?? NaN) : 0;
}

function printedWidth({ value, position, format }: Print): number {
  if (!format) return givenWidth(position) || (position.width?.kind === 'variable' ? NaN : literalWidth(value));
  const mask = format.kind === 'mask' && format.mask.kind === 'text' ? format.mask.value : '';
  if (PLAIN_NUMBER_MASK.test(mask)) return mask.replace(/mi$/i, '-').length;
  // Any other numeric mask sets the width too.
  return /^[^89$]+$/.test(mask) ? givenWidth(position) || NaN : NaN;
}

/** How far a command moves the cursor to the right of its position. NaN where that is not known. */
function fieldWidth(statement: Statement): number {
  if (statement.kind === 'position' || has(statement, 'code', 'code-printer')) return 0;
  if (statement.kind === 'page-number') {
    return givenWidth(statement.position) || literalWidth(statement.before) + 1 + literalWidth(statement.after);
  }
  if (statement.kind !== 'print' || statement.wrap || statement.match || has(statement, 'center-within')) return NaN;
  return printedWidth(statement);
}

/** Headings draw frames round the body on purpose, and print blanks to move the cursor. */
function leavesText(statement: Statement): boolean {
  if (statement.kind === 'print') return statement.value.kind !== 'text' || statement.value.value.trim() !== '';
  return statement.kind === 'page-number' || statement.kind === 'last-page' || statement.kind === 'date-time';
}

function moved(from: number, coordinate: Coordinate | undefined): number {
  const amount = coordinate ? (amountOf(coordinate) ?? NaN) : 0;
  if (coordinate?.sign === '-') return from - amount;
  return coordinate?.sign || amount === 0 ? from + amount : amount;
}

/** The highest line that a branch can end on, so that no warning rests on a branch that may not run. */
function merged(ends: readonly Cursor[]): Cursor {
  const line = ends.reduce((highest, end) => Math.min(highest, end.line), Infinity);
  const { column } = ends[0]!;
  return { line, column: ends.every((end) => end.column === column) ? column : NaN };
}

/** Follows the cursor through a heading or footing. */
class CursorTracker {
  private followed = 0;
  private reported = false;

  constructor(
    private readonly survey: Survey,
    private readonly section: PageSection,
    /** Of the page. NaN where that is not known. */
    private readonly columns: number,
  ) {}

  follow(block: readonly Statement[], start: Cursor): Cursor {
    let cursor = start;
    for (const statement of block) {
      if (++this.followed > FOLLOWED_STATEMENTS) return UNKNOWN;
      cursor = this.after(statement, cursor);
    }
    return cursor;
  }

  private after(statement: Statement, cursor: Cursor): Cursor {
    if (statement.kind === 'label' || statement.kind === 'goto') return UNKNOWN;
    if (statement.kind === 'do') {
      const procedure = this.survey.symbols.procedures.get(statement.call.name);
      return procedure ? this.follow(procedure.body, cursor) : UNKNOWN;
    }
    const ends = childBlocks(statement).map((block) => this.follow(block, cursor));
    if (ends.length === 0) return this.afterMove(statement, cursor);
    return merged(statement.kind === 'if' ? ends : [...ends, cursor]);
  }

  private afterMove(statement: Statement, from: Cursor): Cursor {
    const position = positionOf(statement);
    if (!position || has(statement, 'nop')) return from;
    const line = moved(from.line, position.line);
    const { kind, lines } = this.section;
    if (line > lines && !this.reported && leavesText(statement)) {
      this.reported = true;
      this.survey.warn(this.section, position.place, warningMessages.belowSection(kind, line, lines));
    }
    const { columns } = this;
    const width = fieldWidth(statement);
    const centered = Math.max(Math.floor((columns - width) / 2), 0) + 1;
    const end = (has(statement, 'center') ? centered : moved(from.column, position.column)) + width;
    // After the last column, the cursor goes on at the start of the next line.
    const feeds = Math.floor((end - 1) / columns);
    return feeds > 0 ? { line: line + feeds, column: end - feeds * columns } : { line, column: end };
  }
}

/** The widest page that the section may print on. A missing include may hold the layout. */
function columnsFor(section: PageSection, survey: Survey, reports: readonly ReportPlan[]): number {
  if (!survey.isComplete || reports.length === 0) return NaN;
  const own = reports.filter((report) => report[section.kind] === section);
  return Math.max(...(own.length > 0 ? own : reports).map(({ info }) => info.layout.columns));
}

export function warnOfOverfullSections(survey: Survey, reports: readonly ReportPlan[]): void {
  for (const section of survey.parsed.program.sections.filter(isPageSection)) {
    const tracker = new CursorTracker(survey, section, columnsFor(section, survey, reports));
    tracker.follow(section.body, { line: 1, column: 1 });
  }
}
