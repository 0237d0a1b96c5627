import { syntaxMessages } from '../../../base/messages/syntax';
import type { SourceLine } from '../../source/line';
import type { CommandSyntax } from '../command-syntax';
import { readOperand } from '../operands';
import { assigned, flag, GivenOptions, procedure } from '../options';
import type { Parser } from '../parser';
import { Scanner } from '../scanner';
import { readSql, SqlLines, takeSqlLines } from '../sql-text';
import type { Select, SqlPart } from '../statements';
import { FROM, ParagraphBody } from './select-body';
import { ColumnList } from './select-columns';
import { extended, readParagraphOptions, refuseInsideSelect } from './sql';

const OPTION_LINE = /^\s*(?:on-error\b|loops\s*=)/i;
const INDENTED_OPTION_LINE = /^\s+(?:[=(]|-[a-z]|distinct(?:$|\s+(?:on-error|loops|-)))/i;

const selectOptions = { distinct: flag, loops: assigned((scanner) => readOperand(scanner)), 'on-error': procedure };

function isOptionLine({ text }: SourceLine): boolean {
  return OPTION_LINE.test(text) || INDENTED_OPTION_LINE.test(text);
}

function takeHeader(opener: Scanner, { lines }: Parser): Scanner {
  const header = new SqlLines();
  header.add(opener.lines[0]!);
  for (let next = lines.peek(); next && lines.word === undefined && !FROM.test(next.text); next = lines.peek()) {
    if (header.depth <= 0 && !/(?:\s-|=)$/.test(header.last) && !isOptionLine(next)) break;
    header.add(lines.take());
  }
  const scanner = extended(opener, header.lines);
  opener.abandon();
  return scanner;
}

function readHeader(scanner: Scanner, list: ColumnList): Pick<Select, 'loops' | 'onError' | 'connection'> {
  const options = new GivenOptions(scanner, selectOptions);
  const connection = readParagraphOptions(scanner, options, () => list.takeHint(scanner));
  list.distinct ||= options.has('distinct');
  if (!scanner.done) options.refuseNext();
  return { loops: options.value('loops'), onError: options.call('on-error'), connection };
}

function readFrom(opener: Scanner, parser: Parser): SqlPart[] {
  const scanner = new Scanner(takeSqlLines(parser.lines), opener.command, opener.place, parser);
  scanner.abandon();
  return parser.attempt(scanner, () => readSql(scanner, 0, scanner.text.length)) ?? [];
}

export const beginSelect: CommandSyntax = {
  extent: 'paragraph',
  options: selectOptions,
  parse(opener, parser) {
    const { place } = opener;
    refuseInsideSelect(opener, parser);
    const { gaps } = parser.source;
    const list = new ColumnList(parser);
    const scanner = takeHeader(opener, parser);
    const header = parser.attempt(scanner, () => readHeader(scanner, list));
    const outer = parser.select;
    parser.select = new ParagraphBody(parser, list);
    const body = parser.block('end-select');
    const from = parser.word === 'from' ? readFrom(opener, parser) : undefined;
    parser.select = outer;
    // What is lacking may stand in a missing include or an undefined `{name}`.
    if (parser.source.gaps === gaps) {
      if (!from) parser.findings.error(place, syntaxMessages.unclosed(opener.command, 'from'));
      else if (list.isEmpty) parser.findings.error(place, syntaxMessages.noColumns());
    }
    const { prefix, columns } = list;
    return {
      kind: 'select',
      prefix,
      columns,
      body,
      from: from ?? [],
      ...header,
      end: parser.close(opener, 'end-select'),
      place,
    };
  },
};
