// Splits one line at a time, for colouring and for finding what is under the cursor. Unlike the parser it sees a file
// as it is written: no includes, no substitution, and both branches of an #IF.
import { firstWord } from './blocks';
import { commandHelp, functionHelp } from './reference';
import { sqlKeywords } from './sql-words';

export const tokenKinds = [
  'command',
  'directive',
  'comment',
  'text',
  'number',
  'variable',
  'column',
  'substitution',
  'procedure',
  'function',
  'label',
  'word',
  'operator',
  'bracket',
  'sqlKeyword',
  'sqlName',
] as const;

export type TokenKind = (typeof tokenKinds)[number];

/** Offsets count from 0. */
export interface Token {
  readonly kind: TokenKind;
  readonly from: number;
  readonly to: number;
}

/** What one line leaves for the next. */
export interface ScanState {
  /** `columns` is a select paragraph up to its FROM. */
  readonly mode: 'code' | 'columns' | 'sql' | 'document';
  /** The command that a further line would continue, or `''`. */
  readonly command: string;
  readonly inSqlComment: boolean;
}

export const startState: ScanState = { mode: 'code', command: '', inSqlComment: false };

export const expressionCommands: ReadonlySet<string> = new Set(['let', 'if', 'while', 'when', '#if']);

const DIRECTIVE = /^#(?:define|include|if|ifdef|ifndef|else|end-?if|debug[a-z\d]*)$/;
const LABEL = /^\s*[a-z][\w-]*:(?=\s*(?:!|$))/i;
const WORD_OPERATORS = new Set(['and', 'or', 'not', 'xor', 'bitand', 'bitor', 'bitxor']);
const CALLING_OPTION = /\b(?:on-error|procedure|before|after|do|entry|(?:before|after)-(?:report|page|toc))\s*=\s*$/i;
const MODE_AFTER: ReadonlyMap<string, ScanState['mode']> = new Map([
  ['begin-select', 'columns'],
  ['begin-sql', 'sql'],
  ['begin-document', 'document'],
  ['end-select', 'code'],
  ['end-sql', 'code'],
  ['end-document', 'code'],
  // A paragraph that is still being written ends with its section.
  ['end-procedure', 'code'],
  ['end-program', 'code'],
  ['end-setup', 'code'],
  ['begin-procedure', 'code'],
]);

const pattern = {
  blanks: /\s+/y,
  rest: /.+/sy,
  firstWord: /#?[a-z][\w-]*/iy,
  text: /'(?:[^']|'')*'?/y,
  quotedName: /"[^"]*"?/y,
  number: /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\w$#])/iy,
  variable: /[$#][\p{L}\p{N}_{][\p{L}\p{N}_.$#{}-]*/uy,
  column: /&[\p{L}\p{N}_{][\p{L}\p{N}_.$#{}-]*/uy,
  substitution: /\{[^\s'":;{}]*\}?/y,
  word: /[\p{L}\p{N}_][\p{L}\p{N}_.-]*/uy,
  sqlName: /[\p{L}\p{N}_][\p{L}\p{N}_$#.]*/uy,
  mask: /(?<=\bedit\s+)[^\s':!{]\S*/iy,
  position: /(?<=\s)\((?:\s*[+-]?\s*(?:\d+|#[\w-]+|\{[\w-]+\})?\s*[,)]){1,3}(?<=\))/y,
  notEqual: /!!?=(?!=)/y,
  bracket: /[()[\]]/y,
  operator: /[-+*/%^=<>|,:;]/y,
  marker: /@[\w-]+|^\.b\s*$/iy,
  sqlComment: /.*?\*\//sy,
  call: /\s*\(/y,
};

/** Whether a text ends in an option whose value is a procedure. */
export const namesProcedure = (head: string): boolean => CALLING_OPTION.test(head.slice(-32));

class LineScanner {
  readonly tokens: Token[] = [];
  private at = 0;
  mode: ScanState['mode'];
  command: string;
  inSqlComment: boolean;

  constructor(
    private readonly line: string,
    state: ScanState,
  ) {
    ({ mode: this.mode, command: this.command, inSqlComment: this.inSqlComment } = state);
  }

  scan(): void {
    const start = this.at;
    const rest = this.line.slice(start);
    const word = firstWord(rest);
    this.take(pattern.blanks);
    if (DIRECTIVE.test(word)) this.directive(word);
    else if (MODE_AFTER.has(word)) this.commandLine(word);
    else if (this.mode === 'document') this.documentText();
    else if (this.mode === 'sql') this.sql();
    else if (LABEL.test(rest)) this.label();
    else if (this.mode === 'columns' && word === 'from') this.fromClause();
    else if (this.mode === 'columns' && this.at === 0 && !/^(?:!|$)/.test(rest)) this.selectItem();
    else if (commandHelp.has(word)) this.commandLine(word);
    else this.code(this.command);
  }

  private sees(expression: RegExp, at = this.at): string | undefined {
    expression.lastIndex = at;
    return expression.exec(this.line)?.[0];
  }

  private take(expression: RegExp, kind?: TokenKind): boolean {
    const found = this.sees(expression);
    if (!found) return false;
    if (kind) this.tokens.push({ kind, from: this.at, to: this.at + found.length });
    this.at += found.length;
    return true;
  }

  private directive(word: string): void {
    this.take(pattern.firstWord, 'directive');
    if (word.startsWith('#debug')) return this.scan();
    this.take(pattern.blanks);
    if (/^#(?:define|ifn?def)$/.test(word)) this.take(pattern.word, 'substitution');
    this.take(pattern.quotedName, 'text');
    this.code(word);
  }

  private commandLine(word: string): void {
    this.take(pattern.firstWord, 'command');
    this.take(pattern.blanks);
    this.command = word;
    this.mode = MODE_AFTER.get(word) ?? this.mode;
    this.inSqlComment = false;
    if (word === 'do' || word === 'begin-procedure') this.take(pattern.word, 'procedure');
    if (word === 'goto') this.take(pattern.word, 'label');
    if (word === 'ask') this.take(pattern.word, 'substitution');
    this.code(word);
  }

  private label(): void {
    this.take(pattern.word, 'label');
    this.code('');
  }

  private code(command: string): void {
    const inExpression = expressionCommands.has(command);
    while (this.at < this.line.length) {
      if (this.take(pattern.mask, 'text') || this.common(inExpression)) continue;
      const word = this.sees(pattern.word);
      if (word) this.take(pattern.word, this.wordKind(word, inExpression));
      else this.at++;
    }
  }

  private wordKind(word: string, inExpression: boolean): TokenKind {
    const name = word.toLowerCase();
    if (inExpression && WORD_OPERATORS.has(name)) return 'command';
    if (inExpression && functionHelp.has(name) && this.sees(pattern.call, this.at + word.length)) return 'function';
    return namesProcedure(this.line.slice(0, this.at)) ? 'procedure' : 'word';
  }

  /** What commands and SQL share. */
  private common(hasNotEqual: boolean): boolean {
    return (
      this.take(pattern.blanks) ||
      (hasNotEqual && this.at > 0 && this.take(pattern.notEqual, 'operator')) ||
      (this.line[this.at] === '!' && this.take(pattern.rest, 'comment')) ||
      this.take(pattern.text, 'text') ||
      this.reference() ||
      this.take(pattern.number, 'number') ||
      this.take(pattern.bracket, 'bracket') ||
      this.take(pattern.operator, 'operator')
    );
  }

  private reference(): boolean {
    return (
      this.take(pattern.variable, 'variable') ||
      this.take(pattern.column, 'column') ||
      this.take(pattern.substitution, 'substitution')
    );
  }

  private fromClause(): void {
    this.mode = 'sql';
    this.command = '';
    this.sql();
  }

  /** SQL, until a position makes the rest of the line a PRINT. */
  private selectItem(): void {
    this.command = '';
    while (this.at < this.line.length && !this.sees(pattern.position)) this.sqlToken();
    if (this.at === this.line.length) return;
    this.command = 'print';
    this.code('print');
  }

  private sql(): void {
    while (this.at < this.line.length) this.sqlToken();
  }

  private sqlToken(): void {
    if (this.inSqlComment || this.line.startsWith('/*', this.at)) {
      this.inSqlComment = !this.take(pattern.sqlComment, 'comment');
      if (this.inSqlComment) this.take(pattern.rest, 'comment');
    } else if (!this.common(true) && !this.take(pattern.quotedName, 'sqlName')) {
      const word = this.sees(pattern.sqlName);
      if (word) this.take(pattern.sqlName, sqlKeywords.has(word.toLowerCase()) ? 'sqlKeyword' : 'sqlName');
      else this.at++;
    }
  }

  private documentText(): void {
    while (this.at < this.line.length) {
      if (this.reference() || this.take(pattern.marker, 'label')) continue;
      const last = this.tokens.at(-1);
      const from = last?.kind === 'text' ? (this.tokens.pop()?.from ?? this.at) : this.at;
      this.tokens.push({ kind: 'text', from, to: ++this.at });
    }
  }
}

export function scanLine(line: string, state: ScanState): { readonly tokens: readonly Token[]; state: ScanState } {
  const scanner = new LineScanner(line, state);
  scanner.scan();
  const { tokens, mode, command, inSqlComment } = scanner;
  return { tokens, state: { mode, command, inSqlComment } };
}
