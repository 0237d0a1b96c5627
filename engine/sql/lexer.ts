// The one reader of SQL text. It alone knows where literals, quoted names and comments begin and end.

/**
 * `sqlite` also reads Oracle's literals, because Oracle's SQL is translated for it. `standard` is for any other database.
 *
 * `program` is SQL in a program's source, whose database is not known yet. It has only the quotes that mean nothing else
 * on any database. So `$tag$` and `[name]`, which SQR uses for its variables, are none, and comments do not nest.
 */
export type SqlDialect = 'standard' | 'oracle' | 'sqlite' | 'postgres' | 'transact' | 'program';

type QuotedKind = 'text' | 'quoted' | 'comment';
type PlainKind = 'blank' | 'comment' | 'blob' | 'number' | 'bind' | 'word' | 'symbol';

export interface SqlToken {
  /** `unclosed` is a literal, quoted name or comment that runs to the end of the text. `end` is a parser's own mark. */
  readonly kind: QuotedKind | PlainKind | 'unclosed' | 'end';
  readonly source: string;
  /** Where it starts in the text. */
  readonly at: number;
  /** A word in lower case, a symbol without blanks, or what opened an unclosed token. Otherwise it is empty. */
  readonly key: string;
}

/** Gives the offset after the closing mark, or -1. The search starts at `from`, just after the opening mark. */
type EndFinder = (sql: string, from: number, opener: string) => number;
type Form = readonly [kind: PlainKind, whole: RegExp] | readonly [kind: QuotedKind, opener: RegExp, end: EndFinder];

function after(closer: string, sql: string, from: number): number {
  const at = sql.indexOf(closer, from);
  return at < 0 ? -1 : at + closer.length;
}

/** `marks` finds the closer, and the escapes that hide it. */
function closedBy(closer: string, marks: RegExp): EndFinder {
  return (sql, from) => {
    marks.lastIndex = from;
    for (let match = marks.exec(sql); match; match = marks.exec(sql)) {
      if (match[0] === closer) return marks.lastIndex;
    }
    return -1;
  };
}

function endOfNestedComment(sql: string, from: number): number {
  let depth = 1;
  for (const { 0: mark, index } of sql.slice(from).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1;
    if (depth === 0) return from + index + mark.length;
  }
  return -1;
}

function endOfOracleText(sql: string, from: number, opener: string): number {
  const mark = opener.at(-1)!;
  const closer = ']})>'['[{(<'.indexOf(mark)] ?? mark;
  return after(`${closer}'`, sql, from);
}

const ORACLE_TEXT: Form = ['text', /n?q'\S/iy, endOfOracleText];
const ESCAPED_TEXT: Form = ['text', /e'/iy, closedBy("'", /\\[^]|''?/g)];
const DOLLAR_TEXT: Form = ['text', /\$(?:[\p{L}_][\p{L}\w]*)?\$/uy, (sql, from, tag) => after(tag, sql, from)];
const BRACKETED_NAME: Form = ['quoted', /\[/y, closedBy(']', /\]\]?/g)];
const BACKTICKED_NAME: Form = ['quoted', /`/y, closedBy('`', /``?/g)];
const NESTED_COMMENT: Form = ['comment', /\/\*/y, endOfNestedComment];
const WORD: Form = ['word', /[a-z_\x80-\uffff][\w$#\x80-\uffff]*/iy];
/** `@delete` and `#delete` are a variable and a table, not keywords. */
const TRANSACT_WORD: Form = ['word', /[a-z_@#\x80-\uffff][\w$#@\x80-\uffff]*/iy];
/** This takes in SQR's variables, qualified names and numbers. */
const PROGRAM_WORD: Form = ['word', /&?[\p{L}\w$#.]+/uy];

/** The first form that matches counts, so a dialect's own come before those that they refine. */
function formsWith(quotes: readonly Form[], word: Form = WORD): readonly Form[] {
  return [
    ['blank', /\s+/y],
    ...quotes,
    ['text', /n?'/iy, closedBy("'", /''?/g)],
    ['blob', /x'[^']*'/iy],
    word,
    ['quoted', /"/y, closedBy('"', /""?/g)],
    ['comment', /--[^\n]*/y],
    ['comment', /\/\*/y, (sql, from) => after('*/', sql, from)],
    ['number', /0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy],
    ['bind', /\?\d+/y],
    ['symbol', /\(\s*\+\s*\)|\|\||->>?|<<|>>|[<>!^=]=|<>|[^]/y],
  ];
}

const FORMS: Readonly<Record<SqlDialect, readonly Form[]>> = {
  standard: formsWith([BACKTICKED_NAME]),
  oracle: formsWith([ORACLE_TEXT]),
  sqlite: formsWith([ORACLE_TEXT, BRACKETED_NAME, BACKTICKED_NAME]),
  postgres: formsWith([ESCAPED_TEXT, DOLLAR_TEXT, NESTED_COMMENT]),
  transact: formsWith([BRACKETED_NAME, NESTED_COMMENT], TRANSACT_WORD),
  program: formsWith([ORACLE_TEXT, ESCAPED_TEXT, BACKTICKED_NAME], PROGRAM_WORD),
};

function keyOf(kind: SqlToken['kind'], source: string): string {
  if (kind === 'word') return source.toLowerCase();
  return kind === 'symbol' ? source.replace(/\s/g, '') : '';
}

/** The token that starts at an offset inside the text. */
export function sqlTokenAt(sql: string, at: number, dialect: SqlDialect): SqlToken {
  const [kind, pattern, findEnd] = FORMS[dialect].find(([, start]) => {
    start.lastIndex = at;
    return start.test(sql);
  })!;
  const matched = sql.slice(at, pattern.lastIndex);
  if (!findEnd) return { kind, source: matched, at, key: keyOf(kind, matched) };
  const end = findEnd(sql, pattern.lastIndex, matched);
  if (end < 0) return { kind: 'unclosed', source: sql.slice(at), at, key: matched };
  return { kind, source: sql.slice(at, end), at, key: '' };
}

export function endOfToken({ at, source }: SqlToken): number {
  return at + source.length;
}

/** Every character of the text is in one of these. */
export function allSqlTokens(sql: string, dialect: SqlDialect): SqlToken[] {
  const tokens: SqlToken[] = [];
  for (let at = 0; at < sql.length; at = endOfToken(tokens.at(-1)!)) tokens.push(sqlTokenAt(sql, at, dialect));
  return tokens;
}

/** The tokens without blanks and comments. */
export function sqlTokens(sql: string, dialect: SqlDialect): SqlToken[] {
  return allSqlTokens(sql, dialect).filter(({ kind }) => kind !== 'blank' && kind !== 'comment');
}
