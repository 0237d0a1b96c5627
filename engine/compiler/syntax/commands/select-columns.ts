// One line of a select list: SQL, then perhaps `&synonym`, `=type`, a position and the options of PRINT.
import { syntaxMessages, wanted } from '../../../base/messages/syntax';
import { endOfToken, sqlTokenAt } from '../../../sql/lexer';
import { takeVariable } from '../operands';
import type { Parser } from '../parser';
import { takePosition } from '../position';
import type { Scanner } from '../scanner';
import { readSql, takeSqlToken } from '../sql-text';
import type { SelectColumn, SqlPart, Statement } from '../statements';
import type { Variable } from '../tree';
import { readPrintOptions } from './print';

const DISTINCT = /distinct(?=\s|$)/iy;
/** A pasted variable, a subscript or a name of Transact-SQL's: each is one operand. */
const BRACKETED = /\[[^\]\n]{0,300}\]/y;
const SYNONYM = /&[^\s=(),]+/y;
const COORDINATE = String.raw`\s*(?:(?:[+-]\s*){0,2}(?:[\d.]+|:?#[^\s,()]+)\s*)?`;
/** What follows tells it from a function's arguments: `count (1) &n`. */
const POSITION = new RegExp(
  String.raw`\(${COORDINATE}(?:,${COORDINATE}){0,2}\)(?!\s*(?:[&(|+*/]|-[ \t]*\S|(?:as|over)\b))`,
  'iy',
);
const CERTAINLY_POSITION = /\(\s*[,+]/y;
const PLAIN_COLUMN = /^[\p{L}_][\p{L}\w$#.]*$/u;
const OPERATOR = /[-+*/|=<>%]$|^(?:as|and|or|not|in|like|distinct)$/;
const TYPES = ['char', 'text', 'number', 'date'] as const;

/** Takes a comment, if one that starts so stands next. One that is never closed takes the rest. */
function takeComment(scanner: Scanner, start = ''): string | undefined {
  if (scanner.done) return undefined;
  const token = sqlTokenAt(scanner.text, scanner.at, 'program');
  if ((token.kind !== 'comment' && token.key !== '/*') || !token.source.startsWith(start)) return undefined;
  scanner.at = endOfToken(token);
  return token.source;
}

/** Passes the SQL of one item, and gives the offset after its last token. */
function passItem(scanner: Scanner): number {
  let [end, depth, complete] = [scanner.skip(), 0, false];
  while (!scanner.done) {
    if (takeComment(scanner)) continue;
    const { next } = scanner;
    if (depth === 0 && next === ',') break;
    if (depth === 0 && complete && next === '&' && scanner.peek(SYNONYM)) break;
    if (depth === 0 && complete && next === '(' && scanner.peek(POSITION)) {
      if (scanner.at > end || scanner.peek(CERTAINLY_POSITION) || /[)']/.test(scanner.text[end - 1]!)) break;
    }
    const token = scanner.take(BRACKETED) ?? takeSqlToken(scanner).key;
    if (token === '(' || token === 'case') depth++;
    if ((token === ')' || token === 'end') && depth > 0) depth--;
    [end, complete] = [scanner.at, !OPERATOR.test(token)];
  }
  if (depth > 0) scanner.expected(')');
  return end;
}

function takeType(scanner: Scanner): SelectColumn['declaredType'] {
  if (!scanner.accept('=')) return undefined;
  const type = scanner.keyword(...TYPES) ?? scanner.expected(wanted.oneOf(TYPES));
  return type === 'char' ? 'text' : type;
}

/** The select list of one paragraph, as it is read. */
export class ColumnList {
  readonly columns: SelectColumn[] = [];
  distinct = false;
  /** No line has been a column, not even a faulty one. */
  isEmpty = true;
  private readonly hints: string[] = [];

  constructor(private readonly parser: Parser) {}

  get prefix(): string {
    return [...(this.distinct ? ['DISTINCT'] : []), ...this.hints].join(' ');
  }

  takeHint(scanner: Scanner): boolean {
    const hint = takeComment(scanner, '/*+');
    return hint !== undefined && this.hints.push(hint.replace(/\n\s*/g, ' ')) > 0;
  }

  /** Gives the PRINTs that the line implies. */
  read(scanner: Scanner): Statement[] {
    const prints: Statement[] = [];
    while (!scanner.done) {
      if (this.isEmpty && scanner.take(DISTINCT)) this.distinct = true;
      else if (!(this.isEmpty && this.takeHint(scanner)) && !takeComment(scanner) && !scanner.accept(',')) {
        const { variable, place } = this.readColumn(scanner);
        const position = takePosition(scanner);
        if (position) prints.push(readPrintOptions(scanner, this.parser, variable, position, place));
        if (!takeComment(scanner) && scanner.next !== ',') scanner.finish();
      }
    }
    return prints;
  }

  private readColumn(scanner: Scanner): SelectColumn {
    this.isEmpty = false;
    const start = scanner.skip();
    const end = passItem(scanner);
    const place = scanner.placeFrom(start, end);
    const written = scanner.text.slice(start, end);
    if (/^(?:[\w.]+\.)?\*$/.test(written)) scanner.fail(place, syntaxMessages.selectAll());
    const sql = readSql(scanner, start, end);
    const synonym = takeVariable(scanner, SYNONYM);
    const declaredType = synonym && takeType(scanner);
    if (isOnlyPasted(sql) && !synonym) scanner.fail(place, syntaxMessages.dynamicColumn());
    const name = PLAIN_COLUMN.test(written) ? written.toLowerCase() : `column ${++this.parser.unnamedColumns}`;
    const variable: Variable = synonym ?? { kind: 'variable', sigil: '&', name, scope: this.parser.scope, place };
    const column = { sql, variable, declaredType, place };
    this.columns.push(column);
    return column;
  }
}

function isOnlyPasted(sql: readonly SqlPart[]): boolean {
  return sql.length === 1 && sql[0]?.kind === 'paste';
}
