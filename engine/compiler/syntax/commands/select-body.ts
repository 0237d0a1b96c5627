// Between BEGIN-SELECT and FROM, a line at the margin is a column and an indented one is a command.
import { syntaxMessages } from '../../../base/messages/syntax';
import { firstWordPlace, indentOf, type SourceLine } from '../../source/line';
import { endsInOperator, LABEL } from '../line-reader';
import type { Parser, SelectBody } from '../parser';
import { Scanner } from '../scanner';
import { endsParagraph, SqlLines } from '../sql-text';
import type { Statement } from '../statements';
import type { ColumnList } from './select-columns';

export const FROM = /^\s*from(?![\w$#.-])/i;
/** Commands that have a FROM of their own, which may start a line. */
const TAKES_FROM = /^\s*(?:get|subtract|array-subtract|extract|write)\b/i;
/** No table has a column of such a name. */
const NEVER_A_COLUMN = /[-_]|^(?:if|else|while|when|let|evaluate)$/;
/** A word that could name a column is a command if it goes on like one. */
const GOES_ON_AS_COMMAND =
  /^(?:\w+\s+(?:[$#'\d]|&[^\s,]+\s+(?:[$#&'\d]|(?:to|into|by|with|times|edit|noline)\b))|(?:do|goto)\s+\w|break$)/i;
const PLAINLY_UNFINISHED = /(?:\s-|\|\||\s(?:and|or))$/i;
/** In these an operator or a comma at the end of a line cannot be the end of a mask. */
const TAKES_NO_MASK = /^\s*(?:let|if|while|do)\b/i;
const STARTS_NO_COLUMN = /^(?:\|\||[=<>)]|(?:and|x?or|by|into|to|with)(?![^\s(]))/i;

const HAS_POSITION = /\((?:[\s\d,+-]|#[^\s,()#]{1,100})*\)/;
/** At the margin, `-amount` is a column of its own. */
const STARTS_WITH_OPERATOR = /^\s*(?:\|\||=|[+-]\s|\*\s*\S|\/(?!\*)|as\s)|^\s+(?:\+|-(?!-))/i;
const STARTS_WITH_SYNONYM = /^\s*&[^\s(=,]+\s*(?:$|[(=,])/;
const STARTS_NO_OPERAND = /^\s*(?:$|[-+*/|=<>,)]|(?:when|then|else|end|and|or|as|from|where|over)\b)/i;
const ENDS_IN_KEYWORD = /\b(?:case|when|then|else|from|where)$/i;
const INDENTED_BRACKET = /^\s+\(/;

/** Whether the SQL of a column stops in the middle of an expression. */
function awaitsOperand(sql: string): boolean {
  return endsInOperator(sql) && !/(?:,|\*\/|\*)$/.test(sql.slice(-2));
}

/** In a column, a final hyphen is a minus sign only between two operands. Elsewhere it just marks that the line goes on. */
function withoutContinuationMarks(lines: readonly SourceLine[]): SourceLine[] {
  return lines.map((line, index) => {
    if (!/\s-$/.test(line.text)) return line;
    const text = line.text.slice(0, -1).trimEnd();
    const next = lines[index + 1]?.text ?? '';
    const isMinus = !endsInOperator(text) && !ENDS_IN_KEYWORD.test(text.slice(-6)) && !STARTS_NO_OPERAND.test(next);
    return isMinus ? line : { ...line, text };
  });
}

export class ParagraphBody implements SelectBody {
  constructor(
    private readonly parser: Parser,
    private readonly list: ColumnList,
  ) {}

  classify(line: SourceLine): 'from' | 'column' | undefined {
    const { word } = this.parser.lines;
    const atMargin = indentOf(line.text) === 0;
    if (word === undefined && FROM.test(line.text)) return 'from';
    if (word === undefined) return atMargin || line.debugOnly ? 'column' : undefined;
    if (!atMargin || word === LABEL || endsParagraph(word)) return undefined;
    if (!NEVER_A_COLUMN.test(word) && !GOES_ON_AS_COMMAND.test(line.text)) return 'column';
    this.parser.warn(firstWordPlace(line), syntaxMessages.commandAtMargin(word.toUpperCase()));
    return undefined;
  }

  breaksOff(line: SourceLine, command: readonly SourceLine[]): boolean {
    if (FROM.test(line.text)) {
      return !TAKES_FROM.test(command[0]!.text) || command.some(({ text }) => /\sfrom(?:\s|$)/i.test(` ${text}`));
    }
    const last = command.at(-1)!.text;
    if (indentOf(line.text) > 0 || PLAINLY_UNFINISHED.test(last.slice(-4))) return false;
    return !STARTS_NO_COLUMN.test(line.text) && !(TAKES_NO_MASK.test(command[0]!.text) && endsInOperator(last));
  }

  readColumns(): Statement[] {
    const { parser } = this;
    const sql = new SqlLines();
    let hasPosition = false;
    do {
      sql.add(parser.lines.take());
      hasPosition ||= sql.depth <= 0 && HAS_POSITION.test(sql.last);
    } while (this.goesOn(sql, hasPosition));
    const scanner = new Scanner(
      withoutContinuationMarks(sql.lines),
      'This column',
      firstWordPlace(sql.lines[0]!),
      parser,
    );
    return parser.attempt(scanner, () => this.list.read(scanner)) ?? [];
  }

  /** Whether the next line belongs to the same column. */
  private goesOn(sql: SqlLines, hasPosition: boolean): boolean {
    const { lines } = this.parser;
    const next = lines.peek(sql.mode)?.text;
    if (next === undefined || endsParagraph(lines.word)) return false;
    if (sql.depth > 0 || sql.opener) return true;
    const isIndented = indentOf(next) > 0;
    if (FROM.test(next) || (isIndented && lines.word !== undefined) || sql.last.endsWith(',')) return false;
    if (/(?:\s-|\|\|)$/.test(sql.last.slice(-2)) || (hasPosition ? isIndented : awaitsOperand(sql.last))) return true;
    return [STARTS_WITH_OPERATOR, STARTS_WITH_SYNONYM, INDENTED_BRACKET].some((start) => start.test(next));
  }
}
