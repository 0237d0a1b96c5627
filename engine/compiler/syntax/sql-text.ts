// SQL as a program writes it: its lines, and the variables in it.
import { syntaxMessages } from '../../base/messages/syntax';
import type { LineMode } from '../source/comments';
import type { SourceLine } from '../source/line';
import { isSectionWord } from './boundaries';
import { endsInOperator, type LineReader } from './line-reader';
import { variableAt } from './operands';
import type { Scanner } from './scanner';
import type { SqlPart } from './statements';

/** What is open at a point of SQL text. */
type Quoting = '' | "'" | '"' | '/*';

const CLOSERS = { "'": "'", '"': '"', '/*': '*/' };

function quotingAfter(quoting: Quoting, mark: string): Quoting {
  if (quoting) return mark === CLOSERS[quoting] ? '' : quoting;
  return mark === "'" || mark === '"' || mark === '/*' ? mark : '';
}

/** Follows SQL from line to line, to know how the next one must be read. */
export class SqlLines {
  readonly lines: SourceLine[] = [];
  /** Open brackets and CASE expressions. */
  depth = 0;
  quoting: Quoting = '';
  /** The last line without its `--` comment. */
  last = '';

  add(line: SourceLine): void {
    this.lines.push(line);
    this.last = line.text;
    for (const { 0: mark, index } of line.text.matchAll(
      /['"()]|--|\/\*|\*\/|(?<![\w$#&.-])(?:case|end)(?![\w$#.-])/gi,
    )) {
      if (!this.quoting && mark === '--') {
        this.last = line.text.slice(0, index).trimEnd();
        break;
      }
      if (!this.quoting && /^(\(|case)/i.test(mark)) this.depth++;
      if (!this.quoting && /^(\)|end)/i.test(mark)) this.depth--;
      this.quoting = quotingAfter(this.quoting, mark);
    }
    if (this.quoting === '"') this.quoting = '';
  }

  get mode(): LineMode {
    if (this.quoting === "'") return 'literal';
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

const NAME = String.raw`[$#&][\p{L}\w](?:[\p{L}\w$#.]|-(?=[\p{L}\w$#]))*`;
const MARK = new RegExp(
  [
    String.raw`\[\s*(?:([^\s\[\]:$#&'][^\[\]:']{0,200}):\s*)?([$#&][^\s\[\]']+)\s*\]`,
    String.raw`\\(${NAME})\\`,
    String.raw`(?<![\p{L}\w$#])(${NAME})`,
    String.raw`['"]|--|/\*|\*/|;;?|!!|\n[ \t]*`,
  ].join('|'),
  'gu',
);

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
  let quoting: Quoting = '';
  let [at, opened] = [0, 0];
  for (let match; (MARK.lastIndex = at), (match = MARK.exec(text));) {
    const { 0: mark, 4: bound, index } = match;
    builder.addText(text.slice(at, index));
    at = index + mark.length;
    // Backslashes in a literal are a path's.
    const paste = quoting && mark.startsWith('\\') ? undefined : pasteOf(scanner, match, from + index);
    if (paste) builder.addVariable(paste);
    else if (mark.startsWith('\n')) builder.addText(' ');
    else if (mark === '!!') builder.addText('!');
    else if (quoting) builder.addText(mark);
    else if (bound) builder.addVariable({ kind: 'bind', variable: variableAt(scanner, from + index, from + at) });
    else if (mark === '--') at = text.includes('\n', at) ? text.indexOf('\n', at) : text.length;
    else if (mark === ';' && separated) builder.endStatement(from + at);
    else builder.addText(mark === ';;' ? ';' : mark);
    if (!quoting) opened = from + index;
    quoting = quotingAfter(quoting, mark);
  }
  if (quoting) {
    const what = quoting === '/*' ? syntaxMessages.unclosedComment() : syntaxMessages.unclosedLiteral();
    scanner.fail(scanner.placeFrom(opened, to), what);
  }
  builder.addText(text.slice(at));
  builder.endStatement(to);
  return builder.statements;
}

export function readSql(scanner: Scanner, from: number, to: number): SqlPart[] {
  return readSqlStatements(scanner, from, to, false)[0]?.sql ?? [];
}
