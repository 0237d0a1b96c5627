// SQL as a program writes it: its lines, and the variables in it.
import { syntaxMessages } from '../../base/messages/syntax';
import { allSqlTokens, endOfToken, sqlTokenAt, type SqlToken } from '../../sql/lexer';
import type { LineMode } from '../source/comments';
import type { SourceLine } from '../source/line';
import { isSectionWord } from './boundaries';
import { endsInOperator, type LineReader } from './line-reader';
import { variableAt } from './operands';
import type { Scanner } from './scanner';
import type { SqlPart } from './statements';

function refuseUnclosed(scanner: Scanner, opener: string, from: number, to: number): never {
  const what = opener === '/*' ? syntaxMessages.unclosedComment() : syntaxMessages.unclosedLiteral();
  scanner.fail(scanner.placeFrom(from, to), what);
}

/** Takes the token that starts just where the scanner stands. */
export function takeSqlToken(scanner: Scanner): SqlToken {
  const token = sqlTokenAt(scanner.text, scanner.at, 'program');
  if (token.kind === 'unclosed') refuseUnclosed(scanner, token.key, token.at, scanner.text.length);
  scanner.at = endOfToken(token);
  return token;
}

/** Follows SQL from line to line, to know how the next one must be read. */
export class SqlLines {
  readonly lines: SourceLine[] = [];
  /** Open brackets and CASE expressions. */
  depth = 0;
  /** What opened the literal or comment that goes on in the next line. */
  opener = '';
  /** The last line without its `--` comment. */
  last = '';

  add(line: SourceLine): void {
    this.lines.push(line);
    this.last = line.text;
    const carried = this.opener && `${this.opener} `;
    const text = carried + line.text;
    this.opener = '';
    for (const token of allSqlTokens(text, 'program')) {
      const { kind, key, source, at } = token;
      if (source.startsWith('--')) this.last = text.slice(carried.length, at).trimEnd();
      // A quoted name does not go on in the next line.
      if (kind === 'unclosed' && key !== '"' && key !== '`') this.opener = key;
      // SQR's names have hyphens, as in `before=case-heading`.
      if (kind === 'word' && (text[at - 1] === '-' || text[endOfToken(token)] === '-')) continue;
      if (key === '(' || key === 'case') this.depth++;
      if (key === ')' || key === 'end') this.depth--;
    }
  }

  get mode(): LineMode {
    if (this.opener.includes("'")) return 'literal';
    return endsInOperator(this.last) ? 'code' : 'operand';
  }
}

/** These end a paragraph even if its own END- word is missing. */
export function endsParagraph(word: string | undefined): boolean {
  return isSectionWord(word) || /^(begin|end)-(select|sql)$/.test(word ?? '');
}

/** Takes the free-form lines of a paragraph. */
export function takeSqlLines(reader: LineReader, sql = new SqlLines()): SourceLine[] {
  while (reader.peek(sql.mode) && !endsParagraph(reader.word)) sql.add(reader.take());
  return sql.lines;
}

/** A hyphen before another variable is a minus. */
const NAME = String.raw`[$#&][\p{L}\w](?:[\p{L}\w$#.]|-(?=[\p{L}\w]|[$#](?![\p{L}\w])))*`;
/** What SQR itself reads in SQL. */
const MARK = new RegExp(
  [
    String.raw`\[\s*(?:([^\s\[\]:$#&'][^\[\]:']{0,200}):\s*)?([$#&][^\s\[\]']+)\s*\]`,
    String.raw`\\(${NAME})\\`,
    String.raw`(?<![\p{L}\w$#])(${NAME})`,
    String.raw`;;?|!!|\n[ \t]*`,
  ].join('|'),
  'gu',
);

const QUOTED_KINDS = new Set(['text', 'blob', 'quoted', 'comment']);

export interface SqlStatement {
  readonly start: number;
  readonly sql: SqlPart[];
}

class SqlBuilder {
  readonly statements: SqlStatement[] = [];
  private parts: SqlPart[] = [];
  private text = '';

  constructor(private start: number) {}

  addText(text: string): void {
    this.text += text;
  }

  addVariable(part: SqlPart): void {
    this.flush(this.text);
    this.parts.push(part);
  }

  endStatement(next: number): void {
    this.flush(this.text.trimEnd());
    if (this.parts.length > 0) this.statements.push({ start: this.start, sql: this.parts });
    [this.parts, this.start] = [[], next];
  }

  private flush(pending: string): void {
    const text = this.parts.length === 0 ? pending.trimStart() : pending;
    if (text) this.parts.push({ kind: 'sql', text });
    this.text = '';
  }
}

function pasteOf(scanner: Scanner, match: RegExpExecArray, start: number): SqlPart | undefined {
  const [mark, standIn, bracketed, slashed] = match;
  const name = bracketed ?? slashed;
  if (name === undefined) return undefined;
  const at = start + mark.lastIndexOf(name);
  const variable = variableAt(scanner, at, at + name.length);
  return standIn ? { kind: 'paste', variable, standIn: standIn.trim() } : { kind: 'paste', variable };
}

/** Reads the scanner's text between two offsets. With `separated`, a lone `;` ends a statement. */
export function readSqlStatements(scanner: Scanner, from: number, to: number, separated: boolean): SqlStatement[] {
  const text = scanner.text.slice(from, to);
  const builder = new SqlBuilder(from);
  const read = (start: number, end: number, isQuoted: boolean): void => {
    const piece = text.slice(start, end);
    let at = 0;
    for (const match of piece.matchAll(MARK)) {
      const { 0: mark, 4: bound, index } = match;
      builder.addText(piece.slice(at, index));
      at = index + mark.length;
      const [markStart, markEnd] = [from + start + index, from + start + at];
      // Backslashes in a literal are a path's.
      const paste = isQuoted && mark.startsWith('\\') ? undefined : pasteOf(scanner, match, markStart);
      if (paste) builder.addVariable(paste);
      else if (mark.startsWith('\n')) builder.addText(' ');
      else if (mark === '!!') builder.addText('!');
      else if (isQuoted) builder.addText(mark);
      else if (bound) builder.addVariable({ kind: 'bind', variable: variableAt(scanner, markStart, markEnd) });
      else if (mark === ';' && separated) builder.endStatement(markEnd);
      else builder.addText(mark === ';;' ? ';' : mark);
    }
    builder.addText(piece.slice(at));
  };
  let codeStart = 0;
  for (const token of allSqlTokens(text, 'program')) {
    if (token.kind === 'unclosed') refuseUnclosed(scanner, token.key, from + token.at, to);
    if (!QUOTED_KINDS.has(token.kind)) continue;
    read(codeStart, token.at, false);
    codeStart = endOfToken(token);
    // The lines are joined, so a `--` comment would swallow the rest.
    if (!token.source.startsWith('--')) read(token.at, codeStart, true);
  }
  read(codeStart, text.length, false);
  builder.endStatement(to);
  return builder.statements;
}

export function readSql(scanner: Scanner, from: number, to: number): SqlPart[] {
  return readSqlStatements(scanner, from, to, false)[0]?.sql ?? [];
}
