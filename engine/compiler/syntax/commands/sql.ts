import { syntaxMessages, wanted } from '../../../base/messages/syntax';
import type { CommandSyntax } from '../command-syntax';
import { takeText } from '../operands';
import { GivenOptions, procedure } from '../options';
import type { Parser } from '../parser';
import { Scanner } from '../scanner';
import { readSqlStatements, SqlLines, takeSqlLines } from '../sql-text';
import type { SqlParagraph } from '../statements';

/** Tuning for one database or another, with no effect on the result. */
const TUNING_FLAG = /-(?:[bc]\d+|xp|nr|sort\d+|lock(?:rr|cs|ro|rl|xx))(?!\S)/iy;
const CONNECTION_FLAG = /-db/iy;
const UNQUOTED_CONNECTION = /\S+/y;
const SETUP_HANDLING = ['stop', 'warn', 'skip'] as const;

/** Reads the flags and options of BEGIN-SELECT or BEGIN-SQL, and gives the connection that -DB names. */
export function readParagraphOptions(
  scanner: Scanner,
  options: GivenOptions,
  other?: () => boolean,
): string | undefined {
  let connection: string | undefined;
  for (;;) {
    if (scanner.take(CONNECTION_FLAG)) {
      connection = takeText(scanner)?.value ?? scanner.take(UNQUOTED_CONNECTION) ?? scanner.expected(wanted.name);
    } else if (!options.take() && !scanner.take(TUNING_FLAG) && !other?.()) return connection;
  }
}

export function refuseInsideSelect(scanner: Scanner, parser: Parser): void {
  if (parser.select) parser.findings.error(scanner.place, syntaxMessages.insideSelect(scanner.command));
}

/** A scanner over more lines of the same paragraph, at the same offset. */
export function extended(scanner: Scanner, lines: Scanner['lines']): Scanner {
  return Object.assign(new Scanner(lines, scanner.command, scanner.place, scanner.context), { at: scanner.at });
}

const sqlOptions = { 'on-error': procedure };

function onErrorOf(scanner: Scanner, parser: Parser, options: GivenOptions): SqlParagraph['onError'] {
  const call = options.call('on-error');
  if (!call || (parser.section !== 'setup' && parser.section !== 'fragment')) return call;
  const word = SETUP_HANDLING.find((handling) => handling === call.name);
  if (word || parser.section === 'fragment') return word ?? call;
  return scanner.fail(call.place, syntaxMessages.expected(scanner.command, wanted.oneOf(SETUP_HANDLING), call.name));
}

function readParagraph(scanner: Scanner, parser: Parser): Omit<SqlParagraph, 'end'> {
  const options = new GivenOptions(scanner, sqlOptions);
  const connection = readParagraphOptions(scanner, options);
  if (!scanner.done && !scanner.startsLine && scanner.lines.length > 1) options.refuseNext();
  const statements = readSqlStatements(scanner, scanner.skip(), scanner.text.length, true).map(({ start, sql }) => {
    scanner.at = start;
    return { sql, place: scanner.placeFrom(scanner.skip(), scanner.text.length) };
  });
  scanner.abandon();
  return { kind: 'sql', statements, onError: onErrorOf(scanner, parser, options), connection, place: scanner.place };
}

export const beginSql: CommandSyntax = {
  allowed: 'anywhere',
  extent: 'paragraph',
  options: sqlOptions,
  parse(opener, parser) {
    refuseInsideSelect(opener, parser);
    const sql = new SqlLines();
    sql.add(opener.lines[0]!);
    const scanner = extended(opener, takeSqlLines(parser.lines, sql));
    opener.abandon();
    const paragraph = parser.attempt(scanner, () => readParagraph(scanner, parser));
    const end = parser.close(opener, 'end-sql');
    return paragraph ? { ...paragraph, end } : [];
  },
};
